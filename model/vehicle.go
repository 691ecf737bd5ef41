package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sortie/model/internal/names"
)

// MaxVehicles is the most that a mission can have.
const MaxVehicles = 30

// Vehicle is one member of the team. Vehicles are counted from 0, and shown from 1.
type Vehicle struct {
	CallSign string
	Aircraft
	Base        ID      // zero for the mission's
	Altitude    float64 // measured as Flying.Altitude is; 0 for its step above that
	From, Until Moment  // its hours
	Can         Abilities
	Legs        *PairTable // its own travel times in seconds, row to column; usually nil
	State       State
}

// Abilities is a list of names with commas between them, such as "thermal, winch".
type Abilities string

// List gives each name.
func (a Abilities) List() []string { return SplitNames(strings.ReplaceAll(string(a), ";", ",")) }

// Cover reports whether they include all that are needed, in any letter case.
func (a Abilities) Cover(needed Abilities) bool {
	for _, need := range needed.List() {
		if !slices.ContainsFunc(a.List(), func(own string) bool { return names.Key(own) == names.Key(need) }) {
			return false
		}
	}
	return true
}

// Vehicle is one of the mission's Vehicles as it is planned: with the defaults
// for all that is not set, and in the state that it has Now.
func (m Mission) Vehicle(index int) Vehicle {
	v := m.Vehicles[index]
	v.CallSign = cmp.Or(v.CallSign, fmt.Sprint("Vehicle ", index+1))
	v.Base = cmp.Or(v.Base, m.Base)
	v.State = v.State.AsAt(max(v.State.Elapsed, m.Now))
	switch {
	case !v.Flies():
		v.Altitude = 0
		v.Climb = Set(0.0)
	case v.Altitude == 0:
		v.Altitude = m.Flying.Altitude + float64(m.flyingBefore(index))*m.HeightStep()
	}
	if v.Flies() && m.InMetres() {
		v.Aircraft = v.withDefaults()
	}
	if v.Speed == 0 && m.Legs != nil && m.LegUnit > 0 {
		v.Speed = 1 / m.LegUnit.Seconds()
	}
	return v
}

func (m Mission) flyingBefore(index int) (count int) {
	for _, v := range m.Vehicles[:index] {
		if v.Flies() {
			count++
		}
	}
	return count
}

// Team lists each Vehicle.
func (m Mission) Team() []Vehicle {
	team := make([]Vehicle, len(m.Vehicles))
	for i := range team {
		team[i] = m.Vehicle(i)
	}
	return team
}

// IsTimed is false for a mission in its file's own units that has been given no speed. Its plans have no times.
func (m Mission) IsTimed() bool { return m.Vehicle(0).Speed > 0 || m.Vehicles[0].Legs != nil }

// IsBase reports whether a place is the mission's base, or a vehicle's.
func (m Mission) IsBase(id ID) bool {
	return id == m.Base || id != 0 && slices.ContainsFunc(m.Vehicles, func(v Vehicle) bool { return v.Base == id })
}

// BaseOf is the place from which a vehicle takes off.
func (m Mission) BaseOf(vehicle int) Place {
	base, _ := m.Place(cmp.Or(m.Vehicles[vehicle].Base, m.Base))
	return base
}

// SetVehicles replaces the team.
func SetVehicles(team ...Vehicle) Edit {
	return editVehicles("Change the vehicles", func([]Vehicle) []Vehicle { return slices.Clone(team) })
}

// SetVehicleCount drops the last vehicles, or adds ones like the first, ready at its base.
func SetVehicleCount(count int) Edit {
	return editVehicles("Change the number of vehicles", func(vehicles []Vehicle) []Vehicle {
		added := vehicles[0]
		added.CallSign, added.Altitude, added.State = "", 0, State{}
		for len(vehicles) < min(count, MaxVehicles+1) {
			vehicles = append(vehicles, added)
		}
		return vehicles[:max(0, min(count, len(vehicles)))]
	})
}

// editVehicles is the one way that the team changes. change gets a list of its own.
func editVehicles(name string, change func([]Vehicle) []Vehicle) Edit {
	return Edit{Name: name, apply: func(m *Mission) error {
		vehicles := change(slices.Clone(m.Vehicles))
		if slices.Equal(vehicles, m.Vehicles) {
			return errUnchanged
		}
		if len(vehicles) < 1 || len(vehicles) > MaxVehicles {
			return fmt.Errorf("the number of vehicles must be from 1 to %d", MaxVehicles)
		}
		before := *m
		m.Vehicles = vehicles
		m.followBases(before)
		taken := names.Set{}
		for i, v := range vehicles {
			if err := m.checkVehicle(v); err != nil {
				return err
			}
			callSign, err := freeName(m.Vehicle(i).CallSign, taken)
			if err != nil {
				return err
			}
			taken.Add(callSign)
			m.Rules = m.Rules.withoutOrderOf(v.Base)
		}
		return nil
	}}
}

func (m Mission) checkVehicle(v Vehicle) error {
	switch {
	case v.Base != 0 && m.indexOf(v.Base) < 0:
		return errors.New("a vehicle's base is not in the mission")
	case !(v.Altitude >= 0 && v.Altitude <= highestAltitude):
		return errAltitude
	}
	return cmp.Or(v.Check(), v.From.check(), v.Until.check(), m.checkLegs(v.Legs), m.checkState(v.State))
}
