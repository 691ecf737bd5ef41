package model

import (
	"cmp"
	"math"
	"slices"
	"time"
)

// Visit is one line of a plan as a crew reads it: a leg, and the place at its end.
type Visit struct {
	// Number counts the stops from 1 by arrival, whichever the vehicle, and under way goes on from those
	// that are ticked off. It is 0 for a return to the base, or the leg to the finish.
	Number      int
	Flight      int        // its index in Mission.Flights
	Vehicle     int        // from 0
	Via         []Position // turning points round keep-out zones
	From, Place Place
	Leg, Total  float64 // distances: from the place before, and from the vehicle's start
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
	Vehicle  int     // from 0
	Number   int     // from 1 for each vehicle; under way it goes on from the flights that are over
	Altitude float64 // see Mission.AltitudeOf
	Visits   []Visit
	Distance float64
	// Start is the take-off, counted from the mission's start. For a flight under way it is the vehicle's clock.
	Start time.Duration
	// Duration is the time in the air: the climb, the legs, the stays and the descent.
	Duration, Climb, Descent time.Duration
	// Left is the endurance that remains at its end, the reserve included. It is 0 with no endurance.
	Left time.Duration
}

// End is when the flight is over, counted from the mission's start.
func (f Flight) End() time.Duration { return f.Start + f.Duration }

// FlightsOf picks one vehicle's from a plan's Flights.
func FlightsOf(flights []Flight, vehicle int) []Flight {
	return slices.DeleteFunc(slices.Clone(flights), func(f Flight) bool { return f.Vehicle != vehicle })
}

// Flights is the timeline of a plan, from which the window and every export take their times. It has the
// first vehicle's flights, then the second's, and so on. Places that are no longer in the mission are left out.
func (m Mission) Flights(p Plan) []Flight {
	flights := m.cutIntoFlights(p)
	for i := range flights {
		f := &flights[i]
		f.Altitude = m.AltitudeOf(f.Vehicle)
		m.addUpTimes(f)
		battery := m.Flying.Endurance
		if i > 0 && flights[i-1].Vehicle == f.Vehicle {
			f.Number = flights[i-1].Number + 1
			f.Start = flights[i-1].End() + m.Flying.Turnaround + 2*m.climbSaved(f.Vehicle)
		} else {
			f.Number = m.UnderwayOf(f.Vehicle).FlightsOver + 1
			f.Start, battery = m.firstTakeOff(*f)
		}
		if battery > 0 {
			f.Left = battery - f.Duration
		}
		for k := 0; k < len(f.Visits) && m.Speed() > 0; k++ {
			f.Visits[k].Arrival += f.Start
		}
	}
	return flights
}

// firstTakeOff says when a vehicle's first flight of a plan starts, and with how much endurance.
func (m Mission) firstTakeOff(f Flight) (start, battery time.Duration) {
	u := m.UnderwayOf(f.Vehicle)
	if u.Located {
		return u.Elapsed, cmp.Or(u.Left, m.Flying.Endurance)
	}
	start = u.Elapsed + m.climbSaved(f.Vehicle)
	switch {
	case u.Left == 0 || m.fitsIn(f.Duration, u.Left):
		return start, cmp.Or(u.Left, m.Flying.Endurance)
	case m.hasFleet(): // the order of arrival rests on the solver's clock, where a new battery takes a whole relaunch
		return start + durationOf(m.relaunchSeconds()), m.Flying.Endurance
	}
	return start + m.Flying.Turnaround, m.Flying.Endurance
}

// fitsIn reports whether a flight leaves the reserve of what a battery has left.
func (m Mission) fitsIn(flight, left time.Duration) bool {
	const rounding = 1e-6
	return flight.Seconds() <= left.Seconds()-m.Flying.Reserve*m.Flying.Endurance.Seconds()+rounding
}

