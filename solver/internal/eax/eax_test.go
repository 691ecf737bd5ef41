package eax

import (
	"math"
	"testing"

	"sortie/solver/internal/core"
	"sortie/solver/internal/localsearch"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

func TestOffspringAreToursOfTheirLength(t *testing.T) {
	for seed := range int64(100) {
		rng, clock := random.New(seed, 0), &core.Clock{}
		p := oracle.Draw(rng, 5, 60)
		in := core.NewInstance(p, math.Inf(1), 1)
		near := localsearch.NearestNeighbours(in, 1, clock)
		a, b := TourOf(in, core.RouteOf(rng.Perm(in.Targets))), TourOf(in, near.LocalOptimum(in, rng, clock))
		for range 5 {
			a = New(in, near).BestOffspring(a, b, CountLegs(in, []Tour{a, b}), rng)
			if s, err := p.Schedule(a.Route().Solution()); err != nil || math.Abs(s.Cost-a.Length) > 1e-8 {
				t.Fatalf("seed %d: %v is no tour of length %v", seed, s.Order, a.Length)
			}
		}
	}
}
