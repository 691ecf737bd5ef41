package consensus

import (
	"cmp"
	"context"
	"math/bits"
	"slices"

	"sortie/model"
	"sortie/model/internal/analysis"
)

// ExpertShare is a share of one expert's votes.
type ExpertShare struct {
	Expert string
	Share  float64
}

// side says whether a vote of some weight for one target before another is met (1), half met (0) or not (-1).
type side func(earlier, later int, weight float64) int

// expertShares gives the share that is met of each counted ballot of some kinds, lowest first.
func expertShares(ctx context.Context, m model.Mission, kinds []model.BallotKind, meets side) (shares []ExpertShare) {
	targets := m.Targets()
	index, byWeight := m.IndicesIn(targets), map[float64]metSets{}
	for _, b := range m.Ballots {
		if b.LeftOut || !slices.Contains(kinds, b.Kind) || ctx.Err() != nil {
			continue
		}
		met, votes := 0.0, 0.0
		for p := range b.Pairs.All() {
			if i, j := index[p.From], index[p.To]; i >= 0 && j >= 0 && p.Value > 0 && i != j {
				met += p.Value * float64(1+meets(i, j, b.Weight)) / 2
				votes += p.Value
			}
		}
		if b.Kind == model.Ranking {
			if byWeight[b.Weight] == nil {
				byWeight[b.Weight] = newMetSets(len(targets), b.Weight, meets)
			}
			met, votes = byWeight[b.Weight].count(m.SortKeys(b, targets))
		}
		if votes > 0 {
			shares = append(shares, ExpertShare{b.Expert, met / votes})
		}
	}
	slices.SortStableFunc(shares, func(a, b ExpertShare) int { return cmp.Compare(a.Share, b.Share) })
	return shares
}

// metSets has, for each target, the others before which a vote is met wholly, and those before which at least half.
type metSets []struct{ whole, half analysis.Set }

func newMetSets(targets int, weight float64, meets side) metSets {
	sets := make(metSets, targets)
	for i := range sets {
		sets[i].whole, sets[i].half = analysis.NewSet(targets), analysis.NewSet(targets)
		for j := range sets {
			met := meets(i, j, weight)
			if met >= 0 {
				sets[i].half.Add(j)
			}
			if met > 0 {
				sets[i].whole.Add(j)
			}
		}
	}
	return sets
}

// count goes through a ranking's votes 64 at a time.
func (sets metSets) count(keys []float64) (met, votes float64) {
	halves, all := 0, 0
	for target, later := range analysis.Later(keys) {
		for i, word := range later {
			halves += bits.OnesCount64(word&sets[target].whole[i]) + bits.OnesCount64(word&sets[target].half[i])
			all += bits.OnesCount64(word)
		}
	}
	return float64(halves) / 2, float64(all)
}
