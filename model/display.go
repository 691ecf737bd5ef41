package model

import (
	"errors"
	"fmt"
	"math"
	"strings"
	"time"

	"sortie/model/geo"
	"sortie/model/internal/analysis"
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
func (d Display) Length(m Mission, distance float64) (value float64, unit Unit) {
	switch {
	case !m.InMetres():
		return distance, ""
	case d.Unit == NauticalMiles || d.Unit == Miles:
		return distance / d.Unit.Metres(), d.Unit
	}
	return distance / 1000, Kilometres
}

// Distance writes a distance to three figures or more, with its unit.
func (d Display) Distance(m Mission, distance float64) string {
	value, unit := d.Length(m, distance)
	return format.Length(value, string(unit))
}

// Totals sums a plan up in one line.
func (d Display) Totals(m Mission, p Plan) string {
	text := d.Distance(m, p.Distance)
	if !m.InMetres() {
		text = "Length " + text
	}
	if duration := m.Duration(p); duration > 0 {
		text += ", " + format.RoughDuration(duration)
	} else if m.hasFleet() && len(p.Route) > 0 {
		text += ", longest route " + d.Distance(m, p.longestRoute())
	}
	flying := m.Vehicles() - len(m.Unused(p))
	if p.flightCount() > max(1, flying) {
		text += fmt.Sprintf(" in %d flights", p.flightCount())
	}
	if m.hasFleet() && flying > 0 {
		text += " with " + format.Count(flying, "vehicle", "vehicles")
	}
	if p.AllVotes > 0 {
		text += ", " + Percent(p.Agreement()) + " of votes honoured"
	}
	return text
}

// Compare says what a plan gains and loses against another, as in
// "3.00 km more honours 11% more votes". The percentage is of all votes.
func (d Display) Compare(m Mission, p, other Plan) string {
	effort, votes := m.effortOf(p)-m.effortOf(other), p.Utility-other.Utility
	flying := d.Effort(m, math.Abs(effort)) + moreOr(effort, " less")
	switch isSlight := !m.shows(effort); {
	case isSlight && m.CostIsTime():
		flying = "the same time"
	case isSlight:
		flying = "the same distance"
	}
	// Plans that finish together may differ only in how much the other vehicles fly.
	if distance := p.Distance - other.Distance; m.hasFleet() && m.showsDistance(distance) {
		flying += " (" + d.difference(m, math.Abs(distance)) + moreOr(distance, " less") + " flown in all)"
	}
	switch {
	case p.AllVotes == 0:
		return flying
	case analysis.CompareVotes(p.Utility, other.Utility) == 0:
		return flying + " honours as many votes"
	}
	return flying + " honours " + FinePercent(math.Abs(votes)/p.AllVotes) + moreOr(votes, " fewer") + " votes"
}

func moreOr(change float64, less string) string {
	if change < 0 {
		return less
	}
	return " more"
}

// Effort writes the Cost of a Shift: as a distance, or if the mission's CostIsTime as a time.
func (d Display) Effort(m Mission, cost float64) string {
	if !m.CostIsTime() {
		return d.difference(m, cost)
	}
	if cost > 0 && !m.shows(cost) {
		return "under 1 s"
	}
	return FormatDuration(durationOf(cost / m.Speed()).Round(time.Second))
}

// difference writes a distance that may be tiny, and never rounds one to nothing.
func (d Display) difference(m Mission, distance float64) string {
	switch {
	case distance == 0:
		_, unit := d.Length(m, 0)
		return strings.TrimSpace("0 " + string(unit))
	case m.InMetres() && !m.showsDistance(distance):
		return "under 1 m"
	case m.InMetres() && distance < 99.5:
		return fmt.Sprintf("%.0f m", distance)
	case !m.showsDistance(distance):
		return "under 0.001"
	}
	return d.Distance(m, distance)
}

// shows reports whether a difference of effort is large enough to be written.
func (m Mission) shows(effort float64) bool {
	if m.CostIsTime() {
		return math.Abs(effort)/m.Speed() >= 0.5
	}
	return m.showsDistance(effort)
}

func (m Mission) showsDistance(distance float64) bool {
	if m.InMetres() {
		return math.Abs(distance) >= 1
	}
	return math.Abs(distance) >= 0.001
}

// Position writes a position as Mission.ParsePosition reads it.
func (d Display) Position(m Mission, at Position) string {
	switch m.Frame {
	case Geographic:
		return at.Point().Format(d.Notation)
	case Planar:
		return FormatNumber(at.X) + ", " + FormatNumber(at.Y)
	}
	return ""
}

// ParsePosition reads a typed position: in any notation for a Geographic
// mission, or x and y for a Planar one.
func (m Mission) ParsePosition(text string) (Position, error) {
	switch m.Frame {
	case Geographic:
		p, err := geo.Parse(text)
		return Position{X: p.Lon, Y: p.Lat}, err
	case Unmapped:
		return Position{}, errors.New("this mission has a table of legs and no positions")
	}
	bare := strings.Trim(text, "() ")
	for _, separator := range []string{";", "\t", ", ", " ", ","} {
		first, second, _ := strings.Cut(bare, separator)
		x, okX := ParseNumber(first)
		y, okY := ParseNumber(second)
		if okX && okY && strings.Count(bare, separator) == 1 {
			return Position{x, y}, nil
		}
	}
	return Position{}, fmt.Errorf("“%s” is not a position: write x and y, as in 12.5, 40", text)
}

// FormatArrival writes a time since the start as the time of day if the mission
// has a start time, and else as it is.
func (m Mission) FormatArrival(since time.Duration) string {
	return format.Arrival(m.Flying.Start, since)
}

// FormatSpeed writes a speed with its unit.
func (m Mission) FormatSpeed(speed float64) string {
	if m.InMetres() {
		return FormatNumber(speed) + " m/s"
	}
	return FormatNumber(speed) + " a second"
}

// Heading is what a line of the sequence is called.
func (m Mission) Heading(v Visit) string {
	switch {
	case v.Number > 0:
		return v.Place.Name
	case v.Place.ID == m.Base:
		return "Back to " + v.Place.Name
	}
	return "Finish at " + v.Place.Name
}
