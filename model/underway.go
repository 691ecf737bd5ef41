package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Underway is where a vehicle is during a mission. The zero value is at the base, ready to start.
type Underway struct {
	Located bool
	At      Position
	Left    time.Duration // of the endurance, the reserve included; 0 is all of it
	// Elapsed is the time since the mission's start, and FlightsOver counts the flights before the present one.
	// One of several vehicles may be ahead of Mission.Now: Elapsed is then when it can go on from there.
	Elapsed     time.Duration
	FlightsOver int
	// Withdrawn marks one of several that takes no further part: it is out of service, or its route has ended.
	Withdrawn bool
}

// Now is the time since the mission's start at which a new plan begins.
func (m Mission) Now() time.Duration {
	if m.hasFleet() {
		return m.Fleet.Now
	}
	return m.Underway.Elapsed
}

// UnderwayOf is the state from which a plan takes a vehicle on. One whose clock is behind
// Now is taken to have waited where it is, which in the air uses its battery.
func (m Mission) UnderwayOf(vehicle int) Underway {
	u := m.lastKnown(vehicle)
	if u.Elapsed < m.Now() {
		return u.at(m.Now())
	}
	return u
}

// catchUp brings each vehicle's own clock up to Now, from where a new plan has taken it on.
func (m *Mission) catchUp() {
	m.Underway = m.UnderwayOf(0)
	m.Fleet.Others = slices.Clone(m.Fleet.Others)
	for i := range m.Fleet.Others {
		m.Fleet.Others[i] = m.UnderwayOf(i + 1)
	}
}

// lastKnown is a vehicle's state at its own clock.
func (m Mission) lastKnown(vehicle int) Underway {
	switch {
	case vehicle == 0:
		return m.Underway
	case vehicle > 0 && vehicle < m.Vehicles():
		return m.Fleet.Others[vehicle-1]
	}
	return Underway{}
}

// at moves the clock, and in the air the battery with it.
func (u Underway) at(clock time.Duration) Underway {
	if u.Located && u.Left > 0 && clock != u.Elapsed {
		u.Left = max(time.Second, u.Left-(clock-u.Elapsed))
	}
	u.Elapsed = clock
	return u
}

// IsUnderway reports whether the mission has begun: a target is ticked off, or a vehicle has a state.
func (m Mission) IsUnderway() bool {
	for vehicle := range m.Vehicles() {
		if m.UnderwayOf(vehicle) != (Underway{}) {
			return true
		}
	}
	return slices.ContainsFunc(m.Places, func(p Place) bool { return p.Visited })
}

// IsPresentPosition reports whether this is no place of the mission, but where a vehicle under way is.
func (p Place) IsPresentPosition() bool { return p.ID < 0 }

// Start is where the first vehicle's route begins; see StartOf.
func (m Mission) Start() Place { return m.StartOf(0) }

// StartOf is where a vehicle's route begins: the base, or its present position, which has an ID of its own.
func (m Mission) StartOf(vehicle int) Place {
	u := m.lastKnown(vehicle)
	if !u.Located {
		base, _ := m.Place(m.Base)
		return base
	}
	here := Place{ID: ID(-1 - vehicle), Name: "Present position", At: u.At}
	if m.hasFleet() {
		here.Name = VehicleName(vehicle) + "'s position"
	}
	return here
}

// SetUnderway is SetUnderwayOf for the first vehicle.
func SetUnderway(u Underway) Edit { return SetUnderwayOf(0, u) }

// SetUnderwayOf says where a vehicle is, and how long it can still fly.
func SetUnderwayOf(vehicle int, u Underway) Edit {
	return Edit{Name: "Change present position", apply: func(m *Mission) error {
		if err := cmp.Or(m.checkVehicle(vehicle), m.checkPosition(u.At)); err != nil {
			return err
		}
		if u.Left < 0 || u.Elapsed < 0 || u.FlightsOver < 0 || u.FlightsOver > 10*MaxTargets {
			return errors.New("the endurance left, the time and the flights so far cannot be negative")
		}
		if u.Withdrawn {
			u = Underway{Withdrawn: true, Elapsed: u.Elapsed, FlightsOver: u.FlightsOver}
		}
		if u.Withdrawn && !m.hasFleet() {
			return errors.New("the mission's only vehicle cannot be withdrawn")
		}
		if vehicle == 0 {
			return assign(&m.Underway, u)
		}
		m.Fleet.Others = slices.Clone(m.Fleet.Others)
		return assign(&m.Fleet.Others[vehicle-1], u)
	}}
}

// EnduranceLeft is what a vehicle's battery is taken to have Now, or 0 if that is all of it. One
// that is finishing a leg has more than the Left with which it goes on.
func (m Mission) EnduranceLeft(vehicle int) time.Duration {
	return m.UnderwayOf(vehicle).at(m.Now()).Left
}

