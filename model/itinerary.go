package model

import (
	"math"
	"time"

	"sortie/model/geo"
)

// Visit is one line of a plan as a crew reads it: a leg, and the place at its end.
type Visit struct {
	Number      int // from 1; 0 for the return to the base
	From, Place Place
	Leg, Total  float64 // distances: from the place before, and from the start
	// Bearing is the true course on leaving, in degrees; NaN without positions.
	Bearing float64
	// The times are zero if the mission has no Speed. Arrival counts from the start.
	Duration, Arrival, Dwell time.Duration
}

// Itinerary lists a plan's legs, the return included. Places that are no longer
// in the mission are left out.
func (m Mission) Itinerary(p Plan) []Visit {
	var visits []Visit
	var last Visit
	last.Place, _ = m.Place(m.Base)
	add := func(number int, id ID, leg float64) {
		place, ok := m.Place(id)
		if !ok {
			return
		}
		v := Visit{Number: number, From: last.Place, Place: place, Leg: leg, Total: last.Total + leg, Bearing: m.bearing(last.Place.At, place.At)}
		if speed := m.Speed(); speed > 0 {
			v.Duration = durationOf(leg / speed)
			if v.Arrival = last.Arrival + last.Dwell + v.Duration; number > 0 {
				v.Dwell = m.DwellAt(place)
			}
		}
		visits, last = append(visits, v), v
	}
	for i, stop := range p.Stops {
		add(i+1, stop.Target, stop.Leg)
	}
	if len(p.Stops) > 0 {
		add(0, m.Base, p.Return)
	}
	return visits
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

func (m Mission) bearing(from, to Position) float64 {
	switch m.Frame {
	case Geographic:
		_, bearing := geo.Geodesic(from.Point(), to.Point())
		return bearing
	case Planar:
		return math.Mod(math.Atan2(to.X-from.X, to.Y-from.Y)*180/math.Pi+360, 360)
	}
	return math.NaN()
}

// Order lists the plan's targets, first to last.
func (p Plan) Order() []ID {
	order := make([]ID, len(p.Stops))
	for i, stop := range p.Stops {
		order[i] = stop.Target
	}
	return order
}
