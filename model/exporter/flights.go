package exporter

import (
	"fmt"
	"strings"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// flightFigure is one of the few numbers that describe a flight.
type flightFigure struct {
	heading string // of its column among the other flights
	label   string // on its own page, where it can say that the flight starts or ends in the air
	value   string
}

// figuresOf has the same headings for every flight of a plan.
func (e *export) figuresOf(f model.Flight) (figures []flightFigure) {
	m := e.mission
	add := func(label, value string) { figures = append(figures, flightFigure{label, label, value}) }
	if m.IsTimed() {
		begins, ends := "Take-off", "Landing"
		if !flightplan.TakesOff(f) {
			begins = "In the air at"
		}
		if !flightplan.Lands(f) {
			ends = "Ends in the air at"
		}
		figures = []flightFigure{
			{"From", begins, wording.Arrival(m, f.Start)}, {"Until", ends, wording.Arrival(m, f.End())},
		}
		add("Time", format.RoughDuration(f.Duration))
	}
	add("Distance", e.Display.Distance(m, f.Distance))
	if m.Frame == model.Geographic {
		label := "Above the base"
		if m.Terrain.Follow {
			label = "Above the ground"
		}
		figures = append(figures, flightFigure{"Height", label, model.FormatNumber(f.Altitude) + " m"})
	}
	if m.Vehicles[f.Vehicle].Endurance > 0 && m.IsTimed() {
		add("Battery left", format.RoughDuration(max(0, f.Left).Truncate(time.Second)))
	}
	return figures
}

// stopsOf lists the numbers of a flight's stops, as in "1–4, 7, 9".
func stopsOf(f model.Flight) string {
	var ranges []string
	for first := 0; first < len(f.Visits) && f.Visits[first].Number > 0; {
		last := first
		for last+1 < len(f.Visits) && f.Visits[last+1].Number == f.Visits[last].Number+1 {
			last++
		}
		text := fmt.Sprint(f.Visits[first].Number)
		if last > first {
			text += fmt.Sprint("–", f.Visits[last].Number)
		}
		ranges = append(ranges, text)
		first = last + 1
	}
	return strings.Join(ranges, ", ")
}

// cautionsOf are about one flight alone.
func (e *export) cautionsOf(f model.Flight) []string {
	var cautions []string
	for _, text := range e.findings().About(f).At(findings.Stop, findings.Tell) {
		cautions = append(cautions, asSentence(text))
	}
	return cautions
}

// notesOf are what the crew of a flight should know besides its stops.
func (e *export) notesOf(f model.Flight) (notes []notice) {
	if zones := e.zonesBeside(f); zones != nil {
		notes = append(notes, notice{"Zones near", e.zoneList(zones)})
	}
	for _, text := range e.findings().About(f).At(findings.Set) {
		notes = append(notes, notice{"Before flight", asSentence(text)})
	}
	if e.mission.Frame == model.Geographic && e.numbersFlights() {
		suffix := flightSuffix(e.mission, e.flights, f)
		notes = append(notes, notice{"File", "Load the one whose name ends in " + suffix + "."})
	}
	return notes
}

// zonesBeside are those that a flight's file has as fences. On a flat plan they are all the zones.
func (e *export) zonesBeside(f model.Flight) []model.Zone {
	if e.mission.Frame != model.Geographic || len(e.mission.Zones) == 0 {
		return e.mission.Zones
	}
	return flightplan.GroundOf(e.mission, f.Vehicle).Beside(pathOf(f.Visits))
}
