package search

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

var (
	methods = []solver.Method{solver.Auto, solver.Hybrid, solver.Exact, solver.Paper}
	times   = flag.Int("times", 1, "how many times as many problems to draw")
)

func mustSolve(ctx context.Context, t *testing.T, p solver.Problem, o solver.Options) solver.Result {
	t.Helper()
	res, err := Solve(ctx, p, o)
	if err != nil {
		t.Fatal(err)
	}
	judged(t, p, res)
	return res
}

// judged holds a result to the oracle's reading of its solution.
func judged(t *testing.T, p solver.Problem, res solver.Result) oracle.Outcome {
	t.Helper()
	got, order, allowed := oracle.Judge(p, res.Solution)
	if !allowed || !slices.Equal(order, res.Order) || !oracle.Same(got.Cost, res.Cost) {
		t.Fatalf("%+v is flown as %v with %+v", res, order, got)
	}
	return got
}

// eachProblem draws tame and wild ones: one route, a day of one vehicle, and of up to three with fewer targets.
func eachProblem(t *testing.T, count, most int, check func(*testing.T, solver.Problem, oracle.Outcomes)) {
	if testing.Short() {
		count /= 25
	}
	for seed := range count * *times {
		t.Run(fmt.Sprint(seed), func(t *testing.T) {
			rng, draw := random.New(int64(seed), 0), oracle.Draw
			if seed%4 == 0 || seed%6 == 0 {
				draw = oracle.DrawWild
			}
			var p solver.Problem
			switch seed % 3 {
			case 0:
				p = draw(rng, 0, most+1)
				p.Before = oracle.DrawRules(rng, len(p.Visits)*(seed/3%2))
			case 1:
				p = oracle.DrawDay(draw(rng, 0, most), rng, 1)
			default:
				p = oracle.DrawDay(draw(rng, 0, most-1), rng, 3)
			}
			if !core.NewRules(p).Contradict() {
				check(t, p, oracle.BruteForce(p))
			}
		})
	}
}

// checkClaims holds a result's proof and bound to the best outcomes.
func checkClaims(t *testing.T, p solver.Problem, res solver.Result, best oracle.Outcomes) {
	t.Helper()
	got, least := judged(t, p, res), best.LeastLoss(p.Gamma)
	loss, hasAllWorth := got.Loss(p.Gamma), oracle.Same(got.Worth, best[0].Worth)
	isBest := hasAllWorth && oracle.Same(loss, least)
	if res.Optimal && (!isBest || res.Stop != solver.Proven || res.Bound != res.Objective) {
		t.Fatalf("a false proof: %+v loses %v, and the best %v with a worth of %v", res, loss, least, best[0].Worth)
	}
	rounding := core.Precision*loss + 1e-15*math.Abs(res.Objective)
	if res.Bound-res.Objective < loss-least-rounding || !hasAllWorth && !math.IsInf(res.Bound, 1) {
		t.Fatalf("a false bound: %+v loses %v, and the best %v with a worth of %v", res, loss, least, best[0].Worth)
	}
}

func checkProvedNone(t *testing.T, err error) {
	t.Helper()
	if !errors.Is(err, solver.ErrNoRoute) || !strings.Contains(err.Error(), "proved") {
		t.Fatalf("there is no route, and the error is %v", err)
	}
}

func TestSolveProvesWhatBruteForceFinds(t *testing.T) {
	eachProblem(t, 900, 6, func(t *testing.T, p solver.Problem, best oracle.Outcomes) {
		if len(best) == 0 {
			_, err := Solve(t.Context(), p, solver.Options{})
			checkProvedNone(t, err)
			return
		}
		res := mustSolve(t.Context(), t, p, solver.Options{})
		checkClaims(t, p, res, best)
		if !res.Optimal {
			t.Fatalf("not proven: %+v", res)
		}
	})
}

