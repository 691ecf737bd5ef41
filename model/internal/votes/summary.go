package votes

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/internal/reading"
	"sortie/model/internal/words"
)

// Leads gives each place that a ballot names its votes for, less its votes against: its Borda count.
func (b Ballot) Leads() map[model.ID]float64 {
	leads := make(map[model.ID]float64, len(b.Named))
	var ranks []float64
	for _, id := range b.Named {
		leads[id] = 0
		ranks = append(ranks, b.Rank(id))
	}
	for p := range b.Pairs.All() {
		leads[p.From] += p.Value
		leads[p.To] -= p.Value
	}
	slices.Sort(ranks)
	for _, id := range b.Named {
		earlier, _ := slices.BinarySearch(ranks, b.Rank(id))
		notLater, _ := slices.BinarySearch(ranks, math.Nextafter(b.Rank(id), math.Inf(1)))
		leads[id] += float64(len(ranks) - notLater - earlier)
	}
	return leads
}

// Wish says a ballot back in a planner's words, as in "wants Clinic first and Dam last".
func (b Ballot) Wish(places []model.Place) string {
	leads, highest, lowest := b.Leads(), 0.0, 0.0
	for _, lead := range leads {
		highest, lowest = max(highest, lead), min(lowest, lead)
	}
	if highest == lowest {
		return "puts no target ahead of the others"
	}
	with := func(lead float64) string {
		var names []string
		for _, p := range places {
			if own, named := leads[p.ID]; named && own == lead {
				names = append(names, p.Name)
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

// Reversed is the ballot turned round. What it leaves out stays so.
func (b Ballot) Reversed() Ballot {
	if b.Kind == model.Ranking {
		ranks := make([]float64, len(b.Named))
		for i, id := range b.Named {
			ranks[i] = b.Rank(id)
		}
		b.Ranks = rankingOf(b.Named, ranksOfScores(ranks)).Ranks
		return b
	}
	var pairs []model.Pair
	for p := range b.Pairs.All() {
		pairs = append(pairs, model.Pair{From: p.To, To: p.From, Value: p.Value})
	}
	b.Pairs = model.NewPairTable(pairs)
	return b
}

// OfScores makes a ballot of scores for some places. The highest goes first.
func OfScores(ids []model.ID, scores []float64) Ballot { return rankingOf(ids, ranksOfScores(scores)) }

// Likeness says how far a sheet looks like the result of its file's other ballots.
type Likeness int

// The degrees.
const (
	NoResult      Likeness = iota
	PerhapsResult          // it has their order, and no expert's name
	SurelyResult           // it is also called a result, or holds sums
)

// LikenessToResult compares a sheet's ballots with two or more of other sheets. onOneSheet says
// that those stand together, so that this sheet is not just one of a sheet for each expert.
func (r *Reading) LikenessToResult(own, others []Ballot, onOneSheet bool) Likeness {
	if len(own) == 0 || len(own) > 2 || len(others) < 2 || own[0].Kind != model.Ranking {
		return NoResult
	}
	totals := map[model.ID]float64{}
	for _, b := range others {
		for id, lead := range b.Leads() {
			totals[id] += cmp.Or(b.Weight, 1) * lead
		}
	}
	isResultWord := func(text string) bool { return words.Result.In(text) || words.Total.Is(text) }
	called, follows, unnamed := isResultWord(r.Sheet.Name), true, true
	for _, b := range own {
		var ranks, key []float64
		for _, id := range b.Named {
			ranks = append(ranks, b.Rank(id))
			key = append(key, totals[id])
		}
		follows = follows && followsOrderOf(ranks, key)
		called = called || words.Result.In(b.Expert) || words.Total.In(b.Expert) && !r.holdsRanks()
		unnamed = unnamed && (b.Implied || words.IsGeneric(b.Expert) || isResultWord(b.Expert))
	}
	switch {
	case called && (follows || unnamed && words.Result.In(r.Sheet.Name)):
		return SurelyResult
	case follows && unnamed && onOneSheet && len(own[0].Named) >= 4:
		return PerhapsResult
	}
	return NoResult
}

func (r *Reading) holdsRanks() bool {
	g, isGrid := r.table.(*grid)
	return !isGrid || !slices.ContainsFunc(g.columns, func(c *column) bool { return c.form != strictRanks })
}
