// Package wording writes a mission's figures and names as a planner reads them, for the window, the command
// line and the exports alike.
package wording

import (
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/format"
)

// Unit is a unit of distance, by its symbol.
type Unit string

// The units.
const (
	Kilometres    Unit = "km"
	NauticalMiles Unit = "NM"
	Miles         Unit = "mi"
)

// Metres is the unit's length. An unknown unit is the kilometre.
func (u Unit) Metres() float64 {
	switch u {
	case NauticalMiles:
		return 1852
	case Miles:
		return 1609.344
	}
	return 1000
}

// Display is how a planner wants figures shown. The zero value gives
// kilometres and decimal degrees.
type Display struct {
	Unit     Unit
	Notation geo.Notation
}

// Length converts one of the mission's distances. unit is "" if the mission
// has its file's own units.
func (d Display) Length(m model.Mission, distance float64) (value float64, unit Unit) {
	switch {
	case !m.InMetres():
		return distance, ""
	case d.Unit == NauticalMiles || d.Unit == Miles:
		return distance / d.Unit.Metres(), d.Unit
	}
	return distance / 1000, Kilometres
}

// Distance writes a distance to three figures or more, with its unit.
func (d Display) Distance(m model.Mission, distance float64) string {
	value, unit := d.Length(m, distance)
	return format.Length(value, string(unit))
}

// Totals sums a plan up in one line.
func (d Display) Totals(m model.Mission, p model.Plan) string {
	text := d.Distance(m, p.Distance)
	if !m.InMetres() {
		text = "Length " + text
	}
	flying := len(p.Used())
	if m.Legs != nil && m.LegUnit > 0 { // its lengths are times
		text = format.RoughDuration(p.Duration())
	} else if p.Duration() > 0 {
		text += ", " + format.RoughDuration(p.Duration())
	} else if flying > 1 {
		text += ", longest route " + d.Distance(m, p.LongestRoute())
	}
	if len(p.Schedule) > max(1, flying) {
		outings := "flights"
		if slices.ContainsFunc(m.Vehicles, func(v model.Vehicle) bool { return !v.Flies() }) {
			outings = "trips"
		}
		text += fmt.Sprintf(" in %d %s", len(p.Schedule), outings)
	}
	if IsTeam(m) && flying > 0 {
		text += " with " + format.Count(flying, "vehicle", "vehicles")
	}
	if len(p.LeftOver) > 0 {
		text += fmt.Sprintf(", %d left over", len(p.LeftOver))
	}
	if p.AllVotes > 0 {
		text += ", " + model.Percent(p.Agreement()) + " of votes honoured"
	}
	return text
}

// Position writes a position as Mission.ParsePosition reads it.
func (d Display) Position(m model.Mission, at model.Position) string {
	switch m.Frame {
	case model.Geographic:
		return at.Point().Format(d.Notation)
	case model.Planar:
		return model.FormatNumber(at.X) + ", " + model.FormatNumber(at.Y)
	}
	return ""
}

// Arrival writes a time since the start as the time of day if the mission has a start time, and else as it is.
func Arrival(m model.Mission, since time.Duration) string {
	return format.Arrival(m.Flying.Start, since)
}

// Speed writes a speed with its unit.
func Speed(m model.Mission, speed float64) string {
	if m.InMetres() {
		return format.Number(speed) + " m/s"
	}
	return format.Number(speed) + " a second"
}

// Bearing is the true course on which a leg leaves, in degrees; NaN without positions.
func Bearing(m model.Mission, v model.Visit) float64 {
	if m.Frame == model.Unmapped {
		return math.NaN()
	}
	_, course := m.Frame.Surface().Measure(v.From.At, v.Path()[1])
	return course
}
