package planning

import (
	"errors"
	"fmt"

	"sortie/model/wording"
	"sortie/solver"
)

// explain puts the error of a schedule in the planner's words.
func (p problem) explain(err error) error {
	v, isViolation := errors.AsType[*solver.Violation](err)
	if !isViolation {
		return err
	}
	name := func(place int) string { return p.places[place].Name }
	who := func(vehicle int) string { return wording.Vehicle(p.mission, p.team[vehicle]) }
	switch v.Kind {
	case solver.ClosedLeg:
		return fmt.Errorf("the leg from “%s” to “%s” is closed", name(v.Other), name(v.Target))
	case solver.OverLimit:
		return fmt.Errorf("%s would need %s more endurance", who(v.Vehicle), roundedUp(v.Seconds))
	case solver.Late:
		return fmt.Errorf("“%s” would be reached %s after it is due", name(v.Target), roundedUp(v.Seconds))
	case solver.AfterEnd:
		return fmt.Errorf("%s would be done %s after its end", who(v.Vehicle), roundedUp(v.Seconds))
	case solver.NotServed:
		return fmt.Errorf("“%s” needs %s, which %s lacks", name(v.Target), p.places[v.Target].Needs, who(v.Vehicle))
	case solver.BrokenRule:
		return fmt.Errorf("the rules put “%s” before “%s”", name(v.Target), name(v.Other))
	case solver.NotFirst:
		return fmt.Errorf("the rules put “%s” first", name(v.Target))
	case solver.NotLast:
		return fmt.Errorf("the rules put “%s” last", name(v.Target))
	case solver.MissedMust:
		return fmt.Errorf("“%s” would not be visited", name(v.Target))
	case solver.NeedlessLanding:
		return fmt.Errorf("%s would land where it need not", who(v.Vehicle))
	}
	return errors.New("the routes do not hold each target once")
}
