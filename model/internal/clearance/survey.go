package clearance

import (
	"cmp"
	"math"
	"slices"

	"sortie/model/geo"
	"sortie/model/terrain"
)

const (
	// Ceiling is the height above the ground to which the usual rules for drones keep them.
	Ceiling = 120

	shortestStep, longestStep = 15, 50
	leastHalfWidth            = 30
)

// Station is one of the evenly spaced points of a line.
type Station struct {
	At     geo.Point
	Along  float64 // from the line's start
	Ground float64
	// Highest is the highest ground in the corridor, from the station before to the one after.
	Highest float64
	Height  float64 // of the flight
	// Waypoint is true where the flight's slope changes, and at both ends.
	Waypoint bool
}

// Survey is the ground, and how a mission flies over it. It is safe on several goroutines at once.
type Survey struct {
	Ground *terrain.Ground
	Home   float64 // the ground at the base
	// HalfWidth is how far the corridor reaches to each side of a line, and beyond its ends.
	HalfWidth float64

	altitude, clearance float64
	step                float64 // the most from one station to the next
}

// NewSurvey sets the stations half as far apart as the heights of the data at the base. Over coarse
// data the corridor reaches as far, so that it holds the heights on both sides of a line.
func NewSurvey(ground *terrain.Ground, base geo.Point, altitude, clearance float64) Survey {
	s := Survey{Ground: ground, altitude: altitude, clearance: clearance}
	s.Home = orUnknown(ground.Height(base))
	if s.Home < lowestLand { // the base is a ship
		s.Home = waterLevel(base)
	}
	spacing := cmp.Or(ground.Spacing(base), 2*leastHalfWidth)
	s.step = min(longestStep, max(shortestStep, spacing/2))
	s.HalfWidth = max(leastHalfWidth, spacing/2)
	return s
}

// GroundAt is the height of the ground or the water at a point.
func (s Survey) GroundAt(p geo.Point) float64 { return s.surface(p, orUnknown(s.Ground.Height(p))) }

// Highest is the highest ground or water within some metres of a short line.
func (s Survey) Highest(a, b geo.Point, reach float64) float64 {
	return s.surface(a, orUnknown(s.Ground.Highest(a, b, reach)))
}

func orUnknown(height float64, known bool) float64 {
	if !known {
		return math.NaN()
	}
	return height
}

// Slope gives the stations of a line that is flown straight from a height, rising by some metres or by none.
func (s Survey) Slope(from, to geo.Point, height, rise float64) []Station {
	line := s.stations(from, to)
	for i := range line {
		line[i].Height = height + rise*float64(i)/float64(len(line)-1)
	}
	return line
}

// stations reads the ground under the shortest line between two points.
func (s Survey) stations(from, to geo.Point) []Station {
	length, _ := geo.Geodesic(from, to)
	steps := max(1, int(math.Ceil(length/s.step)))
	line := make([]Station, steps+1)
	place(line, from, to)
	for i := range line {
		here := &line[i]
		here.Along = length * float64(i) / float64(steps)
		here.Ground = s.GroundAt(here.At)
		if i == 0 {
			here.Highest = here.Ground
			continue
		}
		before := &line[i-1]
		here.Highest = s.Highest(before.At, here.At, s.HalfWidth)
		before.Highest = max(before.Highest, here.Highest)
	}
	line[0].Waypoint = true
	line[steps].Waypoint = true
	return line
}

// place spreads stations along a great circle. Over a few steps, a line that is straight in latitude
// and longitude is within a centimetre of it, and far quicker to work out.
func place(line []Station, from, to geo.Point) {
	const fewSteps = 8
	steps := len(line) - 1
	if steps > fewSteps {
		half := steps / 2
		middle := between(from, to, float64(half)/float64(steps))
		place(line[:half+1], from, middle)
		place(line[half:], middle, to)
		return
	}
	north, east := to.Lat-from.Lat, geo.WrapLongitude(to.Lon-from.Lon)
	for i := range steps {
		share := float64(i) / float64(steps)
		at := geo.Point{Lat: from.Lat + share*north, Lon: from.Lon + share*east}
		if math.Abs(at.Lon) > 180 {
			at.Lon = geo.WrapLongitude(at.Lon)
		}
		line[i].At = at
	}
	line[steps].At = to
}

// between is the point above a share of the chord from a to b.
func between(a, b geo.Point, share float64) geo.Point {
	const degree = math.Pi / 180
	var x, y, z float64
	add := func(p geo.Point, weight float64) {
		sinLat, cosLat := math.Sincos(p.Lat * degree)
		sinLon, cosLon := math.Sincos(p.Lon * degree)
		x += weight * cosLat * cosLon
		y += weight * cosLat * sinLon
		z += weight * sinLat
	}
	add(a, 1-share)
	add(b, share)
	return geo.Point{Lat: math.Atan2(z, math.Hypot(x, y)) / degree, Lon: math.Atan2(y, x) / degree}
}

// IsKnown reports whether the data gives all the ground in a line's corridor, and the flight's height over it.
func IsKnown(line []Station) bool {
	return !slices.ContainsFunc(line, func(s Station) bool { return math.IsNaN(s.Ground + s.Highest + s.Height) })
}

// Least is a line's least height above the ground that is known in its corridor, or +Inf if none is.
func Least(line []Station) float64 {
	least := math.Inf(1)
	for _, s := range line {
		for _, above := range [...]float64{s.Height - s.Highest, s.Height - s.Ground} {
			if above < least { // which NaN is not
				least = above
			}
		}
	}
	return least
}
