package findings

import (
	"cmp"
	"context"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/autopilot"
	"sortie/model/internal/clearance"
	"sortie/model/internal/flightplan"
	"sortie/model/internal/format"
	"sortie/model/wording"
)

// routeCheck looks at what one vehicle's autopilot would be told.
type routeCheck struct {
	*List
	mission model.Mission
	vehicle model.Vehicle
	craft   autopilot.Craft
	ground  flightplan.Ground
}

// addRoutes says each thing once, and for whom unless that is everyone.
func (l *List) addRoutes(ctx context.Context, m model.Mission, flights []model.Flight) {
	var found List
	for vehicle, v := range m.Team() {
		if own := model.FlightsOf(flights, vehicle); len(own) > 0 && m.CanLocate(vehicle) {
			routeCheck{&found, m, v, v.Craft(), flightplan.GroundOf(m, vehicle)}.check(ctx, own)
		}
	}
	for _, f := range found {
		about := slices.DeleteFunc(slices.Clone(flights), func(flight model.Flight) bool { return !f.isAbout(flight) })
		if len(about) < len(flights) {
			f.subject = "for " + someOf(subjects(m, about, flights)) + ", "
			f.Text = f.subject + f.Text
		}
		*l = append(*l, f)
	}
}

// subjects names some flights, by their vehicle where they are all that it has.
func subjects(m model.Mission, some, all []model.Flight) (names []string) {
	for _, f := range some {
		if len(model.FlightsOf(some, f.Vehicle)) == len(model.FlightsOf(all, f.Vehicle)) {
			names = append(names, wording.Vehicle(m, f.Vehicle))
		} else {
			names = append(names, wording.Flight(m, f))
		}
	}
	return slices.Compact(names)
}

func (c routeCheck) check(ctx context.Context, flights []model.Flight) {
	var routes []flightplan.Route
	var failsafe flightplan.Failsafe
	for _, f := range flights {
		r, err := c.ground.Route(ctx, f)
		if err != nil {
			c.add(Stop, err.Error(), f)
			return
		}
		own := c.ground.Failsafe(ctx, r)
		failsafe.Least = max(failsafe.Least, own.Least)
		failsafe.Height = max(failsafe.Height, own.Height)
		if own.OverVoid && !math.IsNaN(own.Least) {
			c.add(Tell, fmt.Sprintf("a failsafe may cross a gap in the terrain data, which its height takes to be no "+
				"higher than the ground within %d m; check that on a map", clearance.VoidReach), f)
		}
		routes = append(routes, r)
	}
	c.checkFailsafe(failsafe, flights)
	for _, r := range routes {
		c.checkLimits(r)
		c.checkZones(r)
		c.checkClimb(r)
		c.addSettings(r)
	}
}

// ReturnHeight is the metres above its base at which a failsafe clears the ground from every point of a
// flight, and at least the flight's altitude. It is NaN if that is not known, or the vehicle has no such return.
func ReturnHeight(ctx context.Context, m model.Mission, f model.Flight) float64 {
	if !m.InMetres() || !m.Vehicles[f.Vehicle].Flies() {
		return math.NaN()
	}
	ground := flightplan.GroundOf(m, f.Vehicle)
	r, err := ground.Route(ctx, f)
	if err != nil {
		return math.NaN()
	}
	return ground.Failsafe(ctx, r).Height
}

func (c routeCheck) checkFailsafe(f flightplan.Failsafe, flights []model.Flight) {
	const way = "a failsafe flies straight home, and "
	const highestDJI = 1500 // metres
	parameter, isDJI := c.craft.ReturnHeight(), c.craft.Firmware == autopilot.DJI
	height := max(f.Height, c.vehicle.ReturnHeight)
	switch {
	case math.IsNaN(f.Least):
		c.add(Stop, way+"some of the ground between the route and the base is unknown; "+
			"add a terrain file that has it (--terrain)", flights...)
	case c.craft.FixedWing && f.Least > c.vehicle.Altitude:
		c.add(Stop, fmt.Sprintf(way+"a fixed wing cannot climb on the spot to the %.0f m that clears the ground; "+
			"fly at that altitude (--altitude)", f.Least), flights...)
	case isDJI && height > highestDJI:
		c.add(Stop, fmt.Sprintf("the return height is %.0f m, and DJI allows %d m at most; start from higher ground",
			height, highestDJI), flights...)
	case isDJI:
		c.add(Set, fmt.Sprintf("set the return height in Pilot 2 to %.0f m, or what the route has", height), flights...)
	case f.Least > cmp.Or(c.vehicle.ReturnHeight, parameter.Default):
		c.add(Stop, fmt.Sprintf(way+"would not clear the ground; set the aircraft's return height to %.0f m "+
			"above the base or more, and say so (--return-height %.0f)", f.Height, f.Height), flights...)
	default:
		c.add(Set, fmt.Sprintf("set the return height to %s m%s", format.Number(height), valueOf(parameter, height)),
			flights...)
	}
}

