// Package consensus says what a panel's votes add up to, where its experts disagree, and how a plan treats them.
package consensus

import (
	"cmp"
	"context"
	"slices"

	"sortie/model"
	"sortie/model/internal/analysis"
)

// Consensus says what the panel thinks of the targets, and where it disagrees.
type Consensus struct {
	// Order and Priority are as Priorities gives them.
	Order    []model.ID
	Priority map[model.ID]float64
	// Majority is the share of votes on the larger side of their pair: 0.5 if the
	// panel is split on every pair, and 1 if it is of one mind. 0 with no votes.
	Majority float64

	Contested  []Contest     // the most evenly split pairs
	Unvoted    [][2]model.ID // some pairs with no votes
	AllUnvoted int
	// Experts lists, if there are three or more, how far each is from the rest, furthest first.
	Experts []ExpertShare
}

// Contest is the votes on a pair, with the larger side first.
type Contest struct {
	Earlier, Later model.ID
	For, Against   float64
}

// examples is how many pairs of each kind a Consensus lists.
const examples = 6

// Of takes O(ballots · n²). If ctx ends first, it is incomplete.
func Of(ctx context.Context, m model.Mission) (c Consensus) {
	targets := m.Targets()
	tally := m.TallyOf(ctx, targets)
	c.Order, c.Priority = Priorities(m)
	c.divide(targets, tally)
	c.Experts = expertShares(ctx, m, []model.BallotKind{model.Ranking, model.Choices}, func(i, j int, own float64) int {
		return analysis.CompareVotes(tally[i][j]-own, tally[j][i]) // the rest of the panel
	})
	if len(c.Experts) < 3 {
		c.Experts = nil
	}
	return c
}

func (c *Consensus) divide(targets []model.Place, tally [][]float64) {
	evenestFirst := func(p, q Contest) int {
		return cmp.Or(cmp.Compare(q.Against, p.Against), cmp.Compare(p.For, q.For))
	}
	larger, all := 0.0, 0.0
	for i := range tally {
		for j := range i {
			pair := Contest{targets[j].ID, targets[i].ID, tally[j][i], tally[i][j]}
			if pair.For < pair.Against {
				pair = Contest{pair.Later, pair.Earlier, pair.Against, pair.For}
			}
			larger += pair.For
			all += pair.For + pair.Against
			switch {
			case pair.Against > 0:
				c.Contested = keepFirst(c.Contested, pair, examples, evenestFirst)
			case pair.For == 0:
				c.AllUnvoted++
				if len(c.Unvoted) < examples {
					c.Unvoted = append(c.Unvoted, [2]model.ID{pair.Earlier, pair.Later})
				}
			}
		}
	}
	if all > 0 {
		c.Majority = larger / all
	}
}

// keepFirst adds to a sorted list of at most limit items.
func keepFirst(list []Contest, item Contest, limit int, compare func(a, b Contest) int) []Contest {
	at := len(list)
	for at > 0 && compare(item, list[at-1]) < 0 {
		at--
	}
	if at == limit {
		return list
	}
	return slices.Insert(list[:min(len(list), limit-1)], at, item)
}
