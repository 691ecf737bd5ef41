package exporter

import (
	"fmt"

	"sortie/model"
)

// colour is red, green and blue, from 0 to 255.
type colour struct{ r, g, b int }

var (
	routeColour = colour{11, 92, 196}
	ruleColour  = colour{150, 150, 150}
	gridColour  = colour{225, 228, 233}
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

// isDark is true if white is easier to read on the colour than black.
func (c colour) isDark() bool { return 299*c.r+587*c.g+114*c.b < 135_000 }
