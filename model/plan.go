package model

import (
	"errors"
	"fmt"
	"math"
	"time"

	"sortie/solver"
)

// Stop is one visit on a plan.
type Stop struct {
	Target ID
	Leg    float64 // the distance from the stop before, or from the base
}

// Leg is one way that a plan flies.
type Leg struct {
	To             ID
	Via            []Position // turning points round keep-out zones
	Distance, Cost float64    // Cost is the airspeed times the flying time
	Flight         int        // from 0
}

// Plan is an order of visits with its figures. Distances are in metres if the
// mission is InMetres, else in the units of its file.
type Plan struct {
	Stops  []Stop
	Return float64 // the leg after the last stop
	// Route has every leg, those back to the base between flights included.
	Route []Leg

	Objective, Utility, Cost, Distance, Gamma float64

	AllVotes float64 // the sum of the tally
	Bound    float64 // no order scores more; +Inf if none was computed
	Optimal  bool    // true only with a proof

	Method          solver.Method
	Seed            int64
	Stopped         solver.Stop
	Elapsed, ToBest time.Duration

	// ChangedFrom is the solver's plan, if the planner made this one of it by hand.
	ChangedFrom *Plan

	// OutOfDate is set by any later edit that could change the figures. Stops
	// may then name places that are gone.
	OutOfDate bool
}

// Agreement is the share of all votes that the plan honours; 0 with no votes.
func (p Plan) Agreement() float64 {
	if p.AllVotes == 0 {
		return 0
	}
	return min(1, p.Utility/p.AllVotes)
}

// Quality says in a planner's words how good the plan is known to be.
func (p Plan) Quality() string {
	if p.Optimal {
		return "Proven best"
	} else if p.ChangedFrom != nil {
		return "Changed by hand"
	}
	// Rounded up, so that the words never promise more than the bound does.
	percent := 100 * (p.Bound - p.Objective) / math.Abs(p.Objective)
	switch {
	case percent < 10:
		return fmt.Sprintf("At most %.1f%% from the best", max(0.1, math.Ceil(percent*10)/10))
	case percent < 1000:
		return fmt.Sprintf("At most %.0f%% from the best", math.Ceil(percent))
	}
	return "Best found, not proven"
}

// Caveat says why a search ended short of what was asked, or is "".
func (p Plan) Caveat() string {
	switch {
	case p.Stopped == solver.OutOfMemory:
		return "the proof needs more memory than it may use; this is the best plan found, not a proven one"
	case p.Stopped == solver.OutOfTime && p.Method == solver.Exact:
		return "the time ran out before the proof was complete; this is the best plan found, not a proven one"
	case p.Stopped == solver.Cancelled:
		return "the search was stopped; this is the best plan found until then"
	}
	return ""
}

// CurrentPlan returns the plan, or says why there is none fit to hand on.
func (m Mission) CurrentPlan() (Plan, error) {
	switch {
	case m.Plan == nil:
		return Plan{}, errors.New("there is no plan yet; solve the mission first")
	case m.Plan.OutOfDate:
		return Plan{}, errors.New("the mission has changed since it was solved; solve it again first")
	}
	return *m.Plan, nil
}

// Adopt makes a plan the mission's own. It must have been solved for this mission.
func Adopt(p Plan) Edit {
	return Edit{Name: "Solve", apply: func(m *Mission) error {
		m.Plan = &p
		return nil
	}}
}

func (m *Mission) outdatePlan() {
	if m.Plan != nil && !m.Plan.OutOfDate {
		old := *m.Plan
		old.OutOfDate, old.ChangedFrom = true, nil
		m.Plan = &old
	}
}
