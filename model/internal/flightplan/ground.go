package flightplan

import (
	"math"

	"sortie/model"
)

// Ground is a mission's keep-out zones, made ready for measuring one vehicle's flights against.
type Ground struct {
	mission model.Mission
	vehicle model.Vehicle
	base    model.Place
	margin  float64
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
	g := Ground{mission: m, vehicle: m.Vehicle(vehicle), base: m.BaseOf(vehicle), margin: m.MarginOf(vehicle)}
	g.chart = chartAt(g.base.At)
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

// Beside lists the zones within 1 km of a path, or of the straight ways home that a failsafe may take from it.
func (g Ground) Beside(path []model.Position) []model.Zone {
	const reach = 1000 // metres beyond the margin
	return g.Near(g.margin+reach, g.waysHome(path, reach)...)
}

// UnderReturns lists the zones that a failsafe may cross.
func (g Ground) UnderReturns(path []model.Position) []model.Zone {
	const spacing = 100 // metres
	return g.Near(0, g.waysHome(path, spacing)...)
}

// waysHome goes along a path, and straight to the base and back every few metres.
func (g Ground) waysHome(path []model.Position, spacing float64) (lines []model.Position) {
	if g.shapes == nil {
		return nil
	}
	for i, to := range path {
		for _, at := range Along(path[max(0, i-1)], to, spacing) {
			lines = append(lines, at, g.base.At, at)
		}
	}
	return lines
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
