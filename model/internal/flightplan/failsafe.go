package flightplan

import (
	"context"
	"math"

	"sortie/model/internal/autopilot"
	"sortie/model/internal/clearance"
	"sortie/model/profile"
)

// Failsafe is what a flight asks of the return that a lost link or a low battery sets off. That is straight,
// from any point of the route. Its heights are whole metres above the base.
type Failsafe struct {
	// Least is the return height below which the clearance is lost, or 0. It is NaN beyond the terrain's files.
	Least float64
	// Height is the one to set: Least, or else the flight's altitude, which keeps vehicles apart.
	Height   float64
	OverVoid bool // see clearance.Return
}

// Failsafe reads the ground under every return, if the mission has terrain.
func (g Ground) Failsafe(ctx context.Context, r Route) Failsafe {
	survey, err := profile.Survey(ctx, g.mission, r.Vehicle)
	if err != nil {
		return Failsafe{Height: math.Ceil(r.Altitude)}
	}
	home := r.Base.At.Point()
	if r.Approach != nil && r.Craft.Firmware == autopilot.PX4 {
		home = r.Way[len(r.Way)-1].At.Point()
	}
	var found clearance.Return
	for i := 1; i < len(r.Way) && ctx.Err() == nil && !math.IsNaN(found.Clear); i++ {
		from, to := r.Way[i-1], r.Way[i]
		found.Include(survey, survey.Slope(from.At.Point(), to.At.Point(), survey.Home+from.Height, to.Rise), home)
	}
	least := found.Climb
	switch {
	case r.Craft.FixedWing: // it descends to its return height, and circles there
		circle := survey.HighestAlong(home, home, r.Craft.Radius()+survey.HalfWidth)
		least = max(found.Clear, circle+g.mission.Terrain.Clearance-survey.Home)
	case r.Craft.Firmware == autopilot.DJI: // some of its models descend too
		least = found.Clear
	}
	least = math.Ceil(least - profile.Rounding)
	return Failsafe{Least: least, Height: max(least, math.Ceil(r.Altitude)), OverVoid: found.OverVoid}
}
