package model

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"
)

// Shift is what moving one stop to another position would change.
type Shift struct {
	Cost, Utility float64 // more than the plan's
	Forbidden     bool    // by the rules
}

// Shifts has one for each position that the stop at an index could take, with
// the others kept in their order. It takes O(n²), and O(n³) at worst with flights.
func (s *Study) Shifts(plan Plan, from int) []Shift {
	p, order := s.problem, s.problem.indicesOf(plan.Order())
	legs := p.Problem
	legs.Votes = nil
	shifts, target, now := make([]Shift, len(order)), order[from], legs.Score(order).Cost
	for _, step := range []int{-1, 1} {
		for to, utility := from+step, 0.0; to >= 0 && to < len(order); to += step {
			utility += float64(step) * (p.Votes[order[to]][target] - p.Votes[target][order[to]])
			changed := moved(order, from, to)
			_, broken := p.brokenRule(changed)
			shifts[to] = Shift{legs.Score(changed).Cost - now, utility, broken}
		}
	}
	return shifts
}

func moved[T any](order []T, from, to int) []T {
	return slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from])
}

// Moved is the plan with the stop at one index taken to another, as changed by
// hand. It fails if that breaks a rule.
func (s *Study) Moved(plan Plan, from, to int) (Plan, error) {
	if min(from, to) < 0 || max(from, to) >= len(plan.Stops) {
		return Plan{}, errors.New("the plan has no such stop")
	}
	return s.byHand(plan, s.problem.indicesOf(moved(plan.Order(), from, to)))
}

// byHand gives another order the mark, or the solver's own plan back.
func (s *Study) byHand(plan Plan, order []int) (Plan, error) {
	if plan.ChangedFrom != nil {
		plan = *plan.ChangedFrom
	}
	if slices.Equal(order, s.problem.indicesOf(plan.Order())) {
		return plan, nil
	}
	changed, err := s.problemOf(plan).evaluate(order)
	changed.ChangedFrom, changed.Bound, changed.Method, changed.Seed = &plan, max(plan.Bound, changed.Objective), plan.Method, plan.Seed
	return changed, err
}

// BestWithFirst searches for the best plan that starts with the stop at an index,
// and reports whether no other such plan can be better.
func (s *Study) BestWithFirst(ctx context.Context, plan Plan, index int) (best Plan, proven bool, err error) {
	p, order := s.problemOf(plan), s.problem.indicesOf(plan.Order())
	first := order[index]
	if i := slices.IndexFunc(p.Before, func(rule [2]int) bool { return rule[1] == first }); i >= 0 {
		return Plan{}, false, fmt.Errorf("the rules put “%s” before it", p.targets[p.Before[i][0]].Name)
	}
	p.Before = slices.Clone(p.Before)
	for _, other := range moved(order, index, 0)[1:] {
		p.Before = append(p.Before, [2]int{first, other})
	}
	result, err := s.resolve(ctx, p.Problem, moved(order, index, 0), 2*time.Second)
	if err != nil {
		return Plan{}, false, err
	}
	best, err = s.byHand(plan, result.Order)
	return best, result.Optimal, err
}
