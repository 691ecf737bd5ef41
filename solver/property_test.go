package solver

import (
	"context"
	"errors"
	"fmt"
	"math"
	"slices"
	"strings"
	"testing"

	"sortie/solver/internal/core"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

var methods = []Method{Auto, Hybrid, Exact, Paper}

func public(p core.Problem) Problem {
	problem := Problem{Legs: p.Legs, Votes: p.Votes, Gamma: p.Gamma, Before: p.Before, Flights: (*Flights)(p.Flights)}
	if p.Fleet != nil {
		problem.Fleet = &Fleet{Stay: p.Fleet.Stay, Descent: p.Fleet.Descent}
		for _, v := range p.Fleet.Vehicles {
			problem.Fleet.Vehicles = append(problem.Fleet.Vehicles, Vehicle(v))
		}
	}
	return problem
}

// balanced has the default gamma.
func balanced(generated core.Problem) Problem {
	p := public(generated)
	p.Gamma = p.DefaultGamma()
	return p
}

func mustSolve(ctx context.Context, t *testing.T, p Problem, o Options) Result {
	t.Helper()
	res, err := Solve(ctx, p, o)
	if err != nil {
		t.Fatal(err)
	}
	if !oracle.Keeps(p.internal(), res.Order) || res.Score != p.Score(res.Order) || core.IsClosed(res.Cost) {
		t.Fatalf("%s gave %+v, which is no allowed order or not its score", o.Method, res)
	}
	return res
}

// eachProblem draws tame and wild ones, with and without rules and flights.
func eachProblem(t *testing.T, count, most int, check func(*testing.T, core.Problem, oracle.Outcomes)) {
	if testing.Short() {
		count /= 25
	}
	for seed := range count {
		rng, draw := random.New(int64(seed), 0), oracle.DrawWild
		if seed%4 == 0 {
			draw = oracle.Draw
		}
		p := oracle.Constrain(draw(rng, 0, most), rng)
		t.Run(fmt.Sprint(seed), func(t *testing.T) { check(t, p, oracle.BruteForce(p)) })
	}
}

// checkClaims holds a result's proof and bound to the least loss.
func checkClaims(t *testing.T, p core.Problem, res Result, least float64) {
	t.Helper()
	got := oracle.OutcomeOf(p, res.Order)
	loss := got.Loss(p.Gamma)
	if !oracle.Keeps(p, res.Order) || core.IsClosed(loss) || !oracle.Same(got.Cost, res.Cost) {
		t.Fatalf("%+v cannot be flown at that cost, but at %v", res, got.Cost)
	}
	if res.Optimal && (!oracle.Same(loss, least) || res.Stop != Proven || res.Bound != res.Objective) {
		t.Fatalf("a false proof: %+v loses %v, and the best %v", res, loss, least)
	}
	rounding := core.Precision*loss + 1e-15*math.Abs(res.Objective)
	if res.Bound-res.Objective < loss-least-rounding {
		t.Fatalf("a false bound: %+v loses %v, and the best %v", res, loss, least)
	}
}

func checkProvedNone(t *testing.T, err error) {
	t.Helper()
	if !errors.Is(err, ErrNoRoute) || !strings.Contains(err.Error(), "proved") {
		t.Fatalf("there is no route, and the error is %v", err)
	}
}

func TestSolveProvesWhatBruteForceFinds(t *testing.T) {
	eachProblem(t, 1200, 7, func(t *testing.T, p core.Problem, all oracle.Outcomes) {
		least := all.LeastLoss(p.Gamma)
		if core.IsClosed(least) {
			_, err := Solve(t.Context(), public(p), Options{})
			checkProvedNone(t, err)
			return
		}
		res := mustSolve(t.Context(), t, public(p), Options{})
		checkClaims(t, p, res, least)
		if !res.Optimal {
			t.Fatalf("not proven: %+v", res)
		}
		landings := 0
		for _, visited := range public(p).Landings(res.Order) {
			landings |= 1 << visited
		}
		if flown := oracle.Flown(p, res.Order, landings); !oracle.Same(flown, res.Cost) {
			t.Fatalf("the landings %b cost %v, not %v", landings, flown, res.Cost)
		}
	})
}

func TestNoMethodClaimsTooMuch(t *testing.T) {
	eachProblem(t, 200, 6, func(t *testing.T, p core.Problem, all oracle.Outcomes) {
		least := all.LeastLoss(p.Gamma)
		for _, method := range methods {
			o := Options{Method: method, Generations: 2, Progress: func(res Result) {
				if core.IsClosed(res.Cost) {
					t.Errorf("%s reports %+v", method, res)
				}
			}}
			res, err := Solve(t.Context(), public(p), o)
			if err == nil {
				checkClaims(t, p, res, least)
			} else if !errors.Is(err, ErrNoRoute) || strings.Contains(err.Error(), "proved") && !core.IsClosed(least) {
				t.Fatalf("%s: %v, and the least loss is %v", method, err, least)
			}
		}
	})
}

func TestTheSearchesAloneFindTheBestOfASmallProblem(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	// Only its immigrants keep the paper's method from stalling, so it needs a small space.
	paper := PaperOptions{Population: 30, Elite: 0.1, Immigrants: 0.2, Crossover: 0.7}
	for seed := range int64(20) {
		for most, o := range map[int]Options{8: {Method: Hybrid}, 5: {Method: Paper, Generations: 200, Paper: &paper}} {
			p := oracle.Draw(random.New(seed, 0), most-2, most)
			got := oracle.OutcomeOf(p, mustSolve(t.Context(), t, public(p), o).Order).Loss(p.Gamma)
			if want := oracle.Subsets(p); !oracle.Same(got, want) {
				t.Errorf("%s, seed %d: a loss of %v, want %v", o.Method, seed, got, want)
			}
		}
	}
}

func TestTheCurveHoldsTheBestOrderForEveryGamma(t *testing.T) {
	eachProblem(t, 400, 6, func(t *testing.T, p core.Problem, all oracle.Outcomes) {
		curve, err := TradeOff(t.Context(), public(p), Options{}, nil)
		if core.IsClosed(all.LeastLoss(0)) {
			checkProvedNone(t, err)
			return
		} else if err != nil {
			t.Fatal(err)
		}
		var found oracle.Outcomes
		gammas := []float64{0, 1e-12, 1, 1e5, 1e18}
		for i, c := range curve {
			p.Gamma = c.Gamma
			checkClaims(t, p, c.Result, all.LeastLoss(c.Gamma))
			found = append(found, oracle.OutcomeOf(p, c.Order))
			if i == 0 {
				continue
			}
			if last := curve[i-1]; c.Cost <= last.Cost || c.Utility <= last.Utility || c.Gamma <= last.Gamma {
				t.Fatalf("%+v follows %+v", c, last)
			}
			// An order that is missing would be best where two neighbours tie.
			gammas = append(gammas, (found[i].Cost-found[i-1].Cost)/(found[i-1].Forgone-found[i].Forgone))
		}
		// Utility cannot show a difference beyond its own precision, and the curve leaves such orders out.
		blur := 1e-14 * p.AllVotes()
		for _, gamma := range gammas {
			got, want := found.LeastLoss(gamma), all.LeastLoss(gamma)
			if !oracle.Same(got, want) && got > want+gamma*blur {
				t.Fatalf("at gamma %v the least loss is %v, not %v", gamma, want, got)
			}
		}
		unproven := func(c Compromise) bool { return !c.Optimal }
		if blur < 1e-10 && p.WorstOpenCost() < 1e6 && slices.ContainsFunc(curve, unproven) {
			t.Fatalf("not all are proven: %+v", curve)
		}
	})
}
