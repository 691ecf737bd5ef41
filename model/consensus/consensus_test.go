package consensus_test

import (
	"cmp"
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/internal/missiontest"
)

// randomPanel has rankings with ties and gaps, and with unequal weights.
func randomPanel(tb testing.TB, random *rand.Rand, targets, experts int) model.Mission {
	tb.Helper()
	m, err := model.New(model.Planar).Apply(model.PlaceBase(model.Position{}),
		model.AddPlaces(make([]model.Place, targets)...))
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
		order, priority := consensus.Priorities(m)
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
		consensus.Priorities(m)
	}
}

func TestConsensusByHand(t *testing.T) {
	c := consensus.Of(t.Context(), missiontest.Rectangle(t))
	if !slices.Equal(c.Order, []model.ID{missiontest.School, missiontest.Mill, missiontest.Dam}) ||
		c.Priority[missiontest.Mill] != 0.5 || c.Majority != 2.0/3 || c.AllUnvoted != 0 || c.Contested[0].For != 2 ||
		c.Experts[0] != (consensus.ExpertShare{Expert: "Water"}) || c.Experts[1].Share != 0.5 {
		t.Errorf("got %+v", c)
	}
}

func TestTheTallyTheGapsAndTheSharesMatchACountPairByPair(t *testing.T) {
	for experts, seed := range map[int]uint64{3: 1, 1100: 2} { // the larger has more of one weight than a byte counts
		m := randomPanel(t, rand.New(rand.NewPCG(seed, 1)), 70, experts)
		targets, first, unvoted, met, votes := m.Targets(), m.Ballots[0], 0, 0.0, 0.0
		tally := m.TallyOf(t.Context(), targets)
		for i, a := range targets {
			for j, b := range targets {
				if tally[i][j] != m.Votes(a.ID, b.ID) {
					t.Fatalf("%d before %d has %v, not %v", i, j, tally[i][j], m.Votes(a.ID, b.ID))
				}
				if i < j && tally[i][j]+tally[j][i] == 0 {
					unvoted++
				}
				own := m.BallotVotes(first, a.ID, b.ID)
				met += own * float64(1+cmp.Compare(tally[i][j]-first.Weight, tally[j][i])) / 2
				votes += own
			}
		}
		c := consensus.Of(t.Context(), m)
		if c.AllUnvoted != unvoted || !slices.Contains(c.Experts,
			consensus.ExpertShare{Expert: "0", Share: met / votes}) {
			t.Errorf("%d gaps and not %d, or no share of %v", c.AllUnvoted, unvoted, met/votes)
		}
	}
}

func BenchmarkConsensus(b *testing.B) {
	m := randomPanel(b, rand.New(rand.NewPCG(1, 2)), 2000, 500)
	for b.Loop() {
		consensus.Of(b.Context(), m)
	}
}
