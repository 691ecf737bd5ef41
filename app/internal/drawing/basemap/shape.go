package basemap

import (
	"math"

	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"
	"github.com/paulmach/orb/simplify"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// shape is a polygon or some lines in the Mercator world, at each level of detail.
type shape struct {
	box    paint.Rect
	levels [levels][][]vertex
}

// vertex is a point in single precision, which halves the memory of the base map.
// It is true to a few metres, where the data is true to a kilometre.
type vertex struct{ x, y float32 }

func (v vertex) point() paint.Point { return paint.Pt(float64(v.x), float64(v.y)) }

const levels = 8

// spacing is the least distance between a level's points, in the world's units.
func spacing(level int) float64 { return 1.0 / float64(int(400)<<level) }

func newShape(paths [][]model.Position, closed bool) shape {
	s := shape{box: paint.Around(mapdraw.Mercator(paths[0][0]), 0)}
	for _, path := range paths {
		line := project(path, closed, s.box.Centre().X)
		for level := levels - 1; level >= 0; level-- {
			if level < levels-1 {
				line = simplify.Radial(planar.Distance, spacing(level)).LineString(line)
				if planar.Length(line) < spacing(level) {
					break
				}
			}
			vertices := make([]vertex, len(line))
			for i, p := range line {
				vertices[i] = vertex{float32(p.X()), float32(p.Y())}
				s.box = s.box.Including(vertices[i].point())
			}
			s.levels[level] = append(s.levels[level], vertices)
		}
	}
	return s
}

// project keeps a path in one piece across the date line. It starts in the copy of the world nearest x, so that
// a hole lies in its outline. A ring that goes round the world is Antarctica, and is closed through the pole.
func project(path []model.Position, closed bool, x float64) orb.LineString {
	line := make(orb.LineString, len(path))
	for i, at := range path {
		p := mapdraw.Mercator(at)
		x = p.X + math.Round(x-p.X)
		line[i] = orb.Point{x, p.Y}
	}
	if first := line[0].X(); closed && math.Abs(x-first) > 0.5 {
		line = append(line, orb.Point{x, 3}, orb.Point{first, 3})
	}
	return line
}

// onScreen gives the rings of one copy of the shape, less the points that lie
// off the screen on the same side as both their neighbours.
func (s *shape) onScreen(v mapdraw.View, level int, shift float64) (rings [][]paint.Point) {
	low, high := v.ToWorld(paint.Pt(-4, -4)), v.ToWorld(v.Size.Add(paint.Pt(4, 4)))
	low.X, high.X = low.X-shift, high.X-shift
	side := func(at vertex) int {
		switch p := at.point(); {
		case p.X < low.X:
			return 1
		case p.X > high.X:
			return 2
		case p.Y < low.Y:
			return 3
		case p.Y > high.Y:
			return 4
		}
		return 0
	}
	for _, ring := range s.levels[level] {
		var kept []paint.Point
		before := 0
		here := side(ring[0])
		for i, p := range ring {
			after := 0
			if i+1 < len(ring) {
				after = side(ring[i+1])
			}
			if here == 0 || here != before || here != after {
				kept = append(kept, v.FromWorld(p.point().Add(paint.Pt(shift, 0))))
			}
			before, here = here, after
		}
		rings = append(rings, kept)
	}
	return rings
}
