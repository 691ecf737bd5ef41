// Package missiontest makes small invented missions for tests.
package missiontest

import (
	"testing"
	"time"

	"sortie/model"
	"sortie/model/planning"
)

// The places of the Rectangle.
const (
	Base model.ID = iota + 1
	Dam
	Mill
	School
)

// Must applies edits that have to succeed.
func Must(t testing.TB, m model.Mission, edits ...model.Edit) model.Mission {
	t.Helper()
	m, err := m.Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// Rectangle is 4 by 3, with two experts who want it flown one way and one the other.
func Rectangle(t testing.TB) model.Mission {
	t.Helper()
	at := func(name string, x, y float64) model.Place {
		return model.Place{Name: name, At: model.Position{X: x, Y: y}}
	}
	return Must(t, model.New(model.Planar), model.PlaceBase(model.Position{}),
		model.AddPlaces(at("Dam", 4, 0), at("Mill", 4, 3), at("School", 0, 3)),
		model.PutBallots(
			model.RankingOf("Roads", [][]model.ID{{School}, {Mill}, {Dam}}),
			model.RankingOf("Power", [][]model.ID{{School}, {Mill}, {Dam}}),
			model.RankingOf("Water", [][]model.ID{{Dam}, {Mill}, {School}})))
}

// Solved gives a mission its best plan.
func Solved(t testing.TB, m model.Mission) model.Mission {
	t.Helper()
	plan, err := planning.Solve(t.Context(), m, nil)
	if err != nil {
		t.Fatal(err)
	}
	return Must(t, m, model.Adopt(plan))
}

// FlownAs gives a mission the plan in which each vehicle visits some targets in order.
func FlownAs(t testing.TB, m model.Mission, orders ...[]model.ID) model.Mission {
	t.Helper()
	plan, err := planning.Evaluate(t.Context(), m, orders...)
	if err != nil {
		t.Fatal(err)
	}
	return Must(t, m, model.Adopt(plan))
}

// Dwell gives a target a stay of its own.
func Dwell(id model.ID, stay time.Duration) model.Edit {
	return model.ChangeTasks(func(t *model.Task) { t.Dwell = model.Set(stay) }, id)
}

// HeightStep sets the metres between the vehicles' heights.
func HeightStep(metres float64) model.Edit {
	return model.ChangeFlying(func(f *model.Flying) { f.HeightStep = model.Set(metres) })
}
