package solver

import (
	"math"
	"testing"

	"sortie/solver/internal/generate"
	"sortie/solver/internal/random"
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
	zeros := generate.Square(4, func(int, int) float64 { return 0 })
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
	p := balanced(generate.Uniform(9, 1))
	p.Gamma = p.PaperGamma(5)
	if s := p.Score(random.New(5, 0).Perm(9)); math.Abs(s.Objective) > 1e-9 {
		t.Errorf("the drawn order scores %v, want 0", s.Objective)
	}
	if p.PaperGamma(6) == p.Gamma {
		t.Error("another seed gave the same gamma")
	}
}

func TestMalformedInputIsAnError(t *testing.T) {
	one := func(int, int) float64 { return 1 }
	for name, c := range map[string]struct {
		p Problem
		o Options
	}{
		"no base":      {},
		"ragged":       {p: Problem{Legs: [][]float64{{0, 1}, {1}}}},
		"not a number": {p: Problem{Legs: [][]float64{{0, math.NaN()}, {1, 0}}}},
		"negative":     {p: Problem{Legs: [][]float64{{0, -1}, {1, 0}}}},
		"votes' size":  {p: Problem{Legs: threeTargets.Legs, Votes: [][]float64{{0}}}},
		"closed vote":  {p: Problem{Legs: generate.Square(3, one), Votes: [][]float64{{0, math.Inf(1)}, {1, 0}}}},
		"rules":        {p: Problem{Legs: threeTargets.Legs, Before: [][2]int{{0, 1}, {1, 2}, {2, 0}}}},
		"gamma":        {p: Problem{Legs: threeTargets.Legs, Gamma: math.Inf(1)}},
		"method":       {threeTargets, Options{Method: "best"}},
		"shares":       {threeTargets, Options{Paper: &PaperOptions{Elite: 0.7, Immigrants: 0.7}}},
	} {
		if _, err := Solve(t.Context(), c.p, c.o); err == nil {
			t.Errorf("%s: no error", name)
		}
	}
}

func TestClosedLegsDoNotMoveGamma(t *testing.T) {
	p := Problem{Legs: generate.Square(4, func(int, int) float64 { return 5 }), Votes: threeTargets.Votes}
	want := [2]float64{p.DefaultGamma(), p.PaperGamma(1)}
	p.Legs[0] = []float64{0, math.Inf(1), math.Inf(1), math.Inf(1)}
	if got := [2]float64{p.DefaultGamma(), p.PaperGamma(1)}; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if s := p.Score([]int{0, 1, 2}); !math.IsInf(s.Cost, 1) || !math.IsInf(s.Objective, -1) {
		t.Errorf("a closed leg scores %+v", s)
	}
}