// valueOf names a parameter with a value in its own unit, if the firmware is known.
func valueOf(p autopilot.Parameter, value float64) string {
	if p.Name == "" {
		return ""
	}
	return fmt.Sprintf(": %s = %.0f", p.Name, math.Ceil(value*p.Scale))
}

// checkLimits stops what the firmware would refuse.
func (c routeCheck) checkLimits(r flightplan.Route) {
	const slowestDJI, rounding = 1, 0.004 // m/s
	least, most := r.SpeedRange()
	switch isDJI, items := c.craft.Firmware == autopilot.DJI, len(r.Items())+1; {
	case isDJI && c.craft.FixedWing:
		c.add(Stop, "a DJI route is for a multirotor, and this is a fixed wing (--vehicle)", r.Flight)
	case isDJI && most > c.craft.TopSpeed()+rounding:
		c.add(Stop, "a DJI route is flown at 15 m/s at most; plan with that top speed (--top-speed 15)", r.Flight)
	case isDJI && least < slowestDJI-rounding:
		c.add(Stop, "a DJI route is flown at 1 m/s over the ground at least; plan a higher speed (--speed)", r.Flight)
	case isDJI:
	case items > c.craft.MostItems():
		c.add(Stop, fmt.Sprintf("the file would have %d items, and the autopilot stores %d; a shorter endurance gives "+
			"more flights, each with fewer (--endurance)", items, c.craft.MostItems()), r.Flight)
	case c.craft.FixedWing && c.craft.Firmware != autopilot.ArduPilot && r.Approach == nil:
		c.add(Stop, "PX4 refuses a fixed wing's mission that has no landing; end at the base or a finish", r.Flight)
	}
}

func (c routeCheck) checkZones(r flightplan.Route) {
	path, strays := r.Path(), c.craft.Strays()
	if margin := c.mission.MarginOf(r.Vehicle); margin < strays {
		if near := c.ground.Near(strays, path...); near != nil {
			c.add(Stop, fmt.Sprintf("a margin of %s m will not keep the aircraft out of “%s”, as it may stray by "+
				"%.0f m; give it that or more (--margin)", format.Number(margin), near[0].Name, strays), r.Flight)
		}
	}
	var crossed []string
	for _, z := range c.ground.UnderReturns(path) {
		crossed = append(crossed, "“"+z.Name+"”")
	}
	if crossed != nil {
		c.add(Set, "be ready to take over from a failsafe, which flies straight home and may cross "+someOf(crossed),
			r.Flight)
	}
}

// checkClimb is for a planner who has set the climb rate to 0, which leaves time out of the plan.
func (c routeCheck) checkClimb(r flightplan.Route) {
	const usualClimb = 2.5 // m/s
	if c.craft.Climb > 0 {
		return
	}
	craft := c.craft
	craft.Climb = usualClimb
	seconds := craft.TakeOff(r.Altitude) + craft.Landing(r.Altitude) + float64(len(r.Way)-2)*craft.Stop()
	lost := time.Duration(seconds) * time.Second
	level := Set
	if c.mission.Terrain.Follow || c.vehicle.Endurance > 0 && lost > r.Left {
		level = Stop
	}
	c.add(level, fmt.Sprintf("the flight will take at least %s longer than planned, as no climb, stop or landing is "+
		"counted; give a climb rate (--climb)", format.RoughDuration(lost)), r.Flight)
}
