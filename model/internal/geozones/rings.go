package geozones

import (
	"cmp"
	"context"
	"math"
	"math/cmplx"
	"slices"

	"sortie/model/geo"
	"sortie/model/internal/features"
	"sortie/model/internal/travel"
	"sortie/model/internal/travel/airspace"
)

const (
	degree          = math.Pi / 180
	metresPerDegree = 111_700 // at most
)

func positionsOf(points []geo.Point) []travel.Position {
	ring := make([]travel.Position, len(points))
	for i, p := range points {
		ring[i] = travel.Position{X: p.Lon, Y: p.Lat}
	}
	return ring
}

// cornersOf drops repeats, and a last point that closes the ring.
func cornersOf(points []geo.Point) []travel.Position {
	ring := slices.Compact(positionsOf(points))
	if last := len(ring) - 1; last > 0 && ring[0] == ring[last] {
		return ring[:last]
	}
	return ring
}

// eastward is the degrees of longitude from a to b, the short way round.
func eastward(a, b travel.Position) float64 { return math.Remainder(b.X-a.X, 360) }

// circlesGlobe finds a box from 180° west to 180° east, whose edges would have no length.
func circlesGlobe(ring []travel.Position) bool {
	spansAll := slices.ContainsFunc(ring, func(p travel.Position) bool { return math.Abs(p.X-ring[0].X) > 358 })
	return spansAll && !slices.ContainsFunc(ring, func(p travel.Position) bool { return math.Abs(p.X) < 180 })
}

// roughLength is in metres, for short edges.
func roughLength(a, b travel.Position) float64 {
	return metresPerDegree * math.Hypot(eastward(a, b)*math.Cos((a.Y+b.Y)/2*degree), b.Y-a.Y)
}

// isClosed reports whether a path has three corners, and ends within a tenth of its length of its start.
func isClosed(line []geo.Point) bool {
	path := cornersOf(line)
	if len(path) < 3 {
		return false
	}
	length := 0.0
	for i := 1; i < len(path); i++ {
		length += roughLength(path[i-1], path[i])
	}
	return line[0] == line[len(line)-1] || roughLength(path[len(path)-1], path[0]) <= length/10
}

// isSameRing is true of rings of as many corners that start alike, whichever way they run.
func isSameRing(a, b []travel.Position) bool {
	reversed := slices.Clone(b)
	slices.Reverse(reversed[min(1, len(b)):])
	return slices.Equal(a, b) || slices.Equal(a, reversed)
}

// isWall is true of a ring with no area, such as an upright face that is seen from above.
func isWall(ring []travel.Position) bool {
	const speck = 1e-14 // square degrees, which is about a square centimetre
	fan := 0.0
	for i := 2; i < len(ring); i++ {
		a, b := ring[i-1], ring[i]
		fan += eastward(ring[0], a)*(b.Y-ring[0].Y) - eastward(ring[0], b)*(a.Y-ring[0].Y)
	}
	// The two halves of a figure of eight cancel too, but it passes no corner twice.
	return math.Abs(fan) < speck &&
		(len(ring) < 4 || slices.Contains(ring[3:], ring[1]) || slices.Contains(ring[2:], ring[0]))
}

// strip is a thin ring round a path.
func strip(path []travel.Position) []travel.Position {
	const halfWidth = 0.5 / metresPerDegree
	ring := make([]travel.Position, 2*len(path))
	for i, p := range path {
		squash := max(0.01, math.Cos(p.Y*degree))
		direction := func(a, b travel.Position) complex128 {
			step := complex(eastward(a, b)*squash, b.Y-a.Y)
			return step / complex(cmp.Or(cmplx.Abs(step), 1), 0)
		}
		before, after := direction(path[max(0, i-1)], p), direction(p, path[min(i+1, len(path)-1)])
		left := cmplx.Rect(halfWidth, cmplx.Phase(cmp.Or(before+after, before))+math.Pi/2)
		ring[i] = travel.Position{X: geo.WrapLongitude(p.X + real(left)/squash), Y: p.Y + imag(left)}
		ring[len(ring)-1-i] = travel.Position{X: geo.WrapLongitude(p.X - real(left)/squash), Y: p.Y - imag(left)}
	}
	return ring
}

// flat takes degrees as a plane, about a meridian.
func flat(p geo.Point, meridian float64) airspace.Point {
	return airspace.Point{X: math.Remainder(p.Lon-meridian, 360), Y: p.Lat}
}

func obstacleOf(ring []geo.Point, meridian float64) airspace.Obstacle {
	outline := airspace.Obstacle{Clearance: 1e-12}
	for _, p := range ring {
		outline.Ring = append(outline.Ring, flat(p, meridian))
	}
	return outline
}

// notHoles lists the rings after the first that do not lie wholly inside it.
func notHoles(ctx context.Context, rings features.Polygon) (others features.Polygon) {
	if len(rings) < 2 || len(rings[0]) == 0 {
		return rings[1:]
	}
	meridian := rings[0][0].Lon
	index := airspace.NewIndex([]airspace.Obstacle{obstacleOf(rings[0], meridian)})
	for _, ring := range rings[1:] {
		isHole := len(ring) > 0 && ctx.Err() == nil && index.Holder(flat(ring[0], meridian)) >= 0
		for i := 0; isHole && i < len(ring); i++ {
			isHole = ctx.Err() == nil && index.Sees(flat(ring[i], meridian), flat(ring[(i+1)%len(ring)], meridian))
		}
		if !isHole {
			others = append(others, ring)
		}
	}
	return others
}

const (
	// mostBulge is in metres, and is less than the 10 cm that every route keeps from a zone.
	mostBulge        = 0.08
	mostAddedCorners = 5_000_000
)

// followEdges adds corners along long edges. A mission's edges are geodesics, while most
// files mean lines that are straight in latitude and longitude, which bulge towards the
// equator: by 50 m over 50 km, in the Alps. The result holds the zone in both readings.
// If more corners are needed than are spare, the ring is returned as it is, and ok is false.
func followEdges(ring []travel.Position, spare *int) (followed []travel.Position, ok bool) {
	area := 0.0 // above zero if the ring runs clockwise
	for i, a := range ring {
		b := ring[(i+1)%len(ring)]
		area += eastward(a, b) * (a.Y + b.Y - 2*ring[0].Y)
	}
	followed = make([]travel.Position, 0, len(ring))
	for i, a := range ring {
		b := ring[(i+1)%len(ring)]
		followed = append(followed, a)
		east := eastward(a, b)
		if bulgesInwards := a.Y*b.Y >= 0 && area*east*(a.Y+b.Y) > 0; bulgesInwards {
			continue
		}
		parts := int(math.Ceil(math.Sqrt(bulge(a, b) / mostBulge)))
		if parts-1 > *spare {
			return ring, false
		}
		for part := 1; part < parts; part++ {
			share := float64(part) / float64(parts)
			at := travel.Position{X: geo.WrapLongitude(a.X + share*east), Y: a.Y + share*(b.Y-a.Y)}
			followed = append(followed, at)
			*spare--
		}
	}
	return followed, true
}

// bulge is about the most metres between a geodesic and the line that is straight in
// latitude and longitude. It falls with the square of the length.
func bulge(a, b travel.Position) float64 {
	length := roughLength(a, b)
	if length == 0 {
		return 0
	}
	northShare := metresPerDegree * (b.Y - a.Y) / length
	turn := math.Abs(eastward(a, b)) * degree * math.Sin(max(math.Abs(a.Y), math.Abs(b.Y))*degree)
	return length * turn * (1 + northShare*northShare) / 8
}
