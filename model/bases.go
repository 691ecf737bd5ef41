package model

import "slices"

// SetBaseOf makes a place the base of one vehicle.
func SetBaseOf(vehicle int, base ID) Edit {
	return Edit{Name: "Choose base", apply: func(m *Mission) error {
		team := slices.Clone(m.Vehicles)
		team[vehicle].Base = base
		if base == m.Base {
			team[vehicle].Base = 0
		}
		return SetVehicles(team...).apply(m)
	}}
}

// PlaceBaseOf gives a vehicle a base of its own at a position, or moves the one that it has to itself.
func PlaceBaseOf(vehicle int, at Position) Edit {
	return Edit{Name: "Place base", apply: func(m *Mission) error {
		own := m.BaseOf(vehicle).ID
		others := *m
		others.Vehicles = slices.Delete(slices.Clone(m.Vehicles), vehicle, vehicle+1)
		if !others.IsBase(own) {
			return Move(own, at).apply(m)
		}
		if err := AddPlaces(Place{Name: m.takenNames().Numbered("Base", 2), At: at}).apply(m); err != nil {
			return err
		}
		return SetBaseOf(vehicle, m.lastID).apply(m)
	}}
}

// followBases keeps a launch site that the last of its vehicles has left from becoming a target: it is
// left out of the plan. One that becomes a base again is no longer.
func (m *Mission) followBases(before Mission) {
	for i, p := range m.Places {
		if isBase := m.IsBase(p.ID); isBase != before.IsBase(p.ID) {
			m.Places = slices.Clone(m.Places)
			m.Places[i].LeftOut, m.Places[i].Visited = !isBase, false
		}
	}
}
