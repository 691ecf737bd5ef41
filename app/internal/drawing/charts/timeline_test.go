package charts

import (
	"slices"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/planning"
)

func TestTheAxisHasRoundTimes(t *testing.T) {
	s := Timeline{Style: Style{Mission: model.New(model.Geographic)}, end: 3000}
	if want := []tick{{0, "+0:00"}, {900, "+0:15"}, {1800, "+0:30"}, {2700, "+0:45"}}; !slices.Equal(s.ticks(4), want) {
		t.Errorf("with no start time: %v", s.ticks(4))
	}
	s.Mission.Flying.Start = time.Date(2030, 5, 1, 9, 20, 0, 0, time.UTC)
	if want := []tick{{600, "09:30"}, {1500, "09:45"}, {2400, "10:00"}}; !slices.Equal(s.ticks(4), want) {
		t.Errorf("from 09:20: %v", s.ticks(4))
	}
}

func TestWithNoSpeedTheAxisIsDistance(t *testing.T) {
	m, err := model.New(model.Planar).Apply(model.PlaceBase(model.Position{}), model.SetVehicleCount(2), model.AddPlaces(
		model.Place{Name: "East", At: model.Position{X: 30}}, model.Place{Name: "North", At: model.Position{Y: 50}}))
	if err != nil {
		t.Fatal(err)
	}
	plan, err := planning.Evaluate(t.Context(), m, []model.ID{m.Places[1].ID}, []model.ID{m.Places[2].ID})
	if err != nil {
		t.Fatal(err)
	}
	s := NewTimeline(Style{Mission: m}, plan)
	if s.end != 100 || s.Rows[0].Stops[0].arrival != 30 || s.Rows[0].Bars[0].To != 60 {
		t.Errorf("%+v to %v", s.Rows, s.end)
	}
}
