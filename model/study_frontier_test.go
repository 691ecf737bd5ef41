package model

import (
	"slices"
	"testing"
)

func TestAFrontierHasNoPlanThatAnotherBeats(t *testing.T) {
	s := &Study{mission: New(Planar)}
	var kept []int64
	for _, p := range s.Frontier([]Plan{
		{Seed: 1, Cost: 30, Utility: 9},
		{Seed: 2, Cost: 25, Utility: 4}, // worse than 3 on both counts
		{Seed: 3, Cost: 20, Utility: 7},
		{Seed: 4, Cost: 20 - 1e-12, Utility: 7}, // the same as 3 but for rounding
		{Seed: 5, Cost: 10, Utility: 2},
		{Seed: 6, Cost: 35, Utility: 9}, // longer than 1, for no more votes
	}) {
		kept = append(kept, p.Seed)
	}
	if !slices.Equal(kept, []int64{5, 3, 1}) {
		t.Error(kept)
	}
}
