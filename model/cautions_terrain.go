package model

import (
	"context"
	"fmt"
	"math"
	"strings"

	"sortie/model/internal/clearance"
)

// mostNamed keeps a caution about many legs or stops short enough to read.
const mostNamed = 20

// usesTerrain reports whether the planner has asked for the ground to be checked or followed.
func (m Mission) usesTerrain() bool { return len(m.Terrain.Files) > 0 || m.Terrain.Follow }

// Quality is the plan's Quality, and beside it anything that the terrain has against the plan.
func (m Mission) Quality(p Plan) string {
	if !m.usesTerrain() {
		return p.Quality()
	}
	switch profile, err := m.Profile(context.Background(), p); {
	case err != nil:
		return p.Quality() + ", but not checked against the ground"
	case profile.TooLow():
		return p.Quality() + ", but TOO LOW to fly"
	case profile.unknownLegs() != nil:
		return p.Quality() + ", but over unknown ground"
	}
	return p.Quality()
}

// CheckGround reports why no autopilot may be given a plan: it is too low, or it is to follow
// terrain that is not known. Level flight over unknown ground is only among the Cautions.
func (m Mission) CheckGround(ctx context.Context, p Plan) error {
	if !m.usesTerrain() {
		return nil
	}
	profile, err := m.Profile(ctx, p)
	low, unknown := profile.lowLegs(), profile.unknownLegs()
	switch {
	case err != nil && m.Terrain.Follow:
		return fmt.Errorf("the terrain cannot be followed: %w", err)
	case low != nil:
		worst := lowestOf(low)
		return fmt.Errorf("the route is too low: %s %s; %s", worst.name(), profile.shortfall(worst), m.remedy(worst))
	case unknown != nil && m.Terrain.Follow:
		return fmt.Errorf("the terrain cannot be followed, as the ground is unknown on %s; "+
			"add a terrain file that has it", unknown[0].name())
	}
	return ctx.Err()
}

// remedy says how to make the lowest leg clear the ground.
func (m Mission) remedy(lowest LegProfile) string {
	altitude := math.Ceil(m.Flying.Altitude + m.Terrain.Clearance - lowest.Least)
	if m.hasFleet() && m.Fleet.HeightStep > 0 {
		return fmt.Sprintf("try an altitude of %.0f m for vehicle 1 (--altitude), which raises them all", altitude)
	}
	if m.Terrain.Follow {
		return fmt.Sprintf("try an altitude of %.0f m (--altitude)", altitude)
	}
	return fmt.Sprintf("an altitude of %.0f m above the base would clear the known ground; "+
		"or follow the terrain (--follow-terrain)", altitude)
}

func (m Mission) terrainCautions(flights []Flight) []string {
	if !m.usesTerrain() || len(flights) == 0 {
		return nil
	}
	survey, err := m.survey(context.Background())
	var profile Profile
	if err == nil {
		profile, err = m.ProfileOf(context.Background(), flights...)
	}
	if err != nil {
		return []string{"the route is not checked against the ground: " + err.Error()}
	}
	cautions := m.lowCautions(profile)
	if unknown := profile.unknownLegs(); unknown != nil {
		cautions = append(cautions, unknownCaution(survey, unknown))
	}
	cautions = append(cautions, profile.ceilingCaution()...)
	cautions = append(cautions, m.returnCautions(survey, profile)...)
	if m.Flying.Vehicle == FixedWing {
		cautions = append(cautions, "a fixed wing's take-off run, wide turns, circles and approach "+
			"are not checked against the ground")
	}
	if m.Terrain.Follow && m.Flying.Climb == 0 {
		cautions = append(cautions, "the time to climb and sink with the terrain is not counted, "+
			"so flights may take much longer than planned; give a climb rate (--climb)")
	}
	return cautions
}

func (m Mission) lowCautions(p Profile) (cautions []string) {
	low := p.lowLegs()
	if low == nil {
		return nil
	}
	for _, leg := range low[:min(len(low), mostNamed)] {
		cautions = append(cautions, fmt.Sprintf("too low: %s %s", leg.name(), p.shortfall(leg)))
	}
	if len(low) > mostNamed {
		cautions = append(cautions, fmt.Sprintf("too low: %s more", countLegs(low[mostNamed:])))
	}
	return append(cautions, fmt.Sprintf("on terrain data with a height every %.0f m, %s",
		p.Spacing, m.remedy(lowestOf(low))))
}

func unknownCaution(survey clearance.Survey, unknown []LegProfile) string {
	if math.IsNaN(survey.Home) {
		return "the ground at the base is unknown, so the route is not checked; " +
			"add a terrain file that has it (--terrain)"
	}
	var names []string
	for _, leg := range unknown {
		names = append(names, leg.name())
	}
	return "the ground is unknown, as the terrain files have a void or do not reach so far, on " + someOf(names)
}

func someOf(names []string) string {
	if len(names) <= mostNamed {
		return strings.Join(names, ", ")
	}
	return fmt.Sprintf("%s and %d more", strings.Join(names[:mostNamed], ", "), len(names)-mostNamed)
}

// ceilingCaution points out flight above the usual legal limit.
func (p Profile) ceilingCaution() []string {
	var highest LegProfile
	most := clearance.Ceiling + heightRounding
	high := p.legs(func(leg LegProfile) (isHigh bool) {
		for _, s := range leg.Samples {
			above := s.Height - s.Ground
			isHigh = isHigh || above > clearance.Ceiling+heightRounding
			if above > most {
				most = above
				highest = leg
			}
		}
		return isHigh
	})
	if high == nil {
		return nil
	}
	return []string{fmt.Sprintf("the route is more than %d m above the ground on %s, and up to %.0f m on %s; "+
		"that is beyond the usual limit for drones",
		clearance.Ceiling, countLegs(high), math.Ceil(most), highest.name())}
}

// returnCautions checks the way that a failsafe or a return command takes from each stop: straight
// to the base, at the height that the vehicle has.
func (m Mission) returnCautions(survey clearance.Survey, p Profile) (cautions []string) {
	base, _ := m.Place(m.Base)
	var low, unknown []string
	summit := math.Inf(-1)
	for _, leg := range p.legs(func(l LegProfile) bool { return l.Visit.Number > 0 }) {
		stop, name := leg.Samples[len(leg.Samples)-1], "“"+leg.Visit.Place.Name+"”"
		if math.IsNaN(stop.Height + stop.Ground) { // which its leg has said
			continue
		}
		line := survey.Level(stop.At.Point(), base.At.Point(), stop.Height)
		least := clearance.Least(line)
		if least < m.Terrain.Clearance-heightRounding {
			low = append(low, name)
			summit = max(summit, stop.Height-least)
		}
		if !clearance.IsKnown(line) {
			unknown = append(unknown, name)
		}
	}
	const way = "a straight return to the base, as a failsafe or a return command flies it, "
	if low != nil {
		cautions = append(cautions, fmt.Sprintf(way+"is too low from %s; set the aircraft's return height to "+
			"%.0f m above the base or more", someOf(low), math.Ceil(summit+m.Terrain.Clearance-survey.Home)))
	}
	if unknown != nil {
		cautions = append(cautions, way+"crosses unknown ground from "+someOf(unknown))
	}
	return cautions
}
