package model

import (
	"errors"
	"fmt"
	"math"
	"strconv"
	"strings"
	"time"

	"sortie/model/geo"
	"sortie/model/internal/cells"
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
	decimals := 2
	switch size := math.Abs(value); {
	case size >= 1000:
		decimals = 0
	case size >= 10:
		decimals = 1
	case size > 0 && size < 0.1:
		decimals = 3
	}
	return strings.TrimSpace(strconv.FormatFloat(value, 'f', decimals, 64) + " " + string(unit))
}

// Totals sums a plan up in one line.
func (d Display) Totals(m Mission, p Plan) string {
	text := d.Distance(m, p.Distance)
	if !m.InMetres() {
		text = "Length " + text
	}
	if duration := m.Duration(p); duration > 0 {
		text += ", " + roughDuration(duration)
	}
	if len(p.Route) > 0 && p.Route[len(p.Route)-1].Flight > 0 {
		text += fmt.Sprintf(" in %d flights", p.Route[len(p.Route)-1].Flight+1)
	}
	if p.AllVotes > 0 {
		text += ", " + Percent(p.Agreement()) + " of votes honoured"
	}
	return text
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
	for _, separator := range []string{";", "\t", ", ", " ", ","} {
		first, second, _ := strings.Cut(strings.Trim(text, "() "), separator)
		x, okX := ParseNumber(first)
		if y, okY := ParseNumber(second); okX && okY && strings.Count(strings.Trim(text, "() "), separator) == 1 {
			return Position{x, y}, nil
		}
	}
	return Position{}, fmt.Errorf("“%s” is not a position: write x and y, as in 12.5, 40", text)
}

// ParseNumber reads a typed number, whose decimal mark is a point or a comma.
func ParseNumber(text string) (float64, bool) { return cells.ParseNumber(text) }

// FormatNumber writes a number with a decimal point and without the noise of
// its last binary digits.
func FormatNumber(v float64) string {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'g', 12, 64), 64)
	return strconv.FormatFloat(rounded+0, 'f', -1, 64)
}

// Percent writes a share, and never rounds it to all or nothing when it is not.
func Percent(share float64) string {
	percent := math.Round(100 * share)
	if share > 1e-12 && share < 1-1e-12 {
		percent = max(1, min(99, percent))
	}
	return fmt.Sprintf("%.0f%%", percent)
}

// FormatBearing writes three digits, or "" for NaN.
func FormatBearing(degrees float64) string {
	if math.IsNaN(degrees) {
		return ""
	}
	return fmt.Sprintf("%03d°", int(math.Round(degrees))%360)
}

// FormatArrival writes a time since the start as the time of day if the mission
// has a start time, and else as it is.
func (m Mission) FormatArrival(since time.Duration) string {
	if m.Flying.Start.IsZero() {
		return "+" + FormatClock(since)
	}
	at := m.Flying.Start.Add(since).Round(time.Minute)
	if at.YearDay() != m.Flying.Start.YearDay() {
		return at.Format("2 Jan 15:04")
	}
	return at.Format("15:04")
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
