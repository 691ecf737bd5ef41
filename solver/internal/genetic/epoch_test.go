package genetic

import (
	"slices"
	"testing"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
)

func TestALateIndividualSkipsStages(t *testing.T) {
	r := core.NewRun(core.NewClock(t.Context(), time.Now(), 0), generate.Uniform(2, 1), solver.Options{}, nil)
	defer r.Release()
	stages := func(e *epoch) (shares [][2]float64) {
		e.shareInitialTime(2, usualInitialShare)
		for from, to := range e.stages(4) {
			shares = append(shares, [2]float64{from, to})
			for started := time.Now(); time.Since(started) == 0; { // until the clock has moved
				continue
			}
		}
		return shares
	}
	all := [][2]float64{{0, 0.25}, {0.25, 0.5}, {0.5, 0.75}, {0.75, 1}}
	if got := stages(&epoch{run: r}); !slices.Equal(got, all) {
		t.Errorf("with no deadline the stages are %v", got)
	}
	if got := stages(&epoch{run: r, Budget: Budget{Deadline: time.Now()}}); !slices.Equal(got, all[:1]) {
		t.Errorf("after the deadline the stages are %v", got)
	}
}
