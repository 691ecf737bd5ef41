package model_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"sortie/model"
)

// randomPanel has rankings with ties and gaps, and with unequal weights.
func randomPanel(tb testing.TB, random *rand.Rand, targets, experts int) model.Mission {
	tb.Helper()
	m, err := model.New(model.Planar).Apply(model.PlaceBase(model.Position{}), model.AddPlaces(make([]model.Place, targets)...))
	if err != nil {
		tb.Fatal(err)
	}
	for expert := range experts {
		b := model.Ballot{Expert: fmt.Sprint(expert), Kind: model.Ranking, Weight: float64(1+random.IntN(4)) / 2}
		for range targets + 2 {
			b.Ranks = append(b.Ranks, float64(random.IntN(targets)))
		}
		m.Ballots = append(m.Ballots, b)
	}
	return m
}

func TestPrioritiesFollowTheSharesOfTheTally(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 200 {
		m := randomPanel(t, random, 2+random.IntN(6), 1+random.IntN(3))
		m.Settings.UnrankedLast = trial%2 == 0
		targets := m.Targets()
		m.Ballots = append(m.Ballots, model.Ballot{
			Kind: model.Tally, Weight: 1, LeftOut: trial%3 == 0,
			Pairs: model.NewPairTable([]model.Pair{{From: targets[1].ID, To: targets[0].ID, Value: 3}}),
		})
		share := map[model.ID]float64{}
		for _, p := range targets {
			won, all := 0.0, 0.0
			for _, q := range targets {
				won += m.Votes(p.ID, q.ID)
				all += m.Votes(p.ID, q.ID) + m.Votes(q.ID, p.ID)
			}
			if all > 0 {
				share[p.ID] = won / all
			}
		}
		order, priority := m.Priorities()
		if len(order) != len(targets) || len(priority) != len(share) {
			t.Fatalf("trial %d: %v, %v for %v", trial, order, priority, share)
		}
		for a := range share {
			for b := range share {
				if (share[a] > share[b]) != (priority[a] > priority[b]) {
					t.Fatalf("trial %d: %v for %v", trial, priority, share)
				}
			}
		}
	}
}

func BenchmarkPriorities(b *testing.B) {
	m := randomPanel(b, rand.New(rand.NewPCG(1, 2)), 2000, 500)
	for b.Loop() {
		m.Priorities()
	}
}
