package planning_test

import (
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/model/wording"
)

const base, dam, mill, school = missiontest.Base, missiontest.Dam, missiontest.Mill, missiontest.School

func TestSolveByHand(t *testing.T) {
	p := missiontest.Solved(t, missiontest.Rectangle(t)).Plan
	if !slices.Equal(p.Order(), []model.ID{school, mill, dam}) || p.Schedule[0].Visits[3].Leg != 4 {
		t.Errorf("got %+v", p.Schedule)
	}
	gamma := (48.0 / 3) / (9.0 / 2)
	if p.Gamma != gamma || p.Utility != 6 || p.Distance != 14 || math.Abs(p.Objective-(6*gamma-14)) > 1e-12 ||
		p.Agreement() != 6.0/9 || wording.Quality(*p) != "Proven best" {
		t.Errorf("got %+v", p)
	}
}

func TestTinyAndDegenerateMissions(t *testing.T) {
	for name, c := range map[string]struct {
		edit     model.Edit
		stops    int
		distance float64
	}{
		"no targets": {model.Delete(dam, mill, school), 0, 0},
		"one":        {model.Delete(dam, school), 1, 10},
		"two":        {model.LeaveOut(school, true), 2, 12},
		"no votes":   {model.RemoveBallots("Roads", "Power", "Water"), 3, 14},
		"one spot": {model.Together("", model.Move(dam, model.Position{}), model.Move(mill, model.Position{}),
			model.Move(school, model.Position{})), 3, 0},
	} {
		if p := missiontest.Solved(t, missiontest.Must(t, missiontest.Rectangle(t),
			c.edit)).Plan; len(p.Stops) != c.stops || p.Distance != c.distance ||
			!p.Optimal {
			t.Errorf("%s: %+v", name, p)
		}
	}
}

func TestTableOfLegsOverridesGeometry(t *testing.T) {
	var legs []model.Pair
	for from := base; from <= school; from++ {
		for to := base; to <= school; to++ {
			legs = append(legs, model.Pair{From: from, To: to, Value: 100})
		}
	}
	legs = append(legs, model.Pair{From: base, To: mill, Value: 1}, model.Pair{From: mill, To: dam, Value: 2},
		model.Pair{From: dam, To: school, Value: 3}, model.Pair{From: school, To: base, Value: 0})
	m := missiontest.Must(t, missiontest.Rectangle(t), model.SetLegs(model.NewPairTable(legs)))
	if p := missiontest.Solved(t, m).Plan; p.Distance != 6 || p.Stops[0].Target != mill {
		t.Errorf("got %+v", p)
	}
	_, err := planning.Solve(t.Context(), missiontest.Must(t, m, model.AddPlaces(model.Place{Name: "Ford"})), nil)
	if err == nil || !strings.Contains(err.Error(), "Ford") {
		t.Errorf("a missing leg gave %v", err)
	}
}

func TestWhichEditsOutdateThePlan(t *testing.T) {
	m := missiontest.Solved(t, missiontest.Rectangle(t))
	search, balance := m.Settings, m.Settings
	search.Method, search.Seed, balance.Balance = "paper", 9, 2
	for outdated, edits := range map[bool][]model.Edit{
		false: {model.Rename(dam, "Weir"), model.SetNotes(dam, "n"), model.SetTitle("t"), model.ChangeSettings(search),
			model.RenameExpert("Roads", "Rail"), model.Move(dam, model.Position{X: 4, Y: 0})},
		true: {
			model.Move(dam, model.Position{X: 5, Y: 0}), model.Delete(dam), model.AddPlaces(model.Place{}),
			model.SetBase(dam), model.LeaveOut(dam, true),
			model.ChangeSettings(balance),
			model.SetVotes(model.Pair{From: dam, To: mill, Value: 9}), model.WeighExpert("Roads", 2),
			model.LeaveOutExpert("Roads", true),
			model.RemoveBallots("Roads"),
		},
	} {
		for _, e := range edits {
			if _, err := missiontest.Must(t, m, e).CurrentPlan(); (err != nil) != outdated {
				t.Errorf("%s: %v", e.Name, err)
			}
		}
	}
	if !reflect.DeepEqual(m.Places, missiontest.Rectangle(t).Places) ||
		!reflect.DeepEqual(m.Ballots, missiontest.Rectangle(t).Ballots) ||
		m.Plan.OutOfDate {
		t.Error("an edit wrote to the mission it was applied to")
	}
}

func flying(f model.Flying, a model.Aircraft) model.Edit {
	return model.Together("", model.SetFlying(f), model.ChangeAircraft(func(own *model.Aircraft) { *own = a }))
}
