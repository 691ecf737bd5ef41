package flightplan

import (
	"math"

	"sortie/model"
)

// Ground is a mission's keep-out zones, made ready for measuring one vehicle's flights against.
type Ground struct {
	mission model.Mission
	vehicle model.Vehicle
	chart   chart
	shapes  []shape
}

// shape is a zone on the chart. Nothing of it is further than extent from its first corner.
type shape struct {
	zone    model.Zone
	corners []point
	extent  float64
}

// GroundOf takes time in proportion to the zones' corners.
func GroundOf(m model.Mission, vehicle int) Ground {
	g := Ground{mission: m, vehicle: m.Vehicle(vehicle), chart: chartAt(m.BaseOf(vehicle).At)}
	for _, z := range m.Zones {
		s := shape{zone: z, extent: z.Radius}
		for _, at := range z.Outline {
			if g.chart.shows(at) {
				corner := g.chart.project(at)
				s.corners = append(s.corners, corner)
				s.extent = max(s.extent, corner.minus(s.corners[0]).length())
			}
		}
		if len(s.corners) > 0 {
			g.shapes = append(g.shapes, s)
		}
	}
	return g
}

// Near lists the zones that come within some metres of a path, which may be a single position.
func (g Ground) Near(reach float64, path ...model.Position) (zones []model.Zone) {
	line := make([]point, len(path))
	for i, at := range path {
		line[i] = g.chart.project(at)
	}
	for _, s := range g.shapes {
		for i, to := range line {
			if s.isWithin(reach, line[max(0, i-1)], to) {
				zones = append(zones, s.zone)
				break
			}
		}
	}
	return zones
}

// isWithin reports whether the segment from a to b comes within reach of the shape, or lies in it.
func (s shape) isWithin(reach float64, a, b point) bool {
	if distanceToSegment(s.corners[0], a, b) > s.extent+reach {
		return false
	}
	if s.zone.IsCircle() {
		return true
	}
	inside := false
	for i, c := range s.corners {
		d := s.corners[(i+1)%len(s.corners)]
		if distanceBetween(a, b, c, d) <= reach {
			return true
		}
		if (c.y > a.y) != (d.y > a.y) && a.x < c.x+(a.y-c.y)/(d.y-c.y)*(d.x-c.x) {
			inside = !inside
		}
	}
	return inside
}

func distanceToSegment(p, a, b point) float64 {
	side, offset := b.minus(a), p.minus(a)
	if side == (point{}) {
		return offset.length()
	}
	share := min(1, max(0, offset.dot(side)/side.dot(side)))
	return math.Hypot(offset.x-share*side.x, offset.y-share*side.y)
}

// distanceBetween measures from the segment ab to the segment cd.
func distanceBetween(a, b, c, d point) float64 {
	parts := func(from, to, p, q point) bool {
		side := to.minus(from)
		return side.cross(p.minus(from))*side.cross(q.minus(from)) < 0
	}
	if parts(a, b, c, d) && parts(c, d, a, b) {
		return 0
	}
	return min(distanceToSegment(a, c, d), distanceToSegment(b, c, d),
		distanceToSegment(c, a, b), distanceToSegment(d, a, b))
}
