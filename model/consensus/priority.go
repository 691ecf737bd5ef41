package consensus

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"sortie/model"
)

// Priorities orders the targets by their share of the votes on their pairs, highest first. priority is a
// target's place in that order, from 1 for the first to 0 for the last; equal shares get the same. Targets
// with no votes come last, and have none. It needs no tally, and takes O(n log n) for each ranking.
func Priorities(m model.Mission) (order []model.ID, priority map[model.ID]float64) {
	targets := m.Targets()
	won, lost := winsAndLosses(m, targets)
	const unvoted, noise = -1, 1e-9
	share, voted := make(map[model.ID]float64, len(targets)), 0
	for i, t := range targets {
		order = append(order, t.ID)
		share[t.ID] = unvoted
		if all := max(0, won[i]) + max(0, lost[i]); all > 0 {
			share[t.ID] = math.Round(max(0, won[i]) / all / noise)
			voted++
		}
	}
	slices.SortStableFunc(order, func(a, b model.ID) int { return cmp.Compare(share[b], share[a]) })
	priority = make(map[model.ID]float64, voted)
	for i, id := range order[:voted] {
		priority[id] = 1 - float64(i)/float64(max(1, voted-1))
		if i > 0 && share[id] == share[order[i-1]] {
			priority[id] = priority[order[i-1]]
		}
	}
	return order, priority
}

// winsAndLosses sums, for each target, the votes that want it before another and those that want it after.
func winsAndLosses(m model.Mission, targets []model.Place) (won, lost []float64) {
	won, lost = make([]float64, len(targets)), make([]float64, len(targets))
	index := m.IndicesIn(targets)
	for _, b := range m.Ballots {
		switch {
		case b.LeftOut:
		case b.Kind == model.Ranking:
			keys := m.SortKeys(b, targets)
			sorted := slices.DeleteFunc(slices.Clone(keys), math.IsNaN)
			slices.Sort(sorted)
			for i, key := range keys {
				if !math.IsNaN(key) {
					earlier := sort.Search(len(sorted), func(k int) bool { return sorted[k] >= key })
					notLater := sort.Search(len(sorted), func(k int) bool { return sorted[k] > key })
					lost[i] += b.Weight * float64(earlier)
					won[i] += b.Weight * float64(len(sorted)-notLater)
				}
			}
		default:
			for p := range b.Pairs.All() {
				if i, j := index[p.From], index[p.To]; i >= 0 && j >= 0 && i != j {
					won[i] += b.Weight * p.Value
					lost[j] += b.Weight * p.Value
				}
			}
		}
	}
	return won, lost
}
