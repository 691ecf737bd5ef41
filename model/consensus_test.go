package model

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestConsensusByHand(t *testing.T) {
	c := rectangle(t).Consensus(t.Context())
	if !slices.Equal(c.Order, []ID{school, mill, dam}) || c.Priority[mill] != 0.5 || c.Majority != 2.0/3 ||
		c.AllCycles != 0 || c.AllUnvoted != 0 ||
		c.Contested[0].For != 2 || c.Experts[0] != (ExpertShare{"Water", 0}) || c.Experts[1].Share != 0.5 {
		t.Errorf("got %+v", c)
	}
}

func TestCyclesAndGapsMatchBruteForce(t *testing.T) {
	const n = 70
	rng, m := rand.New(rand.NewPCG(1, 1)), must(t, New(Planar), AddPlaces(make([]Place, n)...))
	var pairs []Pair
	for i := range n * n {
		if a, b := ID(i/n+1), ID(i%n+1); a != b {
			pairs = append(pairs, Pair{a, b, float64(rng.IntN(3))})
		}
	}
	m = must(t, m, SetVotes(pairs...))
	beats := func(a, b ID) bool { return m.Votes(a, b) > m.Votes(b, a) }
	cycles, unvoted := 0, 0
	for _, p := range pairs {
		if m.Votes(p.From, p.To)+m.Votes(p.To, p.From) == 0 {
			unvoted++
		}
		for c := ID(1); c <= n; c++ {
			if beats(p.From, p.To) && beats(p.To, c) && beats(c, p.From) {
				cycles++
			}
		}
	}
	c := m.Consensus(t.Context())
	if c.AllCycles != cycles/3 || c.AllUnvoted != unvoted/2 || len(c.Cycles) != examples {
		t.Errorf("%d cycles and %d gaps, want %d and %d", c.AllCycles, c.AllUnvoted, cycles/3, unvoted/2)
	}
	for _, cycle := range c.Cycles {
		if !beats(cycle[0], cycle[1]) || !beats(cycle[1], cycle[2]) || !beats(cycle[2], cycle[0]) {
			t.Errorf("%v is no cycle", cycle)
		}
	}
}