// SetEnduranceLeft says what a vehicle's battery has Now, as its crew reads it. With 0 it is all of it.
func SetEnduranceLeft(vehicle int, left time.Duration) Edit {
	return Edit{Name: "Change the endurance left", apply: func(m *Mission) error {
		u := m.UnderwayOf(vehicle)
		switch {
		case left > 0 && u.Withdrawn:
			return fmt.Errorf("vehicle %d is withdrawn", vehicle+1)
		case left > 0 && !u.Located && u.Elapsed > m.Now():
			return fmt.Errorf("vehicle %d is expected to go on from the base at %s with a new battery; "+
				"if it flies on, give its position first", vehicle+1, m.FormatArrival(u.Elapsed))
		case left < 0:
			return errors.New("the endurance left cannot be negative")
		}
		now := u.at(m.Now())
		now.Left = left
		return SetUnderwayOf(vehicle, now.at(u.Elapsed)).apply(m)
	}}
}

// Withdraw takes one of several vehicles out of the mission, or brings it back: to the base, with a new battery.
func Withdraw(vehicle int, withdrawn bool) Edit {
	return Edit{Name: "Withdraw a vehicle", apply: func(m *Mission) error {
		u := m.UnderwayOf(vehicle)
		if u.Located && withdrawn {
			u.FlightsOver++
		}
		u.Withdrawn = withdrawn
		return SetUnderwayOf(vehicle, u).apply(m)
	}}
}

func (m Mission) checkVehicle(vehicle int) error {
	if vehicle < 0 || vehicle >= m.Vehicles() {
		return fmt.Errorf("there is no vehicle %d, as the mission has only %d", vehicle+1, m.Vehicles())
	}
	return nil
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
	m.Underway = Underway{}
	m.Fleet.Now = 0
	if m.hasFleet() {
		m.Fleet.Others = make([]Underway, len(m.Fleet.Others))
	}
}

// Locate puts a vehicle in the air at a position. A mission's only vehicle flies straight there from
// where it was, which takes time. One of several is there now, with the battery that is expected now.
func Locate(vehicle int, at Position) Edit {
	return Edit{Name: "Change present position", apply: func(m *Mission) error {
		u := m.UnderwayOf(vehicle)
		if m.hasFleet() {
			u = u.at(m.Now())
		} else if speed := m.GroundSpeed(u.At, at); u.Located && speed > 0 {
			flown := durationOf(m.Distance(u.At, at) / speed)
			u.Elapsed += flown.Round(time.Second)
			if u.Left > 0 {
				u.Left = max(time.Second, u.Left-flown)
			}
		}
		u.Located, u.At, u.Withdrawn = true, at, false
		return SetUnderwayOf(vehicle, u).apply(m)
	}}
}

// SetNow says what time it is under way: a time of day, or a date and a time. A mission
// with no start time gets the one that fits. The clocks of several vehicles all move by as much.
func SetNow(text string, today time.Time) Edit {
	return Edit{Name: "Change the time now", apply: func(m *Mission) error {
		start := m.Flying.Start
		now, err := ParseStart(text, cmp.Or(start, today))
		if err != nil {
			return err
		}
		if start.IsZero() {
			m.Flying.Start = now.Add(-m.Now())
			return nil
		}
		// A bare time of day that is well before the start is after midnight.
		if start.Sub(now) > 12*time.Hour && !strings.Contains(text, "-") {
			now = now.AddDate(0, 0, 1)
		}
		if now.Before(start) {
			return fmt.Errorf("the time now is before the mission's start at %s", start.Format("2006-01-02 15:04"))
		}
		return SetElapsed(now.Sub(start)).apply(m)
	}}
}

// SetElapsed is SetNow by the time since the mission's start.
func SetElapsed(now time.Duration) Edit {
	return Edit{Name: "Change the time now", apply: func(m *Mission) error {
		if now < 0 {
			return errors.New("the time now is before the mission's start")
		}
		if now == m.Now() {
			return errUnchanged
		}
		var edits []Edit
		for vehicle := range m.Vehicles() {
			u := m.UnderwayOf(vehicle)
			u.Elapsed += now - m.Now()
			edits = append(edits, SetUnderwayOf(vehicle, u))
		}
		return Together("", append(edits, setFleetClock(now))...).apply(m)
	}}
}

// setFleetClock leaves each vehicle's own clock as it is.
func setFleetClock(now time.Duration) Edit {
	return Edit{apply: func(m *Mission) error {
		if !m.hasFleet() {
			return errUnchanged
		}
		return assign(&m.Fleet.Now, now)
	}}
}
