package model

import (
	"cmp"
	"context"
)

// Verdict is how a plan treats the votes.
type Verdict struct {
	// Overruled has the strongest of the majorities that the plan goes against:
	// those for Earlier before Later, by the widest margin first.
	Overruled                []Contest
	AllOverruled, Majorities int
	// Experts has each counted ballot's share of votes honoured, lowest first.
	Experts []ExpertShare
}

const mostOverruled = 200

// Verdict takes O(ballots · n²). If ctx ends first, it is incomplete.
func (s *Study) Verdict(ctx context.Context, plan Plan) (v Verdict) {
	targets, tally, order := s.problem.targets, s.problem.Votes, s.problem.indicesOf(plan.Order())
	for at, i := range order {
		for _, j := range order[at+1:] {
			side := compareVotes(tally[i][j], tally[j][i])
			if side != 0 {
				v.Majorities++
			}
			if side < 0 {
				v.AllOverruled++
				v.Overruled = keepFirst(v.Overruled, Contest{targets[j].ID, targets[i].ID, tally[j][i], tally[i][j]}, mostOverruled, func(a, b Contest) int {
					return cmp.Or(cmp.Compare(b.For-b.Against, a.For-a.Against), cmp.Compare(a.Against, b.Against))
				})
			}
		}
	}
	position := positionsIn(order)
	v.Experts = s.mission.expertShares(ctx, targets, []BallotKind{Ranking, Choices, Tally}, func(i, j int, _ float64) float64 {
		return float64(1+cmp.Compare(position[j], position[i])) / 2
	})
	return v
}

// Overrules reports whether a majority wants the one target before the other, and the plan has them the other way.
// position is as Plan.Positions gives it.
func (m Mission) Overrules(position map[ID]int, earlier, later ID) bool {
	return position[later] > 0 && position[earlier] > position[later] && compareVotes(m.Votes(earlier, later), m.Votes(later, earlier)) > 0
}

// Positions gives each target's place in the plan, from 1.
func (p Plan) Positions() map[ID]int {
	position := make(map[ID]int, len(p.Stops))
	for i, stop := range p.Stops {
		position[stop.Target] = i + 1
	}
	return position
}

// positionsIn inverts an order.
func positionsIn(order []int) []int {
	position := make([]int, len(order))
	for at, target := range order {
		position[target] = at
	}
	return position
}
