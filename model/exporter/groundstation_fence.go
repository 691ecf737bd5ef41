package exporter

import (
	"fmt"

	"sortie/model/internal/flightplan"
)

type qgcFence struct {
	Version  int          `json:"version"`
	Circles  []qgcCircle  `json:"circles"`
	Polygons []qgcPolygon `json:"polygons"`
}

type qgcPolygon struct {
	Version   int          `json:"version"`
	Inclusion bool         `json:"inclusion"`
	Polygon   [][2]float64 `json:"polygon"`
}

type qgcCircle struct {
	Version   int  `json:"version"`
	Inclusion bool `json:"inclusion"`
	Circle    struct {
		Centre [2]float64 `json:"center"`
		Radius float64    `json:"radius"`
	} `json:"circle"`
}

// fenceOf gives the zones beside a route without their margin, so that a vehicle that strays into the margin
// breaches no fence. It fails if the autopilot would refuse them.
func fenceOf(ground flightplan.Ground, route flightplan.Route) (qgcFence, error) {
	fence := qgcFence{Version: 2, Circles: []qgcCircle{}, Polygons: []qgcPolygon{}}
	corners := 0
	for _, z := range ground.Beside(route.Path()) {
		if z.IsCircle() {
			c := qgcCircle{Version: 1}
			c.Circle.Centre = [2]float64{z.Outline[0].Y, z.Outline[0].X}
			c.Circle.Radius = z.Radius
			fence.Circles = append(fence.Circles, c)
			continue
		}
		p := qgcPolygon{Version: 1}
		for _, at := range clockwise(ground.Outline(z)) {
			p.Polygon = append(p.Polygon, [2]float64{at.Y, at.X})
		}
		corners += len(p.Polygon)
		fence.Polygons = append(fence.Polygons, p)
	}
	if !route.Craft.HoldsFence(len(fence.Circles), len(fence.Polygons), corners) {
		return fence, fmt.Errorf("its fence has %d circles and %d corners, which is more than the autopilot stores; "+
			"merge or simplify the zones, or write a .waypoints file, which goes round them with no fence",
			len(fence.Circles), corners)
	}
	return fence, nil
}
