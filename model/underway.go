package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
	"time"
)

// Underway is where the vehicle is during a mission. The zero value is at the base, ready to start.
type Underway struct {
	Located bool
	At      Position
	Left    time.Duration // of the endurance, the reserve included; 0 is all of it
	// Elapsed is the time since the mission's start, and FlightsOver counts the flights before the present one.
	Elapsed     time.Duration
	FlightsOver int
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
		if u.Left < 0 || u.Elapsed < 0 || u.FlightsOver < 0 || u.FlightsOver > 10*MaxTargets {
			return errors.New("the endurance left, the time and the flights so far cannot be negative")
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

// TickOff marks targets as visited, and puts the vehicle over the last of them in the plan. The
// endurance left, the time and the flights that are over are those that the plan expects on
// leaving it, for the planner to correct. Where the plan does not tell, the endurance left is unset.
func TickOff(targets ...ID) Edit {
	return Edit{Name: "Tick off", apply: func(m *Mission) error {
		if len(targets) == 0 {
			return errUnchanged
		}
		expected, last := m.expectedOnLeaving(targets)
		// With a table of legs there are no legs from anywhere but the places, so the vehicle is at the base.
		if place, exists := m.Place(last); exists && m.Legs == nil && m.Frame != Unmapped {
			expected.Located, expected.At = true, place.At
		} else {
			expected.Left = 0
		}
		edits := []Edit{SetUnderway(expected)}
		for _, id := range targets {
			edits = append(edits, MarkVisited(id, true))
		}
		return Together("", edits...).apply(m)
	}}
}

// expectedOnLeaving follows the plan on from the stops that are already ticked off, so
// that what the planner has corrected since is kept.
func (m Mission) expectedOnLeaving(targets []ID) (expected Underway, last ID) {
	expected = Underway{Elapsed: m.Underway.Elapsed, FlightsOver: m.Underway.FlightsOver}
	last = targets[len(targets)-1]
	if m.Plan == nil {
		return expected, last
	}
	for _, f := range m.Flights(m.restOf(*m.Plan)) {
		for _, v := range f.Visits {
			if v.Number == 0 || !slices.Contains(targets, v.Place.ID) {
				continue
			}
			leaving := v.Arrival + v.Dwell
			last = v.Place.ID
			expected.Elapsed = leaving.Round(time.Second)
			expected.FlightsOver = f.Number - 1
			if m.Flying.Endurance > 0 {
				stillToFly := f.Start + f.Duration - leaving
				expected.Left = max(time.Second, f.Left+stillToFly)
			}
		}
	}
	return expected, last
}

// restOf is a plan's route after the last stop that is ticked off, with its flights counted from there.
func (m Mission) restOf(p Plan) (rest Plan) {
	done := -1
	for i, leg := range p.Route {
		if place, _ := m.Place(leg.To); place.Visited {
			done = i
		}
	}
	for _, leg := range p.Route[done+1:] {
		if done >= 0 {
			leg.Flight -= p.Route[done].Flight
		}
		rest.Route = append(rest.Route, leg)
		if leg.To != m.Base && leg.To != m.Rules.Finish {
			rest.Stops = append(rest.Stops, Stop{Target: leg.To, Leg: leg.Distance})
		}
	}
	return rest
}

// FlyOn takes a vehicle that is under way straight to another position, and counts the time that this takes.
func FlyOn(to Position) Edit {
	return Edit{Name: "Change present position", apply: func(m *Mission) error {
		u := m.Underway
		if speed := m.GroundSpeed(u.At, to); u.Located && speed > 0 {
			flown := durationOf(m.Distance(u.At, to) / speed)
			u.Elapsed += flown.Round(time.Second)
			if u.Left > 0 {
				u.Left = max(time.Second, u.Left-flown)
			}
		}
		u.Located, u.At = true, to
		return SetUnderway(u).apply(m)
	}}
}

// SetNow says what time it is under way: a time of day, or a date and a time. A mission
// with no start time gets the one that fits.
func SetNow(text string, today time.Time) Edit {
	return Edit{Name: "Change the time now", apply: func(m *Mission) error {
		start := m.Flying.Start
		now, err := ParseStart(text, cmp.Or(start, today))
		if err != nil {
			return err
		}
		if start.IsZero() {
			m.Flying.Start = now.Add(-m.Underway.Elapsed)
			return nil
		}
		// A bare time of day that is well before the start is after midnight.
		if start.Sub(now) > 12*time.Hour && !strings.Contains(text, "-") {
			now = now.AddDate(0, 0, 1)
		}
		if now.Before(start) {
			return fmt.Errorf("the time now is before the mission's start at %s", start.Format("2006-01-02 15:04"))
		}
		return assign(&m.Underway.Elapsed, now.Sub(start))
	}}
}
