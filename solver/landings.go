package solver

import (
	"cmp"
	"slices"
)

// RouteOf cuts some targets, in order, into the flights with which a vehicle is done soonest (Beasley, 1983). It is a
// shortest path over the places to land, in O(n) for each target of a flight. Where no landings make the order
// allowed, it gives those with the fewest violations.
func (p Problem) RouteOf(vehicle int, order []int) Route {
	v := &p.Vehicles[vehicle]
	switch {
	case len(order) == 0 && !v.Airborne:
		return nil
	case !v.HasLimit():
		return Route{slices.Clone(order)}
	}
	s := splitter{order: order, ways: make([]way, len(order)+2)}
	s.flyFrom(firstFlight, NewTrip(p, vehicle))
	for visited := range len(order) + 1 {
		s.flyFrom(visited, s.ways[visited].trip)
	}
	var route Route
	for end := len(order) + 1; end != firstFlight; end = s.ways[end].takeOff {
		route = append(route, slices.Clone(order[max(0, s.ways[end].takeOff):min(end, len(order))]))
	}
	slices.Reverse(route)
	return p.joinFlights(vehicle, route)
}

// firstFlight stands for the take-off at the vehicle's start.
const firstFlight = -1

type splitter struct {
	order []int
	ways  []way // [k] is the best to the base after k targets, and the last one the best to the end
}

type way struct {
	trip    Trip
	takeOff int // the number of targets that were visited before its last flight
	isFound bool
}

// flyFrom tries every flight that takes off after some targets.
func (s *splitter) flyFrom(takeOff int, trip Trip) {
	trip.mayJoin = false // whether a landing is needless depends on the flight before it, so that is judged afterwards
	for visited := max(0, takeOff); ; visited++ {
		if visited > takeOff && s.ways[visited].mayLoseTo(&trip) {
			landed := trip
			landed.Land()
			s.keep(visited, takeOff, &landed)
		}
		if visited == len(s.order) {
			trip.Finish()
			s.keep(visited+1, takeOff, &trip)
			return
		}
		if visited > takeOff && Exceeds(trip.Used, trip.Limit) {
			return
		}
		trip.Visit(s.order[visited])
	}
}

// mayLoseTo is a quick test of whether a trip that lands now could be a better way.
func (w *way) mayLoseTo(t *Trip) bool {
	v := t.vehicle
	return !w.isFound || w.trip.Faults > t.Faults || w.trip.Now > t.Now+Leg(t.legs, t.At, v.Base)+v.Descent+v.Turnaround
}

func (s *splitter) keep(visited, takeOff int, trip *Trip) {
	const tie = 1e-12 // the share of its time that a later take-off must save
	old := &s.ways[visited]
	if !old.isFound || cmp.Or(trip.Faults-old.trip.Faults, cmp.Compare(trip.Now, old.trip.Now*(1-tie))) < 0 {
		*old = way{*trip, takeOff, true}
	}
}

// joinFlights removes a route's needless landings, one by one.
func (p Problem) joinFlights(vehicle int, route Route) Route {
	trip := NewTrip(p, vehicle)
	for i, targets := range route {
		for _, target := range targets {
			trip.Visit(target)
		}
		if i < len(route)-1 {
			trip.Land()
		} else {
			trip.Finish()
		}
		if trip.Needless {
			i = max(i, 1) // a needless change of battery before the first flight shows at once
			return p.joinFlights(vehicle, slices.Replace(route, i-1, i+1, slices.Concat(route[i-1], route[i])))
		}
	}
	return route
}

// FirstVehicles gives, for each target that is First, the vehicle that can get there soonest, or -1. Of two that are
// as soon it takes the lower. A vehicle takes only one such target.
func (p Problem) FirstVehicles() map[int]int {
	var soonest map[int]int
	var taken []int
	for target, visit := range p.Visits {
		if !visit.First {
			continue
		}
		if soonest == nil {
			soonest = map[int]int{}
		}
		soonest[target] = p.soonestAt(target, taken)
		taken = append(taken, soonest[target])
	}
	return soonest
}

// soonestAt prefers the vehicles that could serve the target alone, and be back.
func (p Problem) soonestAt(target int, taken []int) (soonest int) {
	soonest = none
	var faults int
	var arrival float64
	for vehicle := range p.Vehicles {
		if !p.Vehicles[vehicle].CanServe(target) || slices.Contains(taken, vehicle) {
			continue
		}
		trip, route := NewTrip(p, vehicle), p.RouteOf(vehicle, []int{target})
		if len(route[0]) == 0 {
			trip.Land()
			route = route[1:]
		}
		stop := trip.Visit(target)
		if len(route) > 1 {
			trip.Land()
		}
		trip.Finish()
		if soonest == none || cmp.Or(trip.Faults-faults, cmp.Compare(stop.Arrival, arrival)) < 0 {
			soonest, faults, arrival = vehicle, trip.Faults, stop.Arrival
		}
	}
	return soonest
}
