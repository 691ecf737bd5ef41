package flightplan

import (
	"math"
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/travel"
)

const degree = math.Pi / 180

// Split adds positions to the long lines of a path. Legs and the edges of zones are planned as the shortest lines
// over the Earth, but autopilots and maps join two positions straight in latitude and longitude. Such a line sags
// towards the equator, by 14 m in 20 km at 60 degrees north, so it is halved until that does no harm. With
// zones, a leg and an edge may together take a tenth of the margin.
func (g Ground) Split(path []model.Position) []model.Position {
	const inTheOpen, least = 25, 0.03 // metres; a route adds 0.1 to any margin
	sag := float64(inTheOpen)
	if g.shapes != nil {
		sag = min(inTheOpen, max(least, g.margin/20))
	}
	split := []model.Position{path[0]}
	for i, to := range path[1:] {
		split = append(split, between(path[i], to, sag)...)
		split = append(split, to)
	}
	return split
}

// Outline is a zone's boundary, with its long edges Split.
func (g Ground) Outline(z model.Zone) []model.Position {
	corners := g.mission.Boundary(z)
	ring := g.Split(slices.Concat(corners, corners[:1]))
	return ring[:len(ring)-1]
}

// between gives the positions to put between two others, so that no piece sags by more than some metres.
func between(a, b model.Position, sag float64) []model.Position {
	// Beside a pole every line sags. One across the equator sags to both sides, and not in the middle.
	const shortest, longest = 20, 100_000
	length, course := geo.Geodesic(a.Point(), b.Point())
	drawn := model.Position{X: a.X + math.Remainder(b.X-a.X, 360)/2, Y: (a.Y + b.Y) / 2}
	halfWay, bearing := geo.Geodesic(a.Point(), drawn.Point())
	if length < shortest || length < longest && math.Abs(halfWay*math.Sin((bearing-course)*degree)) <= sag {
		return nil
	}
	middle := moved(a, course, length/2)
	return slices.Concat(between(a, middle, sag), []model.Position{middle}, between(middle, b, sag))
}

var moved = travel.Ellipsoid.Moved

// along gives positions on a line, both ends included, that are no more than some metres apart.
func along(from, to model.Position, spacing float64) (positions []model.Position) {
	length, course := geo.Geodesic(from.Point(), to.Point())
	for step, steps := 0.0, math.Ceil(length/spacing); step < steps; step++ {
		positions = append(positions, moved(from, course, length*step/steps))
	}
	return append(positions, to)
}
