package planning_test

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
)

var closed = math.Inf(1)

// withTable gives a mission its own distances as a table, with some legs changed.
func withTable(t *testing.T, m model.Mission, changes ...model.Pair) model.Mission {
	t.Helper()
	var legs []model.Pair
	for _, a := range m.Places {
		for _, b := range m.Places {
			legs = append(legs, model.Pair{From: a.ID, To: b.ID, Value: m.Distance(a.At, b.At)})
		}
	}
	return missiontest.Must(t, m, model.SetLegs(model.NewPairTable(append(legs, changes...))))
}

func TestAClosedLegLeavesGammaAloneAndAHugeOneIsPointedOut(t *testing.T) {
	m := scatteredMission(t, rand.New(rand.NewPCG(4, 4)), model.Planar, 7)
	open := missiontest.Solved(t, withTable(t, m)).Plan
	from, to := open.Stops[0].Target, open.Stops[3].Target
	shut := missiontest.Solved(t, withTable(t, m, model.Pair{From: from, To: to, Value: closed})).Plan
	if math.Abs(shut.Gamma/open.Gamma-1) > 0.03 || shut.Assumed != nil || open.Assumed != nil {
		t.Errorf("gamma is %v for %v, with %q", shut.Gamma, open.Gamma, shut.Assumed)
	}
	typed := missiontest.Solved(t, withTable(t, m, model.Pair{From: from, To: to, Value: 9_999_999})).Plan
	if len(typed.Assumed) != 1 || !strings.Contains(typed.Assumed[0], m.NameOf(from)+"” to “"+m.NameOf(to)) {
		t.Errorf("got %q", typed.Assumed)
	}
}

func TestNoPlanUsesAClosedLeg(t *testing.T) {
	m := missiontest.Solved(t, withTable(t, missiontest.Rectangle(t), model.Pair{From: school, To: mill, Value: closed},
		model.Pair{From: dam, To: school, Value: closed}))
	study, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	plans, err := study.TradeOff(t.Context(), m.Plan, 0, nil)
	if err != nil {
		t.Fatal(err)
	}
	forbidden := 0
	for from := range m.Plan.Stops {
		for to, shift := range study.Shifts(*m.Plan, from) {
			moved, err := study.Moved(*m.Plan, planning.MoveBeside(*m.Plan, from, to))
			if shift.Forbidden != (err != nil) || err != nil && !strings.Contains(err.Error(), "is closed") {
				t.Errorf("%d to %d: %+v, %v", from, to, shift, err)
			}
			if err != nil {
				forbidden++
			} else {
				plans = append(plans, moved)
			}
		}
	}
	for _, p := range plans {
		if !(p.Distance < 100) || forbidden == 0 {
			t.Errorf("%d moves were refused, and a plan is %+v", forbidden, p)
		}
	}
}

func TestNoRouteIsSaid(t *testing.T) {
	for want, changes := range map[string][]model.Pair{
		"every leg to “Mill” is closed": {{From: base, To: mill, Value: closed}, {From: dam, To: mill, Value: closed},
			{From: school, To: mill, Value: closed}},
		"every leg from “Mill” is closed": {{From: mill, To: base, Value: closed}, {From: mill, To: dam, Value: closed},
			{From: mill, To: school, Value: closed}},
		"the nearest leaves out": {{From: mill, To: dam, Value: closed}, {From: mill, To: school, Value: closed},
			{From: dam, To: mill, Value: closed},
			{From: dam, To: school, Value: closed}},
	} {
		_, err := planning.Solve(t.Context(), withTable(t, missiontest.Rectangle(t), changes...), nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
