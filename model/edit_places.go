package model

import (
	"cmp"
	"errors"
	"fmt"
	"math"
	"slices"

	"sortie/model/internal/names"
)

// SetFrame says what positions mean. Places that exist keep their numbers, so
// it is for a mission that is empty or about to have every place moved.
func SetFrame(frame Frame) Edit {
	return Edit{Name: "Change coordinates", apply: func(m *Mission) error {
		if frame != Geographic && frame != Planar && frame != Unmapped {
			return fmt.Errorf("there is no kind of coordinates called “%s”", frame)
		}
		m.Backdrop, m.Zones, m.ZoneAreas = Backdrop{}, nil, nil
		m.groundVehicles()
		return assign(&m.Frame, frame)
	}}
}

// AddPlaces appends places and gives them new IDs. One with no name is called
// "Target" and a number.
func AddPlaces(places ...Place) Edit {
	return Edit{Name: "Add target", apply: func(m *Mission) error {
		if len(places) == 0 {
			return errUnchanged
		}
		if len(m.Places)+len(places) > MaxTargets+1 {
			return fmt.Errorf("a mission holds at most %d targets", MaxTargets)
		}
		taken := m.takenNames()
		m.Places = slices.Clone(m.Places)
		for _, p := range places {
			if p.Name == "" {
				p.Name = taken.Numbered("Target", max(1, len(m.Places)))
			}
			var err error
			if p.Name, err = freeName(p.Name, taken); err != nil {
				return err
			}
			if err := cmp.Or(m.checkPosition(p.At), p.Check()); err != nil {
				return fmt.Errorf("“%s”: %w", p.Name, err)
			}
			taken.Add(p.Name)
			m.lastID++
			p.ID = m.lastID
			m.Places = append(m.Places, p)
		}
		return nil
	}}
}

// PlaceBase moves the base to a position, and adds one if there is none.
func PlaceBase(at Position) Edit {
	return Edit{Name: "Place base", apply: func(m *Mission) error {
		if m.Base != 0 {
			return Move(m.Base, at).apply(m)
		}
		if err := AddPlaces(Place{Name: m.takenNames().Distinct("Base"), At: at}).apply(m); err != nil {
			return err
		}
		m.Base = m.lastID
		return nil
	}}
}

// SetBase makes a place the base. The former base becomes a target.
func SetBase(id ID) Edit {
	return editPlace("Choose base", id, func(m *Mission, p *Place) error {
		p.LeftOut, p.Visited = false, false
		m.Rules = m.Rules.without(id)
		return assign(&m.Base, id)
	})
}

// Rename changes a place's name. Its votes and the plan stay.
func Rename(id ID, name string) Edit {
	return editPlace("Rename", id, func(m *Mission, p *Place) error {
		taken := m.takenNames()
		delete(taken, names.Key(p.Name))
		clean, err := freeName(name, taken)
		if err != nil {
			return err
		}
		return assign(&p.Name, clean)
	})
}

// Move changes a place's position.
func Move(id ID, to Position) Edit {
	return editPlace("Move", id, func(m *Mission, p *Place) error {
		if err := m.checkPosition(to); err != nil {
			return err
		}
		return assign(&p.At, to)
	})
}

// SetNotes changes a place's notes.
func SetNotes(id ID, notes string) Edit {
	return editPlace("Change notes", id, func(_ *Mission, p *Place) error { return assign(&p.Notes, notes) })
}

// LeaveOut takes a target out of the plan, or puts it back. Its votes stay.
func LeaveOut(id ID, out bool) Edit {
	return editPlace("Leave out or include", id, func(m *Mission, p *Place) error {
		if out && m.IsBase(id) {
			return errors.New("the base cannot be left out")
		}
		return assign(&p.LeftOut, out)
	})
}

// Delete removes places. Votes among the others stay, and a vehicle that loses its base gets the mission's.
func Delete(ids ...ID) Edit {
	return Edit{Name: "Delete", apply: func(m *Mission) error {
		kept := slices.DeleteFunc(slices.Clone(m.Places), func(p Place) bool { return slices.Contains(ids, p.ID) })
		if len(kept) == len(m.Places) {
			return errUnchanged
		}
		m.Places = kept
		m.Rules = m.Rules.without(ids...)
		if slices.Contains(ids, m.Base) {
			m.Base = 0
		}
		m.Vehicles = slices.Clone(m.Vehicles)
		for i, v := range m.Vehicles {
			if slices.Contains(ids, v.Base) {
				m.Vehicles[i].Base = 0
			}
		}
		return nil
	}}
}

func editPlace(name string, id ID, change func(*Mission, *Place) error) Edit {
	return Edit{Name: name, apply: func(m *Mission) error {
		i := m.indexOf(id)
		if i < 0 {
			return errors.New("that place is no longer in the mission")
		}
		m.Places = slices.Clone(m.Places)
		return change(m, &m.Places[i])
	}}
}

func freeName(name string, taken names.Set) (string, error) {
	name, err := cleanName(name)
	if err == nil && taken.Has(name) {
		err = fmt.Errorf("the name “%s” is already in use", name)
	}
	return name, err
}

func (m Mission) checkPosition(p Position) error {
	if m.Frame == Geographic {
		return p.Point().Check()
	}
	if !isAmount(math.Abs(p.X)) || !isAmount(math.Abs(p.Y)) {
		return fmt.Errorf("x and y must be numbers between -%g and %[1]g", largestNumber)
	}
	return nil
}
