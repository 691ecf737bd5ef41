package model

import (
	"maps"
	"strings"
	"testing"
)

func zonedMission(t *testing.T) Mission {
	t.Helper()
	square := Zone{Name: "Square", Outline: []Position{{X: 10, Y: 10}, {X: 20, Y: 10}, {X: 20, Y: 20}, {X: 10, Y: 20}}}
	circle := Zone{Name: "Circle", Outline: []Position{{X: 50, Y: 50}}, Radius: 5}
	m, err := New(Planar).Apply(PlaceBase(Position{}), AddZones(square, circle), SetMargin(2), AddPlaces(
		Place{Name: "Inside", At: Position{X: 15, Y: 15}},
		Place{Name: "In the margin", At: Position{X: 56, Y: 50}},
		Place{Name: "Clear", At: Position{X: 23, Y: 15}},
		Place{Name: "Left out", At: Position{X: 12, Y: 12}, LeftOut: true}))
	if err != nil {
		t.Fatal(err)
	}
	return m
}

func TestCoveredPlacesAreInAZoneOrItsMargin(t *testing.T) {
	m := zonedMission(t)
	inside, inMargin := m.Places[1].ID, m.Places[2].ID
	if got := m.CoveredPlaces(); !maps.Equal(got, map[ID]string{inside: "Square", inMargin: "Circle"}) {
		t.Errorf("got %v", got)
	}
	smaller := Zone{Name: " Mast ", Outline: m.Zones[1].Outline, Radius: 3}
	next, err := m.Apply(RemoveZone("Square"), ChangeZone("Circle", smaller))
	if err != nil || len(next.CoveredPlaces()) > 0 || next.Zones[0].Name != "Mast" || m.Zones[1].Radius != 5 {
		t.Fatalf("%v: %v, from %v", err, next.Zones, m.Zones)
	}
}

func TestAZoneCannotBeChangedIntoABadOne(t *testing.T) {
	m := zonedMission(t)
	outline := m.Zones[0].Outline
	for want, z := range map[string]Zone{
		"another zone is named “Circle”": {Name: "CIRCLE", Outline: outline},
		"needs a name":                   {Name: " ", Outline: outline},
		"three corners":                  {Name: "Square", Outline: []Position{outline[0], outline[1], outline[0]}},
		"radius above zero":              {Name: "Square", Outline: outline[:1], Radius: -1},
	} {
		if _, err := m.Apply(ChangeZone("Square", z)); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
