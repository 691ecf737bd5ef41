package flightplan

import (
	"context"
	"errors"
	"math"

	"sortie/model"
	"sortie/model/profile"
)

// following is the way of a flight that follows the terrain. Its first waypoint is over its start,
// as the height there is not that of the next.
func (g Ground) following(ctx context.Context, f model.Flight) ([]Waypoint, error) {
	over, err := profile.Of(ctx, g.mission, f)
	if err != nil {
		return nil, err
	}
	flight := over.Flights[0]
	if math.IsNaN(over.Least + flight.Home) {
		return nil, errors.New("the terrain cannot be followed where the ground is unknown")
	}
	start := flight.Legs[0].Samples[0]
	way := []Waypoint{{At: start.At, Height: start.Height - flight.Home}}
	for _, leg := range flight.Legs {
		for _, s := range leg.Samples[1:] {
			if s.Waypoint {
				way = append(way, g.slope(way[len(way)-1], s.At, s.Height-flight.Home)...)
			}
		}
		g.arrive(&way[len(way)-1], leg.Visit)
	}
	way[0].GroundSpeed = way[1].GroundSpeed
	return way, nil
}

// slope gives the waypoints of a straight climb or descent. It is flown more slowly
// over the ground if the change of height takes longer than the distance.
func (g Ground) slope(from Waypoint, to model.Position, height float64) (way []Waypoint) {
	m := g.mission
	length, rise, speed := m.Distance(from.At, to), height-from.Height, g.speed(from.At, to)
	if g.vehicle.Climb.Value > 0 && rise != 0 {
		speed = min(speed, length*g.vehicle.Climb.Value/math.Abs(rise))
	}
	path := g.Split([]model.Position{from.At, to})
	for _, at := range path[1 : len(path)-1] {
		share := m.Distance(from.At, at) / length
		way = append(way, Waypoint{At: at, Height: from.Height + share*rise, GroundSpeed: speed})
	}
	return append(way, Waypoint{At: to, Height: height, GroundSpeed: speed})
}