func TestNoMethodClaimsTooMuch(t *testing.T) {
	eachProblem(t, 120, 5, func(t *testing.T, p solver.Problem, best oracle.Outcomes) {
		for _, method := range methods {
			o := solver.Options{Method: method, Generations: 2, Progress: func(res solver.Result) {
				if _, _, allowed := oracle.Judge(p, res.Solution); !allowed {
					t.Errorf("%s reports %+v", method, res)
				}
			}}
			res, err := Solve(t.Context(), p, o)
			if err == nil {
				checkClaims(t, p, res, best)
			} else if !errors.Is(err, solver.ErrNoRoute) || strings.Contains(err.Error(), "proved") && len(best) > 0 {
				t.Fatalf("%s: %v, and the best is %v", method, err, best[0])
			}
		}
	})
}

func TestTheSearchAloneNearlyAlwaysFindsTheBestOfASmallProblem(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	var missed []string
	eachProblem(t, 120, 6, func(t *testing.T, p solver.Problem, best oracle.Outcomes) {
		if len(best) == 0 {
			return
		}
		res, err := Solve(t.Context(), p, solver.Options{Method: solver.Hybrid})
		if err != nil || !oracle.Same(res.Worth, best[0].Worth) ||
			!oracle.Same(judged(t, p, res).Loss(p.Gamma), best.LeastLoss(p.Gamma)) {
			missed = append(missed, t.Name())
		}
	})
	if len(missed) > 3**times {
		t.Errorf("it missed the best in %v", missed)
	}
}

func TestThePapersMethodFindsTheBestOfATinyProblem(t *testing.T) {
	// Only its immigrants keep it from stalling, so it needs a small space.
	paper := solver.PaperOptions{Population: 30, Elite: 0.1, Immigrants: 0.2, Crossover: 0.7}
	for seed := range int64(20) {
		p := oracle.Draw(random.New(seed, 0), 3, 5)
		res := mustSolve(t.Context(), t, p, solver.Options{Method: solver.Paper, Generations: 200, Paper: &paper})
		if got, want := judged(t, p, res).Loss(p.Gamma), oracle.Subsets(p); !oracle.Same(got, want) {
			t.Errorf("seed %d: a loss of %v, want %v", seed, got, want)
		}
	}
}

func TestTheCurveHoldsTheBestPlanForEveryGamma(t *testing.T) {
	eachProblem(t, 240, 5, func(t *testing.T, p solver.Problem, best oracle.Outcomes) {
		curve, err := TradeOff(t.Context(), p, solver.Options{}, nil)
		if len(best) == 0 {
			checkProvedNone(t, err)
			return
		} else if err != nil {
			t.Fatal(err)
		}
		var found oracle.Outcomes
		gammas := []float64{0, 1e-12, 1, 1e5, 1e18}
		for i, c := range curve {
			p.Gamma = c.Gamma
			checkClaims(t, p, c.Result, best)
			found = append(found, judged(t, p, c.Result))
			if i == 0 {
				continue
			}
			if last := curve[i-1]; c.Cost <= last.Cost || c.Utility <= last.Utility || c.Gamma <= last.Gamma {
				t.Fatalf("%+v follows %+v", c, last)
			}
			// A plan that is missing would be best where two neighbours tie.
			gammas = append(gammas, (found[i].Cost-found[i-1].Cost)/(found[i-1].Forgone-found[i].Forgone))
		}
		// Utility cannot show a difference beyond its own precision, and the curve leaves such plans out.
		blur := 1e-14 * p.AllVotes()
		for _, gamma := range gammas {
			got, want := found.LeastLoss(gamma), best.LeastLoss(gamma)
			if !oracle.Same(got, want) && got > want+gamma*blur {
				t.Fatalf("at gamma %v the least loss is %v, not %v", gamma, want, got)
			}
		}
		unproven := func(c solver.Compromise) bool { return !c.Optimal }
		if blur < 1e-10 && core.WorstOpenCost(p) < 1e6 && slices.ContainsFunc(curve, unproven) {
			t.Fatalf("not all are proven: %+v", curve)
		}
	})
}
