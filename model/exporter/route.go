package exporter

import (
	"math"
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/wording"
)

func (e *export) base() model.Place {
	base, _ := e.mission.Place(e.mission.Base)
	return base
}

// lines is the itinerary of some flights, each vehicle's after a line for its start, which has no From.
// Its clock has no gap: the wait for a take-off is the Dwell of the line before it.
func (e *export) lines(flights []model.Flight) (lines []model.Visit) {
	if len(flights) == 0 {
		return []model.Visit{e.startOf(0)}
	}
	for i, f := range flights {
		if i == 0 || flights[i-1].Vehicle != f.Vehicle {
			start := e.startOf(f.Vehicle)
			start.Flight = f.Visits[0].Flight
			lines = append(lines, start)
		}
		before := &lines[len(lines)-1]
		before.Dwell = f.Start - before.Arrival
		lines = append(lines, f.Visits...)
	}
	return lines
}

func (e *export) startOf(vehicle int) model.Visit {
	m := e.mission
	return model.Visit{Place: m.StartOf(vehicle), Vehicle: vehicle, Arrival: m.Vehicle(vehicle).State.Elapsed}
}

// places has each place of the file's flights once, in order.
func (e *export) places() []model.Visit {
	places, seen := []model.Visit{{Place: e.base()}}, map[model.ID]bool{e.mission.Base: true}
	for _, v := range e.lines(e.file.flights) {
		if !seen[v.Place.ID] {
			places = append(places, v)
		}
		seen[v.Place.ID] = true
	}
	return places
}

// isOfOneVehicle is true of a stop or a present position among several vehicles, which share the base and the finish.
func (e *export) isOfOneVehicle(v model.Visit) bool {
	return e.isTeam() && len(e.flights) > 0 && (v.Number > 0 || v.Place.IsPresentPosition())
}

func (e *export) roleOf(p model.Place) string {
	if p.IsPresentPosition() {
		return "present position"
	}
	return string(workbook.RoleOf(e.mission, p))
}

func (e *export) stopCell(v model.Visit) cells.Cell {
	switch {
	case v.From.ID == 0:
		return text("Start")
	case v.Number == 0 && v.Place.ID != e.mission.Base:
		return text("Finish")
	case v.Number == 0:
		return text("Return")
	}
	return number(float64(v.Number))
}

// pathOf lists every position that some legs pass through.
func pathOf(visits []model.Visit) []model.Position {
	path := []model.Position{visits[0].From.At}
	for _, v := range visits {
		path = append(path, v.Path()[1:]...)
	}
	return path
}

// flightName is what a flight is called in a heading.
func (e *export) flightName(f model.Flight) string {
	if e.numbersFlights() {
		return wording.FlightName(e.mission, f)
	}
	return "Route"
}

// turns writes a leg's turning points.
func (e *export) turns(v model.Visit) string {
	var all []string
	for _, at := range v.Via {
		all = append(all, e.Display.Position(e.mission, at))
	}
	return strings.Join(all, "; ")
}

func wrapped(degrees float64) float64 { return math.Remainder(degrees, 360) }
