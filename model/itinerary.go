package model

import (
	"math"
	"slices"
	"time"
)

// Visit is one line of a plan as a crew reads it: a leg, and the place at its end.
type Visit struct {
	Number      int        // from 1; 0 for a return to the base, or the leg to the finish
	Flight      int        // from 0
	Via         []Position // turning points round keep-out zones
	From, Place Place
	Leg, Total  float64 // distances: from the place before, and from the start
	// Bearing is the true course on leaving, in degrees; NaN without positions.
	Bearing float64
	// The times are zero if the mission has no Speed. Arrival counts from the start.
	Duration, Arrival, Dwell time.Duration
}

// Path lists every position of the leg, both ends included.
func (v Visit) Path() []Position {
	return slices.Concat([]Position{v.From.At}, v.Via, []Position{v.Place.At})
}

// Itinerary lists a plan's legs, the returns included. Places that are no longer
// in the mission are left out.
func (m Mission) Itinerary(p Plan) []Visit {
	visits, last, stops := make([]Visit, 0, len(p.Stops)+1), Visit{Place: m.Start()}, 0
	for _, leg := range m.routeOf(p) {
		place, ok := m.Place(leg.To)
		v := Visit{
			From: last.Place, Place: place, Via: leg.Via, Flight: leg.Flight,
			Leg: leg.Distance, Total: last.Total + leg.Distance, Bearing: math.NaN(),
		}
		if stops < len(p.Stops) && p.Stops[stops].Target == leg.To {
			stops++
			v.Number = stops
		}
		if !ok {
			continue
		}
		if m.Frame != Unmapped {
			_, v.Bearing = m.measure(v.From.At, v.Path()[1])
		}
		if speed := m.Speed(); speed > 0 {
			v.Duration = durationOf(leg.Cost / speed)
			v.Arrival = last.Arrival + last.Dwell + v.Duration
			if v.Number > 0 {
				v.Dwell = m.DwellAt(place)
			}
		}
		visits = append(visits, v)
		last = v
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

// Flight is the part of a plan between a take-off and a landing.
type Flight struct {
	Visits   []Visit
	Distance float64
	Duration time.Duration
}

// Flights cuts the itinerary into its flights.
func (m Mission) Flights(p Plan) (flights []Flight) {
	for _, v := range m.Itinerary(p) {
		for len(flights) <= v.Flight {
			flights = append(flights, Flight{})
		}
		f := &flights[v.Flight]
		f.Visits = append(f.Visits, v)
		f.Distance += v.Leg
		f.Duration += v.Duration + v.Dwell
	}
	return flights
}

// durationOf stops at a month a leg, so that no sum of legs overflows.
func durationOf(seconds float64) time.Duration {
	return time.Duration(min(seconds, 3e6) * float64(time.Second))
}

// Duration is the time from the start to the end of a plan, or 0 if the mission has no Speed.
func (m Mission) Duration(p Plan) time.Duration {
	if visits := m.Itinerary(p); len(visits) > 0 {
		return visits[len(visits)-1].Arrival + visits[len(visits)-1].Dwell
	}
	return 0
}

// Order lists the plan's targets, first to last.
func (p Plan) Order() []ID {
	order := make([]ID, len(p.Stops))
	for i, stop := range p.Stops {
		order[i] = stop.Target
	}
	return order
}
