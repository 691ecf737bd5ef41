package core

import (
	"math"
	"slices"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

func TestARouteHoldsItsSolution(t *testing.T) {
	route := Route{0, Landing, 3, 1, Landing, 0, 0, 2, 0}
	solution := route.Solution()
	if len(solution[0]) != 3 || solution[1] != nil || !slices.Equal(Flatten(solution), route) {
		t.Errorf("%v is %v", route, solution)
	}
}

func TestASharedOrderHasTheMeritThatTheOracleGivesIt(t *testing.T) {
	allowedCount := 0
	for seed := range int64(1000) {
		rng := random.New(seed, 0)
		p := oracle.DrawDay(oracle.Draw(rng, 1, 9), rng, 3)
		in := NewInstance(p, math.Inf(1), 1)
		if in.Rules.Contradict() {
			continue
		}
		route := in.Share(RouteOf(rng.Perm(in.Targets)))
		want, _, allowed := oracle.Judge(p, route.Solution())
		for _, got := range []Merit{in.Merit(route), in.Fitness(route)} {
			missed := in.SameWorth/Precision - want.Worth
			off := math.Abs(got.Loss-want.Loss(p.Gamma)) + math.Abs(got.Missed-missed)
			if allowed != (got.Fault == 0) || allowed && off > 1e-6 {
				t.Fatalf("seed %d: %v has %+v, want %+v", seed, route, got, want)
			}
		}
		if allowed {
			allowedCount++
		}
	}
	if allowedCount < 500 {
		t.Errorf("only %d routes were allowed", allowedCount)
	}
}

func TestNoSolutionVisitsAStrandedTarget(t *testing.T) {
	count := 0
	for seed := range int64(600) {
		rng := random.New(seed, 0)
		p := oracle.DrawDay(oracle.DrawWild(rng, 2, 4), rng, 2)
		for _, target := range Stranded(p) {
			for i := range p.Visits {
				p.Visits[i].Must = i == target
			}
			if best := oracle.BruteForce(p); len(best) > 0 {
				t.Fatalf("seed %d: target %d is visited with %+v", seed, target, best[0])
			}
			count++
		}
	}
	if count < 100 {
		t.Errorf("only %d targets were stranded", count)
	}
}

func TestABoundOnTheLossProvesNothingWhileMoreWorthMayFit(t *testing.T) {
	p := generate.WithDay(generate.Panel(30, 1), false, 1)
	run := NewRun(&Clock{}, p, solver.Options{}, nil)
	_, merit := run.Incumbent()
	run.BoundLoss(2 * merit.Loss)
	if got := run.FinalReport(); got.Proven || !math.IsInf(got.LeastLoss, -1) || !run.MayHaveMoreWorth(merit) {
		t.Errorf("with %+v it claims %+v", merit, got)
	}
	run.Bound(merit)
	if !run.Proven() {
		t.Error("its own merit as a bound is no proof")
	}
}
