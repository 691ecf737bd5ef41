package model

import (
	"slices"

	"sortie/model/internal/format"
)

// Measure is the figure by which a plan's flying is weighed against its votes. It is the plan's
// Duration if the mission's CostIsTime. Otherwise it is the distance, which for several vehicles
// is that of the longest route.
type Measure struct {
	Name  string  // "Duration", "Distance" or "Longest route"
	Value float64 // in Unit
	Unit  string  // "min", a unit of distance, or "" for the mission's own
	Text  string  // as in "52 min" or "45.2 km"
}

// MeasureOf gives a plan's true Measure, in O(n). The plan needs its Route.
func (d Display) MeasureOf(m Mission, p Plan) Measure {
	if m.CostIsTime() {
		duration := m.Duration(p)
		return Measure{Name: "Duration", Value: duration.Minutes(), Unit: "min", Text: format.RoughDuration(duration)}
	}
	name := "Distance"
	if m.hasFleet() {
		name = "Longest route"
	}
	distance := m.effortOf(p)
	value, unit := d.Length(m, distance)
	return Measure{Name: name, Value: value, Unit: string(unit), Text: d.Distance(m, distance)}
}

// effortOf is a plan's Measure in the units of Cost, less what all plans share. Display.Effort writes its differences.
func (m Mission) effortOf(p Plan) float64 {
	switch {
	case !m.hasFleet():
		return p.Cost
	case m.CostIsTime():
		return m.Duration(p).Seconds() * m.Speed()
	}
	return p.longestRoute()
}

func (p Plan) longestRoute() float64 {
	var distances [MaxVehicles]float64
	for _, leg := range p.Route {
		distances[leg.Vehicle] += leg.Distance
	}
	return slices.Max(distances[:])
}
