package flightplan

import (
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
// place. An open route ends over its last stop. Long legs are split.
func Waypoints(m model.Mission, f model.Flight) []Waypoint { return GroundOf(m).waypoints(f) }

func (g Ground) waypoints(f model.Flight) (way []Waypoint) {
	for _, v := range f.Visits {
		path := g.Split(v.Path())
		for i, at := range path[1:] {
			way = append(way, Waypoint{At: at, Height: g.mission.Flying.Altitude, GroundSpeed: g.speed(path[i], at)})
		}
		end := &way[len(way)-1]
		end.Name = v.Place.Name
		end.Stop = v.Number
		if v.Number > 0 {
			end.Hold = g.mission.DwellAt(v.Place)
		}
	}
	return way
}

func (g Ground) speed(from, to model.Position) float64 {
	if !g.mission.InMetres() {
		return 0
	}
	return g.mission.GroundSpeed(from, to)
}
