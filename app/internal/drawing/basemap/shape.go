package basemap

import (
	"math"

	"sortie/app/internal/drawing/mapdraw"
	"sortie/app/internal/drawing/paint"
	"sortie/model"
)

// shape is a polygon or some lines in the Mercator world, at each level of detail.
type shape struct {
	box    paint.Rect
	levels [levels][][]paint.Point
}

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
		for j := range ring {
			ring[j].X += shift
			s.box = paint.Rect{Min: paint.Spanning(s.box.Min, ring[j]).Min, Max: paint.Spanning(s.box.Max, ring[j]).Max}
		}
		s.levels[levels-1] = append(s.levels[levels-1], ring)
	}
	s.thin()
	return s
}

// project keeps a path in one piece across the date line. A ring that goes round
// the world is Antarctica, and is closed through the pole.
func project(path []model.Position, closed bool) []paint.Point {
	points := make([]paint.Point, len(path))
	for i, at := range path {
		if points[i] = mapdraw.Mercator(at); i > 0 {
			points[i].X += math.Round(points[i-1].X - points[i].X)
		}
	}
	if first, last := points[0], points[len(points)-1]; closed && math.Abs(last.X-first.X) > 0.5 {
		points = append(points, paint.Pt(last.X, 3), paint.Pt(first.X, 3))
	}
	return points
}

// thin fills in the coarser levels.
func (s *shape) thin() {
	for level := levels - 2; level >= 0; level-- {
		for _, fine := range s.levels[level+1] {
			coarse := fine[:1:1]
			for _, p := range fine[1:] {
				if p.Sub(coarse[len(coarse)-1]).Length() >= spacing(level) {
					coarse = append(coarse, p)
				}
			}
			if len(coarse) > 1 {
				s.levels[level] = append(s.levels[level], append(coarse, fine[len(fine)-1]))
			}
		}
	}
}

// onScreen gives the rings of one copy of the shape, less the points that lie
// off the screen on the same side as both their neighbours.
func (s *shape) onScreen(v mapdraw.View, level int, shift float64) (rings [][]paint.Point) {
	low, high := v.ToWorld(paint.Pt(-4, -4)), v.ToWorld(v.Size.Add(paint.Pt(4, 4)))
	low.X, high.X = low.X-shift, high.X-shift
	side := func(p paint.Point) int {
		switch {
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
		before, here := 0, side(ring[0])
		for i, p := range ring {
			after := 0
			if i+1 < len(ring) {
				after = side(ring[i+1])
			}
			if here == 0 || here != before || here != after {
				kept = append(kept, v.FromWorld(paint.Pt(p.X+shift, p.Y)))
			}
			before, here = here, after
		}
		rings = append(rings, kept)
	}
	return rings
}
