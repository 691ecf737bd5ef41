package flightplan

import (
	"context"
	"time"

	"sortie/model"
)

// Waypoint is a point that an aircraft flies to.
type Waypoint struct {
	At     model.Position
	Height float64 // metres above home
	// GroundSpeed is that of the segment that ends here, in m/s. It is 0 if it is not known,
	// as with a table of legs, whose units are its own.
	GroundSpeed float64
	Hold        time.Duration
	Name        string // of the place; "" for a turn, or a point on a long leg
	Stop        int    // the stop's number; 0 for any other point
}

// Waypoints is a flight's way after the take-off, up to and including the point over the landing
// place. An open route ends over its last stop. Long legs are split. The take-off climbs to the
// height of the first waypoint. Only a flight that follows the terrain can fail.
func Waypoints(ctx context.Context, m model.Mission, f model.Flight) ([]Waypoint, error) {
	if m.Terrain.Follow {
		return GroundOf(m, f.Vehicle).following(ctx, f)
	}
	return GroundOf(m, f.Vehicle).waypoints(f), nil
}

// waypoints is the way of a level flight.
func (g Ground) waypoints(f model.Flight) (way []Waypoint) {
	for _, v := range f.Visits {
		path := g.Split(v.Path())
		for i, at := range path[1:] {
			way = append(way, Waypoint{At: at, Height: f.Altitude, GroundSpeed: g.speed(path[i], at)})
		}
		g.arrive(&way[len(way)-1], v)
	}
	return way
}

// arrive makes a waypoint the end of a leg.
func (g Ground) arrive(end *Waypoint, v model.Visit) {
	end.Name = v.Place.Name
	end.Stop = v.Number
	if v.Number > 0 {
		end.Hold = v.Wait + v.Dwell
	}
}

func (g Ground) speed(from, to model.Position) float64 {
	if !g.mission.InMetres() {
		return 0
	}
	return g.mission.AirOf(g.vehicle).GroundSpeed(courseOf(from, to))
}
