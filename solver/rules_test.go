package solver

import (
	"math"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

func drawRules(t *rapid.T, n int) (before [][2]int) {
	rng := newRandom(rapid.Int64().Draw(t, "rules seed"), 0)
	allowed := rng.permutation(n)
	for range rng.below(2 * n) {
		if i, j := rng.below(n), rng.below(n); i < j {
			before = append(before, [2]int{allowed[i], allowed[j]})
		}
	}
	return before
}

func keeps(p Problem, order []int) bool {
	return !slices.ContainsFunc(p.Before, func(rule [2]int) bool { return slices.Index(order, rule[0]) > slices.Index(order, rule[1]) })
}

func TestEveryMethodKeepsTheRules(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 2, 7)
		p.Before = drawRules(rt, p.targets())
		want := bruteForce(p)
		for _, method := range methods {
			res := mustSolve(t.Context(), rt, p, Options{Method: method, Generations: 2})
			if proves := method == Auto || method == Exact; !keeps(p, res.Order) || res.Bound < want && !near(res.Bound, want) ||
				proves && !res.Optimal || res.Optimal && !near(res.Objective, want) {
				rt.Fatalf("%s gave %+v, and the best is %v", method, res, want)
			}
		}
	})
}

func TestRulesHoldInALargeProblem(t *testing.T) {
	p := scattered(400, 1)
	for target := 1; target < 400; target++ {
		p.Before = append(p.Before, [2]int{0, target}, [2]int{target / 2, target})
	}
	p.Before = p.Before[:500]
	if res := mustSolve(t.Context(), t, p, Options{Time: 300e6}); !keeps(p, res.Order) {
		t.Error(res.Order)
	}
}

func TestContradictoryRulesAreRefused(t *testing.T) {
	p := scattered(3, 1)
	p.Before = [][2]int{{0, 1}, {1, 2}, {2, 0}}
	if _, err := Solve(t.Context(), p, Options{}); err == nil {
		t.Error("no error")
	}
}

func drawFlights(t *rapid.T, p Problem) *Flights {
	rng, size := newRandom(rapid.Int64().Draw(t, "flights seed"), 0), len(p.Legs)
	f := &Flights{Stay: make([]float64, size), ToDepot: make([]float64, size), FromDepot: make([]float64, size)}
	for i := 1; i < size; i++ {
		f.Stay[i], f.ToDepot[i], f.FromDepot[i] = rng.unit(), p.Legs[i][0], p.Legs[0][i]
		f.Limit = max(f.Limit, f.FromDepot[i]+f.Stay[i]+f.ToDepot[i])
	}
	f.Limit *= 1.001 + rng.unit()
	if f.FirstLimit = f.Limit; rng.below(2) == 0 { // under way, and bound elsewhere
		f.FirstLimit = f.Limit * rng.unit()
		f.ToDepot[0], f.FromDepot[0] = f.FirstLimit*rng.unit(), f.Limit*rng.unit()
	}
	return f
}

// flown is the cost of an order with a landing after the count of targets of each bit, or +Inf.
func flown(p Problem, order []int, landings int) float64 {
	f, legs, at, cost := p.Flights, p.Legs[0], 0, 0.0
	left := f.FirstLimit
	fly := func(leg, stay float64) {
		if cost, left = cost+leg, left-leg-stay; left < -1e-9 {
			cost = math.Inf(1)
		}
	}
	for i, target := range append(slices.Clone(order), -1) {
		if landings>>i&1 == 1 {
			fly(f.ToDepot[at], 0)
			legs, left = f.FromDepot, f.Limit
		}
		at = target + 1
		fly(legs[at], f.Stay[at])
		legs = p.Legs[at]
	}
	return cost
}

func TestFlightsMatchBruteForce(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 1, 6)
		p.Before, p.Flights = drawRules(rt, p.targets()), drawFlights(rt, p)
		res, want := mustSolve(t.Context(), rt, p, Options{Method: rapid.SampledFrom(methods[:2]).Draw(rt, "method")}), bruteForce(p)
		cheapest, chosen := math.Inf(1), 0
		for landings := range 2 << p.targets() {
			cheapest = min(cheapest, flown(p, res.Order, landings))
		}
		for _, visited := range p.Landings(res.Order) {
			chosen |= 1 << visited
		}
		if !near(res.Cost, cheapest) || !near(flown(p, res.Order, chosen), cheapest) {
			rt.Fatalf("the landings %b cost %v, and the cheapest %v", chosen, res.Cost, cheapest)
		}
		if !keeps(p, res.Order) || !near(res.Objective, want) || res.Bound < want && !near(res.Bound, want) {
			rt.Fatalf("got %+v, and the best is %v", res, want)
		}
	})
}

func TestABeamKeepsTheRulesAndIfWideFindsTheBest(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 2, 7)
		p.Before = drawRules(rt, p.targets())
		for _, work := range []float64{0, 5e4, second} {
			r := begun(t, p)
			r.beam(newRemainder(r.upperBound(5), r.stopped), work)
			if res := r.finish(Settled); !isPermutation(res.Order, r.n) || !keeps(p, res.Order) || work == second && !near(res.Objective, bruteForce(p)) {
				rt.Fatalf("work %v gave %+v", work, res)
			}
		}
	})
}
