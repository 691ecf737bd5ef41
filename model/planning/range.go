package planning

import (
	"context"
	"math"

	"sortie/model"
)

// Reach is the outline of where a vehicle can go from its base, stay, and come back, in the mission's wind, on
// one battery and within its hours. It does not count zones or terrain. It is nil if nothing limits the vehicle.
func Reach(m model.Mission, vehicle int) (outline []model.Position) {
	const corners = 72
	v, p := m.Vehicle(vehicle), problem{mission: m, targets: m.Targets()}
	air := m.AirOf(v)
	if v.Speed == 0 || v.Base == 0 || !m.CanLocate(vehicle) || air.WindSpeed >= air.Airspeed {
		return nil
	}
	ready, until, err := p.hoursOf(v)
	seconds := min(until-ready, limitOf(v, v.Endurance))
	if err != nil || math.IsInf(seconds, 1) {
		return nil
	}
	climb, descent, slowing := p.lossesOf(context.Background(), vehicle)
	seconds = max(0, seconds-climb-descent-slowing-m.Flying.Dwell.Seconds())
	for corner := range corners {
		course := 360 * float64(corner) / corners
		radius := seconds / (1/air.GroundSpeed(course) + 1/air.GroundSpeed(course+180))
		outline = append(outline, m.Frame.Surface().Circle(m.BaseOf(vehicle).At, radius, corners)[corner])
	}
	return outline
}
