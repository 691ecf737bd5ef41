package model

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"math"

	"sortie/model/internal/clearance"
	"sortie/model/internal/travel"
)

// overTerrain adds to level legs the time that it takes to follow the terrain. A leg over unknown
// ground is closed, as it can be neither priced nor flown.
func (m Mission) overTerrain(
	ctx context.Context, level travel.Network, straight travel.Straight, places []Place,
) (travel.Network, error) {
	survey, err := m.survey(ctx)
	if err != nil {
		return nil, fmt.Errorf("the terrain cannot be followed: %w", err)
	}
	relief := travel.Relief{Rate: m.Flying.Climb, Vertical: make([]float64, len(places))}
	relief.Slopes = func(from, to travel.Position) []travel.Slope {
		return slopesOf(survey.Follow(Position(from).Point(), Position(to).Point()))
	}
	for i, p := range places {
		aboveGround := survey.HeightOver(p.At.Point()) - survey.GroundAt(p.At.Point())
		if math.IsNaN(aboveGround) {
			unknown := fmt.Errorf("the ground at “%s” is unknown; add a terrain file that has it", p.Name)
			return nil, fmt.Errorf("the terrain cannot be followed: %w", cmp.Or(survey.Ground.Err(), unknown))
		}
		// The timeline counts a climb to the altitude. Beside a slope, the clearance asks for more.
		if p.ID == m.Base || p.ID == m.Rules.Finish {
			relief.Vertical[i] = max(0, aboveGround-m.Flying.Altitude)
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

// unknownLegsWarning says that the plan was chosen among fewer legs than there are.
func (m Mission) unknownLegsWarning(costs [][]float64) []string {
	if !m.pricesClimbs() {
		return nil
	}
	closed := 0
	for from, row := range costs {
		for to, cost := range row[:from] {
			if travel.IsClosed(cost) || travel.IsClosed(costs[to][from]) {
				closed++
			}
		}
	}
	if closed == 0 {
		return nil
	}
	return []string{fmt.Sprintf("the ground is unknown under %d of the ways between the places, "+
		"so the plan was chosen without them; add a terrain file that has it (--terrain)", closed)}
}

// whyClosed adds to an error about closed legs the reason, where that is the terrain.
func (m Mission) whyClosed(err error) error {
	if err == nil || !m.pricesClimbs() {
		return err
	}
	return fmt.Errorf("%w (the terrain cannot be followed where its ground is unknown; add a file that has it)", err)
}
