package reviewpanel

import (
	"math"
	"testing"
	"time"

	"sortie/model"
)

func TestTheAxisIsTheWholeDurationOnceCostIsTime(t *testing.T) {
	m := model.New(model.Geographic)
	m.Places = []model.Place{{ID: 1, Name: "Base"}, {ID: 2, Name: "Dam"}}
	m.Base = 1
	m.Flying.Speed = 10
	m.Flying.Dwell = 3 * time.Minute
	if a := axisFor(m, model.Display{}); a.title != "Distance (km)" || math.Abs(a.figure(6000)-6) > 1e-9 {
		t.Errorf("in still air: %+v", a)
	}
	m.Flying.WindSpeed = 2
	a := axisFor(m, model.Display{})
	if a.title != "Duration (min)" || math.Abs(a.figure(6000)-13) > 1e-9 || math.Abs(a.cost(13)-6000) > 1e-6 {
		t.Errorf("ten minutes of flying and a stay of three: %+v", a)
	}
}
