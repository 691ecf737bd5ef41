package planning_test

import (
	"slices"
	"testing"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/solver"
)

func TestAFrontierHasNoPlanThatAnotherBeats(t *testing.T) {
	s, err := planning.NewStudy(t.Context(), missiontest.Rectangle(t))
	if err != nil {
		t.Fatal(err)
	}
	plan := func(seed int64, length, votes float64) model.Plan {
		flight := model.Flight{Visits: []model.Visit{{Total: length}}}
		return model.Plan{Seed: seed, Score: solver.Score{Utility: votes}, Schedule: []model.Flight{flight}}
	}
	var kept []int64
	for _, p := range s.Frontier([]model.Plan{
		plan(1, 30, 9),
		plan(2, 25, 4), // worse than 3 on both counts
		plan(3, 20, 7),
		plan(4, 20-1e-12, 7), // the same as 3 but for rounding
		plan(5, 10, 2),
		plan(6, 35, 9), // longer than 1, for no more votes
	}) {
		kept = append(kept, p.Seed)
	}
	if !slices.Equal(kept, []int64{5, 3, 1}) {
		t.Error(kept)
	}
}
