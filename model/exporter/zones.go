package exporter

import (
	"math"
	"slices"

	"sortie/model"
)

// clockwise makes an outline run clockwise, seen from above. The shoelace formula tells its sense.
func clockwise(ring []model.Position) []model.Position {
	area := 0.0
	for i, a := range ring {
		b := ring[(i+1)%len(ring)]
		area += math.Remainder(b.X-a.X, 360) * (a.Y + b.Y - 2*ring[0].Y)
	}
	if area < 0 {
		slices.Reverse(ring)
	}
	return ring
}

// closedRing runs anticlockwise and ends where it starts, as KML and GeoJSON want.
func closedRing(outline []model.Position) []model.Position {
	ring := clockwise(outline)
	slices.Reverse(ring)
	return append(ring, ring[0])
}
