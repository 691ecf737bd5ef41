package solver

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
)

func TestPaperClaimsNoProof(t *testing.T) {
	res := mustSolve(t.Context(), t, balanced(generate.Uniform(6, 1)), Options{Method: Paper})
	if res.Optimal || res.Stop != GenerationsRun {
		t.Errorf("got %+v", res)
	}
}

func TestSeedAndGenerationsFixThePlan(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	p := balanced(generate.Uniform(70, 2))
	for _, method := range []Method{Auto, Hybrid, Paper} {
		one := mustSolve(t.Context(), t, p, Options{Method: method, Seed: 7, Generations: 2, Threads: 1})
		all := mustSolve(t.Context(), t, p, Options{Method: method, Seed: 7, Generations: 2})
		if !slices.Equal(one.Order, all.Order) {
			t.Errorf("%s: %v on one thread, %v on all", method, one.Order, all.Order)
		}
	}
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	p := balanced(generate.Uniform(120, 3))
	for _, method := range methods {
		ctx, stop := context.WithCancel(t.Context())
		var seen []Result
		res := mustSolve(ctx, t, p, Options{Method: method, Time: time.Hour, Progress: func(r Result) {
			seen = append(seen, r)
			stop()
		}})
		stop()
		if res.Stop != Cancelled || res.Optimal || res.Objective < seen[0].Objective {
			t.Errorf("%s: ended with %+v after %+v", method, res, seen[0])
		}
		if last := seen[len(seen)-1]; last.Stop != Cancelled || !slices.Equal(last.Order, res.Order) {
			t.Errorf("%s: the last progress is not the result", method)
		}
	}
}

func TestTimeLimitStillGivesAPlan(t *testing.T) {
	for _, method := range methods {
		p := balanced(generate.Uniform(120, 3))
		if res := mustSolve(t.Context(), t, p, Options{Method: method, Time: time.Nanosecond}); res.Stop != OutOfTime {
			t.Errorf("%s: stopped for %q", method, res.Stop)
		}
	}
}

func TestRulesHoldInALargeProblem(t *testing.T) {
	p := balanced(generate.Uniform(400, 1))
	for target := 1; target < 400; target++ {
		p.Before = append(p.Before, [2]int{0, target}, [2]int{target / 2, target})
	}
	p.Before = p.Before[:500]
	if res := mustSolve(t.Context(), t, p, Options{Time: 300e6}); !oracle.Keeps(p.internal(), res.Order) {
		t.Error(res.Order)
	}
}

func TestExactSaysWhenAProofIsOutOfReach(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	res := mustSolve(t.Context(), t, balanced(generate.Uniform(70, 1)), Options{Method: Exact, Generations: 1})
	if res.Optimal || res.Stop != OutOfMemory || math.IsInf(res.Bound, 0) {
		t.Errorf("got %+v", res)
	}
}

func TestAStoppedSearchDoesNotClaimThatThereIsNoRoute(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	p := balanced(generate.Roads(40, 3, 1))
	_, err := Solve(ctx, p, Options{})
	_, curveErr := TradeOff(ctx, p, Options{}, nil)
	for _, err := range []error{err, curveErr} {
		if !errors.Is(err, ErrNoRoute) || !strings.Contains(err.Error(), "none was found") {
			t.Error(err)
		}
	}
}

func TestAStoppedCurveClaimsOnlyWhatItKnows(t *testing.T) {
	p := generate.Uniform(11, 3)
	for rounds := range 3 {
		ctx, stop := context.WithCancel(t.Context())
		curve, err := TradeOff(ctx, public(p), Options{}, func([]Compromise, float64) {
			rounds--
			if rounds < 0 {
				stop()
			}
		})
		stop()
		if err != nil || len(curve) < 2 {
			t.Fatal(curve, err)
		}
		for _, c := range curve {
			p.Gamma = c.Gamma
			checkClaims(t, p, c.Result, oracle.Subsets(p))
		}
	}
}

func BenchmarkTradeOff(b *testing.B) {
	for name, n := range map[string]int{"16": 16, "20": 20, "30": 30, "100": 100} {
		b.Run(name, func(b *testing.B) {
			plans, seed := 0, uint64(0)
			for b.Loop() {
				seed++
				curve, err := TradeOff(b.Context(), balanced(generate.Uniform(n, seed)), Options{}, nil)
				plans += len(curve)
				if err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(plans)/float64(b.N), "plans")
		})
	}
}
