package exporter

import (
	"fmt"

	"sortie/model"
)

// conditions are sentences on how the plan is to be flown.
func (e *export) conditions() (all []string) {
	f := e.mission.Flying
	if e.mission.InMetres() {
		all = append(all, fmt.Sprintf("Airspeed %s m/s.", model.FormatNumber(e.mission.Speed())))
	}
	if e.mission.Frame == model.Geographic {
		all = append(all,
			fmt.Sprintf("Altitude %s m above the base; terrain is not checked.", model.FormatNumber(f.Altitude)),
			"Positions are WGS 84 and bearings true.")
	}
	if f.Dwell > 0 {
		all = append(all, "Time at each target "+model.FormatDuration(f.Dwell)+".")
	}
	if !f.Start.IsZero() {
		all = append(all, "Start "+f.Start.Format("2 January 2006, 15:04 (UTC-07:00)")+".")
	}
	return append(all, e.ruleSentences()...)
}

// ruleSentences state the wind, endurance, zones and rules that the plan obeys, and its flights.
func (e *export) ruleSentences() (all []string) {
	m, f := e.mission, e.mission.Flying
	if f.WindSpeed > 0 {
		all = append(all, fmt.Sprintf("Wind from %s at %s; bearings are over the ground.",
			model.FormatBearing(f.WindFrom), m.FormatSpeed(f.WindSpeed)))
	}
	if f.Endurance > 0 {
		all = append(all, fmt.Sprintf(
			"Endurance %s, of which %s is reserve; times leave out the stops between flights.",
			model.FormatDuration(f.Endurance), model.Percent(f.Reserve)))
	}
	for _, z := range m.Zones[:min(len(m.Zones), 12)] {
		all = append(all, fmt.Sprintf("Keep out of %s, by %s.", z.Name, e.Display.Distance(m, m.Margin)))
	}
	for _, rule := range m.RuleWords() {
		all = append(all, rule+".")
	}
	for i, flight := range e.flights {
		if len(e.flights) > 1 {
			distance, duration := e.Display.Distance(m, flight.Distance), model.FormatClock(flight.Duration)
			all = append(all, fmt.Sprintf("Flight %d: %s, %s.", i+1, distance, duration))
		}
	}
	return all
}