// cutIntoFlights gives each leg its places, its distance and its own times.
func (m Mission) cutIntoFlights(p Plan) (flights []Flight) {
	from, total, position, done := m.Start(), 0.0, p.Positions(), m.stopsBefore(p)
	for _, leg := range m.routeOf(p) {
		if len(flights) == 0 || flights[len(flights)-1].Vehicle != leg.Vehicle {
			from, total = m.StartOf(leg.Vehicle), 0
		}
		v := Visit{
			From: from, Via: leg.Via, Flight: leg.Flight, Vehicle: leg.Vehicle, Leg: leg.Distance, Bearing: math.NaN(),
		}
		if position[leg.To] > 0 {
			v.Number = done + position[leg.To]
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
			flights = append(flights, Flight{Vehicle: leg.Vehicle})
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
	climb := durationOf(m.climbSecondsTo(f.Altitude))
	if !f.Visits[0].From.IsPresentPosition() {
		f.Climb = climb
	}
	f.Duration = f.Climb
	for i := range f.Visits {
		v := &f.Visits[i]
		if lands := v.Number == 0 && i == len(f.Visits)-1; lands {
			f.Descent = climb
		}
		v.Arrival = f.Duration + v.Duration + f.Descent
		f.Duration = v.Arrival + v.Dwell
	}
}

// climbSecondsTo is the time to an altitude, and as much down again. With no climb rate it is not counted.
func (m Mission) climbSecondsTo(altitude float64) float64 {
	if m.Flying.Climb == 0 {
		return 0
	}
	return altitude / m.Flying.Climb
}

// climbSeconds is the climb of the highest vehicle, for which every flight is planned.
func (m Mission) climbSeconds() float64 { return m.climbSecondsTo(m.topAltitude()) }

// climbSaved is how much shorter a vehicle's climb is than the highest one's. It spends that on the ground,
// so that the highest takes off first and the vehicles stay alike for the solver.
func (m Mission) climbSaved(vehicle int) time.Duration {
	if m.Speed() == 0 {
		return 0
	}
	return durationOf(max(0, m.climbSeconds()-m.climbSecondsTo(m.AltitudeOf(vehicle))))
}

// relaunchSeconds is what each flight after the first adds to the legs and the stays.
func (m Mission) relaunchSeconds() float64 { return m.Flying.Turnaround.Seconds() + 2*m.climbSeconds() }

// Itinerary lists a plan's legs, the returns included: those of all its Flights, and so
// one vehicle after another.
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
	flight := 0
	for vehicle := range MaxVehicles {
		flown := len(route)
		for _, stop := range p.Stops {
			if stop.Vehicle == vehicle {
				route = append(route,
					Leg{To: stop.Target, Distance: stop.Leg, Cost: stop.Leg, Flight: flight, Vehicle: vehicle})
			}
		}
		if len(route) > flown {
			route = append(route, Leg{To: m.Base, Flight: flight, Vehicle: vehicle})
			flight++
		}
	}
	for i, leg := range route { // only the sum of the ways home is known
		if leg.To == m.Base {
			route[i].Distance, route[i].Cost = p.Return/float64(flight), p.Return/float64(flight)
		}
	}
	return route
}

// durationOf stops at a month a leg, so that no sum of legs overflows.
func durationOf(seconds float64) time.Duration {
	return time.Duration(min(seconds, 3e6) * float64(time.Second))
}

// Duration is the time from Now until the last vehicle of a plan is done. It is 0 if the mission has no Speed.
func (m Mission) Duration(p Plan) (duration time.Duration) {
	if m.Speed() == 0 {
		return 0
	}
	for _, f := range m.Flights(p) {
		duration = max(duration, f.End()-m.Now())
	}
	return duration
}

// CostIsTime reports whether plans are compared by the time that they take and not by their
// distance, since wind, a top speed, the terrain, the stops between flights or several vehicles set the two apart.
func (m Mission) CostIsTime() bool {
	relaunches := m.Flying.Endurance > 0 && m.relaunchSeconds() > 0
	return m.Speed() > 0 && (!m.air().IsStill() || m.pricesClimbs() || relaunches || m.hasFleet())
}

// GroundSpeed is the planned speed over the ground on the straight way between two positions.
func (m Mission) GroundSpeed(from, to Position) float64 {
	_, course := m.measure(from, to)
	return m.air().GroundSpeed(course)
}
