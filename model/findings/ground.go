package findings

import (
	"context"
	"fmt"
	"math"
	"strings"

	"sortie/model"
	"sortie/model/internal/clearance"
	"sortie/model/internal/format"
	"sortie/model/profile"
)

// mostNamed keeps a finding about many legs or stops short enough to read.
const mostNamed = 20

func (l *List) addGround(ctx context.Context, m model.Mission, flights []model.Flight) {
	if !profile.IsWanted(m) || len(flights) == 0 {
		return
	}
	over, err := profile.Of(ctx, m, flights...)
	if err != nil {
		l.stop("the route is not checked against the ground: %v", err)
		return
	}
	if low := over.LowLegs(); low != nil {
		worst := profile.Lowest(low)
		l.stop("the route is too low on %s: %s %s; %s", format.Count(len(low), "leg", "legs"), worst.Name(),
			over.Shortfall(worst), remedy(m, worst))
	}
	if unknown := over.UnknownLegs(); unknown != nil {
		var names []string
		for _, leg := range unknown {
			names = append(names, leg.Name())
		}
		l.stop("the ground is unknown on %s; add a terrain file that has it (--terrain)", someOf(names))
	}
	l.addCeiling(over)
	for _, f := range over.Flights {
		l.addReturns(ctx, m, f)
	}
	if hasFixedWing(m, flights) {
		l.tell("a fixed wing's take-off run, wide turns, circles and approach are not checked against the ground")
	}
}

// remedy says how to make the lowest leg clear the ground.
func remedy(m model.Mission, lowest profile.Leg) string {
	altitude := math.Ceil(profile.PathAltitude(m, lowest.Visit.Vehicle) + m.Terrain.Clearance - lowest.Least)
	if m.Terrain.Follow {
		return fmt.Sprintf("try an altitude of %.0f m (--altitude)", altitude)
	}
	return fmt.Sprintf("an altitude of %.0f m above the base would clear the known ground; "+
		"or follow the terrain (--follow-terrain)", altitude)
}

func someOf(names []string) string {
	if len(names) <= mostNamed {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:mostNamed], ", "), len(names)-mostNamed)
}

// addCeiling points out flight above the usual legal limit.
func (l *List) addCeiling(over profile.Profile) {
	var highest profile.Leg
	most := clearance.Ceiling + profile.Rounding
	high := over.Legs(func(leg profile.Leg) (isHigh bool) {
		for _, s := range leg.Samples {
			above := s.Height - s.Ground
			isHigh = isHigh || above > clearance.Ceiling+profile.Rounding
			if above > most {
				most = above
				highest = leg
			}
		}
		return isHigh
	})
	if high != nil {
		l.tell("the route is more than %d m above the ground on %s, and up to %.0f m on %s; "+
			"that is beyond the usual limit for drones",
			clearance.Ceiling, format.Count(len(high), "leg", "legs"), math.Ceil(most), highest.Name())
	}
}

// addReturns checks the way that a failsafe or a return command takes from each stop: straight
// to the base, at the height that the vehicle has.
func (l *List) addReturns(ctx context.Context, m model.Mission, f profile.Flight) {
	survey, _ := profile.Survey(ctx, m, f.Vehicle) // the profile was made with it
	var low, unknown []string
	summit := math.Inf(-1)
	for _, leg := range f.Legs {
		stop, name := leg.Samples[len(leg.Samples)-1], "“"+leg.Visit.Place.Name+"”"
		if leg.Visit.Number == 0 || math.IsNaN(stop.Height+stop.Ground) { // which its leg has said
			continue
		}
		line := survey.Level(stop.At.Point(), m.BaseOf(f.Vehicle).At.Point(), stop.Height)
		if least := clearance.Least(line); least < m.Terrain.Clearance-profile.Rounding {
			low = append(low, name)
			summit = max(summit, stop.Height-least)
		}
		if !clearance.IsKnown(line) {
			unknown = append(unknown, name)
		}
	}
	const way = "a straight return to the base, as a failsafe or a return command flies it, "
	if low != nil {
		l.tell(way+"is too low from %s; set the aircraft's return height to %.0f m above the base or more",
			someOf(low), math.Ceil(summit+m.Terrain.Clearance-survey.Home))
	}
	if unknown != nil {
		l.tell(way+"crosses unknown ground from %s", someOf(unknown))
	}
}
