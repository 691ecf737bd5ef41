// Package profile lays a plan over the terrain, and gives the heights of the ground and of the flights along it.
package profile

import (
	"cmp"
	"context"
	"errors"
	"math"

	"sortie/model"
	"sortie/model/internal/clearance"
)

// Profile is the ground under a plan, and the flights over it. All is in metres, and what is unknown is NaN.
type Profile struct {
	Flights []Flight // of those that fly
	// Least is the least height above the highest ground in the corridor, below 0 if the route
	// runs into it. It is NaN if any of that ground is unknown.
	Least float64
	// Spacing is the distance between the heights of the data, where it is coarsest under the route.
	Spacing float64

	clearance float64 // that was asked for
}

// Flight is the part of a Profile from over the take-off to over the landing.
type Flight struct {
	Vehicle, Number int     // as in model.Flight
	Home            float64 // the ground at the base, above sea level
	Legs            []Leg
}

// Leg is the part of a Profile from one place to the next.
type Leg struct {
	Visit   model.Visit
	Samples []Sample // both ends included
	// Least is as in Profile, but over as much of the ground as is known. So a leg can be both TooLow and Unknown.
	Least           float64
	TooLow, Unknown bool
}

// Sample is a point of a leg. Its heights are above sea level.
type Sample struct {
	Along    float64 // from the start of the flight
	At       model.Position
	Ground   float64 // straight below
	Highest  float64 // the highest ground in the corridor, from the sample before to the one after
	Height   float64 // of the flight
	Waypoint bool    // the flight turns here, or changes its slope
}

// Of checks some of a plan's flights against the terrain. It reads files, so it can be slow the first time.
// It fails if the mission has no terrain file, or one that is missing or damaged.
func Of(ctx context.Context, m model.Mission, flights ...model.Flight) (Profile, error) {
	survey, err := Survey(ctx, m, 0)
	if err != nil {
		return Profile{}, err
	}
	if lengthOf(m, flights) > longestProfile {
		return Profile{}, errors.New("a route of more than 20,000 km is too long to check against the terrain")
	}
	profile := Profile{Least: math.Inf(1), clearance: m.Terrain.Clearance}
	for _, f := range flights {
		if !m.Vehicles[f.Vehicle].Flies() {
			continue
		}
		survey, err := Survey(ctx, m, f.Vehicle)
		if err != nil {
			return Profile{}, err
		}
		flight, along := Flight{Vehicle: f.Vehicle, Number: f.Number, Home: survey.Home}, 0.0
		for _, v := range f.Visits {
			if ctx.Err() != nil {
				return Profile{}, ctx.Err()
			}
			leg := legOver(m, survey, v, along)
			along = leg.Samples[len(leg.Samples)-1].Along
			flight.Legs = append(flight.Legs, leg)
			profile.count(survey, leg)
		}
		profile.Flights = append(profile.Flights, flight)
	}
	if math.IsInf(profile.Least, 1) {
		profile.Least = math.NaN()
	}
	profile.Spacing = cmp.Or(profile.Spacing, math.NaN())
	if err := survey.Ground.Err(); err != nil {
		return Profile{}, err
	}
	return profile, nil
}

// longestProfile is in metres, and keeps the samples within about 100 MB.
const longestProfile = 20e6

// lengthOf measures from the positions, as a table of legs has units of its own.
func lengthOf(m model.Mission, flights []model.Flight) (metres float64) {
	for _, f := range flights {
		for _, v := range f.Visits {
			path := v.Path()
			for i, to := range path[1:] {
				metres += m.Distance(path[i], to)
			}
		}
	}
	return metres
}

// count takes a leg into the figures of the whole.
func (p *Profile) count(survey clearance.Survey, leg Leg) {
	p.Least = min(p.Least, leg.Least)
	if leg.Unknown {
		p.Least = math.NaN()
	}
	for _, s := range leg.Samples {
		if !math.IsNaN(s.Ground) {
			p.Spacing = max(p.Spacing, survey.Ground.Spacing(s.At.Point()))
		}
	}
}

// legOver samples a leg that starts some metres along its flight.
func legOver(m model.Mission, survey clearance.Survey, v model.Visit, along float64) Leg {
	leg, path := Leg{Visit: v, Least: math.Inf(1)}, v.Path()
	for i, to := range path[1:] {
		line := lineOver(m, survey, v.Vehicle, path[i], to)
		leg.Least = min(leg.Least, clearance.Least(line))
		leg.Unknown = leg.Unknown || !clearance.IsKnown(line)
		if i > 0 { // the turn is there already
			turn := &leg.Samples[len(leg.Samples)-1]
			turn.Highest = max(turn.Highest, line[0].Highest)
			line = line[1:]
		}
		for _, s := range line {
			leg.Samples = append(leg.Samples, Sample{
				Along: along + s.Along, At: model.Position{X: s.At.Lon, Y: s.At.Lat},
				Ground: s.Ground, Highest: s.Highest, Height: s.Height, Waypoint: s.Waypoint,
			})
		}
		along += line[len(line)-1].Along
	}
	leg.TooLow = leg.Least < m.Terrain.Clearance-Rounding
	if math.IsInf(leg.Least, 1) {
		leg.Least = math.NaN()
	}
	return leg
}

// Rounding is in metres. It lets a flight at exactly the clearance over flat ground pass.
const Rounding = 1e-6

func lineOver(m model.Mission, survey clearance.Survey, vehicle int, from, to model.Position) []clearance.Station {
	if !m.Terrain.Follow {
		return survey.Slope(from.Point(), to.Point(), survey.Home+m.Vehicle(vehicle).Altitude, 0)
	}
	line := survey.Follow(from.Point(), to.Point())
	for i := range line {
		line[i].Height += m.Vehicle(vehicle).Altitude - PathAltitude(m, vehicle)
	}
	return line
}

// Legs lists the legs of all flights that meet a condition.
func (p Profile) Legs(meets func(Leg) bool) (legs []Leg) {
	for _, f := range p.Flights {
		for _, leg := range f.Legs {
			if meets(leg) {
				legs = append(legs, leg)
			}
		}
	}
	return legs
}

// LowLegs are below the clearance.
func (p Profile) LowLegs() []Leg {
	return p.Legs(func(l Leg) bool { return l.TooLow })
}

// UnknownLegs cross ground that the files do not have.
func (p Profile) UnknownLegs() []Leg {
	return p.Legs(func(l Leg) bool { return l.Unknown })
}

// TooLow reports whether any leg is below the clearance.
func (p Profile) TooLow() bool { return len(p.LowLegs()) > 0 }
