package model

import (
	"cmp"
	"context"
	"slices"
	"time"

	"sortie/solver"
)

// Alternative is another good plan, marked as changed by hand.
type Alternative struct {
	Plan
	Difference float64 // the share of pairs that it orders otherwise than the plan it was found for
}

const (
	mostAlternatives = 3
	// leastDifference is the share of pairs in which any two of the plans differ.
	leastDifference = 0.15
	mostPushes      = 14
)

// Alternatives finds up to three plans that differ from this one and from each
// other, best first. Each is the best under added votes against the plans before
// it, which are raised until it differs enough. progress may be nil.
func (s *Study) Alternatives(ctx context.Context, plan Plan, progress func(found []Alternative, done float64)) (found []Alternative, err error) {
	p, own := s.problemOf(plan), s.problem.indicesOf(plan.Order())
	if len(own) < 2 {
		return nil, nil
	}
	pairs := float64(len(own)*(len(own)-1)) / 2
	gentlest := 0.01 * cmp.Or(plan.Cost+plan.Gamma*plan.Utility, 1) / pairs
	orders, pushes, candidate := [][]int{own}, []float64{0}, own
	for tries := 0; len(found) < mostAlternatives && tries < mostPushes; tries++ {
		for i, order := range orders {
			if difference(order, candidate) < leastDifference {
				pushes[i] = max(gentlest, 1.6*pushes[i])
			}
		}
		result, err := s.resolve(ctx, pushedFrom(p.Problem, orders, pushes), candidate, time.Duration(100+2*len(own))*time.Millisecond)
		if err != nil {
			return found, err
		}
		candidate = result.Order
		if slices.ContainsFunc(orders, func(order []int) bool { return difference(order, candidate) < leastDifference }) {
			continue
		}
		other, err := s.byHand(plan, candidate)
		if err != nil {
			return found, err
		}
		found = append(slices.Clone(found), Alternative{other, difference(own, candidate)})
		slices.SortStableFunc(found, func(a, b Alternative) int { return cmp.Compare(b.Objective, a.Objective) })
		if orders, pushes, tries = append(orders, candidate), append(pushes, 0), -1; progress != nil {
			progress(found, float64(len(found))/mostAlternatives)
		}
	}
	return found, nil
}

// pushedFrom pays each order's push for every pair that goes against it.
func pushedFrom(p solver.Problem, orders [][]int, pushes []float64) solver.Problem {
	votes := newSquare(len(p.Votes))
	for i, row := range p.Votes {
		for j, v := range row {
			votes[i][j] = p.Gamma * v
		}
	}
	for k, order := range orders {
		for at, later := range order {
			for _, earlier := range order[:at] {
				votes[later][earlier] += pushes[k]
			}
		}
	}
	p.Votes, p.Gamma = votes, 1
	return p
}

// difference is the share of pairs that two orders have the other way round.
func difference(a, b []int) float64 {
	position, opposed := positionsIn(b), 0
	for at, later := range a {
		for _, earlier := range a[:at] {
			if position[earlier] > position[later] {
				opposed++
			}
		}
	}
	return 2 * float64(opposed) / float64(len(a)*(len(a)-1))
}
