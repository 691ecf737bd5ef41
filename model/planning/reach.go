package planning

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/travel"
	"sortie/model/wording"
	"sortie/solver"
)

// byProgress lists what may keep a vehicle from a target, from the most hopeless to the least.
var byProgress = []solver.ViolationKind{
	solver.NotServed, solver.ClosedLeg, solver.OverLimit, solver.Late, solver.AfterEnd,
}

func (p problem) findHindrances() []*solver.Violation {
	all := make([]*solver.Violation, len(p.targets))
	for target := range all {
		all[target] = p.hindranceOf(target)
	}
	return all
}

// hindranceOf is nil if some vehicle could visit a target, were it the only one.
// Otherwise it is what stops the vehicle that comes nearest to doing so.
func (p problem) hindranceOf(target int) (least *solver.Violation) {
	progress := func(v solver.Violation) int { return slices.Index(byProgress, v.Kind) }
	for vehicle := range p.Vehicles {
		alone := p.alone(vehicle, target)
		schedule, err := alone.Schedule(solver.Solution{alone.RouteOf(0, []int{0})})
		if err == nil {
			return nil
		}
		worst := slices.MinFunc(schedule.Violations, func(a, b solver.Violation) int {
			return progress(a) - progress(b)
		})
		worst.Vehicle, worst.Target = vehicle, target
		if least == nil || progress(worst) > progress(*least) ||
			worst.Kind == least.Kind && worst.Seconds < least.Seconds {
			least = &worst
		}
	}
	return least
}

// alone is the problem of one vehicle and one target.
func (p problem) alone(vehicle, target int) solver.Problem {
	v, visit := p.Vehicles[vehicle], p.Visits[target]
	places := []int{target, v.Base, v.Start, v.End}
	legs := travel.NewSquare(len(places))
	for i, from := range places[:3] {
		for j, to := range places {
			legs[i][j] = solver.Leg(p.Legs[v.Legs], from, to)
		}
	}
	v.Legs, v.Serves = 0, []bool{v.CanServe(target)}
	v.Base, v.Start = slices.Index(places, v.Base), slices.Index(places, v.Start)
	if v.End != solver.Open {
		v.End = slices.Index(places, v.End)
	}
	return solver.Problem{
		Legs: []solver.Matrix{legs}, Visits: []solver.Visit{visit}, Vehicles: []solver.Vehicle{v}, Speed: 1,
	}
}

// whyLeftOver is the reason for a target that a plan does not visit.
func (p problem) whyLeftOver(target int) model.Reason {
	switch hindrance := p.hindrances()[target]; {
	case hindrance == nil || hindrance.Kind == solver.AfterEnd:
		return model.NoTimeLeft
	case hindrance.Kind == solver.NotServed:
		return model.NoVehicle
	case hindrance.Kind == solver.Late:
		return model.DueTooSoon
	}
	return model.OutOfReach
}

func (p problem) canLandAt(v solver.Vehicle, place int) bool {
	return !v.Airborne || solver.Leg(p.Legs[v.Legs], v.Start, place)+v.Descent <= v.FirstLimit
}

// quickestLanding is the seconds until a vehicle under way could be down, at its base or the finish.
func (p problem) quickestLanding(v solver.Vehicle) float64 {
	seconds := solver.Leg(p.Legs[v.Legs], v.Start, v.Base)
	if v.End != solver.Open {
		seconds = min(seconds, solver.Leg(p.Legs[v.Legs], v.Start, v.End))
	}
	return seconds + v.Descent
}

// checkReach finds, before any search, the vehicles that cannot come down and the musts that none can visit.
func (p problem) checkReach(ctx context.Context) error {
	m := p.mission
	for i, v := range p.Vehicles {
		if v.Airborne && p.quickestLanding(v) > v.FirstLimit {
			return fmt.Errorf("the base is out of reach: %s takes %s to land, and its battery has %s left; "+
				"correct that (--endurance-left), or land it nearby and withdraw it",
				wording.Vehicle(m, p.team[i]), roundedUp(p.quickestLanding(v)), roundedDown(v.FirstLimit))
		}
	}
	hopeless := p.hopeless()
	if hopeless == nil {
		return nil
	}
	var causes []string
	for _, target := range hopeless {
		causes = append(causes, p.whyNever(target))
	}
	return p.unmet(ctx, hopeless, causes...)
}

// hopeless lists the musts that no plan can visit.
func (p problem) hopeless() (targets []int) {
	for target, visit := range p.Visits {
		if visit.Must && p.whyNever(target) != "" {
			targets = append(targets, target)
		}
	}
	return targets
}

// whyNever is "" unless it is certain that no plan visits a target. With a
// table of legs, the way through other targets may be open or quicker.
func (p problem) whyNever(target int) string {
	name, hindrance := p.targets[target].Name, p.hindrances()[target]
	isTabled := slices.ContainsFunc(p.team, func(vehicle int) bool { return !p.mission.CanLocate(vehicle) })
	switch {
	case hindrance == nil:
		return ""
	case hindrance.Kind == solver.ClosedLeg:
		return p.deadEnd(target)
	case hindrance.Kind == solver.NotServed:
		return fmt.Sprintf("“%s” needs %s, which no vehicle has", name, p.targets[target].Needs)
	case hindrance.Kind == solver.OverLimit:
		limit := p.Vehicles[hindrance.Vehicle].Limit
		return fmt.Sprintf("“%s” is out of reach: flying there and back takes %s, and the endurance less its "+
			"reserve allows %s", name, roundedUp(limit+hindrance.Seconds), roundedDown(limit))
	case isTabled:
		return ""
	case hindrance.Kind == solver.Late:
		return fmt.Sprintf("“%s” is due too soon: it could be reached %s later", name, roundedUp(hindrance.Seconds))
	}
	return fmt.Sprintf("“%s” cannot be visited before the end, which would have to be %s later",
		name, roundedUp(hindrance.Seconds))
}

// deadEnd says so if closed legs leave no way to a target, or no way on from it.
func (p problem) deadEnd(target int) string {
	canArrive, canLeave := false, p.mission.Rules.Open
	for _, legs := range p.Legs {
		for other := range p.places {
			canArrive = canArrive || other != target && !travel.IsClosed(legs[other][target])
			canLeave = canLeave || other != target && !travel.IsClosed(legs[target][other])
		}
	}
	switch name := p.targets[target].Name; {
	case !canArrive:
		return fmt.Sprintf("no route is left: every leg to “%s” is closed", name)
	case !canLeave:
		return fmt.Sprintf("no route is left: every leg from “%s” is closed", name)
	}
	return ""
}

// whyClosed adds to an error the reason for closed legs, where that is the terrain.
func (p problem) whyClosed(err error) error {
	for i, v := range p.Vehicles {
		if wayOf(p.mission, p.team[i]).altitude > 0 && p.unknownLegs(v.Legs) != "" {
			return errors.Join(err,
				errors.New("the terrain cannot be followed where its ground is unknown; add a file that has it"))
		}
	}
	return err
}

func roundedUp(seconds float64) string { return model.FormatDuration(durationOf(math.Ceil(seconds))) }

func roundedDown(seconds float64) string {
	return model.FormatDuration(durationOf(seconds).Truncate(time.Second))
}
