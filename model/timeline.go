package model

import (
	"math"
	"slices"
	"time"
)

// Visit is one line of a plan as a crew reads it: a leg, and the place at its end.
type Visit struct {
	// Number counts the stops from 1, and under way goes on from those that are ticked off.
	// It is 0 for a return to the base, or the leg to the finish.
	Number      int
	Flight      int        // its index in Mission.Flights
	Via         []Position // turning points round keep-out zones
	From, Place Place
	Leg, Total  float64 // distances: from the place before, and from the start
	// Bearing is the true course on leaving, in degrees; NaN without positions.
	Bearing float64
	// The times are zero if the mission has no Speed. Duration is that of the leg alone. Arrival counts
	// from the mission's start; for a landing it is when the vehicle is on the ground.
	Duration, Arrival, Dwell time.Duration
}

// Path lists every position of the leg, both ends included.
func (v Visit) Path() []Position {
	return slices.Concat([]Position{v.From.At}, v.Via, []Position{v.Place.At})
}

// Flight is the part of a plan between a take-off and a landing.
type Flight struct {
	Number   int // from 1; under way it goes on from the flights that are over
	Visits   []Visit
	Distance float64
	// Start is the take-off, counted from the mission's start. For a flight under way it is now.
	Start time.Duration
	// Duration is the time in the air: the climb, the legs, the stays and the descent.
	Duration, Climb, Descent time.Duration
	// Left is the endurance that remains at its end, the reserve included. It is 0 with no endurance.
	Left time.Duration
}

// Flights is the timeline of a plan, from which the window and every export take their
// times. Places that are no longer in the mission are left out.
func (m Mission) Flights(p Plan) []Flight {
	flights := m.cutIntoFlights(p)
	now := m.Underway.Elapsed
	for i := range flights {
		f := &flights[i]
		f.Number = m.Underway.FlightsOver + i + 1
		m.addUpTimes(f)
		battery := m.Flying.Endurance
		switch {
		case i == 0 && m.Underway.Left > 0 && (m.Underway.Located || m.fitsIn(f.Duration, m.Underway.Left)):
			battery = m.Underway.Left
		case i > 0 || m.Underway.Left > 0: // the battery is changed first
			now += m.Flying.Turnaround
		}
		if battery > 0 {
			f.Left = battery - f.Duration
		}
		f.Start = now
		for k := 0; k < len(f.Visits) && m.Speed() > 0; k++ {
			f.Visits[k].Arrival += now
		}
		now += f.Duration
	}
	return flights
}

// fitsIn reports whether a flight leaves the reserve of what a battery has left.
func (m Mission) fitsIn(flight, left time.Duration) bool {
	const rounding = 1e-6
	return flight.Seconds() <= left.Seconds()-m.Flying.Reserve*m.Flying.Endurance.Seconds()+rounding
}

// cutIntoFlights gives each leg its places, its distance and its own times.
func (m Mission) cutIntoFlights(p Plan) (flights []Flight) {
	from, total, stops, done := m.Start(), 0.0, 0, m.stopsBefore(p)
	for _, leg := range m.routeOf(p) {
		v := Visit{From: from, Via: leg.Via, Flight: leg.Flight, Leg: leg.Distance, Bearing: math.NaN()}
		if stops < len(p.Stops) && p.Stops[stops].Target == leg.To {
			stops++
			v.Number = done + stops
		}
		place, exists := m.Place(leg.To)
		if !exists {
			continue
		}
		total += leg.Distance
		v.Place, v.Total = place, total
		if m.Frame != Unmapped {
			_, v.Bearing = m.measure(v.From.At, v.Path()[1])
		}
		if m.Speed() > 0 {
			v.Duration = durationOf(leg.Cost / m.Speed())
		}
		if m.Speed() > 0 && v.Number > 0 {
			v.Dwell = m.DwellAt(place)
		}
		for len(flights) <= v.Flight {
			flights = append(flights, Flight{})
		}
		flights[v.Flight].Visits = append(flights[v.Flight].Visits, v)
		flights[v.Flight].Distance += v.Leg
		from = place
	}
	return flights
}

