package model

import (
	"cmp"
	"context"
	"slices"

	"sortie/model/internal/analysis"
)

// Consensus says what the panel thinks of the targets, and where it disagrees.
type Consensus struct {
	// Order and Priority are as Mission.Priorities gives them.
	Order    []ID
	Priority map[ID]float64
	// Majority is the share of votes on the larger side of their pair: 0.5 if the
	// panel is split on every pair, and 1 if it is of one mind. 0 with no votes.
	Majority float64

	Contested  []Contest // the most evenly split pairs
	Cycles     [][3]ID   // some triples where majorities want each before the next, in a circle
	AllCycles  int
	Unvoted    [][2]ID // some pairs with no votes
	AllUnvoted int
	// Experts lists, if there are three or more, how far each is from the rest, furthest first.
	Experts []ExpertShare
}

// Contest is the votes on a pair.
type Contest struct {
	Earlier, Later ID
	For, Against   float64
}

// ExpertShare is a share of one expert's votes.
type ExpertShare struct {
	Expert string
	Share  float64
}

// examples is how many of each finding a Consensus lists.
const examples = 6

// Consensus takes O(ballots · n² + n³/64). If ctx ends first, it is incomplete.
func (m Mission) Consensus(ctx context.Context) Consensus {
	targets := m.Targets()
	tally := m.TallyOf(ctx, targets)
	division := analysis.Divide(tally, examples)
	c := Consensus{
		Majority:  division.Majority,
		Contested: ContestsOf(division.Contested, targets), AllUnvoted: division.AllUnvoted,
	}
	for _, pair := range division.Unvoted {
		c.Unvoted = append(c.Unvoted, [2]ID{targets[pair[0]].ID, targets[pair[1]].ID})
	}
	c.Order, c.Priority = m.Priorities()
	cycles, allCycles := analysis.Cycles(tally, examples)
	c.AllCycles = allCycles
	for _, cycle := range cycles {
		c.Cycles = append(c.Cycles, [3]ID{targets[cycle[0]].ID, targets[cycle[1]].ID, targets[cycle[2]].ID})
	}
	c.Experts = m.ExpertShares(ctx, targets, []BallotKind{Ranking, Choices}, func(i, j int, own float64) float64 {
		// The rest of the panel is the tally without this expert's own vote.
		return float64(1+analysis.CompareVotes(tally[i][j]-own, tally[j][i])) / 2
	})
	if len(c.Experts) < 3 {
		c.Experts = nil
	}
	return c
}

// ContestsOf names the targets of some contests.
func ContestsOf(found []analysis.Contest, targets []Place) (contests []Contest) {
	for _, c := range found {
		contests = append(contests, Contest{targets[c.Earlier].ID, targets[c.Later].ID, c.For, c.Against})
	}
	return contests
}

// ExpertShares gives the mean score over the votes of each counted ballot of some
// kinds, lowest first. score is told a vote for targets[i] before targets[j] and its weight.
func (m Mission) ExpertShares(
	ctx context.Context, targets []Place, kinds []BallotKind, score func(i, j int, weight float64) float64,
) (shares []ExpertShare) {
	index := m.positionsOf(targets)
	for _, b := range m.Ballots {
		if b.LeftOut || !slices.Contains(kinds, b.Kind) || ctx.Err() != nil {
			continue
		}
		sum, votes := 0.0, 0.0
		for p := range b.Pairs.All() {
			if i, j := index[p.From], index[p.To]; i >= 0 && j >= 0 && p.Value > 0 && i != j {
				sum += p.Value * score(i, j, b.Weight)
				votes += p.Value
			}
		}
		keys := m.SortKeys(b, targets)
		for i := 0; i < len(keys) && b.Kind == Ranking; i++ {
			for j, other := range keys {
				if keys[i] < other {
					sum += score(i, j, b.Weight)
					votes++
				}
			}
		}
		if votes > 0 {
			shares = append(shares, ExpertShare{b.Expert, sum / votes})
		}
	}
	slices.SortStableFunc(shares, func(a, b ExpertShare) int { return cmp.Compare(a.Share, b.Share) })
	return shares
}

// Overrules reports whether a majority wants the one target before the other, and
// the plan has them the other way. position is as Plan.Positions gives it.
func (m Mission) Overrules(position map[ID]int, earlier, later ID) bool {
	return position[later] > 0 && position[earlier] > position[later] &&
		analysis.CompareVotes(m.Votes(earlier, later), m.Votes(later, earlier)) > 0
}
