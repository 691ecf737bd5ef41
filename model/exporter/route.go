package exporter

import (
	"strings"

	"sortie/model"
	"sortie/model/internal/cells"
	"sortie/model/internal/workbook"
	"sortie/model/wording"
)

// lines is the itinerary of some flights, each vehicle's after a line for its start, which has no From.
// Its clock has no gap: the time on the ground before a take-off is the Dwell of the line before it.
func (e *export) lines(flights []model.Flight) (lines []model.Visit) {
	if len(flights) == 0 {
		return []model.Visit{{Place: e.mission.StartOf(0), Arrival: e.plan.Begins}}
	}
	for _, own := range byVehicle(flights) {
		start := startOf(own[0])
		start.Arrival = e.plan.Begins
		if start.Place.IsPresentPosition() {
			start.Arrival = own[0].Start
		}
		lines = append(lines, start)
		for _, f := range own {
			before := &lines[len(lines)-1]
			before.Dwell = f.Start - before.Arrival
			lines = append(lines, f.Visits...)
		}
	}
	return lines
}

// startOf is where and when a flight starts, as a line with no From.
func startOf(f model.Flight) model.Visit {
	return model.Visit{Place: f.Visits[0].From, Vehicle: f.Vehicle, Flight: f.Visits[0].Flight, Arrival: f.Start}
}

// mark is a place on the map of a GPX, KML or GeoJSON file.
type mark struct {
	model.Visit
	role  string
	why   model.Reason // of one that is left over
	isOwn bool         // to one vehicle of a team, which shares its bases and its finish
}

// marks has each place of the file once: the bases, the places on the way in order, and what is left over.
func (e *export) marks() (marks []mark) {
	lines := e.lines(e.file.flights)
	var bases []model.Visit
	for _, v := range lines {
		if v.From.ID == 0 {
			bases = append(bases, model.Visit{Place: e.mission.BaseOf(v.Vehicle)})
		}
	}
	seen := map[model.ID]bool{}
	for _, v := range append(bases, lines...) {
		if !seen[v.Place.ID] {
			marks = append(marks, e.markOf(v))
		}
		seen[v.Place.ID] = true
	}
	return append(marks, e.leftOver(e.file.flights)...)
}

func (e *export) markOf(v model.Visit) mark {
	isOwn := e.isTeam() && len(e.flights) > 0 && (v.Number > 0 || v.Place.IsPresentPosition())
	role := string(workbook.RoleOf(e.mission, v.Place))
	if v.Place.IsPresentPosition() {
		role = "present position"
	}
	return mark{Visit: v, role: role, isOwn: isOwn}
}

func (e *export) stopCell(v model.Visit) cells.Cell {
	switch {
	case v.Number > 0:
		return number(float64(v.Number))
	case v.From.ID == 0:
		return text("Start")
	case e.mission.IsBase(v.Place.ID):
		return text("Return")
	}
	return text("Finish")
}

// pathOf lists every position that some legs pass through.
func pathOf(visits []model.Visit) []model.Position {
	path := []model.Position{visits[0].From.At}
	for _, v := range visits {
		path = append(path, v.Path()[1:]...)
	}
	return path
}

// numbersFlights is false of a mission that is one flight from first to last.
func (e *export) numbersFlights() bool {
	return len(e.flights) > 0 && (e.isTeam() || e.flights[len(e.flights)-1].Number > 1)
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
