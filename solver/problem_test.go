package solver

import (
	"math"
	"testing"
)

var threeTargets = Problem{
	Legs:  [][]float64{{9, 1, 2, 3}, {4, 9, 5, 6}, {7, 8, 9, 9}, {10, 11, 12, 9}},
	Votes: [][]float64{{7, 1, 2}, {3, 7, 4}, {0, 3, 7}},
	Gamma: 2,
}

func TestScoreByHand(t *testing.T) {
	want := Score{Utility: 3 + 4 + 2, Cost: 2 + 8 + 6 + 10, Objective: 2*9 - 26}
	if got := threeTargets.Score([]int{1, 0, 2}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestDefaultGamma(t *testing.T) {
	zeros := square(4, func(int, int) float64 { return 0 })
	for name, c := range map[string]struct {
		p    Problem
		want float64
	}{
		"ratio":    {threeTargets, (78.0 / 3) / (13.0 / 2)},
		"no votes": {Problem{Legs: threeTargets.Legs}, 0},
		"no legs":  {Problem{Legs: zeros, Votes: threeTargets.Votes}, 1},
	} {
		if got := c.p.DefaultGamma(); got != c.want {
			t.Errorf("%s: got %v, want %v", name, got, c.want)
		}
	}
}

func TestPaperGammaBalancesOneOrder(t *testing.T) {
	p := scattered(9, 1)
	p.Gamma = p.PaperGamma(5)
	if s := p.Score(newRandom(5, 0).permutation(9)); !near(s.Objective, 0) {
		t.Errorf("the drawn order scores %v, want 0", s.Objective)
	}
	if p.PaperGamma(6) == p.Gamma {
		t.Error("another seed gave the same gamma")
	}
}

func TestMalformedInputIsAnError(t *testing.T) {
	for name, c := range map[string]struct {
		p Problem
		o Options
	}{
		"no base":      {},
		"ragged":       {p: Problem{Legs: [][]float64{{0, 1}, {1}}}},
		"not a number": {p: Problem{Legs: [][]float64{{0, math.NaN()}, {1, 0}}}},
		"negative":     {p: Problem{Legs: [][]float64{{0, -1}, {1, 0}}}},
		"votes' size":  {p: Problem{Legs: threeTargets.Legs, Votes: [][]float64{{0}}}},
		"gamma":        {p: Problem{Legs: threeTargets.Legs, Gamma: math.Inf(1)}},
		"method":       {threeTargets, Options{Method: "best"}},
		"shares":       {threeTargets, Options{Paper: &PaperOptions{Elite: 0.7, Immigrants: 0.7}}},
	} {
		if _, err := Solve(t.Context(), c.p, c.o); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}
