package consensus

import (
	"cmp"
	"context"
	"math"

	"sortie/model"
	"sortie/model/internal/analysis"
)

// Verdict is how a plan treats the votes.
type Verdict struct {
	// Overruled has the strongest of the majorities that the plan goes against, by the widest lead first.
	Overruled                []Contest
	AllOverruled, Majorities int
	// Experts has each counted ballot's share of votes honoured, lowest first.
	Experts []ExpertShare
}

// Judge takes a mission's tally and a current plan. A pair that is left over is neither
// honoured nor overruled. It takes O(ballots · n²). If ctx ends first, it is incomplete.
func Judge(ctx context.Context, m model.Mission, tally [][]float64, plan model.Plan) (v Verdict) {
	const mostListed = 200
	targets, visited := m.Targets(), plan.Positions()
	position := make([]int, len(targets))
	for i, t := range targets {
		position[i] = cmp.Or(visited[t.ID], math.MaxInt)
	}
	widestFirst := func(a, b Contest) int {
		return cmp.Or(cmp.Compare(b.For-b.Against, a.For-a.Against), cmp.Compare(a.Against, b.Against))
	}
	for i, row := range tally {
		for j, votes := range row {
			if analysis.CompareVotes(votes, tally[j][i]) <= 0 {
				continue
			}
			v.Majorities++
			if position[i] > position[j] {
				v.AllOverruled++
				pair := Contest{targets[i].ID, targets[j].ID, votes, tally[j][i]}
				v.Overruled = keepFirst(v.Overruled, pair, mostListed, widestFirst)
			}
		}
	}
	kinds := []model.BallotKind{model.Ranking, model.Choices, model.Tally}
	v.Experts = expertShares(ctx, m, kinds, func(i, j int, _ float64) int {
		if position[i] < position[j] {
			return 1
		}
		return -1
	})
	return v
}

// Overrules reports whether a majority wants the one target before the other, and
// the plan has them the other way. position is as Plan.Positions gives it.
func Overrules(m model.Mission, position map[model.ID]int, earlier, later model.ID) bool {
	return position[later] > 0 && position[earlier] > position[later] &&
		analysis.CompareVotes(m.Votes(earlier, later), m.Votes(later, earlier)) > 0
}
