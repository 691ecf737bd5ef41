package planning

import (
	"slices"

	"sortie/model"
)

// lossesOf gives the seconds of a take-off, of a landing, and of slowing for a target.
func (p problem) lossesOf(v model.Vehicle) (climb, descent, slowing float64) {
	m := p.mission
	switch {
	case v.Climb.Value == 0 || !m.IsTimed():
		return 0, 0, 0
	case !m.InMetres(): // what an autopilot loses is known only in metres
		return v.Altitude / v.Climb.Value, v.Altitude / v.Climb.Value, 0
	}
	craft := v.Craft()
	craft.Passes = !slices.ContainsFunc(p.targets, func(t model.Place) bool {
		return m.DwellAt(t) > 0 || m.PhotoAt(t) || t.NotBefore.IsSet()
	})
	return craft.TakeOff(v.Altitude), craft.Landing(v.Altitude), craft.Stop()
}
