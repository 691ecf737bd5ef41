package model

import (
	"context"
	"maps"
	"slices"

	"sortie/model/internal/analysis"
	"sortie/model/internal/travel"
)

// Votes is the weighted count of those who want earlier before later.
func (m Mission) Votes(earlier, later ID) float64 {
	return max(0, m.signedVotes(earlier, later))
}

// Voters is the weighted count of all whose ballots are counted.
func (m Mission) Voters() (voters float64) {
	for _, b := range m.Ballots {
		if !b.LeftOut {
			voters += b.Weight * b.Voters()
		}
	}
	return voters
}

// signedVotes can be negative once an expert whom the planner corrected is gone.
func (m Mission) signedVotes(earlier, later ID) float64 {
	sum := 0.0
	for _, b := range m.Ballots {
		if !b.LeftOut {
			sum += b.Weight * m.BallotVotes(b, earlier, later)
		}
	}
	return sum
}

// TallyOf is Votes for every pair of the targets, in O(ballots · n²). If ctx
// ends first, the table is incomplete.
func (m Mission) TallyOf(ctx context.Context, targets []Place) [][]float64 {
	table := travel.NewSquare(len(targets))
	index := m.IndicesIn(targets)
	rankings := map[float64][][]float64{} // by weight
	for _, b := range m.Ballots {
		switch {
		case b.LeftOut || ctx.Err() != nil:
		case b.Kind == Ranking:
			rankings[b.Weight] = append(rankings[b.Weight], m.SortKeys(b, targets))
		default:
			for p := range b.Pairs.All() {
				if i, j := index[p.From], index[p.To]; i >= 0 && j >= 0 && i != j {
					table[i][j] += b.Weight * p.Value
				}
			}
		}
	}
	for _, weight := range slices.Sorted(maps.Keys(rankings)) {
		for some := range slices.Chunk(rankings[weight], analysis.MostCounted) {
			if ctx.Err() == nil {
				analysis.Count(table, some, weight)
			}
		}
	}
	for _, row := range table {
		for j, votes := range row {
			row[j] = max(0, votes)
		}
	}
	return table
}

// SortKeys orders some targets as a Ranking does; see analysis.Later.
func (m Mission) SortKeys(b Ballot, targets []Place) []float64 {
	keys := make([]float64, len(targets))
	for i, t := range targets {
		keys[i] = b.sortKey(t.ID, m.Settings.UnrankedLast)
	}
	return keys
}

// IndicesIn maps every ID that the mission has used to its index in places, or -1.
func (m Mission) IndicesIn(places []Place) []int {
	index := make([]int, m.lastID+1)
	for i := range index {
		index[i] = -1
	}
	for i, p := range places {
		index[p.ID] = i
	}
	return index
}
