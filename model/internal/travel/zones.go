package travel

import (
	"context"
	"errors"
	"math"

	"sortie/model/internal/travel/airspace"
)

// Zone is ground to keep out of: a polygon, or a circle round a single position.
type Zone struct {
	Outline []Position
	Radius  float64
}

// Labels name places and zones in errors, as the package knows only their numbers.
type Labels interface {
	// Zone and Place say whose fault an error is.
	Zone(zone int, fault error) error
	Place(place int, fault error) error
	// Inside says that a place lies in a zone or its margin.
	Inside(place, zone int) error
}

// detours is the Network of the cheapest ways round zones.
type detours struct {
	Straight
	chart gnomonic
	space *airspace.Space
}

// AroundZones makes the straight flights keep a margin from some zones. A leg
// with no way round is closed. Zones that no detour can touch are passed over.
func AroundZones(ctx context.Context, s Straight, zones []Zone, margin float64, labels Labels) (Network, error) {
	chart := newGnomonic(s.Surface, s.Centre)
	points := make([]airspace.Point, len(s.Places))
	for i, at := range s.Places {
		var err error
		if points[i], _, err = chart.project(at); err != nil {
			return nil, labels.Place(i, err)
		}
	}
	region := hullOf(points, 0)
	near := region.grow(footprintsOf(chart, zones, margin), len(zones))
	obstacles := make([]airspace.Obstacle, len(near))
	for i, zone := range near {
		var err error
		if obstacles[i], err = obstacleOf(chart, zones[zone], margin); err != nil {
			return nil, labels.Zone(zone, err)
		}
	}
	index := airspace.NewIndex(obstacles)
	var trapped error
	for place := 0; place < len(points) && ctx.Err() == nil; place++ {
		if holder := index.Holder(points[place]); holder >= 0 {
			trapped = errors.Join(trapped, labels.Inside(place, near[holder]))
		}
	}
	if trapped != nil {
		return nil, trapped
	}
	cost := func(a, b airspace.Point) float64 { return s.costBetween(chart.unproject(a), chart.unproject(b)) }
	task := airspace.Task{Obstacles: obstacles, Places: points, Cost: cost, InParallel: inParallel}
	space, err := airspace.New(ctx, task)
	return detours{s, chart, space}, err
}

// Widening is about the most by which a network widened a zone to simplify it. It is usually zero.
func Widening(n Network) float64 {
	if d, is := n.(detours); is {
		return d.space.Widened
	}
	return 0
}

func (d detours) Cost(from, to int) float64 {
	if cost, blocked := d.space.Detour(d.direction(from, to)); blocked {
		return cost
	}
	return d.Straight.Cost(from, to)
}

func (d detours) Via(from, to int) (via []Position) {
	for _, turn := range d.space.Turns(from, to) {
		via = append(via, d.chart.unproject(turn))
	}
	return via
}

func (d detours) Distance(from, to int) (distance float64) {
	at := d.Places[from]
	for _, next := range append(d.Via(from, to), d.Places[to]) {
		distance += d.Surface.Distance(at, next)
		at = next
	}
	return distance
}

// obstacleOf draws a zone on the chart, widened so that the margin holds where the chart stretches most.
func obstacleOf(chart gnomonic, z Zone, margin float64) (airspace.Obstacle, error) {
	o := airspace.Obstacle{Sharp: margin == 0}
	largestScale, extent := 1.0, 0.0
	for _, at := range z.Outline {
		point, scale, err := chart.project(at)
		if err != nil {
			return o, err
		}
		o.Ring = append(o.Ring, point)
		largestScale = max(largestScale, scale)
		extent = max(extent, math.Abs(point.X), math.Abs(point.Y))
	}
	// The guard covers the rounding of exported positions, and the chart's own error.
	guard := 1e-7 * (extent + z.Radius)
	if chart.surface == Ellipsoid {
		guard = 0.1
		largestScale *= 1 + (z.Radius+margin)/earthRadius
	}
	o.Clearance = (z.Radius+margin)*largestScale + guard
	return o, nil
}

// Moved is the position some way off on a course. Beyond 100 km on the Ellipsoid it falls short, on the same line.
func (s Surface) Moved(from Position, course, distance float64) Position {
	chart := newGnomonic(s, from)
	start, _, _ := chart.project(from) // never too far from itself
	sin, cos := math.Sincos(course * degree)
	return chart.unproject(airspace.Point{X: start.X + distance*sin, Y: start.Y + distance*cos})
}

// Circle gives the corners of a regular polygon round a centre, clockwise from north.
func (s Surface) Circle(centre Position, radius float64, corners int) []Position {
	ring := make([]Position, corners)
	for i := range ring {
		ring[i] = s.Moved(centre, 360*float64(i)/float64(corners), radius)
	}
	return ring
}
