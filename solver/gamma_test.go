package solver_test

import (
	"math"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/random"
)

var threeVotes = solver.Matrix{{7, 1, 2}, {3, 7, 4}, {0, 3, 7}}

func everyLeg(seconds float64) solver.Matrix {
	return generate.Square(4, func(int, int) float64 { return seconds })
}

func TestDefaultGamma(t *testing.T) {
	ratio := generate.OneRoute(solver.Matrix{{9, 1, 2, 3}, {4, 9, 5, 6}, {7, 8, 9, 9}, {10, 11, 12, 9}}, threeVotes)
	ratio.Speed = 2
	for want, p := range map[float64]solver.Problem{
		2 * (78.0 / 3) / (13.0 / 2): generate.WithFleet(ratio, 3, 5, 100),
		0:                           generate.OneRoute(everyLeg(5), nil),
		1:                           generate.OneRoute(everyLeg(0), threeVotes),
	} {
		if got := p.DefaultGamma(); got != want {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}

func TestPaperGammaBalancesOneOrder(t *testing.T) {
	p := generate.Uniform(9, 1)
	p.Gamma = p.PaperGamma(5)
	if s, err := p.Schedule(solver.Solution{{random.New(5, 0).Perm(9)}}); err != nil || math.Abs(s.Objective) > 1e-9 {
		t.Errorf("the drawn order scores %v, want 0", s.Objective)
	}
	if p.PaperGamma(6) == p.Gamma {
		t.Error("another seed gave the same gamma")
	}
}

func TestClosedLegsDoNotMoveGamma(t *testing.T) {
	p := generate.OneRoute(everyLeg(5), threeVotes)
	want := [2]float64{p.DefaultGamma(), p.PaperGamma(1)}
	p.Legs[0][3] = []float64{none, none, none, 0}
	if got := [2]float64{p.DefaultGamma(), p.PaperGamma(1)}; got != want {
		t.Errorf("got %v, want %v", got, want)
	}
	if s, _ := p.Schedule(solver.Solution{{{0, 1, 2}}}); s.Cost != none || s.Objective != -none {
		t.Errorf("a closed leg scores %+v", s)
	}
}
