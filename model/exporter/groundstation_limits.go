package exporter

import (
	"fmt"

	"sortie/model"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/planning"
	"sortie/model/wording"
)

// What ArduPilot stores on a Pixhawk.
const (
	mostItems       = 718
	mostFencePoints = 70
	longestHold     = 65_535 // seconds
)

// The autopilots' defaults.
const (
	leastAirspeed = 10 // m/s, on PX4; ArduPlane's is 9
	returnHeight  = 15 // metres, on ArduCopter
	wingTurn      = 90 // metres before a waypoint at which a fixed wing starts to turn
	// multirotorMargin is in metres: 2 of waypoint radius, 2 of fence margin, and 1 for the position's error.
	multirotorMargin = 5
)

// speedLimit is the most that an autopilot flies as it comes, and the parameter that sets it.
type speedLimit struct {
	speed                float64
	autopilot, parameter string
}

// speedLimitOf takes the lower limit for a firmware that is not known.
func speedLimitOf(f model.Aircraft) speedLimit {
	switch isWing := f.Kind == model.FixedWing; {
	case isWing && f.Firmware == model.ArduPilot:
		return speedLimit{22, "ArduPlane", "AIRSPEED_MAX"}
	case isWing:
		return speedLimit{20, "PX4", "FW_AIRSPD_MAX"}
	case f.Firmware == model.ArduPilot:
		return speedLimit{20, "ArduCopter", "WPNAV_SPEED"}
	}
	return speedLimit{12, "PX4", "MPC_XY_VEL_MAX"}
}

// speedConcern says why an autopilot may not fly some flights at their planned speeds, or is "".
func speedConcern(m model.Mission, flights []model.Flight) string {
	if !m.InMetres() {
		return "the legs come from a table, so no speed is commanded and the plan's times will not be kept"
	}
	v := m.Vehicle(flights[0].Vehicle)
	limit, fastest, flag := speedLimitOf(v.Aircraft), v.Speed, "--speed"
	if v.Kind == model.Multirotor {
		fastest, flag = fastestOverGround(m, flights), "--top-speed"
	} else if fastest < leastAirspeed {
		return fmt.Sprintf("%s is less than the %s to which autopilots hold a fixed wing by default",
			wording.Speed(m, fastest), wording.Speed(m, leastAirspeed))
	}
	if fastest <= 1.01*limit.speed {
		return ""
	}
	return fmt.Sprintf("the plan needs up to %.1f m/s, and beyond %.0f m/s (%s) %s may fall behind it "+
		"and use more battery; check the aircraft, or plan with %s %.0f",
		fastest, limit.speed, limit.parameter, limit.autopilot, flag, limit.speed)
}

func fastestOverGround(m model.Mission, flights []model.Flight) (fastest float64) {
	for _, f := range flights {
		path := pathOf(f.Visits)
		for i, to := range path[1:] {
			fastest = max(fastest, planning.GroundSpeed(m, f.Vehicle, path[i], to))
		}
	}
	return fastest
}

// marginConcern names a zone that a path passes closer than the vehicle can be trusted to, or is "".
func marginConcern(m model.Mission, ground flightplan.Ground, path []model.Position) string {
	needed, reason := float64(multirotorMargin), "a multirotor strays by a few metres"
	if m.Vehicles[0].Kind == model.FixedWing {
		needed, reason = max(wingTurn, ground.TurningRadius()), "a fixed wing turns early and wide"
	}
	if m.Margin() >= needed {
		return ""
	}
	near := ground.Near(needed, path...)
	if near == nil {
		return ""
	}
	return fmt.Sprintf("a margin of %s m may not keep the aircraft out of “%s”, as %s; "+
		"give it %.0f m or more (--margin)", format.Number(m.Margin()), near[0].Name, reason, needed)
}

func (e *export) warnOfLimits(ground flightplan.Ground, list itemList) {
	if concern := speedConcern(e.mission, e.flights); concern != "" {
		e.warn(concern)
	}
	// No margin at all is among the mission's own cautions.
	if concern := marginConcern(e.mission, ground, list.path); concern != "" && e.mission.Margin() > 0 {
		e.warn(concern)
	}
	if e.isTeam() && e.mission.HeightStep() > 0 {
		e.warn("a failsafe returns at the height that is set in the aircraft; give each vehicle its own there too")
	}
	if count := len(list.items) + 1; count > mostItems { // home is one
		e.warn(fmt.Sprintf("%s has %d items, and a Pixhawk stores about %d; "+
			"a shorter endurance gives more flights with fewer", e.flightWords(e.flight), count, mostItems))
	}
}
