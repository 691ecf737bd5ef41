package solver

import (
	"context"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func checkCurve(t rapid.TB, p Problem, curve []Compromise) {
	t.Helper()
	for i, c := range curve {
		p.Gamma = c.Gamma
		if s := p.Score(c.Order); !isPermutation(c.Order, p.targets()) || !keeps(p, c.Order) || s.Cost != c.Cost || s.Utility != c.Utility || !near(s.Objective, c.Objective) {
			t.Fatalf("%+v scores %+v", c, s)
		}
		if i > 0 && (c.Cost <= curve[i-1].Cost || c.Utility <= curve[i-1].Utility || c.Gamma <= curve[i-1].Gamma) {
			t.Fatalf("%+v follows %+v", c, curve[i-1])
		}
	}
}

func TestTheCurveHoldsTheBestOrderForEveryGamma(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 0, 6)
		if n := p.targets(); n > 1 && rapid.Bool().Draw(rt, "rules") {
			if p.Before = drawRules(rt, n); rapid.Bool().Draw(rt, "flights") {
				p.Flights = drawFlights(rt, p)
			}
		}
		curve, err := TradeOff(t.Context(), p, Options{}, nil)
		if err != nil {
			rt.Fatal(err)
		}
		checkCurve(rt, p, curve)
		// An order that is missing would be best where two neighbours tie.
		gammas := []float64{0, 1e5}
		for i, c := range curve {
			if gammas = append(gammas, c.Gamma); i > 0 {
				gammas = append(gammas, (c.Cost-curve[i-1].Cost)/(c.Utility-curve[i-1].Utility))
			}
			if p.Gamma = c.Gamma; !c.Optimal || !near(c.Objective, bruteForce(p)) {
				rt.Fatalf("%+v is not proven best", c)
			}
		}
		for _, p.Gamma = range gammas {
			want := bruteForce(p)
			if !slices.ContainsFunc(curve, func(c Compromise) bool { return near(p.Gamma*c.Utility-c.Cost, want) }) {
				rt.Fatalf("at gamma %v the best is %v, and the curve is %+v", p.Gamma, want, curve)
			}
		}
	})
}

func TestAStoppedCurveClaimsOnlyWhatItKnows(t *testing.T) {
	p := scattered(11, 3)
	for rounds := range 3 {
		ctx, stop := context.WithCancel(t.Context())
		curve, err := TradeOff(ctx, p, Options{}, func([]Compromise, float64) {
			if rounds--; rounds < 0 {
				stop()
			}
		})
		if stop(); err != nil || len(curve) < 2 {
			t.Fatal(curve, err)
		}
		checkCurve(t, p, curve)
		for _, c := range curve {
			p.Gamma = c.Gamma
			if want := subsets(p); c.Bound < want && !near(c.Bound, want) || c.Optimal && !near(c.Objective, want) {
				t.Errorf("%+v, and the best is %v", c, want)
			}
		}
	}
}

func BenchmarkTradeOff(b *testing.B) {
	for name, n := range map[string]int{"16": 16, "20": 20, "30": 30, "100": 100} {
		b.Run(name, func(b *testing.B) {
			plans, seed := 0, int64(0)
			for b.Loop() {
				seed++
				curve, err := TradeOff(b.Context(), scattered(n, seed), Options{}, nil)
				if plans += len(curve); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(plans)/float64(b.N), "plans")
		})
	}
}
