package exporter

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/flightplan"
)

// clockwise makes an outline run clockwise, seen from above. The shoelace formula tells its sense.
func clockwise(ring []model.Position) []model.Position {
	area := 0.0
	for i, a := range ring {
		b := ring[(i+1)%len(ring)]
		area += wrapped(b.X-a.X) * (a.Y + b.Y - 2*ring[0].Y)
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
	var whole []model.Position
	for _, flight := range e.file.flights {
		path := pathOf(flight.Visits)
		d.routes = append(d.routes, ground.Split(path))
		whole = append(whole, path...)
	}
	for _, z := range e.mission.Zones {
		ring := clockwise(ground.Outline(z, whole))
		slices.Reverse(ring)
		d.rings = append(d.rings, append(ring, ring[0]))
	}
	return d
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
func (e *export) fence(ground flightplan.Ground, path []model.Position) qgcFence {
	fence := qgcFence{Version: 2, Circles: []qgcCircle{}, Polygons: []qgcPolygon{}}
	near, points := e.zonesNear(ground, path), 0
	for _, z := range near {
		if z.IsCircle() {
			points++
			c := qgcCircle{Version: 1}
			c.Circle.Centre = [2]float64{z.Outline[0].Y, z.Outline[0].X}
			c.Circle.Radius = z.Radius
			fence.Circles = append(fence.Circles, c)
			continue
		}
		p := qgcPolygon{Version: 1}
		for _, at := range clockwise(ground.Outline(z, path)) {
			p.Polygon = append(p.Polygon, [2]float64{at.Y, at.X})
		}
		points += len(p.Polygon)
		fence.Polygons = append(fence.Polygons, p)
	}
	if len(near) < len(e.mission.Zones) {
		e.warn("a file's fences leave out the zones more than 1 km from its flight and from the ways home")
	}
	if points > mostFencePoints {
		e.warn(fmt.Sprintf("the fences of %s have %d points; a Pixhawk stores about %d, and refuses "+
			"a larger fence whole, so simplify the zones", e.flightWords(e.flight), points, mostFencePoints))
	}
	return fence
}

// zonesNear also looks along the straight ways home, which a failsafe may take from anywhere on the path.
func (e *export) zonesNear(ground flightplan.Ground, path []model.Position) []model.Zone {
	const reach = 1000 // metres beyond the margin
	home := e.base().At
	var lines []model.Position
	for i, to := range path {
		from := path[max(0, i-1)]
		for _, at := range flightplan.Along(from, to, reach) {
			lines = append(lines, at, home, at)
		}
	}
	return ground.Near(e.mission.Margin()+reach, lines...)
}
