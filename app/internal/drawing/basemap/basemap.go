// Package basemap draws the world's coasts, lakes, rivers and borders from the
// embedded Natural Earth data, and offers the gazetteer's towns for labelling.
package basemap

import (
	"errors"
	"image/color"
	"math"
	"sync"

	"sortie/app/internal/drawing/gazetteer"
	"sortie/app/internal/drawing/look"
	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/assets"
)

// World is a mapdraw.Layer.
type World struct {
	land, lakes, rivers, borders []shape
	Gazetteer                    *gazetteer.Gazetteer // nil if it could not be read
}

// Load unpacks the world, once. That is slow enough to belong in the background.
var Load = sync.OnceValues(func() (*World, error) {
	countries, err := readTopology(assets.Countries)
	waters, watersErr := readTopology(assets.Waters)
	towns, townsErr := gazetteer.Load()
	return &World{
		land:      countries.shapes(countries.arcsOf("land"), true),
		borders:   countries.shapes(sharedArcs(countries.arcsOf("countries")), false),
		lakes:     waters.shapes(waters.arcsOf("lakes"), true),
		rivers:    waters.shapes(waters.arcsOf("rivers"), false),
		Gazetteer: towns,
	}, errors.Join(err, watersErr, townsErr)
})

// roughZoom is where the data's errors, of a kilometre or so, begin to show.
const roughZoom = 1 << 18

// Draw implements mapdraw.Layer.
func (w *World) Draw(c *paint.Canvas, v mapdraw.View, p *look.Palette) string {
	if !v.Geographic {
		return ""
	}
	credit, strength := "Natural Earth", 1.0
	if v.Zoom > roughZoom {
		credit, strength = "Natural Earth: shores and borders are only approximate at this scale", 0.7
	}
	water, coast := paint.Mix(p.Land, p.Water, strength), paint.Mix(p.Land, p.Coast, strength*strength)
	c.Fill(c.Bounds(), water)
	drawShapes(c, v, w.land, p.Land, coast)
	if v.Zoom > 3000 {
		drawShapes(c, v, w.rivers, color.NRGBA{}, coast)
	}
	drawShapes(c, v, w.lakes, water, coast)
	drawShapes(c, v, w.borders, color.NRGBA{}, paint.Mix(p.Land, p.Border, strength))
	return credit
}

// Towns lists the towns for mapdraw to label.
func (w *World) Towns(v mapdraw.View) []mapdraw.Town {
	if !v.Geographic || w.Gazetteer == nil {
		return nil
	}
	return w.Gazetteer.InView(v)
}

func drawShapes(c *paint.Canvas, v mapdraw.View, shapes []shape, fill, line color.NRGBA) {
	const pointsApart = 2.5
	level := 0
	for level < levels-1 && spacing(level)*v.Zoom > pointsApart {
		level++
	}
	low, high := v.ToWorld(paint.Point{}), v.ToWorld(v.Size)
	var outlines [][]paint.Point
	for i := range shapes {
		s := &shapes[i]
		if s.box.Max.Y < low.Y || s.box.Min.Y > high.Y {
			continue
		}
		for shift := math.Ceil(low.X - s.box.Max.X); s.box.Min.X+shift < high.X; shift++ {
			rings := s.onScreen(v, level, shift)
			outlines = append(outlines, rings...)
			if fill.A > 0 && rings != nil {
				offset := paint.Pt(shift, 0)
				box := paint.Spanning(v.FromWorld(s.box.Min.Add(offset)), v.FromWorld(s.box.Max.Add(offset)))
				c.Within(box.Grown(1)).Polygon(rings, fill)
			}
		}
	}
	for _, outline := range outlines {
		c.Hairline(outline, line)
	}
}
