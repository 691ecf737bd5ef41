package model_test

import (
	"testing"

	"sortie/model"
)

func TestABaseThatIsGivenUpDoesNotBecomeATarget(t *testing.T) {
	m, err := model.New(model.Planar).Apply(model.PlaceBase(model.Position{}),
		model.AddPlaces(model.Place{Name: "Dam", At: model.Position{X: 5}}), model.SetVehicleCount(2),
		model.PlaceBaseOf(1, model.Position{X: 9}), model.PlaceBaseOf(1, model.Position{X: 8}))
	camp := m.BaseOf(1)
	if err != nil || len(m.Places) != 3 || camp.Name != "Base 2" || camp.At.X != 8 || m.BaseOf(0).At.X != 0 {
		t.Fatalf("%v, %+v", err, m.Places)
	}
	m, _ = m.Apply(model.SetVehicleCount(1))
	if targets := m.Targets(); len(targets) != 1 {
		t.Errorf("the targets are %+v", targets)
	}
	m, _ = m.Apply(model.SetBaseOf(0, camp.ID))
	if base := m.BaseOf(0); base.ID != camp.ID || base.LeftOut {
		t.Errorf("the base is %+v", base)
	}
}
