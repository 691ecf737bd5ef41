package exporter

import (
	"fmt"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// flightFigure is one of the few numbers that describe a flight.
type flightFigure struct {
	heading string // of its column among the other flights
	label   string // on its own, where it can say that the flight starts or ends in the air
	value   string // "" if this flight has none
}

// figuresOf has the same headings for every flight.
func (e *export) figuresOf(f model.Flight) []flightFigure {
	m, v := e.mission, e.mission.Vehicles[f.Vehicle]
	begins, start, ends := "Take-off", wording.Arrival(m, f.Start), "Landing"
	if !flightplan.Lands(f) {
		ends = "Ends in the air at"
	}
	if !v.Flies() {
		begins, ends = "Sets out", "Done"
	} else if !flightplan.TakesOff(f) {
		begins, start = "At "+start, "in the air"
	}
	height := "Above the base"
	if m.Terrain.Follow {
		height = "Above the ground"
	}
	left := format.RoughDuration(max(0, f.Left).Truncate(time.Second))
	return []flightFigure{
		{"From", begins, onlyIf(m.IsTimed(), start)},
		{"Until", ends, onlyIf(m.IsTimed(), wording.Arrival(m, f.End()))},
		{"Time", "Time", onlyIf(m.IsTimed(), format.RoughDuration(f.Duration))},
		{"Distance", "Distance", onlyIf(e.knowsWay(f), e.Display.Distance(m, f.Distance))},
		{"Height", height, onlyIf(e.hasHeight(f), model.FormatNumber(f.Altitude)+" m")},
		{"Battery left", "Battery left", onlyIf(v.Endurance > 0 && m.IsTimed(), left)},
	}
}

// knowsWay is false with a table of times, which says neither how far a vehicle goes nor where.
func (e *export) knowsWay(f model.Flight) bool {
	return e.mission.Vehicles[f.Vehicle].Legs == nil && e.mission.LegUnit == 0
}

func (e *export) hasHeight(f model.Flight) bool {
	return e.mission.Frame == model.Geographic && e.mission.Vehicles[f.Vehicle].Flies()
}

// flightSummary is a flight's figures on one line.
func (e *export) flightSummary(f model.Flight) string {
	var parts []string
	for _, figure := range e.figuresOf(f) {
		parts = append(parts, onlyIf(figure.value != "", strings.ToLower(figure.label)+" "+figure.value))
	}
	return joined("; ", parts...)
}

// stopsOf lists the numbers of a flight's stops, as in "1–4, 7, 9".
func stopsOf(f model.Flight) string {
	var ranges []string
	for first := 0; first < len(f.Visits) && f.Visits[first].Number > 0; {
		last := first
		for last+1 < len(f.Visits) && f.Visits[last+1].Number == f.Visits[last].Number+1 {
			last++
		}
		from, to := f.Visits[first].Number, f.Visits[last].Number
		ranges = append(ranges, fmt.Sprint(from)+onlyIf(to > from, fmt.Sprint("–", to)))
		first = last + 1
	}
	return strings.Join(ranges, ", ")
}

// notesOf are what the crew of a flight should know besides its stops.
func (e *export) notesOf(f model.Flight) (notes noticeList) {
	notes.add("Vehicle", e.vehicleWords(f.Vehicle))
	notes.add("End", e.endWords())
	if m := e.mission; m.Vehicles[f.Vehicle].Flies() {
		notes.add("Wind", e.windWords())
		reach := e.Display.Distance(m, furthest(m, []model.Flight{f}))
		notes.add("Furthest", onlyIf(m.InMetres(), reach+" from "+m.BaseOf(f.Vehicle).Name))
		zones := e.zonesBeside(f)
		notes.add("Zones near", onlyIf(len(zones) > 0, e.zoneList(zones)+"; margin "+e.marginOf(f.Vehicle)))
	}
	notes.add("Load", strings.Join(e.filesFor(f), " or "))
	return notes
}

// zonesBeside are those that a flight's file has as fences. On a flat plan they are all the zones.
func (e *export) zonesBeside(f model.Flight) []model.Zone {
	if e.mission.Frame != model.Geographic || len(e.mission.Zones) == 0 {
		return e.mission.Zones
	}
	return flightplan.GroundOf(e.mission, f.Vehicle).Beside(pathOf(f.Visits))
}

// filesFor names the files of this export that a flight's crew loads: its autopilot's, or on the ground its GPX.
func (e *export) filesFor(f model.Flight) (names []string) {
	isSame := func(other model.Flight) bool { return other.Vehicle == f.Vehicle && other.Number == f.Number }
	for _, file := range e.beside {
		isOwnGPX := file.format.Extension == ".gpx" && len(byVehicle(file.flights)) == 1 && !e.hasHeight(f)
		if (file.format.Autopilot || isOwnGPX) && slices.ContainsFunc(file.flights, isSame) {
			names = append(names, filepath.Base(file.path))
		}
	}
	return names
}
