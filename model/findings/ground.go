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
const mostNamed = 5

// addGround reports whether the flights clear the ground, or need not be checked against it.
func (l *List) addGround(ctx context.Context, m model.Mission, flights []model.Flight) (isClear bool) {
	if !profile.IsWanted(m) || len(flights) == 0 {
		return true
	}
	over, err := profile.Of(ctx, m, flights...)
	if err != nil {
		l.add(Stop, "the route is not checked against the ground: "+err.Error())
		return false
	}
	low, unknown := over.LowLegs(), over.UnknownLegs()
	if low != nil {
		worst := profile.Lowest(low)
		l.add(Stop, fmt.Sprintf("the route is too low on %s: %s %s; %s", format.Count(len(low), "leg", "legs"),
			worst.Name(), over.Shortfall(worst), remedy(m, worst)))
	}
	if unknown != nil {
		var names []string
		for _, leg := range unknown {
			names = append(names, leg.Name())
		}
		l.add(Stop, "the ground is unknown on "+someOf(names)+"; add a terrain file that has it (--terrain)")
	}
	l.addCeiling(over, flights)
	return low == nil && unknown == nil
}

func (l *List) addSwappedGround(m model.Mission, p model.Plan) {
	if p.Ground == "" {
		return
	}
	if content, err := profile.Content(m); err == nil && content != p.Ground {
		l.add(Stop, "the terrain files are not those that the plan follows; put those back, or solve it again")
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
func (l *List) addCeiling(over profile.Profile, flights []model.Flight) {
	var high []model.Flight
	var highest profile.Leg
	most := 0.0
	for i, f := range over.Flights {
		isHigh := false
		for _, leg := range f.Legs {
			for _, s := range leg.Samples {
				above := s.Height - s.Ground - profile.Rounding
				isHigh = isHigh || above > clearance.Ceiling
				if above > most {
					most, highest = above, leg
				}
			}
		}
		if isHigh {
			high = append(high, flights[i])
		}
	}
	if high != nil {
		l.add(Tell, fmt.Sprintf("the route is more than %d m above the ground, the usual limit for drones: "+
			"up to %.0f m on %s", clearance.Ceiling, math.Ceil(most), highest.Name()), high...)
	}
}
