package planning

import (
	"cmp"
	"context"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/analysis"
	"sortie/model/wording"
	"sortie/solver"
)

// Alternative is another good plan, marked as changed by hand.
type Alternative struct {
	model.Plan
	Difference float64 // the share of pairs that it orders otherwise than the plan it was found for
}

// Alternatives finds up to three plans that differ from this one and from each other, best first. Where there
// are votes, none is beaten by this plan or by another of them: each gains in votes what it loses in its
// Measure, or the other way round. progress may be nil.
func (s *Study) Alternatives(
	ctx context.Context, plan model.Plan, progress func(found []Alternative, done float64),
) (found []Alternative, err error) {
	const most = 3
	own := s.rankingOf(plan)
	if len(own) < 2 {
		return nil, nil
	}
	solution := s.problem.solutionOf(plan) // the one that was found last
	search := func(p solver.Problem) ([]int, error) {
		result, err := s.search(ctx, p, solution, time.Duration(100+2*len(own))*time.Millisecond)
		solution = result.Solution
		return rankingIn(result.Schedule), err
	}
	alternatives := analysis.NewAlternatives(s.problemOf(plan).Problem, own, plan.Score)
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
			other, err := s.byHand(plan, solution)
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

func (s *Study) isWorthShowing(other, plan model.Plan, found []Alternative) bool {
	return other.Worth >= plan.Worth && !s.beats(plan, other) &&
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
func (s *Study) beats(p, other model.Plan) bool {
	saved, votes := s.effortOf(other)-s.effortOf(p), analysis.CompareVotes(p.Utility, other.Utility)
	if !wording.Shows(s.problem.mission, saved) {
		saved = 0
	}
	return p.AllVotes > 0 && saved >= 0 && votes >= 0 && (saved > 0 || votes > 0)
}
