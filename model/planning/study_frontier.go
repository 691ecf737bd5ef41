package planning

import (
	"cmp"
	"math"
	"slices"

	"sortie/model"
	"sortie/model/internal/analysis"
	"sortie/model/wording"
)

// standing is a plan's two counts: its effort and the votes that it honours.
type standing struct{ effort, utility float64 }

func (s *Study) standingOf(p model.Plan) standing { return standing{s.effortOf(p), p.Utility} }

func (s *Study) effortOf(p model.Plan) float64 { return wording.EffortOf(s.problem.mission, p) }

// isAsGood reports whether it is no worse than another on either count, beyond rounding.
func (a standing) isAsGood(b standing) bool {
	return a.effort <= b.effort+1e-9*math.Abs(b.effort) && analysis.CompareVotes(a.utility, b.utility) >= 0
}

// IsAsGood reports whether a plan has no greater Measure than another, and honours no fewer votes.
func (s *Study) IsAsGood(p, other model.Plan) bool {
	return s.standingOf(p).isAsGood(s.standingOf(other))
}

// Frontier makes one curve of plans that were found at any balances. It leaves out each that another
// beats on one count and equals or beats on the other. Of plans that are equal it keeps the first.
func (s *Study) Frontier(plans []model.Plan) (c Curve) {
	standings := make([]standing, len(plans))
	var kept []int
	for i, p := range plans {
		standings[i] = s.standingOf(p)
		if !slices.ContainsFunc(kept, func(k int) bool { return standings[k].isAsGood(standings[i]) }) {
			kept = slices.DeleteFunc(kept, func(k int) bool { return standings[i].isAsGood(standings[k]) })
			kept = append(kept, i)
		}
	}
	slices.SortFunc(kept, func(a, b int) int { return cmp.Compare(standings[a].effort, standings[b].effort) })
	for _, i := range kept {
		p := plans[i]
		p.SolvedFor = p.SolvedFor.AtAnyBalance() // as for the Study's own plans
		c = append(c, p)
	}
	return c
}
