package model

import (
	"slices"
	"time"
)

// Flight is the part of a plan between a take-off and a landing. Its times are zero unless the mission IsTimed.
type Flight struct {
	Vehicle  int     // from 0
	Number   int     // from 1 for each vehicle; under way it goes on from the flights that are over
	Altitude float64 // its vehicle's
	Visits   []Visit
	Distance float64
	// Start is the take-off, counted from the mission's start. For a flight under way it is the vehicle's clock.
	Start time.Duration
	// Duration is the time in the air: the climb, the legs, the waits, the stays and the descent.
	Duration, Climb, Descent time.Duration
	// Left is the endurance that remains at its end, the reserve included. It is 0 with no endurance.
	Left time.Duration
}

// End is when the flight is over, counted from the mission's start.
func (f Flight) End() time.Duration { return f.Start + f.Duration }

// Visit is one line of a plan as a crew reads it: a leg, and the place at its end.
type Visit struct {
	// Number counts the stops from 1 by their times, whichever the vehicle, and under way goes on from those
	// that are ticked off. It is 0 for a return to the base, or the leg to the finish.
	Number      int
	Flight      int        // its index in the plan's Schedule
	Vehicle     int        // from 0
	Via         []Position // turning points round keep-out zones
	From, Place Place
	Leg, Total  float64 // distances: from the place before, and from the vehicle's start
	// Duration is that of the leg alone. Arrival counts from the mission's start; for a landing it is when
	// the vehicle is on the ground. At a target it then waits for the not-before time, and stays.
	Duration, Arrival, Wait, Dwell time.Duration
}

// Path lists every position of the leg, both ends included.
func (v Visit) Path() []Position {
	return slices.Concat([]Position{v.From.At}, v.Via, []Position{v.Place.At})
}

// Begin is when the stay starts. Votes and due times are judged by it.
func (v Visit) Begin() time.Duration { return v.Arrival + v.Wait }

// Leave is when the stay is over.
func (v Visit) Leave() time.Duration { return v.Begin() + v.Dwell }

// FlightsOf picks one vehicle's from a plan's flights.
func FlightsOf(flights []Flight, vehicle int) []Flight {
	return slices.DeleteFunc(slices.Clone(flights), func(f Flight) bool { return f.Vehicle != vehicle })
}

// Flights is a plan's Schedule with the places as they are now, under their present names.
// It leaves out the places and the vehicles that are no longer in the mission.
func (m Mission) Flights(p Plan) (flights []Flight) {
	for _, f := range p.Schedule {
		if f.Vehicle >= len(m.Vehicles) {
			break
		}
		from, exists := m.Place(f.Visits[0].From.ID)
		if !exists {
			from = f.Visits[0].From
		}
		planned := f.Visits
		f.Visits = make([]Visit, 0, len(planned))
		for _, v := range planned {
			if place, exists := m.Place(v.Place.ID); exists {
				v.From, v.Place, v.Flight = from, place, len(flights)
				f.Visits = append(f.Visits, v)
				from = place
			}
		}
		if len(f.Visits) > 0 {
			flights = append(flights, f)
		}
	}
	return flights
}

// Itinerary lists the legs of all of a plan's Flights, the returns included, and so one vehicle after another.
func (m Mission) Itinerary(p Plan) []Visit {
	visits := make([]Visit, 0, len(p.Stops)+1)
	for _, f := range m.Flights(p) {
		visits = append(visits, f.Visits...)
	}
	return visits
}

// Finish is when the last vehicle is done, counted from the mission's start.
func (p Plan) Finish() (finish time.Duration) {
	for _, f := range p.Schedule {
		finish = max(finish, f.End())
	}
	return finish
}

// Duration is the time from when the plan begins until its Finish.
func (p Plan) Duration() time.Duration { return max(0, p.Finish()-p.Begins) }

// Used lists the vehicles that have a flight.
func (p Plan) Used() (vehicles []int) {
	for _, f := range p.Schedule {
		vehicles = append(vehicles, f.Vehicle)
	}
	return slices.Compact(vehicles)
}

// LongestRoute is the most that one vehicle travels.
func (p Plan) LongestRoute() (longest float64) {
	for _, f := range p.Schedule {
		longest = max(longest, f.Visits[len(f.Visits)-1].Total)
	}
	return longest
}

// delayed is the plan with all of its flights later by as much.
func (p Plan) delayed(by time.Duration) Plan {
	p.Schedule = slices.Clone(p.Schedule)
	for i := range p.Schedule {
		f := &p.Schedule[i]
		f.Start += by
		f.Visits = slices.Clone(f.Visits)
		for k := range f.Visits {
			f.Visits[k].Arrival += by
		}
	}
	return p
}
