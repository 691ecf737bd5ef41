package planning

import (
	"context"
	"slices"

	"sortie/model"
	"sortie/model/internal/autopilot"
	"sortie/model/profile"
)

// lossesOf gives the seconds of a take-off, of a landing, and of slowing for a target. Each is one figure for
// all of a vehicle's flights, and so the longer where they differ.
func (p problem) lossesOf(ctx context.Context, vehicle int) (climb, descent, slowing float64) {
	m, v := p.mission, p.mission.Vehicle(vehicle)
	switch {
	case v.Climb.Value == 0 || !m.IsTimed():
		return 0, 0, 0
	case !m.InMetres(): // what an autopilot loses is known only in metres
		return v.Altitude / v.Climb.Value, v.Altitude / v.Climb.Value, 0
	}
	craft := v.Craft()
	craft.Wind = m.Flying.WindSpeed
	craft.OffRoute = craft.Wind > 0 || len(m.Zones) > 0 || profile.IsWanted(m)
	craft.Passes = !m.Terrain.Follow && !slices.ContainsFunc(p.targets, func(t model.Place) bool {
		return m.DwellAt(t) > 0 || t.NotBefore.IsSet() || m.PhotoAt(t) && !craft.FixedWing
	})
	base := profile.PadAt(ctx, m, vehicle, m.BaseOf(vehicle))
	descent = craft.Landing(base.Flight)
	if finish, exists := m.Place(m.Rules.Finish); exists {
		pad := profile.PadAt(ctx, m, vehicle, finish)
		descent = max(descent, craft.LandingAway(pad.Flight-pad.Ground, pad.Hover))
	}
	return craft.TakeOff(base.Flight), descent, craft.Stop()
}

// stayAt is the seconds spent at a target, which are enough for its photo.
func (p problem) stayAt(t model.Place) float64 {
	stay := p.mission.DwellAt(t).Seconds()
	if p.mission.PhotoAt(t) {
		return max(stay, autopilot.PhotoStay)
	}
	return stay
}
