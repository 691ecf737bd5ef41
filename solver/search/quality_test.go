package search

import (
	"math"
	"slices"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/generate"
)

func TestQualityAboveSixteenTargets(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	votes, flights, outliers := generate.Uniform(40, 1), generate.Panel(30, 1), generate.Panel(24, 1)
	votes.Legs[0], votes.Gamma = generate.Square(41, func(int, int) float64 { return 0 }), 1
	flights = generate.WithFleet(flights, 1, 0, 290)
	lateEnd := generate.WithFleet(flights, 1, 0, 290)
	lateEnd.Vehicles[0].Until = 1e4
	for i := range lateEnd.Visits {
		lateEnd.Visits[i].Must = false
	}
	best := mustSolve(t.Context(), t, outliers, solver.Options{Method: solver.Exact})
	if !best.Optimal {
		t.Fatal("no proof at 24 targets")
	}
	for i, target := range best.Order[2:] { // legs that the optimum does not fly
		outliers.Legs[0][best.Order[i]][target] = 1e15
	}
	// The shortest tour of a grid of 10 by 10 has 100 legs of 1.
	grid := generate.Square(100, func(i, j int) float64 { return math.Hypot(float64(i/10-j/10), float64(i%10-j%10)) })
	// The numbers are the best known, from Hybrid runs with no limit in the first release.
	for name, c := range map[string]struct {
		p         solver.Problem
		want, gap float64
	}{
		"24":        {generate.Panel(24, 1), best.Objective, 1e-9},
		"huge legs": {outliers, best.Objective, 1e-9},
		"grid":      {generate.OneRoute(grid, nil), -100, 1e-9},
		"50":        {generate.Towns(50, 1), 2948.69, 0.015}, // a short run ends 1.2% below
		"100":       {generate.Panel(100, 1), 6833.68, 0.005},
		"votes":     {votes, 4790.00, 0.001},
		"flights":   {flights, 1496.10, 0.01},
		"late end":  {lateEnd, 1496.10, 0.01},
	} {
		got := mustSolve(t.Context(), t, c.p, solver.Options{Method: solver.Hybrid, Generations: 12}).Objective
		if got < c.want-c.gap*math.Abs(c.want) {
			t.Errorf("%s: %v, want %v", name, got, c.want)
		}
	}
}

// onRoads has every leg closed but those of a hidden round trip, and those between each place and its three nearest.
func onRoads(n int) solver.Problem {
	p := generate.Panel(n, 1)
	legs := p.Legs[0]
	isNear := func(a, b int) bool { return b == (a+1)%(n+1) || legs[a][b] <= slices.Sorted(slices.Values(legs[a]))[3] }
	p.Legs[0] = generate.Square(n+1, func(a, b int) float64 {
		if isNear(a, b) || isNear(b, a) {
			return legs[a][b]
		}
		return math.Inf(1)
	})
	return p
}

func TestARouteIsFoundOnSparseRoads(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	mustSolve(t.Context(), t, onRoads(30), solver.Options{Method: solver.Hybrid, Generations: 2})
}

func TestTheSearchAloneFindsWhatIsProvenForADay(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	limited := func(p solver.Problem, vehicles int) solver.Problem {
		return generate.WithFleet(p, vehicles, 0, 2.4*generate.Furthest(p))
	}
	for seed := range uint64(3) {
		for name, p := range map[string]solver.Problem{
			"flights":  limited(generate.Uniform(14, seed), 1),
			"vehicles": generate.WithFleet(generate.Uniform(8, seed), 3, 0, math.Inf(1)),
			"both":     limited(generate.Panel(8, seed), 2),
			"windows":  generate.WithDay(generate.Panel(14, seed), true, seed),
			"team":     generate.WithTeam(generate.Panel(6, seed)),
		} {
			p.Before = [][2]int{{5, 1}, {1, 3}}
			proven := mustSolve(t.Context(), t, p, solver.Options{})
			searched := mustSolve(t.Context(), t, p, solver.Options{Method: solver.Hybrid})
			if !proven.Optimal || searched.Worth < proven.Worth || searched.Objective < proven.Objective-1e-6 {
				t.Errorf("%s, seed %d: proven %+v, and searched %+v", name, seed, proven.Score, searched.Score)
			}
		}
	}
}
