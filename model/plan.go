package model

import (
	"errors"
	"time"

	"sortie/solver"
)

// Stop is one visit on a plan.
type Stop struct {
	Target  ID
	Vehicle int // from 0
}

// LeftOver is a target that a plan does not visit.
type LeftOver struct {
	Target ID
	Why    Reason
}

// Reason says in a few words why a target is left over.
type Reason string

// The reasons. All but the last hold even if nothing else were visited.
const (
	NoVehicle  Reason = "no vehicle can serve it"
	OutOfReach Reason = "out of reach"
	DueTooSoon Reason = "due too soon"
	NoTimeLeft Reason = "no time left"
)

// Plan is who visits what and when, with its figures. Distances are in metres if the
// mission is InMetres, else in the units of its file.
type Plan struct {
	// Schedule has the first vehicle's flights, then the second's, and so on. Every
	// time that is shown or exported is read from it, through Mission.Flights.
	Schedule []Flight
	Begins   time.Duration // the mission's Now when it was made
	Stops    []Stop        // by their times, whichever the vehicle
	LeftOver []LeftOver

	// Cost also counts the vehicles' idle time, and so may be neither a distance nor a duration.
	solver.Score
	Distance, Gamma float64

	AllVotes float64 // the sum of the tally
	Bound    float64 // no plan of as much worth scores more; +Inf if none was computed
	Optimal  bool    // true only with a proof

	Method          solver.Method
	Seed            int64
	Stopped         solver.StopReason
	Elapsed, ToBest time.Duration

	// ChangedFrom is the solver's plan, if the planner made this one of it by hand.
	ChangedFrom *Plan

	// Code is short, such as K7M4Q. By it a crew sees that a briefing and a file are of the same plan.
	// Replaces is the Code of the plan that was being flown when this one was made, or "".
	Code, Replaces string
	// Ground stands for the content of the terrain files that the plan follows, wherever they are kept.
	Ground string

	// Assumed says what the plan takes for granted about its problem. It is among the plan's findings.
	Assumed []string

	// SolvedFor is the Fingerprint of the mission for which it was made.
	SolvedFor Fingerprint
	// OutOfDate is set by any later edit that could change the figures or the times. Stops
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
		adopted := p
		if adopted.SolvedFor == adopted.SolvedFor.AtAnyBalance() {
			adopted.SolvedFor.weighing = m.Fingerprint().weighing
		}
		m.Plan = &adopted
		if !p.OutOfDate {
			m.catchUp()
		}
		return nil
	}}
}

// checkPlan marks the plan as out of date if the mission is no longer the one that it was solved for.
func (m *Mission) checkPlan() {
	if m.Plan == nil || m.Plan.OutOfDate || m.Plan.SolvedFor == m.Fingerprint() {
		return
	}
	old := *m.Plan
	old.OutOfDate = true
	old.ChangedFrom = nil
	m.Plan = &old
}
