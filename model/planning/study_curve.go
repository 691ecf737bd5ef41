package planning

import (
	"context"
	"math"
	"slices"
	"time"

	"sortie/model"
	"sortie/solver"
	"sortie/solver/search"
)

// Curve is plans from the shortest to the most agreed, each the best at its own
// gamma. They lie on the Pareto front: none is both longer and less agreed than another.
type Curve []model.Plan

// TradeOff finds the curve; see search.TradeOff. known may be nil, or a plan that
// the curve must be no worse than. limit may be 0, and progress nil. If ctx ends,
// the curve so far is returned.
func (s *Study) TradeOff(
	ctx context.Context, known *model.Plan, limit time.Duration, progress func(c Curve, done float64),
) (Curve, error) {
	p, o := s.problem, s.problem.mission.Settings.Options()
	o.Time = limit
	if known != nil && !known.OutOfDate {
		p = s.problemOf(*known)
		o.Start = p.solutionOf(*known)
	}
	curveOf := func(found []solver.Compromise) (c Curve) {
		for _, compromise := range found {
			at := p
			at.Gamma = compromise.Gamma
			c = append(c, at.foundPlan(compromise.Result))
		}
		return s.withoutBeaten(c, p.Gamma)
	}
	found, err := search.TradeOff(ctx, straightToFirst(p.Problem), o, func(found []solver.Compromise, done float64) {
		if progress != nil {
			progress(curveOf(found), done)
		}
	})
	return curveOf(found), s.problem.withAdvice(ctx, err)
}

// withoutBeaten thins a curve whose Cost is not its Measure: with several vehicles a plan that flies less
// may yet finish no sooner than one with more votes. The best plan at the mission's own gamma always stays.
func (s *Study) withoutBeaten(c Curve, gamma float64) (kept Curve) {
	if len(c) == 0 {
		return c
	}
	own, least := c.BestAt(gamma), math.Inf(1)
	for i, p := range slices.Backward(c) {
		effort := s.effortOf(p)
		if i == own || effort < least*(1-1e-9) {
			kept = append(kept, p)
		}
		least = min(least, effort)
	}
	slices.Reverse(kept)
	return kept
}

// Knee is the index of the plan that stands furthest above the line between the
// ends, beyond which votes grow dear. It is -1 if there are only the ends.
func (c Curve) Knee() int {
	if len(c) < 3 {
		return -1
	}
	first, last := c[0], c[len(c)-1]
	return c.BestAt((last.Cost - first.Cost) / (last.Utility - first.Utility))
}

// BestAt is the index of the best plan for a gamma.
func (c Curve) BestAt(gamma float64) (best int) {
	for i, p := range c {
		if gamma*(p.Utility-c[best].Utility) > p.Cost-c[best].Cost {
			best = i
		}
	}
	return best
}

// Proven reports whether each plan is proven best at its gamma.
func (c Curve) Proven() bool {
	for _, p := range c {
		if !p.Optimal {
			return false
		}
	}
	return true
}

// Balanced changes settings as little as makes a plan's gamma theirs.
func (s *Study) Balanced(settings model.Settings, plan model.Plan) model.Settings {
	if math.Abs(s.GammaUnder(settings)-plan.Gamma) <= 1e-12*plan.Gamma {
		return settings
	}
	settings.Balance = 1
	if s.GammaUnder(settings) == 0 {
		settings.GammaRule = model.MeanGamma
	}
	if unit := s.GammaUnder(settings); unit > 0 {
		settings.Balance = plan.Gamma / unit
	}
	return settings
}

// Label is what the plan at an index is called, or "".
func (c Curve) Label(i int) string {
	switch {
	case i == 0:
		return "Shortest"
	case i == len(c)-1:
		return "Most agreed"
	case i == c.Knee():
		return "Balanced"
	}
	return ""
}
