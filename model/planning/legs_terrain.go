package planning

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"sortie/model/internal/clearance"
	"sortie/model/internal/travel"
	"sortie/model/profile"
)

// overTerrain adds to level legs the time that it takes to follow the terrain. A leg over unknown
// ground is closed, as it can be neither priced nor flown.
func (p problem) overTerrain(
	ctx context.Context, level travel.Network, straight travel.Straight, vehicle int,
) (travel.Network, error) {
	m := p.mission
	survey, err := profile.Survey(ctx, m, vehicle)
	if err != nil {
		return nil, fmt.Errorf("the terrain cannot be followed: %w", err)
	}
	relief := travel.Relief{Rate: m.Vehicle(vehicle).Climb.Value, Vertical: make([]float64, len(p.places))}
	relief.Slopes = func(from, to travel.Position) []travel.Slope {
		return slopesOf(survey.Follow(from.Point(), to.Point()))
	}
	for i, place := range p.places {
		aboveGround := survey.HeightOver(place.At.Point()) - survey.GroundAt(place.At.Point())
		if math.IsNaN(aboveGround) {
			unknown := fmt.Errorf("the ground at “%s” is unknown; add a terrain file that has it", place.Name)
			return nil, fmt.Errorf("the terrain cannot be followed: %w", cmp.Or(survey.Ground.Err(), unknown))
		}
		// A take-off counts a climb to the altitude. Beside a slope, the clearance asks for more.
		if m.IsBase(place.ID) || place.ID == m.Rules.Finish {
			relief.Vertical[i] = max(0, aboveGround-profile.PathAltitude(m, vehicle))
		}
	}
	network, err := travel.OverRelief(ctx, level, straight, relief)
	return network, errors.Join(err, survey.Ground.Err())
}

// slopesOf gives a line's parts from waypoint to waypoint, or nil if its ground is unknown.
func slopesOf(line []clearance.Station) (slopes []travel.Slope) {
	start := line[0]
	if math.IsNaN(start.Height) {
		return nil
	}
	for _, s := range line[1:] {
		if s.Waypoint {
			slopes = append(slopes, travel.Slope{Length: s.Along - start.Along, Rise: s.Height - start.Height})
			start = s
		}
	}
	return slopes
}
