package localsearch

import (
	"math"
	"testing"

	"sortie/solver/internal/core"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

func TestEachMoveGainsWhatItPredicts(t *testing.T) {
	shapes := map[[3]bool]int{}
	for seed := range int64(100) {
		rng := random.New(seed, 0)
		p := oracle.Draw(rng, 2, 25)
		in, n := core.NewInstance(p, math.Inf(1), 2), len(p.Visits)
		whole := core.RouteOf(rng.Perm(n))
		part := whole[rng.IntN(n/3+1) : len(whole)-rng.IntN(n/3+1)]
		loss := func() float64 {
			s, err := p.Schedule(whole.Solution())
			if err != nil {
				t.Fatal(err)
			}
			return -s.Objective
		}
		var s Segment
		s.Load(in, part)
		s.FindNeighbours()
		for range 150 {
			m, ok := s.propose(rng.IntN(s.size), randomBits(rng.Uint64()))
			if !ok {
				continue
			}
			before, predicted := loss(), s.legGain(m)+s.innerGain(m)
			s.apply(m)
			s.Store(part)
			// A segment rounds its legs and votes to about one part in ten million.
			gain := before - loss()
			if math.Abs(gain-predicted) > 1e-6*(in.HeaviestRow+100) {
				t.Fatalf("seed %d: %+v gains %v, not %v", seed, m, gain, predicted)
			}
			shapes[[3]bool{m.b == m.c, m.c == m.d, m.reverses != neither}]++
		}
	}
	if len(shapes) != 4 {
		t.Errorf("the kinds of move tried were %v", shapes)
	}
}
