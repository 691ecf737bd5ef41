package exporter

import (
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/flightplan"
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

// drawing is a plan's lines, split so that they are right on a map that is straight in latitude and longitude.
type drawing struct {
	routes [][]model.Position // for each of the file's flights
	// rings, one for each zone, run anticlockwise and end where they start, as KML and GeoJSON want.
	rings [][]model.Position
}

func (e *export) drawing() (d drawing) {
	ground := flightplan.GroundOf(e.mission, 0)
	for _, flight := range e.file.flights {
		path := pathOf(flight.Visits)
		d.routes = append(d.routes, ground.Split(path))
	}
	for _, z := range e.mission.Zones {
		ring := clockwise(ground.Outline(z))
		slices.Reverse(ring)
		d.rings = append(d.rings, append(ring, ring[0]))
	}
	return d
}
