package exporter

import (
	"slices"

	"sortie/model"
)

// clockwise gives a zone's outline running clockwise, seen from above. The shoelace formula tells its sense.
func (e *export) clockwise(z model.Zone) []model.Position {
	ring, area := slices.Clone(e.mission.Boundary(z)), 0.0
	for i, a := range ring {
		b := ring[(i+1)%len(ring)]
		area += wrapped(b.X-a.X) * (a.Y + b.Y - 2*ring[0].Y)
	}
	if area < 0 {
		slices.Reverse(ring)
	}
	return ring
}

// closedRing runs anticlockwise and ends where it starts, as KML and GeoJSON want.
func (e *export) closedRing(z model.Zone) []model.Position {
	ring := e.clockwise(z)
	slices.Reverse(ring)
	return append(ring, ring[0])
}

type qgcCircle struct {
	Version   int  `json:"version"`
	Inclusion bool `json:"inclusion"`
	Circle    struct {
		Centre [2]float64 `json:"center"`
		Radius float64    `json:"radius"`
	} `json:"circle"`
}

// fence gives the zones without their margin, so that a vehicle that strays into the margin breaches no fence.
func (e *export) fence() qgcFence {
	fence := qgcFence{Version: 2, Circles: []qgcCircle{}, Polygons: []qgcPolygon{}}
	for _, z := range e.mission.Zones {
		if z.IsCircle() {
			c := qgcCircle{Version: 1}
			c.Circle.Centre = [2]float64{z.Outline[0].Y, z.Outline[0].X}
			c.Circle.Radius = z.Radius
			fence.Circles = append(fence.Circles, c)
			continue
		}
		p := qgcPolygon{Version: 1}
		for _, at := range e.clockwise(z) {
			p.Polygon = append(p.Polygon, [2]float64{at.Y, at.X})
		}
		fence.Polygons = append(fence.Polygons, p)
	}
	return fence
}
