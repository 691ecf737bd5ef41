package exact

import (
	"math"
	"testing"
	"time"

	"sortie/solver"
	"sortie/solver/internal/bound"
	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

// newRun has a random route, so that no good one can hide a bound that prunes too much.
func newRun(t *testing.T, p solver.Problem) *core.Run {
	run := core.NewRun(core.NewClock(t.Context(), time.Now(), 0), p, solver.Options{}, nil)
	t.Cleanup(run.Release)
	return run
}

func completion(run *core.Run, rounds int) *bound.Completion {
	bound.Rough(run)
	return bound.NewCompletion(bound.Optimise(run, rounds, time.Time{}), run.Clock)
}

func TestBoundsHoldAndTheProofFindsTheOptimumAlone(t *testing.T) {
	for seed := range int64(300) {
		p := oracle.DrawWild(random.New(seed, 0), 2, 11)
		run, want := newRun(t, p), oracle.Subsets(p)
		run.InScale(func() { Prove(run, completion(run, []int{0, 5, 200}[seed%3]), math.Inf(1)) })
		got := run.FinalReport()
		if !got.Proven || !oracle.Same(got.LeastLoss, want) || !core.IsClosed(want) && !oracle.Same(got.Loss, want) {
			t.Errorf("seed %d: proved %+v, want %v", seed, got, want)
		}
	}
}

func TestWhereRoundingDrownsTheRouteNothingFalseIsProved(t *testing.T) {
	for seed := range int64(300) {
		p := oracle.DrawWild(random.New(seed, 0), 2, 9)
		run, want := newRun(t, p), oracle.Subsets(p)
		Prove(run, completion(run, 50), math.Inf(1)) // with no lowering of the ceiling
		if got := run.FinalReport(); got.LeastLoss > want*(1+1e-14) {
			t.Errorf("seed %d: %+v, and the least loss is %v", seed, got, want)
		}
	}
}

func TestAProofOfManyRangesEndsOrClaimsOnlyABound(t *testing.T) {
	p := generate.Uniform(16, 5)
	p.Gamma = 1.5
	want := oracle.Subsets(p)
	for limit, ends := range map[float64]bool{1e6: false, math.Inf(1): true} {
		run := newRun(t, p)
		fits := Prove(run, completion(run, 0), limit)
		got := run.FinalReport()
		if fits != ends || got.Proven != ends || got.LeastLoss > want || ends && !oracle.Same(got.Loss, want) {
			t.Errorf("limit %v: %+v, and the least loss is %v", limit, got, want)
		}
	}
}

func TestEachProofOfADayFindsTheOptimumAlone(t *testing.T) {
	count, flown := 1000, 0
	if testing.Short() {
		count = 100
	}
	for seed := range count {
		rng, draw, prove, vehicles := random.New(int64(seed), 0), oracle.Draw, proveAlone, 1
		if seed%3 == 0 {
			draw = oracle.DrawWild
		}
		if seed%4 == 0 {
			prove, vehicles = proveFleet, 3
		}
		p := oracle.DrawDay(draw(rng, 1, 5), rng, vehicles)
		if core.IsOneRoute(p) {
			continue
		}
		run, best := newRun(t, p), oracle.BruteForce(p)
		prove(run, math.Inf(1))
		got, want := run.FinalReport(), best.LeastLoss(p.Gamma)
		outcome, _, allowed := oracle.Judge(p, got.Route.Solution())
		isBest := allowed && oracle.Same(outcome.Worth, best[0].Worth) && oracle.Same(outcome.Loss(p.Gamma), want)
		// The labels may land needlessly, and the time that all plans share may drown a tiny loss.
		mayOnlyBound := vehicles == 1 && (core.HasLimits(p) && core.HasWaits(p) || want < p.SharedTime())
		if got.LeastLoss > want*(1+1e-14) || got.Proven && !isBest && len(best) > 0 || !got.Proven && !mayOnlyBound {
			t.Errorf("seed %d: proved %+v, want %v", seed, got, want)
		}
		if isBest {
			flown++
		}
	}
	if flown < count/3 {
		t.Errorf("only %d problems had a route", flown)
	}
}

func TestAProofOfADayThatIsCutShortClaimsNothing(t *testing.T) {
	for vehicles, work := range map[int]float64{1: sweepWork(12) + 1000, 2: 60 * sweepWork(12)} {
		run := newRun(t, generate.WithFleet(generate.Uniform(12, 1), vehicles, 0, 290))
		if ProveDay(run, work) || run.FinalReport().LeastLoss > 0 {
			t.Errorf("it claims %+v", run.FinalReport())
		}
	}
}

func TestABeamKeepsTheRulesAndIfWideFindsTheBest(t *testing.T) {
	for seed := range int64(50) {
		rng := random.New(seed, 0)
		p := oracle.Draw(rng, 2, 7)
		p.Before = oracle.DrawRules(rng, len(p.Visits))
		want := oracle.BruteForce(p).LeastLoss(p.Gamma)
		for _, work := range []float64{0, 5e4, core.Second} {
			run := newRun(t, p)
			BeamSearch(run, completion(run, 5), work)
			got := run.FinalReport()
			_, _, allowed := oracle.Judge(p, got.Route.Solution())
			if !allowed || work == core.Second && !oracle.Same(got.Loss, want) {
				t.Errorf("seed %d, work %v: %+v", seed, work, got)
			}
		}
	}
}

// Dominance is strongest on legs that are distances and on experts who agree, which the wild draws seldom have.
func TestDominanceKeepsTheBestRouteOfRankedMissions(t *testing.T) {
	for seed := range uint64(60) {
		p := []func(int, uint64) solver.Problem{generate.Panel, generate.Towns}[seed%2](12, seed)
		p.Gamma = []float64{0.05, 0.5, 2, 20, 0}[seed%5]
		run, want := newRun(t, p), oracle.Subsets(p)
		Prove(run, completion(run, 0), math.Inf(1))
		if got := run.FinalReport(); !got.Proven || !oracle.Same(got.Loss, want) {
			t.Errorf("seed %d: proved %+v, want %v", seed, got, want)
		}
	}
}

func TestAStartIsDominatedOnlyIfNoEndCanMakeUpForIt(t *testing.T) {
	at := []float64{0, 10, 20, 30, 40}
	p := generate.OneRoute(generate.Square(5, func(a, b int) float64 { return math.Abs(at[a] - at[b]) }), nil)
	p.Gamma, p.Votes = 1, generate.Square(4, func(int, int) float64 { return 0 })
	passesTheSecond, rest := core.Route{0, 1, 3}, bound.Set(0b1010)
	p.Votes[1][2] = 5 // for the second before the third, and it lies on the way
	if !newDominance(core.NewInstance(p, math.Inf(1), 1)).beats(passesTheSecond, rest) {
		t.Error("leaving out the second target is not seen to be worse")
	}
	p.Votes[3][1] = 6 // for the fourth before the second, which only a later visit honours
	if newDominance(core.NewInstance(p, math.Inf(1), 1)).beats(passesTheSecond, rest) {
		t.Error("the start of the best route is dominated")
	}
}
