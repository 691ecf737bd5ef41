package model

import (
	"math"
	"math/rand/v2"
	"strings"
	"testing"
)

var closed = math.Inf(1)

// withTable gives a mission its own distances as a table, with some legs changed.
func withTable(t *testing.T, m Mission, changes ...Pair) Mission {
	t.Helper()
	var legs []Pair
	for _, a := range m.Places {
		for _, b := range m.Places {
			legs = append(legs, Pair{a.ID, b.ID, m.Distance(a.At, b.At)})
		}
	}
	return must(t, m, SetLegs(NewPairTable(append(legs, changes...))))
}

func TestAClosedLegLeavesGammaAloneAndAHugeOneIsPointedOut(t *testing.T) {
	m := scatteredMission(t, rand.New(rand.NewPCG(4, 4)), Planar, 7)
	open := solved(t, withTable(t, m)).Plan
	from, to := open.Stops[0].Target, open.Stops[3].Target
	shut := solved(t, withTable(t, m, Pair{from, to, closed})).Plan
	if math.Abs(shut.Gamma/open.Gamma-1) > 0.03 || shut.Warnings != nil || open.Warnings != nil {
		t.Errorf("gamma is %v for %v, with %q", shut.Gamma, open.Gamma, shut.Warnings)
	}
	typed := solved(t, withTable(t, m, Pair{from, to, 9_999_999})).Plan
	if len(typed.Warnings) != 1 || !strings.Contains(typed.Warnings[0], m.nameOf(from)+"” to “"+m.nameOf(to)) {
		t.Errorf("got %q", typed.Warnings)
	}
}

func TestNoPlanUsesAClosedLeg(t *testing.T) {
	m := solved(t, withTable(t, rectangle(t), Pair{school, mill, closed}, Pair{dam, school, closed}))
	study, err := m.Study(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	plans, err := study.TradeOff(t.Context(), m.Plan, 0, nil)
	alternatives, otherErr := study.Alternatives(t.Context(), *m.Plan, nil)
	if err != nil || otherErr != nil || len(alternatives) == 0 {
		t.Fatal(err, otherErr, alternatives)
	}
	for _, a := range alternatives {
		plans = append(plans, a.Plan)
	}
	forbidden := 0
	for from := range m.Plan.Stops {
		for to, shift := range study.Shifts(*m.Plan, from) {
			moved, err := study.Moved(*m.Plan, from, to)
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
	for want, changes := range map[string][]Pair{
		"every leg to “Mill” is closed":   {{base, mill, closed}, {dam, mill, closed}, {school, mill, closed}},
		"every leg from “Mill” is closed": {{mill, base, closed}, {mill, dam, closed}, {mill, school, closed}},
		"open a leg": {{mill, dam, closed}, {mill, school, closed}, {dam, mill, closed},
			{dam, school, closed}},
	} {
		_, err := withTable(t, rectangle(t), changes...).Solve(t.Context(), nil)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
