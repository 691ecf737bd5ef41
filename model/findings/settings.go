package findings

import (
	"fmt"
	"slices"

	"sortie/model"
	"sortie/model/internal/autopilot"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/profile"
	"sortie/model/wording"
)

// addSettings lists what the crew of a flight must set or check, as no file can.
func (c routeCheck) addSettings(r flightplan.Route) {
	set := func(isNeeded bool, text string) {
		if isNeeded {
			c.add(Set, text, r.Flight)
		}
	}
	firmware := c.craft.Firmware
	isDJI := firmware == autopilot.DJI
	mayBeArduPilot, mayBePX4 := !isDJI && firmware != autopilot.PX4, !isDJI && firmware != autopilot.ArduPilot
	isAloft, landsAway := !flightplan.TakesOff(r.Flight), flightplan.Lands(r.Flight) && !r.Returns()
	isBelowBase := slices.ContainsFunc(r.Items(), func(item flightplan.Item) bool { return item.Height < 0 })
	hasFence := c.ground.Beside(r.Path()) != nil
	hasGround := profile.IsWanted(c.mission)
	isTimed := slices.ContainsFunc(r.Visits, func(v model.Visit) bool { return v.Place.NotBefore.IsSet() })

	set(!hasGround, "check the ground along the route, as there is no terrain file (--terrain)")
	set(hasGround && !isAloft, "take off from the base itself, as every height is measured from there")
	set(isTimed && !isAloft, "take off no earlier than "+wording.Arrival(c.mission, r.Start)+
		", or a target is reached before its time")
	set(isAloft && !isDJI, "after uploading in the air, make item 1 the current one, or stops are skipped")
	set(isAloft && isDJI, "start the route from its first waypoint, to which the aircraft flies straight")
	set(hasFence && mayBeArduPilot,
		"turn on the fences: FENCE_ENABLE = 1 and FENCE_TYPE = 4; only a .plan file has them")
	set(hasFence && !mayBeArduPilot && !isDJI, "upload the fence with the mission; only a .plan file has it")
	set(hasFence && isDJI, "watch the keep-out zones if you take over: a DJI route has no fences")
	set(r.HasPhotos() && mayBeArduPilot, "set up the camera and its gimbal: CAM1_TYPE and MNT1_TYPE")
	set(r.HasPhotos() && mayBePX4, "set up the camera and its gimbal: TRIG_MODE and MNT_MODE_IN")
	set(isBelowBase && mayBeArduPilot,
		"some heights are below the base: in Mission Planner, lower “Alt Warn” to upload")
	set(landsAway && r.Pad.Ground > 0 && mayBeArduPilot && !c.craft.FixedWing,
		"the finish is above the base, so slow the whole landing: LAND_SPEED_HIGH = 50")
	set(landsAway, "check that “"+r.End().Name+"” is "+levelWords(r.Pad.Ground)+" the base, as the landing is for that")

	limit := c.craft.SpeedLimit()
	_, fastest := r.SpeedRange()
	set(fastest > 1.01*limit.Default && !isDJI,
		fmt.Sprintf("let the aircraft fly at %.1f m/s%s", fastest, valueOf(limit, fastest)))
	if r.TakeOff != nil {
		set(true, "launch "+c.courseWords(*r.TakeOff))
	}
	if a := r.Approach; a != nil {
		set(true, fmt.Sprintf("check the approach to “%s” for obstacles: it circles down to %.0f m, and lands from "+
			"%d m out %s", r.End().Name, a.Height-r.Pad.Ground, autopilot.FinalApproach, c.courseWords(a.Course)))
	}
}

func levelWords(height float64) string {
	switch {
	case height >= 1:
		return fmt.Sprintf("%.0f m above", height)
	case height <= -1:
		return fmt.Sprintf("%.0f m below", -height)
	}
	return "level with"
}

func (c routeCheck) courseWords(course flightplan.Course) string {
	const why = ", to be clear of the zones and the ground"
	words, isWindy := "on "+format.Bearing(course.Degrees), c.mission.Flying.WindSpeed > 0
	switch {
	case course.Turned == 0 && isWindy:
		return words + ", into the wind"
	case course.Turned == 0:
		return words + ", along the route"
	case course.Turned > 90 && isWindy:
		return words + ", WITH A TAILWIND" + why
	case isWindy:
		return fmt.Sprintf("%s, %.0f° off the wind%s", words, course.Turned, why)
	}
	return words + why
}
