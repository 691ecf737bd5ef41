package wording_test

import (
	"math"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/wording"
	"sortie/solver"
)

func TestQualityNeverOverstates(t *testing.T) {
	for want, p := range map[string]model.Plan{
		"At most 0.1% from the best": {Score: solver.Score{Objective: 100}, Bound: 100},
		"At most 2.4% from the best": {Score: solver.Score{Objective: -100}, Bound: -97.69},
		"The best found, not proven": {Score: solver.Score{Objective: 100}, Bound: math.Inf(1),
			Elapsed: 900 * time.Millisecond},
	} {
		if got := wording.Quality(p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestTheBoundIsPutIntoWords(t *testing.T) {
	for want, p := range map[string]model.Plan{
		"It is proved that no plan scores more.": {Score: solver.Score{Objective: 100},
			Bound: 100, Optimal: true},
		"No bound on the best score is known.": {Score: solver.Score{Objective: 100},
			Bound: math.Inf(1)},
		"No plan scores above 112.11, which is 13% more than this one.": {Score: solver.Score{Objective: 100},
			Bound: 112.101},
		"No plan scores above 5.": {Bound: 5},
	} {
		if got := wording.BoundWords(p); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestComparisonsRead(t *testing.T) {
	m, base := model.New(model.Geographic), planOf(10_000, 500)
	for want, p := range map[string]model.Plan{
		"3.00 km more honours 11% more votes":       planOf(13_000, 610),
		"0.50 km less honours 0.04% fewer votes":    planOf(9500, 499.6),
		"the same distance honours 2.5% more votes": planOf(10_000, 525),
		"4 m more honours 1.0% more votes":          planOf(10_004, 510),
		"the same distance honours as many votes":   planOf(10_000.2, 500),
		"1.00 km more honours as many votes":        planOf(11_000, 500),
	} {
		if got := (wording.Display{}).Compare(m, p, base); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestAProofOfSeveralFlightsDoesNotBlameMemory(t *testing.T) {
	plan := model.Plan{Stopped: solver.OutOfMemory, Schedule: []model.Flight{{}}}
	if caveat := wording.Caveat(plan); !strings.Contains(caveat, "memory") {
		t.Errorf("one flight: %q", caveat)
	}
	plan.Schedule = append(plan.Schedule, model.Flight{})
	if caveat := wording.Caveat(plan); strings.Contains(caveat, "memory") ||
		!strings.Contains(caveat, "several flights") {
		t.Errorf("two flights: %q", caveat)
	}
}

func planOf(metres, votes float64) model.Plan {
	flight := model.Flight{Visits: []model.Visit{{Total: metres}}}
	return model.Plan{Score: solver.Score{Utility: votes}, AllVotes: 1000, Schedule: []model.Flight{flight}}
}
