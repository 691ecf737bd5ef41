package flightplan

import (
	"context"
	"errors"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/geo"
	"sortie/model/internal/autopilot"
	"sortie/model/profile"
)

// Route is a flight as an aircraft is told to fly it. Its heights are metres above the base.
type Route struct {
	model.Flight
	Craft autopilot.Craft
	Base  model.Place
	// Way starts where the take-off ends, or at the present position. It ends over the landing place, at the
	// centre of a fixed wing's last circle, or over an open route's last stop.
	Way []Waypoint
	Pad profile.Pad // where it Lands

	// These are a fixed wing's, if it takes off and if it lands.
	TakeOff  *Course
	Approach *Approach
}

// Waypoint is a point that an aircraft flies to.
type Waypoint struct {
	At     model.Position
	Height float64
	// Segment ends here. Its Speed is the planned one over the ground, were it level.
	autopilot.Segment
	IsStop bool
	Hold   float64 // seconds, for the wait and the stay
	Wait   float64 // the first part of that, until the target's not-before time
	Photo  bool    // taken after the wait

	// A fixed wing flies the segment at Airspeed, and holds on a circle round Circle.
	Airspeed float64
	Circle   model.Position
}

// TakesOff reports whether a flight starts on the ground.
func TakesOff(f model.Flight) bool { return !f.Visits[0].From.IsPresentPosition() }

// Lands reports whether a flight ends on the ground.
func Lands(f model.Flight) bool { return f.Visits[len(f.Visits)-1].Number == 0 }

// End is the last place of the flight.
func (r Route) End() model.Place { return r.Visits[len(r.Visits)-1].Place }

// Returns reports whether the flight lands where it took off.
func (r Route) Returns() bool { return r.End().ID == r.Base.ID }

// Route fails, and names the remedy, if one of the vehicle's flights cannot be flown as it is planned.
func (g Ground) Route(ctx context.Context, f model.Flight) (Route, error) {
	m := g.mission
	if !m.InMetres() || !m.CanLocate(f.Vehicle) {
		return Route{}, errors.New("the plan's times come from a table of legs, and an aircraft would fly straight; " +
			"solve it without the table")
	}
	r := g.newRoute(ctx, f)
	var err error
	switch {
	case r.Craft.FixedWing:
		err = g.fitWing(ctx, &r)
	case m.Terrain.Follow:
		r.Way, err = g.following(ctx, f)
	default:
		r.Way = g.level(f)
	}
	return r, err
}

// newRoute has no way yet.
func (g Ground) newRoute(ctx context.Context, f model.Flight) Route {
	r := Route{Flight: f, Craft: g.vehicle.Craft(), Base: g.base}
	r.Craft.Wind = g.mission.Flying.WindSpeed
	r.Pad = profile.PadAt(ctx, g.mission, f.Vehicle, r.End())
	return r
}

func (g Ground) level(f model.Flight) []Waypoint {
	way := []Waypoint{{At: f.Visits[0].From.At, Height: f.Altitude}}
	for _, v := range f.Visits {
		for _, at := range v.Path()[1:] {
			way = g.extend(way, at, f.Altitude)
		}
		g.arrive(&way[len(way)-1], v)
	}
	return way
}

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
				way = g.extend(way, s.At, s.Height-flight.Home)
			}
		}
		g.arrive(&way[len(way)-1], leg.Visit)
	}
	return way, nil
}

// extend goes on straight to a position and a height, in several segments if that is far.
func (g Ground) extend(way []Waypoint, to model.Position, height float64) []Waypoint {
	start, air := way[len(way)-1], g.mission.AirOf(g.vehicle)
	whole := g.mission.Distance(start.At, to)
	for _, at := range g.Split([]model.Position{start.At, to})[1:] {
		last, w := way[len(way)-1], Waypoint{At: at, Height: height}
		w.Length, w.Course = geo.Geodesic(last.At.Point(), at.Point())
		if at != to {
			w.Height = last.Height + (height-start.Height)*w.Length/whole
		}
		w.Rise = w.Height - last.Height
		w.Speed = air.GroundSpeed(w.Course)
		way = append(way, w)
	}
	return way
}

// arrive makes a waypoint the end of a leg.
func (g Ground) arrive(end *Waypoint, v model.Visit) {
	if v.Number == 0 {
		return
	}
	end.IsStop = true
	end.Photo = g.mission.PhotoAt(v.Place)
	end.Wait = v.Wait.Seconds()
	end.Hold = (v.Wait + v.Dwell).Seconds()
	if g.vehicle.Kind == model.FixedWing { // which takes a photo in passing
		end.Hold = (v.Wait + g.mission.DwellAt(v.Place)).Seconds()
	}
}

// Path lists the ends of the straight lines and the centres of the circles that are flown.
func (r Route) Path() []model.Position {
	path := []model.Position{r.Visits[0].From.At}
	for _, w := range r.Way {
		path = append(path, w.At)
		if r.Craft.FixedWing && w.Hold > 0 {
			path = append(path, w.Circle)
		}
	}
	if r.Approach != nil {
		path = append(path, r.Approach.From, r.Approach.To)
	}
	return path
}

// HasPhotos reports whether any is taken.
func (r Route) HasPhotos() bool {
	return slices.ContainsFunc(r.Way, func(w Waypoint) bool { return w.Photo })
}

// SpeedRange gives the least and the most speed that is commanded for level flight.
func (r Route) SpeedRange() (least, most float64) {
	least = math.Inf(1)
	for _, w := range r.Way[1:] {
		speed := w.Speed
		if r.Craft.FixedWing {
			speed = w.Airspeed
		}
		least, most = min(least, speed), max(most, speed)
	}
	return least, most
}
