package flightplan

import (
	"math"
	"slices"

	"sortie/model"
)

// Legs and the edges of zones are planned as the shortest lines over the Earth, but autopilots and maps
// join two positions straight in latitude and longitude. Such a line sags towards the equator, by 14 m
// in 20 km at 60 degrees north, so long ones are halved until that does no harm.

// These are in metres.
const (
	sagInTheOpen = 25
	// leastSag is allowed to both a leg and an edge, within the 0.1 m that a route adds to any margin.
	leastSag = 0.03
	// shortestSplit ends the halving beside a pole, where every line sags.
	shortestSplit = 20
)

// sagBesideZones lets a leg and an edge together take a tenth of the margin.
func (g Ground) sagBesideZones() float64 {
	return min(sagInTheOpen, max(leastSag, g.margin/20))
}

// between gives the positions to put between two others, so that no piece sags by more than it may.
func between(a, b model.Position, maySag func(a, b model.Position, sag float64) bool) []model.Position {
	middle := vectorTo(a).plus(1, vectorTo(b)).position()
	c := chartAt(middle)
	drawn := model.Position{X: a.X + math.Remainder(b.X-a.X, 360)/2, Y: (a.Y + b.Y) / 2}
	start, end := c.project(a), c.project(b)
	if end.minus(start).length() < shortestSplit {
		return nil
	}
	// A line across the equator sags to both sides and not in the middle, so its length counts too.
	const longest = 100_000
	if end.minus(start).length() < longest && maySag(a, b, distanceToSegment(c.project(drawn), start, end)) {
		return nil
	}
	return slices.Concat(between(a, middle, maySag), []model.Position{middle}, between(middle, b, maySag))
}

// Split adds positions to the long lines of a path: many beside a zone, and few elsewhere.
func (g Ground) Split(path []model.Position) []model.Position {
	maySag := func(a, b model.Position, sag float64) bool {
		return sag <= g.sagBesideZones() || sag <= sagInTheOpen && g.Near(g.margin+2*sag, a, b) == nil
	}
	split := []model.Position{path[0]}
	for i, to := range path[1:] {
		split = append(split, between(path[i], to, maySag)...)
		split = append(split, to)
	}
	return split
}

// Outline is a zone's boundary, with more corners on its long edges: many where a path passes close by.
func (g Ground) Outline(z model.Zone, path []model.Position) (ring []model.Position) {
	maySag := func(a, b model.Position, sag float64) bool {
		if sag <= g.sagBesideZones() || sag > sagInTheOpen {
			return sag <= sagInTheOpen
		}
		start, end := g.chart.project(a), g.chart.project(b)
		for i, at := range path {
			before := g.chart.project(path[max(0, i-1)])
			if distanceBetween(start, end, before, g.chart.project(at)) <= g.margin+2*sag {
				return false
			}
		}
		return true
	}
	corners := g.mission.Boundary(z)
	for i, corner := range corners {
		ring = append(ring, corner)
		ring = append(ring, between(corner, corners[(i+1)%len(corners)], maySag)...)
	}
	return ring
}

// Along gives positions on a line, both ends included, that are no more than some metres apart.
func Along(from, to model.Position, spacing float64) (positions []model.Position) {
	start := vectorTo(from)
	chord := vectorTo(to).plus(-1, start)
	steps := max(1, math.Ceil(math.Sqrt(chord.dot(chord))/spacing))
	for step := 0.0; step <= steps; step++ {
		positions = append(positions, start.plus(step/steps, chord).position())
	}
	return positions
}
