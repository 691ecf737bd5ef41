package votes

import (
	"math"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/reading"
)

// Ballot is one expert's votes, or one counted panel's.
type Ballot struct {
	model.Ballot
	// Implied is true if it is named after its sheet or file, for want of an expert's name.
	Implied bool
	// Where tells it from another of the same name, as "row 7, 2026-03-01 9:10" does. It may be empty.
	Where string

	named []model.ID // the places that a ballot of pairs speaks of, even with no vote
}

// IsEmpty is true of a ballot that nobody filled in.
func (b Ballot) IsEmpty() bool {
	for range b.Pairs.All() {
		return false
	}
	return !slices.ContainsFunc(b.Ranks, func(rank float64) bool { return rank > 0 })
}

// Leads gives for each ID a number that is higher the earlier the place is wanted, or NaN if it is not named.
// It is the place's rank negated, or the votes that it wins less those that it loses.
func (b Ballot) Leads() []float64 {
	size := len(b.Ranks)
	if len(b.named) > 0 {
		size = int(slices.Max(b.named)) + 1
	}
	leads := slices.Repeat([]float64{math.NaN()}, size)
	for id, rank := range b.Ranks {
		if rank > 0 {
			leads[id] = -rank
		}
	}
	for _, id := range b.named {
		leads[id] = 0
	}
	for p := range b.Pairs.All() {
		leads[p.From] += p.Value
		leads[p.To] -= p.Value
	}
	return leads
}

// Wish says a ballot back in a planner's words, as in "wants Clinic first and Dam last".
func (b Ballot) Wish(places []model.Place) string {
	leads := b.Leads()
	lowest, highest := extent(leads)
	if !(lowest < highest) {
		return "puts no target ahead of the others"
	}
	with := func(lead float64) string {
		var names []string
		for i := range places {
			if id := int(places[i].ID); id < len(leads) && leads[id] == lead {
				names = append(names, places[i].Name)
			}
		}
		return reading.Listed(names, 3)
	}
	first, last := with(highest), with(lowest)
	if strings.Contains(first+last, " and ") {
		return "wants " + first + " first, and " + last + " last"
	}
	return "wants " + first + " first and " + last + " last"
}

// extent gives the lowest and the highest of the numbers that are not NaN. Of none, the lowest is the higher.
func extent(numbers []float64) (lowest, highest float64) {
	lowest, highest = math.Inf(1), math.Inf(-1)
	for _, v := range numbers {
		if v < lowest {
			lowest = v
		}
		if v > highest {
			highest = v
		}
	}
	return lowest, highest
}

// Reversed is the ballot turned round. What it leaves out stays so.
func (b Ballot) Reversed() Ballot {
	if b.Kind == model.Ranking {
		b.Ranks = ranksOf(b.Leads())
		return b
	}
	var pairs []model.Pair
	for p := range b.Pairs.All() {
		pairs = append(pairs, model.Pair{From: p.To, To: p.From, Value: p.Value})
	}
	b.Pairs = model.NewPairTable(pairs)
	return b
}

// given drops the NaNs of blanks, and sorts the rest.
func given(numbers []float64) []float64 {
	sorted := slices.DeleteFunc(slices.Clone(numbers), math.IsNaN)
	slices.Sort(sorted)
	return sorted
}

// ranksOf replaces numbers by their ranks, with the lowest first. Equal ones share a rank, and NaN gets 0.
func ranksOf(numbers []float64) []float64 {
	ascending := given(numbers)
	for i, v := range numbers {
		lower, _ := slices.BinarySearch(ascending, v)
		numbers[i] = float64(lower + 1)
		if math.IsNaN(v) {
			numbers[i] = 0
		}
	}
	return numbers
}

// idLimit is one more than the highest ID.
func (r *Reading) idLimit() int {
	highest := model.ID(0)
	for i := range r.Sheet.Places.List {
		highest = max(highest, r.Sheet.Places.List[i].ID)
	}
	return int(highest) + 1
}

// pairBallot gathers one ballot's answers about pairs.
type pairBallot struct {
	Ballot
	votes map[[2]model.ID]float64
}

// add counts votes for one place before another. With no votes it only notes that the two were compared.
func (b *pairBallot) add(earlier, later model.ID, votes float64) {
	if b.votes == nil {
		b.votes = map[[2]model.ID]float64{}
	}
	b.votes[[2]model.ID{earlier, later}] += votes
	b.votes[[2]model.ID{later, earlier}] += 0
}

func (b *pairBallot) finish(kind model.BallotKind) Ballot {
	pairs := make([]model.Pair, 0, len(b.votes))
	for pair, votes := range b.votes {
		pairs = append(pairs, model.Pair{From: pair[0], To: pair[1], Value: votes})
		b.named = append(b.named, pair[0])
	}
	slices.Sort(b.named)
	b.named = slices.Clip(slices.Compact(b.named))
	b.Kind = kind
	b.Pairs = model.NewPairTable(pairs)
	return b.Ballot
}