// stopsBefore counts the targets that were ticked off before a plan was made.
func (m Mission) stopsBefore(p Plan) (count int) {
	var planned map[ID]int
	for _, place := range m.Places {
		if place.Visited && planned == nil {
			planned = p.Positions()
		}
		if place.Visited && planned[place.ID] == 0 {
			count++
		}
	}
	return count
}

// addUpTimes counts a flight's arrivals from its own start.
func (m Mission) addUpTimes(f *Flight) {
	if len(f.Visits) == 0 || m.Speed() == 0 {
		return
	}
	if f.Visits[0].From.ID != presentPosition {
		f.Climb = durationOf(m.climbSeconds())
	}
	f.Duration = f.Climb
	for i := range f.Visits {
		v := &f.Visits[i]
		if lands := v.Number == 0 && i == len(f.Visits)-1; lands {
			f.Descent = durationOf(m.climbSeconds())
		}
		v.Arrival = f.Duration + v.Duration + f.Descent
		f.Duration = v.Arrival + v.Dwell
	}
}

// climbSeconds is the time to the altitude, and as much down again. With no climb rate it is not counted.
func (m Mission) climbSeconds() float64 {
	if m.Flying.Climb == 0 {
		return 0
	}
	return m.Flying.Altitude / m.Flying.Climb
}

// relaunchSeconds is what each flight after the first adds to the legs and the stays.
func (m Mission) relaunchSeconds() float64 { return m.Flying.Turnaround.Seconds() + 2*m.climbSeconds() }

// Itinerary lists a plan's legs, the returns included: those of all its Flights.
func (m Mission) Itinerary(p Plan) []Visit {
	visits := make([]Visit, 0, len(p.Stops)+1)
	for _, f := range m.Flights(p) {
		visits = append(visits, f.Visits...)
	}
	return visits
}

// routeOf makes do with the stops for a plan that was out of date when it was saved.
func (m Mission) routeOf(p Plan) (route []Leg) {
	if p.Route != nil || len(p.Stops) == 0 {
		return p.Route
	}
	for _, stop := range append(slices.Clone(p.Stops), Stop{m.Base, p.Return}) {
		route = append(route, Leg{To: stop.Target, Distance: stop.Leg, Cost: stop.Leg})
	}
	return route
}

// durationOf stops at a month a leg, so that no sum of legs overflows.
func durationOf(seconds float64) time.Duration {
	return time.Duration(min(seconds, 3e6) * float64(time.Second))
}

// Duration is the time from the start of a plan, which under way is now, to its end.
// It is 0 if the mission has no Speed.
func (m Mission) Duration(p Plan) time.Duration {
	flights := m.Flights(p)
	if len(flights) == 0 || m.Speed() == 0 {
		return 0
	}
	last := flights[len(flights)-1]
	return last.Start + last.Duration - m.Underway.Elapsed
}

// CostIsTime reports whether plans are compared by the time that they take and not by their
// distance, since wind, a top speed, the terrain or the stops between flights set the two apart.
func (m Mission) CostIsTime() bool {
	relaunches := m.Flying.Endurance > 0 && m.relaunchSeconds() > 0
	return m.Speed() > 0 && (!m.air().IsStill() || m.pricesClimbs() || relaunches)
}

// DurationAt is the Duration of any plan with a given Cost. It adds what all plans
// share: the stays, one climb and one descent.
func (m Mission) DurationAt(cost float64) time.Duration {
	if m.Speed() == 0 {
		return 0
	}
	seconds := cost / m.Speed()
	for _, target := range m.Targets() {
		seconds += m.DwellAt(target).Seconds()
	}
	if !m.Underway.Located {
		seconds += m.climbSeconds()
	}
	if !m.Rules.Open {
		seconds += m.climbSeconds()
	}
	return durationOf(seconds)
}

// GroundSpeed is the planned speed over the ground on the straight way between two positions.
func (m Mission) GroundSpeed(from, to Position) float64 {
	_, course := m.measure(from, to)
	return m.air().GroundSpeed(course)
}
