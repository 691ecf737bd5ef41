package bound

import (
	"testing"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

func TestNoBoundPassesTheOptimum(t *testing.T) {
	for seed := range int64(200) {
		p := oracle.DrawWild(random.New(seed, 0), 2, 9)
		run := core.NewRun(&core.Clock{}, p, solver.Options{}, nil)
		Rough(run)
		Optimise(run, 100, time.Time{})
		if got, want := run.FinalReport().LeastLoss, oracle.Subsets(p); got > want*(1+1e-14) {
			t.Errorf("seed %d: a bound of %v on a loss of %v", seed, got, want)
		}
	}
}

func TestTheMultipliersCloseMostOfTheRoughGap(t *testing.T) {
	p := generate.Panel(12, 1)
	run, least := core.NewRun(&core.Clock{}, p, solver.Options{}, nil), oracle.Subsets(p)
	Rough(run)
	rough := least - run.FinalReport().LeastLoss
	Optimise(run, 500, time.Time{})
	if gap := least - run.FinalReport().LeastLoss; gap > rough/3 {
		t.Errorf("the gap went from %v to %v", rough, gap)
	}
}

func TestACompletionBoundsEveryRouteFromItsFirstTarget(t *testing.T) {
	for seed := range int64(50) {
		rng := random.New(seed, 0)
		run := core.NewRun(&core.Clock{}, oracle.Draw(rng, 2, 6), solver.Options{}, nil)
		in, completion := run.Instance, NewCompletion(Optimise(run, 50, time.Time{}), run.Clock)
		_, ifFirst := completion.NewEstimator().Estimate(1<<in.Targets - 1)
		for range 500 {
			route := core.RouteOf(rng.Perm(in.Targets))
			most := in.MeanUtility + ifFirst[route[1]-1] - in.Leg(0, route[1]) + completion.Rounding
			if value := in.Value(route); value > most {
				t.Fatalf("seed %d: %v has a value of %v, and a bound of %v", seed, route, value, most)
			}
		}
	}
}
