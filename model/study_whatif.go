package model

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"sortie/model/internal/analysis"
	"sortie/solver"
)

// Shift is what moving one stop to another position would change.
type Shift struct {
	// Cost and Utility are more than the plan's. Cost is for Display.Effort: with several
	// vehicles it is the change of the plan's Measure.
	Cost, Utility float64
	Forbidden     bool // by a rule or a closed leg
}

// Shifts has one for each position that the stop at an index could take, with
// the others kept in their order. It takes O(n²), and O(n³) at worst with flights
// or with several vehicles. Each is what Moved would give.
func (s *Study) Shifts(plan Plan, from int) (shifts []Shift) {
	if s.mission.hasFleet() {
		return s.fleetShifts(plan, from)
	}
	for _, shift := range analysis.Shifts(s.problem.Problem, s.orderOf(plan), from) {
		shifts = append(shifts, Shift(shift))
	}
	return shifts
}

// Moved is the plan with the stop at one index taken to another, as changed by
// hand. It fails if that breaks a rule or needs a closed leg. With several vehicles the stop
// joins the vehicle of the one at the other index: just before that, or if it moves down just after.
func (s *Study) Moved(plan Plan, from, to int) (Plan, error) {
	if min(from, to) < 0 || max(from, to) >= len(plan.Stops) {
		return Plan{}, errors.New("the plan has no such stop")
	}
	if s.mission.hasFleet() {
		vehicle, position := placeBeside(plan, from, to)
		return s.MovedTo(plan, from, vehicle, position)
	}
	return s.byHand(plan, s.problem.indicesOf(analysis.Moved(plan.Order(), from, to)), nil)
}

// byHand marks another order, or for several vehicles other tours, as changed by hand.
// If they are the solver's own, it gives that plan back.
func (s *Study) byHand(plan Plan, order []int, tours []solver.Tour) (changed Plan, err error) {
	if plan.ChangedFrom != nil {
		plan = *plan.ChangedFrom
	}
	sameTour := func(a, b solver.Tour) bool {
		return slices.Equal(a.Order, b.Order) && slices.Equal(a.Landings, b.Landings)
	}
	switch p := s.problemOf(plan); {
	case p.Fleet == nil && !slices.Equal(order, s.orderOf(plan)):
		changed, err = p.evaluate(order)
	case p.Fleet != nil && !slices.EqualFunc(tours, p.toursOf(plan.Tours), sameTour):
		changed, err = p.evaluateTours(tours)
	default:
		return plan, nil
	}
	changed.ChangedFrom = &plan
	changed.Bound = max(plan.Bound, changed.Objective)
	changed.Method = plan.Method
	changed.Seed = plan.Seed
	return changed, err
}

// BestWithFirst searches for the best plan that starts with the stop at an index,
// and reports whether no other such plan can be better.
func (s *Study) BestWithFirst(ctx context.Context, plan Plan, index int) (best Plan, proven bool, err error) {
	p, order := s.problemOf(plan), s.orderOf(plan)
	first := order[index]
	if i := slices.IndexFunc(p.Before, func(rule [2]int) bool { return rule[1] == first }); i >= 0 {
		return Plan{}, false, fmt.Errorf("the rules put “%s” before it", p.targets[p.Before[i][0]].Name)
	}
	start := analysis.Moved(order, index, 0)
	result, err := s.search(ctx, analysis.WithFirst(p.Problem, order, first), start, nil, 2*time.Second)
	if err != nil {
		return Plan{}, false, err
	}
	best, err = s.byHand(plan, result.Order, result.Tours)
	return best, result.Optimal, err
}

// Alternative is another good plan, marked as changed by hand.
type Alternative struct {
	Plan
	Difference float64 // the share of pairs that it orders otherwise than the plan it was found for
}

// Alternatives finds up to three plans that differ from this one and from each other, best first. Where there
// are votes, none is beaten by this plan or by another of them: each gains in votes what it loses in its
// Measure, or the other way round. progress may be nil.
func (s *Study) Alternatives(
	ctx context.Context, plan Plan, progress func(found []Alternative, done float64),
) (found []Alternative, err error) {
	const most = 3
	own := s.orderOf(plan)
	if len(own) < 2 {
		return nil, nil
	}
	tours := s.problem.toursOf(plan.Tours) // of the order that was found last
	search := func(p solver.Problem, start []int) ([]int, error) {
		result, err := s.search(ctx, p, start, tours, time.Duration(100+2*len(own))*time.Millisecond)
		tours = result.Tours
		return result.Order, err
	}
	alternatives := analysis.NewAlternatives(s.problemOf(plan).Problem, own)
	// At the plan's own gamma most other orders are worse on both counts, so the search leans each way too.
	leanings := []float64{1, 1.0 / 3, 3, 1.0 / 10, 10}
	if plan.AllVotes == 0 {
		leanings = slices.Repeat([]float64{1}, most)
	}
	for i := 0; i < len(leanings) && len(found) < most; i++ {
		order, err := alternatives.Next(leanings[i]*cmp.Or(plan.Gamma, s.problem.DefaultGamma()), search)
		if err != nil {
			return found, err
		}
		if order != nil {
			other, err := s.byHand(plan, order, tours)
			if err != nil {
				return found, err
			}
			if s.isWorthShowing(other, plan, found) {
				alternatives.Keep(order)
				found = s.withAlternative(found, Alternative{other, analysis.KendallDistance(own, order)})
			}
		}
		if progress != nil {
			progress(found, max(float64(len(found))/most, float64(i+1)/float64(len(leanings))))
		}
	}
	return found, nil
}

func (s *Study) isWorthShowing(other, plan Plan, found []Alternative) bool {
	return !s.beats(plan, other) &&
		!slices.ContainsFunc(found, func(a Alternative) bool { return s.beats(a.Plan, other) })
}

// withAlternative is a new list, best first, without those that the added one beats.
func (s *Study) withAlternative(found []Alternative, added Alternative) []Alternative {
	found = slices.DeleteFunc(slices.Clone(found), func(a Alternative) bool { return s.beats(added.Plan, a.Plan) })
	found = append(found, added)
	slices.SortStableFunc(found, func(a, b Alternative) int { return cmp.Compare(b.Objective, a.Objective) })
	return found
}

// beats reports whether a plan is better than another in its Measure or its votes, and worse in neither.
// With no votes there is only the one count, and nothing is beaten.
func (s *Study) beats(p, other Plan) bool {
	saved, votes := s.mission.effortOf(other)-s.mission.effortOf(p), analysis.CompareVotes(p.Utility, other.Utility)
	if !s.mission.shows(saved) {
		saved = 0
	}
	return p.AllVotes > 0 && saved >= 0 && votes >= 0 && (saved > 0 || votes > 0)
}
