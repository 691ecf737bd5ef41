package model

import (
	"errors"
	"slices"
	"time"
)

// MarkVisited ticks a target off, so that the next plan is for the rest.
func MarkVisited(id ID, visited bool) Edit {
	return editPlace("Tick off", id, func(m *Mission, p *Place) error {
		if visited && (id == m.Base || id == m.Rules.Finish) {
			return errors.New("only a target can be ticked off")
		}
		return assign(&p.Visited, visited)
	})
}

// TickOff marks targets as visited, and puts each vehicle over the last of its own among them. The
// endurance left, the time and the flights that are over are those that the plan expects on
// leaving it, for the planner to correct. Where the plan does not tell, the endurance left is unset.
//
// With several vehicles the latest of those times is Now. A vehicle that has left its last ticked
// target by then is taken to finish the leg that it is on, and goes on from the end of that.
// One whose route has ended away from the base is withdrawn.
func TickOff(targets ...ID) Edit {
	return Edit{Name: "Tick off", apply: func(m *Mission) error {
		if len(targets) == 0 {
			return errUnchanged
		}
		var edits []Edit
		if m.hasFleet() {
			edits = m.advanceFleet(targets)
		} else {
			edits = append(edits, SetUnderway(m.advanceAlone(targets)))
		}
		for _, id := range targets {
			edits = append(edits, MarkVisited(id, true))
		}
		return Together("", edits...).apply(m)
	}}
}

func (m Mission) advanceAlone(targets []ID) Underway {
	if expected, planned := m.onLeavingLast(m.flightsAhead(), targets); planned {
		return expected
	}
	u := Underway{Elapsed: m.Underway.Elapsed, FlightsOver: m.Underway.FlightsOver}
	if place, exists := m.Place(targets[len(targets)-1]); exists && m.canLocate() {
		u.Located, u.At = true, place.At
	}
	return u
}

// canLocate is false with a table of legs, which has none from anywhere but the places.
// A vehicle is then taken to be at the base.
func (m Mission) canLocate() bool { return m.Legs == nil && m.Frame != Unmapped }

// onLeavingLast is the state on leaving the last of some targets, if one vehicle's flights have any of them.
func (m Mission) onLeavingLast(flights []Flight, targets []ID) (expected Underway, planned bool) {
	for _, f := range flights {
		for _, v := range f.Visits {
			if v.Number > 0 && slices.Contains(targets, v.Place.ID) {
				expected, planned = m.over(f, v, v.Arrival+v.Dwell), true
			}
		}
	}
	return expected, planned
}

// over is the state of a vehicle that is at the end of one of a flight's legs at some time.
func (m Mission) over(f Flight, v Visit, clock time.Duration) Underway {
	u := Underway{Elapsed: clock.Round(time.Second), FlightsOver: f.Number - 1}
	if !m.canLocate() {
		return u
	}
	u.Located, u.At = true, v.Place.At
	if m.Flying.Endurance > 0 {
		u.Left = max(time.Second, f.Left+f.End()-clock)
	}
	return u
}

func (m Mission) advanceFleet(targets []ID) (edits []Edit) {
	all, now := m.flightsAhead(), m.Now()
	for vehicle := range m.Vehicles() {
		if u, planned := m.onLeavingLast(FlightsOf(all, vehicle), targets); planned {
			now = max(now, u.Elapsed)
		}
	}
	for vehicle := range m.Vehicles() {
		edits = append(edits, SetUnderwayOf(vehicle, m.advanceTo(now, vehicle, FlightsOf(all, vehicle), targets)))
	}
	return append(edits, setFleetClock(now))
}

// advanceTo takes one of several vehicles along its flights: past its ticked targets, and then to the
// end of each leg that it has begun by now. It stops at a target that is not ticked off.
func (m Mission) advanceTo(now time.Duration, vehicle int, flights []Flight, targets []ID) Underway {
	u, lastTicked := m.lastKnown(vehicle), ID(0)
	if u.Withdrawn {
		return u
	}
	for _, f := range flights {
		for _, v := range f.Visits {
			if v.Number > 0 && slices.Contains(targets, v.Place.ID) {
				lastTicked = v.Place.ID
			}
		}
	}
	for _, f := range flights {
		leaving := f.Start
		for _, v := range f.Visits {
			switch {
			case lastTicked != 0:
				u = m.over(f, v, v.Arrival+v.Dwell)
			case leaving.Round(time.Second) >= now || !m.canLocate():
				return u
			case v.Number > 0:
				return m.over(f, v, v.Arrival)
			case v.Place.ID == m.Base:
				ready := v.Arrival + m.Flying.Turnaround + m.climbSaved(vehicle)
				u = Underway{Elapsed: ready.Round(time.Second), FlightsOver: f.Number}
			default: // nothing takes off from the finish
				return Underway{Withdrawn: true, FlightsOver: f.Number}
			}
			if v.Place.ID == lastTicked {
				lastTicked = 0
			}
			leaving = v.Arrival + v.Dwell
		}
	}
	if m.Rules.Open && u.Located && u.Elapsed < now && m.Plan != nil { // its route has ended over its last target
		return Underway{Withdrawn: true, FlightsOver: u.FlightsOver + 1}
	}
	return u
}

// flightsAhead follows the plan on from the stops that are already ticked off, and from each
// vehicle's last known state, so that what the planner has corrected since is kept.
func (m Mission) flightsAhead() []Flight {
	if m.Plan == nil {
		return nil
	}
	var rest Plan
	flights := 0
	for vehicle := range m.Vehicles() {
		legs := m.legsAhead(vehicle)
		for _, leg := range legs {
			leg.Flight += flights - legs[0].Flight
			rest.Route = append(rest.Route, leg)
			if leg.To != m.Base && leg.To != m.Rules.Finish {
				rest.Stops = append(rest.Stops, Stop{Target: leg.To, Leg: leg.Distance, Vehicle: vehicle})
			}
		}
		flights = rest.flightCount()
	}
	m.Fleet.Now = 0 // no vehicle is taken to have waited
	return m.Flights(rest)
}

// legsAhead is what a vehicle has yet to fly of the plan's route.
func (m Mission) legsAhead(vehicle int) (legs []Leg) {
	for _, leg := range m.Plan.Route {
		switch place, _ := m.Place(leg.To); {
		case leg.Vehicle != vehicle:
		case place.Visited:
			legs = nil
		default:
			legs = append(legs, leg)
		}
	}
	u := m.lastKnown(vehicle)
	if u.Withdrawn {
		return nil
	}
	if !m.hasFleet() || len(legs) == 0 || !m.Plan.OutOfDate {
		return legs
	}
	// An earlier tick may have taken the vehicle to the end of a leg, which is then flown.
	if legs[0].To == m.Base && m.hasLanded(vehicle, legs[0]) {
		legs = legs[1:]
	}
	if len(legs) == 0 {
		return nil
	}
	if next, _ := m.Place(legs[0].To); u.Located && u.At == next.At {
		legs[0] = Leg{To: next.ID, Flight: legs[0].Flight, Vehicle: vehicle}
	}
	return legs
}

// hasLanded reports whether a vehicle is past a leg back to the base: it is on the
// ground, or over the first target of the next flight.
func (m Mission) hasLanded(vehicle int, home Leg) bool {
	u := m.lastKnown(vehicle)
	next := slices.IndexFunc(m.Plan.Route, func(l Leg) bool { return l.Vehicle == vehicle && l.Flight > home.Flight })
	if !u.Located || next < 0 {
		return !u.Located
	}
	target, _ := m.Place(m.Plan.Route[next].To)
	return u.At == target.At
}
