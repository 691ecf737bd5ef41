package solver

import (
	"context"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"
)

var methods = []Method{Auto, Hybrid, Exact, Paper}

func mustSolve(ctx context.Context, t rapid.TB, p Problem, o Options) Result {
	t.Helper()
	res, err := Solve(ctx, p, o)
	if err != nil {
		t.Fatal(err)
	}
	if !isPermutation(res.Order, p.targets()) || res.Score != p.Score(res.Order) {
		t.Fatalf("%s gave %+v, which is no order or not its score", o.Method, res)
	}
	return res
}

func TestEveryMethodMatchesBruteForce(t *testing.T) {
	for _, method := range methods {
		t.Run(string(method), func(t *testing.T) {
			most, o := 8, Options{Method: method}
			if method == Paper {
				// Only its immigrants keep it from stalling, so it needs a small space.
				most, o.Generations, o.Paper = 5, 200, &PaperOptions{Population: 30, Elite: 0.1, Immigrants: 0.2, Crossover: 0.7}
			}
			rapid.Check(t, func(rt *rapid.T) {
				p := drawProblem(rt, 0, most)
				res, want := mustSolve(t.Context(), rt, p, o), bruteForce(p)
				if !near(res.Objective, want) {
					rt.Fatalf("objective %v, want %v", res.Objective, want)
				}
				if (method == Auto || method == Exact) && (!res.Optimal || res.Stop != Proven || res.Bound != res.Objective) {
					rt.Fatalf("not proven: %+v", res)
				}
			})
		})
	}
}

func TestPaperClaimsNoProof(t *testing.T) {
	res := mustSolve(t.Context(), t, scattered(6, 1), Options{Method: Paper})
	if res.Optimal || res.Stop != GenerationsRun {
		t.Errorf("got %+v", res)
	}
}

func TestSeedAndGenerationsFixThePlan(t *testing.T) {
	p := scattered(70, 2)
	for _, method := range []Method{Auto, Hybrid, Paper} {
		one := mustSolve(t.Context(), t, p, Options{Method: method, Seed: 7, Generations: 2, Threads: 1})
		all := mustSolve(t.Context(), t, p, Options{Method: method, Seed: 7, Generations: 2})
		if !slices.Equal(one.Order, all.Order) {
			t.Errorf("%s: %v on one thread, %v on all", method, one.Order, all.Order)
		}
	}
}

func TestStopKeepsTheBestSoFar(t *testing.T) {
	p := scattered(120, 3)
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
		if res := mustSolve(t.Context(), t, scattered(120, 3), Options{Method: method, Time: time.Nanosecond}); res.Stop != OutOfTime {
			t.Errorf("%s: stopped for %q", method, res.Stop)
		}
	}
}
