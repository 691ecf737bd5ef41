package travel

import (
	"math"
	"slices"

	"sortie/model/internal/travel/airspace"
)

// The belt round a mission, in metres, within which zones are taken besides those that its legs can touch.
const (
	usualBelt = 10_000
	leastBelt = 100
)

// Area is a convex part of the Ellipsoid round a mission.
type Area struct {
	chart        gnomonic
	hull         hull
	belt, margin float64
}

// AreaFor holds the places, every detour between them round a mission's own zones and those on
// offer, and a belt. If more of those on offer meet that than there is room for, the belt is narrowed.
// If that is not enough, detours may leave the area, and crowded says so. It always holds the places,
// bar any too far from the first to be flown to among zones.
func AreaFor(places []Position, own, offered []Zone, margin float64, room int) (a Area, crowded bool) {
	a = Area{chart: newGnomonic(Ellipsoid, places[0]), belt: usualBelt, margin: margin}
	var points []airspace.Point
	for _, at := range places {
		if point, _, err := a.chart.project(at); err == nil {
			points = append(points, point)
		}
	}
	footprints := footprintsOf(a.chart, offered, margin)
	a.hull = hullOf(points, 0)
	a.hull.grow(slices.Concat(footprints, footprintsOf(a.chart, own, margin)), len(own)+room)
	if a.hull.widestBelt(footprints, room) < leastBelt {
		a.hull = hullOf(points, 0)
		crowded = true
	}
	// A fifth of the room is left for other zones, where it can be.
	a.belt = max(leastBelt, min(a.belt, a.hull.widestBelt(footprints, room*4/5)))
	return a, crowded
}

// widestBelt is the widest that no more than most footprints meet.
func (h *hull) widestBelt(footprints []footprint, most int) float64 {
	if len(footprints) <= most {
		return math.Inf(1)
	}
	gaps := make([]float64, len(footprints))
	for i := range footprints {
		gaps[i] = h.gap(&footprints[i])
	}
	slices.Sort(gaps)
	return gaps[most] - 1
}

// Meets is false only if a zone and its margin lie outside the area.
func (a Area) Meets(z Zone) bool {
	return a.hull.gap(&footprintsOf(a.chart, []Zone{z}, a.margin)[0]) <= a.belt
}

// Outline runs anticlockwise round ground that every zone for which Meets is false lies outside.
// It takes in the margin, so a route is safe from those zones if it keeps the margin from the outline.
func (a Area) Outline() []Position { return a.hull.outline(a.chart, a.belt+a.margin) }

// Within gives a test of whether a position is inside an Area's outline by a margin. The
// outline is convex, so a straight flight between two such positions stays inside too.
func Within(outline []Position, margin float64) func(Position) bool {
	// Each side lies in a plane through the Earth's centre.
	ray := func(at Position) vector {
		v := newGnomonic(Ellipsoid, at).up
		v[2] *= axisRatioSquared
		return v
	}
	var inwards []vector
	for i, at := range outline {
		a, b := ray(at), ray(outline[(i+1)%len(outline)])
		inwards = append(inwards, vector{a[1]*b[2] - a[2]*b[1], a[2]*b[0] - a[0]*b[2], a[0]*b[1] - a[1]*b[0]})
	}
	return func(at Position) bool {
		p := ray(at)
		return !slices.ContainsFunc(inwards, func(side vector) bool {
			return earthRadius*p.dot(side) <= margin*math.Sqrt(side.dot(side))
		})
	}
}
