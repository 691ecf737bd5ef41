package exporter

import (
	"fmt"
	"math"
	"time"

	"sortie/model"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// MAVLink's commands, frames and kinds of speed.
const (
	commandWaypoint     = 16
	commandLoiter       = 19
	commandReturn       = 20
	commandLand         = 21
	commandTakeOff      = 22
	commandLoiterHeight = 31
	commandSpeed        = 178

	frameMission   = 2
	frameAboveHome = 3

	speedThroughAir = 0
	speedOverGround = 1
	speedOfClimb    = 2
	speedOfDescent  = 3
)

// missionItem is MAVLink's term for one command to an autopilot.
type missionItem struct {
	command, frame int
	params         [4]float64
	at             model.Position
	height         float64
}

// itemList gathers the commands of one flight.
type itemList struct {
	items []missionItem
	speed float64          // as last commanded
	path  []model.Position // that they fly
}

func (l *itemList) add(command int, at model.Position, height float64, params [4]float64) {
	l.items = append(l.items, missionItem{command, frameAboveHome, params, at, height})
}

func (l *itemList) addSpeed(kind, speed float64) {
	const sameThrottle = -1
	params := [4]float64{kind, max(0.01, math.Round(speed*100)/100), sameThrottle}
	l.items = append(l.items, missionItem{command: commandSpeed, frame: frameMission, params: params})
}

// keepSpeed spends no item on a speed that is not known, or is within a hundredth of the last.
func (l *itemList) keepSpeed(kind, speed float64) {
	if speed > 0 && math.Abs(speed-l.speed) > speed/100 {
		l.addSpeed(kind, speed)
		l.speed = speed
	}
}

// missionItems are the commands for the flight, with warnings of what an autopilot will not do as planned.
func (e *export) missionItems(ground flightplan.Ground) (list itemList, err error) {
	if e.vehicle().Kind == model.FixedWing {
		list, err = e.wingItems(ground)
	} else {
		list, err = e.multirotorItems()
	}
	if err != nil {
		return list, err
	}
	if !flightplan.Lands(e.flight) {
		e.warn("the route ends in the air over its last target; add a landing in the ground station")
	}
	e.warnOfLimits(ground, list)
	return list, nil
}

// holds gives a stay in whole seconds, in as many parts as an autopilot needs to store it.
func (e *export) holds(stay time.Duration) (parts []float64) {
	seconds := math.Round(stay.Seconds())
	for seconds > longestHold {
		e.warn("an autopilot stores no hold over 65,535 s, so a longer one is written as two")
		parts = append(parts, longestHold)
		seconds -= longestHold
	}
	return append(parts, seconds)
}

// multirotorItems fly home as a waypoint, since the return command has its own speed, height and straight line.
func (e *export) multirotorItems() (itemList, error) {
	way, err := flightplan.Waypoints(e.ctx, e.mission, e.flight)
	if err != nil {
		return itemList{}, err
	}
	f := e.vehicle()
	list := itemList{path: pathOf(e.flight.Visits)}
	commandsClimb := f.Climb.Value > 0 && f.Firmware == model.ArduPilot
	if commandsClimb {
		list.addSpeed(speedOfClimb, f.Climb.Value)
	}
	if commandsClimb && e.mission.Terrain.Follow {
		list.addSpeed(speedOfDescent, f.Climb.Value)
	}
	if flightplan.TakesOff(e.flight) {
		list.add(commandTakeOff, e.mission.BaseOf(e.flight.Vehicle).At, way[0].Height, [4]float64{})
	}
	for _, w := range way {
		list.keepSpeed(speedOverGround, w.GroundSpeed)
		for _, seconds := range e.holds(w.Hold) {
			list.add(commandWaypoint, w.At, w.Height, [4]float64{seconds})
		}
	}
	end := way[len(way)-1]
	switch {
	case e.endsAtBase():
		// ArduCopter lands at its own rate, so it is brought down to the height of its return first.
		if commandsClimb && end.Height > returnHeight {
			list.addSpeed(speedOfDescent, f.Climb.Value)
			list.add(commandWaypoint, end.At, returnHeight, [4]float64{})
		}
		list.items = append(list.items, missionItem{command: commandReturn, frame: frameMission})
	case flightplan.Lands(e.flight):
		list.add(commandLand, end.At, 0, [4]float64{})
	}
	return list, nil
}

func (e *export) endsAtBase() bool {
	return e.flight.Visits[len(e.flight.Visits)-1].Place.ID == e.vehicle().Base
}

func (e *export) wingItems(ground flightplan.Ground) (itemList, error) {
	m := e.mission
	wing, err := ground.Wing(e.flight)
	if err != nil {
		return itemList{}, err
	}
	if concern := wing.BatteryConcern(m, e.flight); concern != "" {
		e.warn(concern)
	}
	list := itemList{path: append(pathOf(e.flight.Visits)[:1], wing.Path()...)}
	if wing.TakeOff != nil {
		const pitch = 15 // degrees
		list.add(commandTakeOff, wing.TakeOff.To, e.flight.Altitude, [4]float64{pitch})
		// The take-off ends wherever the height is reached, and the first leg is clear only from here.
		list.add(commandWaypoint, wing.TakeOff.To, e.flight.Altitude, [4]float64{})
		e.warn(e.flierOf(*wing.TakeOff) + " takes off " + e.courseWords(*wing.TakeOff) + "; launch it on that course")
	}
	for i, leg := range wing.Way {
		isApproach := wing.Landing != nil && i == len(wing.Way)-1
		isSlowed := e.commandAirspeed(&list, leg.Airspeed)
		// The approach's circle needs its waypoint, or ArduPlane would sink towards it all along the last leg.
		circlesHere := leg.Hold > 0 && leg.Circle == leg.At
		if isSlowed || !circlesHere {
			list.add(commandWaypoint, leg.At, leg.Height, [4]float64{})
		}
		if isSlowed && (isApproach || leg.Hold > 0) { // a circle has the wind from every side
			list.keepSpeed(speedThroughAir, e.vehicle().Speed)
		}
		if leg.Hold > 0 {
			e.addLoiter(&list, leg, wing.Radius)
		}
	}
	e.addLanding(&list, wing)
	return list, nil
}

// commandAirspeed reports whether the airspeed is below the mission's. It never slows a wing towards a stall.
func (e *export) commandAirspeed(list *itemList, airspeed float64) (isSlowed bool) {
	if airspeed == 0 && !e.mission.InMetres() {
		return false
	}
	least := min(e.vehicle().Speed, max(leastAirspeed, e.mission.Flying.WindSpeed+1))
	if airspeed < 0.99*least {
		e.warn(fmt.Sprintf("a fixed wing is not slowed below %s through the air, "+
			"so downwind it will be faster than the top speed", wording.Speed(e.mission, least)))
	}
	list.keepSpeed(speedThroughAir, max(least, airspeed))
	return list.speed < 0.98*e.vehicle().Speed
}

func (e *export) addLoiter(list *itemList, leg flightplan.Leg, radius float64) {
	for _, seconds := range e.holds(leg.Hold) {
		list.add(commandLoiter, leg.Circle, leg.Height, [4]float64{max(1, seconds), 0, radius})
	}
	if leg.Circle != leg.At {
		list.add(commandWaypoint, leg.At, leg.Height, [4]float64{})
		e.warn(fmt.Sprintf("a zone is near “%s”, so the circle passes over it and not round it", leg.Name))
	}
}

func (e *export) addLanding(list *itemList, wing flightplan.Wing) {
	landing, end := wing.Landing, wing.Way[len(wing.Way)-1]
	if landing == nil {
		e.warn("PX4 refuses a fixed wing's mission until it has a landing")
		return
	}
	radius := wing.Radius
	if !landing.Clockwise {
		radius = -radius
	}
	const awaitHeading, leaveAtTangent = 1, 1
	list.add(commandLoiterHeight, end.At, landing.Height, [4]float64{awaitHeading, radius, 0, leaveAtTangent})
	list.add(commandLand, landing.To, 0, [4]float64{})
	e.warn(fmt.Sprintf("check the approach to “%s” on site: %s circles down to %s m, and lands from %.0f m "+
		"out %s; the ground is taken to be free of obstacles, and level with the base",
		end.Name, e.flierOf(landing.Course), format.Number(landing.Height),
		e.mission.Distance(landing.From, landing.To), e.courseWords(landing.Course)))
}

// flierOf names the flight where another may have a different course, so that the same words are said once.
func (e *export) flierOf(c flightplan.Course) string {
	if len(e.flights) > 1 && (c.Turned > 0 || e.mission.Flying.WindSpeed == 0) {
		return e.flightWords(e.flight)
	}
	return "the aircraft"
}

func (e *export) courseWords(c flightplan.Course) string {
	words, isWindy := "on "+format.Bearing(c.Degrees), e.mission.Flying.WindSpeed > 0
	switch {
	case c.Turned == 0 && isWindy:
		return words + ", into the wind"
	case c.Turned == 0:
		return words + ", along the route"
	case c.Turned > 90 && isWindy:
		return words + ", WITH A TAILWIND, as zones are in the way"
	case isWindy:
		return fmt.Sprintf("%s, %.0f° off the wind, as zones are in the way", words, c.Turned)
	}
	return words + ", to be clear of the zones"
}
