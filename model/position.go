package model

import (
	"errors"
	"fmt"
	"strings"

	"sortie/model/geo"
	"sortie/model/internal/travel"
)

// Frame says what a mission's positions mean.
type Frame string

// The frames.
const (
	Geographic Frame = "geographic" // WGS 84; legs are geodesics in metres
	Planar     Frame = "planar"     // x and y; legs are straight, in the same units
	Unmapped   Frame = "unmapped"   // no positions; a table gives the legs
)

// Position is east (X) and north (Y): in a Geographic mission, longitude and latitude in degrees.
type Position = travel.Position

// InMetres reports whether legs are in metres, rather than a file's own units.
func (m Mission) InMetres() bool { return m.Frame == Geographic && m.Legs == nil }

// Surface is what the frame's positions lie on.
func (f Frame) Surface() travel.Surface {
	if f == Geographic {
		return travel.Ellipsoid
	}
	return travel.Flat
}

// Distance is the straight way between two positions, in metres or planar units.
func (m Mission) Distance(a, b Position) float64 { return m.Frame.Surface().Distance(a, b) }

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
			return Position{X: x, Y: y}, nil
		}
	}
	return Position{}, fmt.Errorf("“%s” is not a position: write x and y, as in 12.5, 40", text)
}
