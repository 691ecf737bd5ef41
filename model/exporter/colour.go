package exporter

import (
	"fmt"

	"sortie/model"
)

// colour is red, green and blue, from 0 to 255.
type colour struct{ r, g, b int }

var (
	white         = colour{255, 255, 255}
	routeColour   = colour{11, 92, 196}
	ruleColour    = colour{150, 150, 150}
	gridColour    = colour{205, 210, 218}
	headerColour  = colour{227, 231, 236}
	stopColour    = colour{179, 32, 27}
	cautionColour = colour{230, 140, 0}
)

func (e *export) colourOf(f model.Flight) colour {
	if e.Colour == nil {
		return routeColour
	}
	c := e.Colour(f)
	return colour{int(c.R), int(c.G), int(c.B)}
}

func (c colour) hex() string { return fmt.Sprintf("%02X%02X%02X", c.r, c.g, c.b) }

// forKML is alpha, blue, green and red.
func (c colour) forKML() string { return fmt.Sprintf("ff%02x%02x%02x", c.b, c.g, c.r) }

// pale is a tint on which black is easy to read.
func (c colour) pale() colour { return colour{(c.r + 5*255) / 6, (c.g + 5*255) / 6, (c.b + 5*255) / 6} }

// legibleGrey is white or black, whichever is easier to read on the colour.
func (c colour) legibleGrey() int {
	if 299*c.r+587*c.g+114*c.b < 135_000 {
		return 255
	}
	return 0
}
