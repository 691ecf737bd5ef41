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
// with no way round is closed.
func AroundZones(ctx context.Context, s Straight, zones []Zone, margin float64, labels Labels) (Network, error) {
	chart := newGnomonic(s.Surface, s.Places[0])
	obstacles := make([]airspace.Obstacle, len(zones))
	for i, z := range zones {
		var err error
		if obstacles[i], err = obstacleOf(chart, z, margin); err != nil {
			return nil, labels.Zone(i, err)
		}
	}
	points := make([]airspace.Point, len(s.Places))
	var trapped error
	for i, at := range s.Places {
		var err error
		if points[i], _, err = chart.project(at); err != nil {
			return nil, labels.Place(i, err)
		}
		if zone := airspace.Inside(obstacles, points[i]); zone >= 0 {
			trapped = errors.Join(trapped, labels.Inside(i, zone))
		}
	}
	if trapped != nil {
		return nil, trapped
	}
	space, err := airspace.New(ctx, obstacles, points, func(a, b airspace.Point) float64 {
		return s.costBetween(chart.unproject(a), chart.unproject(b))
	})
	return detours{s, chart, space}, err
}

func (d detours) Cost(from, to int) float64 {
	if cost, blocked := d.space.Detour(d.direction(from, to)); blocked {
		return cost
	}
	return d.Straight.Cost(from, to)
}

func (d detours) Leg(from, to int) Leg {
	var via []Position
	for _, turn := range d.space.Turns(from, to) {
		via = append(via, d.chart.unproject(turn))
	}
	return d.legBy(from, to, d.Cost(from, to), via)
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

// Circle gives the corners of a regular polygon round a centre, clockwise from north.
func (s Surface) Circle(centre Position, radius float64, corners int) []Position {
	chart := newGnomonic(s, centre)
	middle, _, _ := chart.project(centre) // never too far from itself
	ring := make([]Position, corners)
	for i := range ring {
		sin, cos := math.Sincos(2 * math.Pi * float64(i) / float64(corners))
		ring[i] = chart.unproject(airspace.Point{X: middle.X + radius*sin, Y: middle.Y + radius*cos})
	}
	return ring
}
