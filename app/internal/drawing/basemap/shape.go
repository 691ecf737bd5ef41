package basemap

import (
	"math"
	"slices"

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
	var s shape
	for i, path := range paths {
		ring := project(path, closed)
		if i == 0 {
			s.box = paint.Rect{Min: ring[0], Max: ring[0]}
		}
		shift := 0.0
		if closed { // a hole belongs in the same copy of the world as its outline
			shift = math.Round(s.box.Centre().X - ring[0].X)
		}
		vertices := make([]vertex, len(ring))
		for j, p := range ring {
			vertices[j] = vertex{float32(p.X + shift), float32(p.Y)}
			s.box = s.box.Including(vertices[j].point())
		}
		s.levels[levels-1] = append(s.levels[levels-1], vertices)
	}
	s.simplify()
	return s
}

// project keeps a path in one piece across the date line. A ring that goes round
// the world is Antarctica, and is closed through the pole.
func project(path []model.Position, closed bool) []paint.Point {
	points := make([]paint.Point, len(path))
	for i, at := range path {
		points[i] = mapdraw.Mercator(at)
		if i > 0 {
			points[i].X += math.Round(points[i-1].X - points[i].X)
		}
	}
	if first, last := points[0], points[len(points)-1]; closed && math.Abs(last.X-first.X) > 0.5 {
		points = append(points, paint.Pt(last.X, 3), paint.Pt(first.X, 3))
	}
	return points
}

// simplify fills in the coarser levels by radial distance: it drops each point
// that is too near the last one kept.
func (s *shape) simplify() {
	var coarse []vertex
	for level := levels - 2; level >= 0; level-- {
		for _, fine := range s.levels[level+1] {
			coarse = append(coarse[:0], fine[0])
			for _, p := range fine[1:] {
				if p.point().Sub(coarse[len(coarse)-1].point()).Length() >= spacing(level) {
					coarse = append(coarse, p)
				}
			}
			if len(coarse) > 1 {
				coarse = append(coarse, fine[len(fine)-1])
				s.levels[level] = append(s.levels[level], slices.Clone(coarse)) // a clone has no spare capacity
			}
		}
	}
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
