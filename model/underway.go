package model

import (
	"errors"
	"time"
)

// Underway is where the vehicle is during a mission. The zero value is at the base, ready to start.
type Underway struct {
	Located bool
	At      Position
	Left    time.Duration // of the endurance, the reserve included; 0 is all of it
}

// presentPosition is the ID of Start while the vehicle is away from the base.
const presentPosition ID = -1

// Start is where the route begins: the base, or the present position.
func (m Mission) Start() Place {
	if m.Underway.Located {
		return Place{ID: presentPosition, Name: "Present position", At: m.Underway.At}
	}
	base, _ := m.Place(m.Base)
	return base
}

// SetUnderway says where the vehicle is, and how long it can still fly.
func SetUnderway(u Underway) Edit {
	return Edit{Name: "Change present position", apply: func(m *Mission) error {
		if u.Left < 0 {
			return errors.New("the endurance left cannot be negative")
		}
		if err := m.checkPosition(u.At); err != nil {
			return err
		}
		return assign(&m.Underway, u)
	}}
}

// MarkVisited ticks a target off, so that the next plan is for the rest.
func MarkVisited(id ID, visited bool) Edit {
	return editPlace("Tick off", id, func(m *Mission, p *Place) error {
		if visited && (id == m.Base || id == m.Rules.Finish) {
			return errors.New("only a target can be ticked off")
		}
		return assign(&p.Visited, visited)
	})
}
