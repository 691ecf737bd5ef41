package flightplan

import (
	"github.com/paulmach/orb"
	"github.com/paulmach/orb/planar"

	"sortie/model"
	"sortie/model/internal/travel"
)

// Ground is a mission's keep-out zones, made ready for measuring one vehicle's flights against.
type Ground struct {
	mission model.Mission
	vehicle model.Vehicle
	base    model.Place
	margin  float64
	chart   travel.Chart
	shapes  []shape
}

// shape is a zone on the chart. Nothing of it is further than extent from its first corner.
type shape struct {
	zone    model.Zone
	corners orb.Ring
	extent  float64
}

// GroundOf takes time in proportion to the zones' corners.
func GroundOf(m model.Mission, vehicle int) Ground {
	g := Ground{mission: m, vehicle: m.Vehicle(vehicle), base: m.BaseOf(vehicle), margin: m.MarginOf(vehicle)}
	g.chart = travel.Ellipsoid.ChartAround(g.base.At)
	for _, z := range m.Zones {
		s := shape{zone: z, extent: z.Radius}
		for _, at := range z.Outline {
			if corner, isShown := g.project(at); isShown {
				s.corners = append(s.corners, corner)
				s.extent = max(s.extent, planar.Distance(corner, s.corners[0]))
			}
		}
		if len(s.corners) > 0 {
			g.shapes = append(g.shapes, s)
		}
	}
	return g
}

func (g Ground) project(at model.Position) (orb.Point, bool) {
	east, north, isShown := g.chart.Project(at)
	return orb.Point{east, north}, isShown
}

// Near lists the zones that come within some metres of a path, which may be a single position.
func (g Ground) Near(reach float64, path ...model.Position) (zones []model.Zone) {
	line := make([]orb.Point, len(path))
	for i, at := range path {
		line[i], _ = g.project(at) // as the route was planned on the same chart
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
		for _, at := range along(path[max(0, i-1)], to, spacing) {
			lines = append(lines, at, g.base.At, at)
		}
	}
	return lines
}

// isWithin reports whether the segment from a to b comes within reach of the shape, or lies in it.
func (s shape) isWithin(reach float64, a, b orb.Point) bool {
	if planar.DistanceFromSegment(a, b, s.corners[0]) > s.extent+reach {
		return false
	}
	for i, c := range s.corners {
		d := s.corners[(i+1)%len(s.corners)]
		gap := min(planar.DistanceFromSegment(a, b, c),
			planar.DistanceFromSegment(c, d, a), planar.DistanceFromSegment(c, d, b))
		if gap <= reach || side(a, b, c)*side(a, b, d) < 0 && side(c, d, a)*side(c, d, b) < 0 {
			return true
		}
	}
	return s.zone.IsCircle() || planar.RingContains(s.corners, a)
}

// side is positive if p lies to the left of the line from a to b, and negative to its right.
func side(a, b, p orb.Point) float64 {
	return (b.X()-a.X())*(p.Y()-a.Y()) - (b.Y()-a.Y())*(p.X()-a.X())
}
