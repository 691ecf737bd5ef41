package travel

import (
	"math"
	"slices"

	"sortie/model/internal/travel/airspace"
)

const hullSides = 16

// hull is a convex region of the chart: how far it reaches in each of the compass directions.
type hull [hullSides]float64

// compass has unit vectors, anticlockwise from east.
var compass = func() (directions [hullSides]airspace.Point) {
	for i := range directions {
		directions[i].Y, directions[i].X = math.Sincos(2 * math.Pi * float64(i) / hullSides)
	}
	return directions
}()

// hullOf holds all that is within a berth of some points.
func hullOf(points []airspace.Point, berth float64) (h hull) {
	for i, d := range compass {
		h[i] = math.Inf(-1)
		for _, p := range points {
			h[i] = max(h[i], p.X*d.X+p.Y*d.Y+berth)
		}
	}
	return h
}

// footprint is where a zone lies, with its margin and the ways round it.
type footprint struct {
	hull    hull
	charted bool
	nearest float64 // if it is not charted: no part is nearer than this to where the chart touches
}

func footprintsOf(chart gnomonic, zones []Zone, margin float64) []footprint {
	footprints := make([]footprint, len(zones))
	for i, z := range zones {
		if o, err := obstacleOf(chart, z, margin); err == nil {
			footprints[i] = footprint{hull: hullOf(o.Ring, o.Berth()), charted: true}
		} else {
			footprints[i].nearest = nearestOf(chart, z) - margin
		}
	}
	return footprints
}

// nearestOf puts a cap of the globe round a zone, and measures to that.
func nearestOf(chart gnomonic, z Zone) float64 {
	angle := func(a, b vector) float64 { return math.Acos(max(-1, min(1, a.dot(b)))) }
	middle, spread := newGnomonic(Ellipsoid, z.Outline[0]).up, 0.0
	for _, at := range z.Outline {
		spread = max(spread, angle(middle, newGnomonic(Ellipsoid, at).up))
	}
	if spread >= math.Pi/2 { // so wide a cap is not convex, and may not hold the edges
		return 0
	}
	const leastCurvatureRadius = 6_335_000
	return (angle(middle, chart.up)-spread)*leastCurvatureRadius - z.Radius
}

// gap is no more than the distance to a footprint. It is zero or less if the two may meet.
func (h *hull) gap(f *footprint) float64 {
	if !f.charted {
		return f.nearest*math.Cos(math.Pi/hullSides) - slices.Max(h[:])
	}
	gap := math.Inf(-1)
	for i, reach := range h {
		gap = max(gap, -f.hull[(i+hullSides/2)%hullSides]-reach)
	}
	return gap
}

// grow takes in the footprints that the hull meets until it meets no more, and lists them in
// order. A shortest way between two of its points then never leaves it. It gives up, with a
// longer list, once it has met more than most.
func (h *hull) grow(footprints []footprint, most int) (met []int) {
	taken := make([]bool, len(footprints))
	for before := -1; len(met) > before && len(met) <= most; {
		before = len(met)
		for i := range footprints {
			f := &footprints[i]
			if taken[i] || h.gap(f) > 0 {
				continue
			}
			taken[i] = true
			met = append(met, i)
			for side := 0; side < hullSides && f.charted; side++ {
				h[side] = max(h[side], f.hull[side])
			}
		}
	}
	slices.Sort(met)
	return met
}

// outline gives the corners of the hull with a belt round it, anticlockwise.
func (h *hull) outline(chart gnomonic, belt float64) (corners []Position) {
	for i, a := range compass {
		next := (i + 1) % hullSides
		b := compass[next]
		reachA, reachB, sine := h[i]+belt, h[next]+belt, a.X*b.Y-a.Y*b.X
		corner := airspace.Point{X: (reachA*b.Y - reachB*a.Y) / sine, Y: (reachB*a.X - reachA*b.X) / sine}
		corners = append(corners, chart.unproject(corner))
	}
	return corners
}
