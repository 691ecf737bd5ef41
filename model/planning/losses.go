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
	for _, t := range p.targets {
		if m.DwellAt(t) == 0 && !t.NotBefore.IsSet() && (craft.FixedWing || !m.PhotoAt(t) && !m.Terrain.Follow) {
			craft.Passing++
		}
	}
	craft.Passing /= float64(max(1, len(p.targets)))
	base := profile.PadAt(ctx, m, vehicle, m.BaseOf(vehicle))
	descent = craft.Landing(base.Flight)
	if finish, exists := m.Place(m.Rules.Finish); exists {
		pad := profile.PadAt(ctx, m, vehicle, finish)
		descent = max(descent, craft.LandingAway(pad.Flight-pad.Ground, pad.Hover))
	}
	return craft.TakeOff(base.Flight), descent, craft.Stop()
}

// stayAt is the seconds spent at a target, which are enough for a multirotor's photo.
func (p problem) stayAt(t model.Place) float64 {
	stay := p.mission.DwellAt(t).Seconds()
	hovers := func(v model.Vehicle) bool { return v.Kind == model.Multirotor }
	if p.mission.PhotoAt(t) && slices.ContainsFunc(p.mission.Vehicles, hovers) {
		return max(stay, autopilot.PhotoStay)
	}
	return stay
}
