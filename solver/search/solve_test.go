package search

import (
	"context"
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/solver"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
)

func TestPaperClaimsNoProof(t *testing.T) {
	res := mustSolve(t.Context(), t, generate.Uniform(6, 1), solver.Options{Method: solver.Paper})
	if res.Optimal || res.Stop != solver.GenerationsRun {
		t.Errorf("got %+v", res)
	}
}

func TestSeedAndGenerationsFixThePlan(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	p := generate.Uniform(70, 2)
	for _, method := range []solver.Method{solver.Auto, solver.Hybrid, solver.Paper} {
		one := mustSolve(t.Context(), t, p, solver.Options{Method: method, Seed: 7, Generations: 2, Threads: 1})
		all := mustSolve(t.Context(), t, p, solver.Options{Method: method, Seed: 7, Generations: 2})
		if !slices.Equal(one.Order, all.Order) {
			t.Errorf("%s: %v on one thread, %v on all", method, one.Order, all.Order)
		}
	}
}

func TestADaysPlanDependsOnTheSeedAndNotOnTheThreads(t *testing.T) {
	p := generate.WithDay(generate.WithTeam(generate.Towns(20, 1)), true, 1)
	one := mustSolve(t.Context(), t, p, solver.Options{Method: solver.Hybrid, Generations: 3, Threads: 1})
	two := mustSolve(t.Context(), t, p, solver.Options{Method: solver.Hybrid, Generations: 3, Threads: 2})
	if !slices.Equal(one.Order, two.Order) || !slices.Equal(one.Generations, two.Generations) {
		t.Errorf("one thread gave %+v, and two %+v", one, two)
	}
}

func TestAStartIsRepaired(t *testing.T) {
	route := generate.Panel(12, 1)
	for _, p := range []solver.Problem{route, generate.WithFleet(route, 2, 1, 300), generate.WithDay(route, true, 1)} {
		for _, start := range []solver.Solution{{}, {{{3, 3, 99, -1}, {}, {4}}}, {{{0}}, {{1}}, {{2}}}} {
			mustSolve(t.Context(), t, p, solver.Options{Method: solver.Hybrid, Generations: 1, Start: start})
		}
	}
}

func TestMalformedInputIsAnError(t *testing.T) {
	for name, spoil := range map[string]func(*solver.Problem, *solver.Options){
		"no vehicle":   func(p *solver.Problem, _ *solver.Options) { p.Vehicles = nil },
		"ragged":       func(p *solver.Problem, _ *solver.Options) { p.Legs[0][1] = p.Legs[0][1][1:] },
		"not a number": func(p *solver.Problem, _ *solver.Options) { p.Legs[0][0][1] = math.NaN() },
		"negative":     func(p *solver.Problem, _ *solver.Options) { p.Visits[0].Stay = -1 },
		"votes' size":  func(p *solver.Problem, _ *solver.Options) { p.Votes = p.Votes[1:] },
		"closed vote":  func(p *solver.Problem, _ *solver.Options) { p.Votes[0][1] = math.Inf(1) },
		"rules":        func(p *solver.Problem, _ *solver.Options) { p.Before = [][2]int{{0, 1}, {1, 2}, {2, 0}} },
		"gamma":        func(p *solver.Problem, _ *solver.Options) { p.Gamma = math.Inf(1) },
		"speed":        func(p *solver.Problem, _ *solver.Options) { p.Speed = 0 },
		"base":         func(p *solver.Problem, _ *solver.Options) { p.Vehicles[0].End = 1 },
		"method":       func(_ *solver.Problem, o *solver.Options) { o.Method = "best" },
		"shares": func(_ *solver.Problem, o *solver.Options) {
			o.Paper = &solver.PaperOptions{Elite: 0.7, Immigrants: 0.7}
		},
	} {
		p, o := generate.Uniform(3, 1), solver.Options{}
		spoil(&p, &o)
		if _, err := Solve(t.Context(), p, o); err == nil || errors.Is(err, solver.ErrNoRoute) {
			t.Errorf("%s: the error is %v", name, err)
		}
	}
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	p := generate.Uniform(120, 3)
	for _, method := range methods {
		ctx, stop := context.WithCancel(t.Context())
		var seen []solver.Result
		res := mustSolve(ctx, t, p, solver.Options{Method: method, Time: time.Hour, Progress: func(r solver.Result) {
			seen = append(seen, r)
			stop()
		}})
		stop()
		if res.Stop != solver.Cancelled || res.Optimal || res.Objective < seen[0].Objective {
			t.Errorf("%s: ended with %+v after %+v", method, res, seen[0])
		}
		if last := seen[len(seen)-1]; last.Stop != solver.Cancelled || !slices.Equal(last.Order, res.Order) {
			t.Errorf("%s: the last progress is not the result", method)
		}
	}
}

func TestTimeLimitStillGivesAPlan(t *testing.T) {
	for _, method := range methods {
		p := generate.Uniform(120, 3)
		res := mustSolve(t.Context(), t, p, solver.Options{Method: method, Time: time.Nanosecond})
		if res.Stop != solver.OutOfTime {
			t.Errorf("%s: stopped for %q", method, res.Stop)
		}
	}
}

func TestRulesHoldInALargeProblem(t *testing.T) {
	p := generate.Uniform(400, 1)
	for target := 1; target < 400; target++ {
		p.Before = append(p.Before, [2]int{0, target}, [2]int{target / 2, target})
	}
	p.Before = p.Before[:500]
	mustSolve(t.Context(), t, p, solver.Options{Time: 300e6})
}

func TestExactSaysWhenAProofIsOutOfReach(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	res := mustSolve(t.Context(), t, generate.Uniform(70, 1), solver.Options{Method: solver.Exact, Generations: 1})
	if res.Optimal || res.Stop != solver.OutOfMemory || math.IsInf(res.Bound, 0) {
		t.Errorf("got %+v", res)
	}
}

func TestAStoppedSearchDoesNotClaimThatThereIsNoRoute(t *testing.T) {
	ctx, stop := context.WithCancel(t.Context())
	stop()
	p := onRoads(40)
	_, err := Solve(ctx, p, solver.Options{})
	_, curveErr := TradeOff(ctx, p, solver.Options{}, nil)
	for _, err := range []error{err, curveErr} {
		if !errors.Is(err, solver.ErrNoRoute) || !strings.Contains(err.Error(), "none was found") {
			t.Error(err)
		}
	}
}

func TestAStoppedCurveClaimsOnlyWhatItKnows(t *testing.T) {
	p := generate.Uniform(11, 3)
	for rounds := range 3 {
		ctx, stop := context.WithCancel(t.Context())
		curve, err := TradeOff(ctx, p, solver.Options{}, func([]solver.Compromise, float64) {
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
			checkClaims(t, p, c.Result, oracle.Outcomes{{Worth: 11, Cost: oracle.Subsets(p)}})
		}
	}
}

func BenchmarkTradeOff(b *testing.B) {
	for name, n := range map[string]int{"16": 16, "20": 20, "30": 30, "100": 100} {
		b.Run(name, func(b *testing.B) {
			plans, seed := 0, uint64(0)
			for b.Loop() {
				seed++
				curve, err := TradeOff(b.Context(), generate.Uniform(n, seed), solver.Options{}, nil)
				plans += len(curve)
				if err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(plans)/float64(b.N), "plans")
		})
	}
}
