package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"strconv"
	"time"

	"sortie/model/internal/format"
	"sortie/solver"
)

// Stop is one visit on a plan.
type Stop struct {
	Target  ID
	Leg     float64 // the distance from the stop before, or from the base
	Vehicle int     // from 0
}

// Tour is what one of several vehicles does: its targets in order, and how many of
// them it has visited at each landing between two flights.
type Tour struct {
	Targets  []ID
	Landings []int
}

// Leg is one way that a plan flies.
type Leg struct {
	To             ID
	Via            []Position // turning points round keep-out zones
	Distance, Cost float64    // Cost is the airspeed times the flying time
	Flight         int        // its index in Mission.Flights
	Vehicle        int        // from 0
}

// Plan is an order of visits with its figures. Distances are in metres if the
// mission is InMetres, else in the units of its file.
type Plan struct {
	Stops  []Stop  // by arrival, whichever the vehicle
	Return float64 // the leg after the last stop, or the sum of each vehicle's
	// Route has every leg, those back to the base between flights included, one vehicle after another.
	Route []Leg
	// Tours has one for each of several vehicles, and is nil for one.
	Tours []Tour

	// With several vehicles Cost counts their idle time too, and so is neither a distance
	// nor a duration. Display.MeasureOf gives the figure to show.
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
	// AwaitsTerrain marks a plan that is OutOfDate only because it was opened without the terrain
	// files from which its times come. It is saved as it was, and is current again once opened with them.
	AwaitsTerrain bool

	// Warnings say what was doubtful in the problem. Mission.Cautions adds to them.
	Warnings []string

	solvedFor problemPrint
}

// Agreement is the share of all votes that the plan honours; 0 with no votes.
func (p Plan) Agreement() float64 {
	if p.AllVotes == 0 {
		return 0
	}
	return min(1, p.Utility/p.AllVotes)
}

// Quality says in a planner's words how good the plan is known to be. A bound
// that is too loose to tell a planner anything is left to BoundWords.
func (p Plan) Quality() string {
	const tight = 0.05
	switch fruitless := p.Elapsed - p.ToBest; {
	case p.Optimal:
		return "Proven best"
	case p.ChangedFrom != nil:
		return "Changed by hand"
	case p.gap() <= tight:
		return "At most " + format.PercentUp(p.gap()) + " from the best"
	case fruitless >= time.Second:
		return "The best found; no better in " + format.RoughDuration(fruitless.Truncate(time.Second)) + " of search"
	}
	return "The best found, not proven"
}

// gap is the share of its objective by which another plan could be better. It may be +Inf or NaN.
func (p Plan) gap() float64 { return (p.Bound - p.Objective) / math.Abs(p.Objective) }

// BoundWords says in a sentence, for a page of details, what is proved about the best possible objective.
func (p Plan) BoundWords() string {
	bound := strconv.FormatFloat(math.Ceil(100*p.Bound)/100+0, 'f', -1, 64)
	switch {
	case p.Optimal:
		return "It is proved that no plan scores more."
	case math.IsInf(p.Bound, 1):
		return "No bound on the best score is known."
	case p.gap() < 10:
		return fmt.Sprintf("No plan scores above %s, which is %s more than this one.", bound, format.PercentUp(p.gap()))
	}
	return fmt.Sprintf("No plan scores above %s.", bound)
}

// Caveat says why a search ended short of what was asked, or is "".
func (p Plan) Caveat() string {
	switch {
	case p.Stopped == solver.OutOfMemory && p.Tours != nil:
		return "there are too many targets to prove a plan for several vehicles; " +
			"this is the best plan found, not a proven one"
	case p.Stopped == solver.OutOfMemory && p.flightCount() > 1:
		return "there are too many targets to prove a plan of several flights; " +
			"this is the best plan found, not a proven one"
	case p.Stopped == solver.OutOfMemory:
		return "the proof needs more memory than it may use; this is the best plan found, not a proven one"
	case p.Stopped == solver.OutOfTime && p.Method == solver.Exact:
		return "the time ran out before the proof was complete; this is the best plan found, not a proven one"
	case p.Stopped == solver.Cancelled:
		return "the search was stopped; this is the best plan found until then"
	}
	return ""
}

func (p Plan) flightCount() int {
	if len(p.Route) == 0 {
		return 0
	}
	return p.Route[len(p.Route)-1].Flight + 1
}

// CurrentPlan returns the plan, or says why there is none fit to hand on.
func (m Mission) CurrentPlan() (Plan, error) {
	switch {
	case m.Plan == nil:
		return Plan{}, errors.New("there is no plan yet; solve the mission first")
	case m.Plan.AwaitsTerrain:
		return Plan{}, errors.New("the plan follows terrain whose files could not be read when the mission was " +
			"opened; put them back and open it again, or solve it again")
	case m.Plan.OutOfDate:
		return Plan{}, errors.New("the mission has changed since it was solved; solve it again first")
	}
	return *m.Plan, nil
}

// Order lists the plan's targets, first to last.
func (p Plan) Order() []ID {
	order := make([]ID, len(p.Stops))
	for i, stop := range p.Stops {
		order[i] = stop.Target
	}
	return order
}

// Positions gives each target's place in the plan, from 1.
func (p Plan) Positions() map[ID]int {
	position := make(map[ID]int, len(p.Stops))
	for i, stop := range p.Stops {
		position[stop.Target] = i + 1
	}
	return position
}

// Adopt makes a plan the mission's own. One that was solved for another problem is out of date at once.
func Adopt(p Plan) Edit {
	return Edit{Name: "Solve", apply: func(m *Mission) error {
		adopted, now := p, m.problemPrint()
		// A plan that was read from a file, or one of a Study, is taken to be for the mission as it is.
		adopted.solvedFor = cmp.Or(p.solvedFor, now)
		adopted.solvedFor.weighing = cmp.Or(p.solvedFor.weighing, now.weighing)
		m.Plan = &adopted
		if !p.OutOfDate {
			m.catchUp()
		}
		return nil
	}}
}

// checkPlan marks the plan as out of date if the problem is no longer the one that it was solved for.
func (m *Mission) checkPlan() {
	if m.Plan == nil || m.Plan.OutOfDate && !m.Plan.AwaitsTerrain || m.Plan.solvedFor == m.problemPrint() {
		return
	}
	old := *m.Plan
	old.OutOfDate = true
	old.AwaitsTerrain = false
	old.ChangedFrom = nil
	m.Plan = &old
}
