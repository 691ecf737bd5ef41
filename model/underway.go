package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// State is how far a vehicle has come. The zero value is at its base, ready to start.
type State struct {
	Located bool // it is in the air, At a position
	At      Position
	Over    ID // the place there, if it is at one. A table of legs knows no other position
	// of the endurance, the reserve included; 0 is all of it on the ground, and unknown in the air
	Left time.Duration
	// Elapsed is its own clock, counted from the mission's start. One that is finishing a
	// leg is ahead of Mission.Now: Elapsed is then when it can go on from the end of that.
	Elapsed     time.Duration
	FlightsOver int
	Withdrawn   bool // it takes no further part: it is out of service, or its route has ended
}

// AsAt moves the clock, and in the air the battery with it.
func (s State) AsAt(clock time.Duration) State {
	if s.Located && s.Left > 0 && clock != s.Elapsed {
		s.Left = max(time.Second, s.Left-(clock-s.Elapsed))
	}
	s.Elapsed = clock
	return s
}

// Landed is the state at the base at some time, with a new battery.
func (s State) Landed(clock time.Duration) State {
	landed := State{Elapsed: clock, FlightsOver: s.FlightsOver}
	if s.Located {
		landed.FlightsOver++
	}
	return landed
}

func (m Mission) checkState(s State) error {
	if s.Left < 0 || s.Elapsed < 0 || s.FlightsOver < 0 || s.FlightsOver > 10*MaxTargets {
		return errors.New("the endurance left, the time and the flights so far cannot be negative")
	}
	return m.checkPosition(s.At)
}

// IsUnderway reports whether the mission has begun: a target is ticked off, or a vehicle has a state.
func (m Mission) IsUnderway() bool {
	return m.Now > 0 || slices.ContainsFunc(m.Vehicles, func(v Vehicle) bool { return v.State != State{} }) ||
		slices.ContainsFunc(m.Places, func(p Place) bool { return p.Visited })
}

// IsPresentPosition reports whether this is no place of the mission, but where a vehicle under way is.
func (p Place) IsPresentPosition() bool { return p.ID < 0 }

// PresentPosition stands for where a vehicle under way is.
func PresentPosition(vehicle int, at Position) Place {
	return Place{ID: ID(-1 - vehicle), Name: "Present position", At: at}
}

// StartOf is where a vehicle's route begins: its base, or its PresentPosition.
func (m Mission) StartOf(vehicle int) Place {
	if s := m.Vehicles[vehicle].State; s.Located {
		return PresentPosition(vehicle, s.At)
	}
	return m.BaseOf(vehicle)
}

// CanLocate is false for a vehicle with a table of legs, which has none from anywhere but the places.
// Under way it goes on from one of those.
func (m Mission) CanLocate(vehicle int) bool {
	return m.Legs == nil && m.Frame != Unmapped && m.Vehicles[vehicle].Legs == nil
}

// MarkVisited ticks a target off, so that the next plan is for the rest. It moves no vehicle.
func MarkVisited(id ID, visited bool) Edit {
	return editPlace("Tick off", id, func(m *Mission, p *Place) error {
		if visited && (m.IsBase(id) || id == m.Rules.Finish) {
			return errors.New("only a target can be ticked off")
		}
		return assign(&p.Visited, visited)
	})
}

// SetState says where a vehicle is, and how long it can still fly.
func SetState(vehicle int, s State) Edit {
	return editState("Change present position", vehicle, func(Mission, State) (State, error) { return s, nil })
}

// editState gives change the state that the vehicle has Now.
func editState(name string, vehicle int, change func(Mission, State) (State, error)) Edit {
	return Edit{Name: name, apply: func(m *Mission) error {
		if vehicle < 0 || vehicle >= len(m.Vehicles) {
			return fmt.Errorf("there is no vehicle %d, as the mission has only %d", vehicle+1, len(m.Vehicles))
		}
		s, err := change(*m, m.Vehicle(vehicle).State)
		if err != nil {
			return err
		}
		vehicles := slices.Clone(m.Vehicles)
		vehicles[vehicle].State = s
		return SetVehicles(vehicles...).apply(m)
	}}
}

// EnduranceLeft is what a vehicle's battery is taken to have Now; see State.Left. One
// that is finishing a leg has more than the Left with which it goes on.
func (m Mission) EnduranceLeft(vehicle int) time.Duration {
	return m.Vehicles[vehicle].State.AsAt(m.Now).Left
}

