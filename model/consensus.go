package model

import (
	"cmp"
	"context"
	"math/bits"
	"slices"
)

// Consensus says what the panel thinks of the targets, and where it disagrees.
type Consensus struct {
	// Order has the targets by their share of the votes on their pairs, highest
	// first. Those with no votes come last, and are not in Priority.
	Order []ID
	// Priority is a target's place in Order, from 1 for the first to 0 for the last.
	Priority map[ID]float64
	// Majority is the share of votes on the larger side of their pair: 0.5 if the
	// panel is split on every pair, and 1 if it is of one mind. 0 with no votes.
	Majority float64

	Contested  []Contest // the most evenly split pairs
	Cycles     [][3]ID   // some triples where majorities want each before the next, and the last before the first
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

// HasSameVotes reports cheaply whether two states of a mission surely have the
// same targets and votes.
func (m Mission) HasSameVotes(o Mission) bool {
	return len(m.Ballots) == len(o.Ballots) && (len(m.Ballots) == 0 || &m.Ballots[0] == &o.Ballots[0]) && m.Base == o.Base && m.Rules.Finish == o.Rules.Finish &&
		m.Settings.UnrankedLast == o.Settings.UnrankedLast &&
		slices.EqualFunc(m.Places, o.Places, func(a, b Place) bool { return a.ID == b.ID && a.LeftOut == b.LeftOut && a.Visited == b.Visited })
}

// Consensus takes O(ballots · n² + n³/64). If ctx ends first, it is incomplete.
func (m Mission) Consensus(ctx context.Context) Consensus {
	targets := m.Targets()
	tally := m.TallyOf(ctx, targets)
	var c Consensus
	c.rank(targets, tally)
	c.comparePairs(targets, tally)
	c.findCycles(targets, tally)
	c.Experts = m.expertShares(ctx, targets, []BallotKind{Ranking, Choices}, func(i, j int, own float64) float64 {
		// The rest of the panel is the tally without this expert's own vote.
		return float64(1+compareVotes(tally[i][j]-own, tally[j][i])) / 2
	})
	if len(c.Experts) < 3 {
		c.Experts = nil
	}
	return c
}

// compareVotes takes sums of weights that differ only by rounding as equal.
func compareVotes(a, b float64) int {
	if max(a-b, b-a) <= 1e-9*(a+b+1e-3) {
		return 0
	}
	return cmp.Compare(a, b)
}

func (c *Consensus) rank(targets []Place, tally [][]float64) {
	share, voted := map[ID]float64{}, 0
	for i, t := range targets {
		won, all := 0.0, 0.0
		for j := range targets {
			won, all = won+tally[i][j], all+tally[i][j]+tally[j][i]
		}
		if c.Order, share[t.ID] = append(c.Order, t.ID), -1; all > 0 {
			share[t.ID], voted = won/all, voted+1
		}
	}
	slices.SortStableFunc(c.Order, func(a, b ID) int { return cmp.Compare(share[b], share[a]) })
	c.Priority = map[ID]float64{}
	for i, id := range c.Order[:voted] {
		if c.Priority[id] = 1 - float64(i)/float64(max(1, voted-1)); i > 0 && share[id] == share[c.Order[i-1]] {
			c.Priority[id] = c.Priority[c.Order[i-1]]
		}
	}
}

func (c *Consensus) comparePairs(targets []Place, tally [][]float64) {
	larger, all := 0.0, 0.0
	for i, a := range targets {
		for j, b := range targets[:i] {
			pair := Contest{b.ID, a.ID, tally[j][i], tally[i][j]}
			if pair.For < pair.Against {
				pair = Contest{a.ID, b.ID, pair.Against, pair.For}
			}
			larger, all = larger+pair.For, all+pair.For+pair.Against
			if pair.Against > 0 {
				c.Contested = keepFirst(c.Contested, pair, examples, func(p, q Contest) int {
					return cmp.Or(cmp.Compare(q.Against, p.Against), cmp.Compare(p.For, q.For))
				})
			} else if pair.For == 0 {
				if c.AllUnvoted++; len(c.Unvoted) < examples {
					c.Unvoted = append(c.Unvoted, [2]ID{b.ID, a.ID})
				}
			}
		}
	}
	if all > 0 {
		c.Majority = larger / all
	}
}

// keepFirst adds to a sorted list of at most limit items.
func keepFirst[T any](list []T, item T, limit int, compare func(a, b T) int) []T {
	at := len(list)
	for at > 0 && compare(item, list[at-1]) < 0 {
		at--
	}
	if at == limit {
		return list
	}
	return slices.Insert(list[:min(len(list), limit-1)], at, item)
}

// findCycles counts each triple once, from its first target.
func (c *Consensus) findCycles(targets []Place, tally [][]float64) {
	n, words := len(targets), (len(targets)+63)/64
	beats, losesTo := make([]uint64, n*words), make([]uint64, n*words)
	for i := range n {
		for j := range n {
			if compareVotes(tally[i][j], tally[j][i]) > 0 {
				beats[i*words+j/64] |= 1 << (j % 64)
				if i > j {
					losesTo[j*words+i/64] |= 1 << (i % 64)
				}
			}
		}
	}
	for i := range n {
		for j := i + 1; j < n; j++ {
			for w := i / 64; w < words && beats[i*words+j/64]>>(j%64)&1 == 1; w++ {
				third := beats[j*words+w] & losesTo[i*words+w]
				if c.AllCycles += bits.OnesCount64(third); third != 0 && len(c.Cycles) < examples {
					c.Cycles = append(c.Cycles, [3]ID{targets[i].ID, targets[j].ID, targets[64*w+bits.TrailingZeros64(third)].ID})
				}
			}
		}
	}
}

// expertShares gives the mean score over the votes of each counted ballot of some
// kinds, lowest first. score is told a vote for targets[i] before targets[j] and its weight.
func (m Mission) expertShares(ctx context.Context, targets []Place, kinds []BallotKind, score func(i, j int, weight float64) float64) (shares []ExpertShare) {
	index := m.positionsOf(targets)
	for _, b := range m.Ballots {
		if b.LeftOut || !slices.Contains(kinds, b.Kind) || ctx.Err() != nil {
			continue
		}
		sum, votes := 0.0, 0.0
		for p := range b.Pairs.All() {
			if i, j := index[p.From], index[p.To]; i >= 0 && j >= 0 && p.Value > 0 && i != j {
				sum, votes = sum+p.Value*score(i, j, b.Weight), votes+p.Value
			}
		}
		keys := m.sortKeys(b, targets)
		for i := 0; i < len(keys) && b.Kind == Ranking; i++ {
			for j, other := range keys {
				if keys[i] < other {
					sum, votes = sum+score(i, j, b.Weight), votes+1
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
