package solvepanel

import (
	"math"
	"testing"
	"time"

	"sortie/app/internal/ui/controller"
	"sortie/model"
	"sortie/model/planning"
)

func TestTheScoreAxisHasTwoDifferentFiniteEnds(t *testing.T) {
	for _, c := range []struct{ best, mean, low, high float64 }{
		{12, -30, -30, 12}, {500, 500, 495, 500}, {500, math.Inf(-1), 495, 500}, {math.Inf(-1), math.NaN(), 0, 1},
	} {
		if low, high := scoreRange([]planning.Activity{{Best: c.best, Mean: c.mean}}); low != c.low || high != c.high {
			t.Errorf("%v and %v give %v to %v", c.best, c.mean, low, high)
		}
	}
}

func TestTheGenerationIsShownAndThenTheProof(t *testing.T) {
	s := &controller.Search{Best: &model.Plan{Elapsed: 1200 * time.Millisecond}, Done: 0.1}
	s.Activity.Generation = 42
	s.Generations = []planning.Activity{s.Activity}
	if words, done := stageOf(s, true); words != "Generation 42" || done != 0.1 {
		t.Error(words, done)
	}
	s.Activity.Phase, s.Activity.Proof = planning.Proving, 0.4
	if words, done := stageOf(s, true); words != "Proof: 40%" || done != 0.4 {
		t.Error(words, done)
	}
	if words, _ := stageOf(s, false); words != "Ended after 1.2 s" {
		t.Errorf("an unfinished proof is called %q", words)
	}
}