// SetEnduranceLeft says what a vehicle's battery has Now, as its crew reads it.
func SetEnduranceLeft(vehicle int, left time.Duration) Edit {
	return editState("Change the endurance left", vehicle, func(m Mission, s State) (State, error) {
		switch {
		case left > 0 && s.Withdrawn:
			return s, fmt.Errorf("vehicle %d is withdrawn", vehicle+1)
		case left > 0 && !s.Located && s.Elapsed > m.Now:
			return s, fmt.Errorf("vehicle %d is expected to go on from the base with a new battery; "+
				"if it flies on, give its position first", vehicle+1)
		}
		now := s.AsAt(m.Now)
		now.Left = left
		return now.AsAt(s.Elapsed), nil
	})
}

// Withdraw takes a vehicle out of the mission, or brings it back: to its base, with a new battery.
func Withdraw(vehicle int, withdrawn bool) Edit {
	return editState("Withdraw a vehicle", vehicle, func(m Mission, s State) (State, error) {
		if s.Withdrawn == withdrawn {
			return s, errUnchanged
		}
		s = s.Landed(m.Now)
		s.Withdrawn = withdrawn
		return s, nil
	})
}

// StartAfresh forgets how far the mission has come: the ticks, the clock and the state of every vehicle.
func StartAfresh() Edit {
	return Edit{Name: "Start afresh", apply: func(m *Mission) error {
		if !m.IsUnderway() {
			return errUnchanged
		}
		m.groundVehicles()
		m.Places = slices.Clone(m.Places)
		for i := range m.Places {
			m.Places[i].Visited = false
		}
		return nil
	}}
}

func (m *Mission) groundVehicles() {
	m.Now = 0
	m.Vehicles = slices.Clone(m.Vehicles)
	for i := range m.Vehicles {
		m.Vehicles[i].State = State{}
	}
}

// SetNow is CorrectClock by a time of day, or a date and a time. A mission with no start time gets the one that fits.
func SetNow(text string, today time.Time) Edit {
	return Edit{Name: "Change the time now", apply: func(m *Mission) error {
		start := m.Flying.Start
		now, err := ParseStart(text, cmp.Or(start, today))
		if err != nil {
			return err
		}
		if start.IsZero() {
			m.Flying.Start = now.Add(-m.Now)
			return nil
		}
		// A bare time of day that is well before the start is after midnight.
		if start.Sub(now) > 12*time.Hour && !strings.Contains(text, "-") {
			now = now.AddDate(0, 0, 1)
		}
		if now.Before(start) {
			return fmt.Errorf("the time now is before the mission's start at %s", start.Format("2006-01-02 15:04"))
		}
		return CorrectClock(now.Sub(start)).apply(m)
	}}
}

// CorrectClock says that the mission is later or earlier than expected. Each vehicle's clock, and the plan's
// times, move by as much. Batteries in the air run down by a delay, and gain nothing by the opposite.
func CorrectClock(now time.Duration) Edit {
	return Edit{Name: "Change the time now", apply: func(m *Mission) error {
		delay, vehicles := now-m.Now, slices.Clone(m.Vehicles)
		if delay == 0 {
			return errUnchanged
		}
		for i, v := range m.Team() {
			vehicles[i].State = v.State.AsAt(v.State.Elapsed + max(0, delay))
			vehicles[i].State.Elapsed = v.State.Elapsed + delay
		}
		if m.Plan != nil {
			m.Plan = new(m.Plan.delayed(delay))
		}
		return Together("", AdvanceClock(now), SetVehicles(vehicles...)).apply(m)
	}}
}

// AdvanceClock sets Now, and leaves each vehicle's own clock as it is. One
// that falls behind is taken to have waited where it is.
func AdvanceClock(now time.Duration) Edit {
	return Edit{Name: "Change the time now", apply: func(m *Mission) error {
		if now < 0 {
			return errors.New("the time now is before the mission's start")
		}
		return assign(&m.Now, now)
	}}
}

// catchUp brings each vehicle's own clock up to Now, from where a new plan has taken it on.
func (m *Mission) catchUp() {
	m.Vehicles = slices.Clone(m.Vehicles)
	for i := range m.Vehicles {
		m.Vehicles[i].State = m.Vehicle(i).State
	}
}
