package solver

import (
	"math"
	"slices"
	"testing"

	"sortie/solver/internal/generate"
)

func TestQualityAboveSixteenTargets(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	votes, flights, outliers := generate.Uniform(40, 1), generate.Panel(30, 1), balanced(generate.Panel(24, 1))
	votes.Legs = generate.Square(41, func(int, int) float64 { return 0 })
	flights.Flights = generate.FromBase(flights.Legs, 290)
	best := mustSolve(t.Context(), t, outliers, Options{Method: Exact})
	if !best.Optimal {
		t.Fatal("no proof at 24 targets")
	}
	for i, target := range best.Order[2:] { // legs that the optimum does not fly
		outliers.Legs[best.Order[i]+1][target+1] = 1e15
	}
	// The shortest tour of a grid of 10 by 10 has 100 legs of 1.
	grid := generate.Square(100, func(i, j int) float64 { return math.Hypot(float64(i/10-j/10), float64(i%10-j%10)) })
	// The numbers are the best known, from Hybrid runs with no limit in the first release.
	for name, c := range map[string]struct {
		p         Problem
		want, gap float64
	}{
		"24":        {balanced(generate.Panel(24, 1)), best.Objective, 1e-9},
		"huge legs": {outliers, best.Objective, 1e-9},
		"grid":      {Problem{Legs: grid}, -100, 1e-9},
		"50":        {balanced(generate.Towns(50, 1)), 2948.69, 0.015}, // a short run ends 1.2% below
		"100":       {balanced(generate.Panel(100, 1)), 6833.68, 0.005},
		"votes":     {balanced(votes), 4790.00, 0.001},
		"flights":   {balanced(flights), 1496.10, 0.01},
	} {
		got := mustSolve(t.Context(), t, c.p, Options{Method: Hybrid, Generations: 12}).Objective
		if got < c.want-c.gap*math.Abs(c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

func TestARouteIsFoundOnSparseRoads(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	mustSolve(t.Context(), t, balanced(generate.Roads(30, 3, 1)), Options{Method: Hybrid, Generations: 2})
}

// The orders are those of the first release.
func TestSeedsKeepTheirPlans(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	for method, want := range map[Method][]int{
		Paper:  {22, 15, 23, 24, 6, 3, 12, 18, 13, 0, 2, 9, 19, 1, 11, 20, 5, 21, 16, 10, 7, 8, 17, 4, 25, 14},
		Hybrid: {15, 14, 23, 6, 2, 1, 11, 0, 4, 20, 17, 19, 8, 10, 18, 13, 25, 21, 24, 16, 9, 22, 5, 3, 7, 12},
	} {
		o := Options{Method: method, Seed: 3, Generations: 1}
		if got := mustSolve(t.Context(), t, balanced(generate.Uniform(26, 1)), o).Order; !slices.Equal(got, want) {
			t.Errorf("%s: %v, want %v", method, got, want)
		}
	}
}
