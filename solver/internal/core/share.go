package core

import (
	"cmp"
	"slices"

	"sortie/solver"
)

// Share makes a route from an order of all targets, which it may change to keep the rules. It is list scheduling:
// each target in turn goes to the vehicle that would be there first, or is left over if none can fit it in. If that
// breaks a rule, one vehicle takes all.
func (in *Instance) Share(order Route) Route {
	in.Rules.Repair(order)
	if in.IsOneRoute {
		return order
	}
	p, targets := in.Problem, order.Order()
	turn := func(target int) int { return count(p.Visits[target].Last) - count(p.Visits[target].First) }
	slices.SortStableFunc(targets, func(a, b int) int { return turn(a) - turn(b) })
	orders := make([][]int, len(p.Vehicles))
	in.extend(orders, targets, anyVehicle)
	shared := in.withLandings(orders)
	for vehicle := 0; vehicle < len(orders) && len(orders) > 1 && !in.allows(shared); vehicle++ {
		clear(orders)
		in.extend(orders, targets, vehicle)
		if alone := in.withLandings(orders); in.allows(alone) {
			return Flatten(alone)
		}
	}
	return Flatten(shared)
}

func count(is bool) int {
	if is {
		return 1
	}
	return 0
}

const anyVehicle = -1

func (in *Instance) allows(solution solver.Solution) bool {
	p := in.Problem
	p.Votes = nil
	_, err := p.Schedule(solution)
	return err == nil
}

func (in *Instance) withLandings(orders [][]int) (solution solver.Solution) {
	for vehicle, order := range orders {
		solution = append(solution, in.Problem.RouteOf(vehicle, order))
	}
	return solution
}

// extend adds targets to the vehicles' orders, which are empty, or only to one's.
func (in *Instance) extend(orders [][]int, targets []int, only int) {
	p, isLeftOver := in.Problem, make([]bool, in.Places)
	trips, soonest := make([]solver.Trip, len(orders)), p.FirstVehicles()
	for vehicle := range trips {
		trips[vehicle] = solver.NewTrip(p, vehicle)
	}
	for _, target := range targets {
		visit, best := p.Visits[target], candidate{vehicle: anyVehicle}
		for vehicle, trip := range trips {
			if only != anyVehicle && vehicle != only || visit.First && vehicle != soonest[target] {
				continue
			}
			next := tryVisit(trip, &p.Vehicles[vehicle], target)
			if own := orders[vehicle]; len(own) > 0 && p.Visits[own[len(own)-1]].Last {
				next.fits = false
			}
			isBetter := cmp.Or(count(best.fits)-count(next.fits), cmp.Compare(next.start, best.start)) < 0
			if best.vehicle == anyVehicle || isBetter {
				best, best.vehicle = next, vehicle
			}
		}
		waitsInVain := in.Rules.Any() &&
			slices.ContainsFunc(in.Rules.Earlier[target+1], func(place int32) bool { return isLeftOver[place] })
		if best.vehicle == anyVehicle || !visit.Must && (!best.fits || waitsInVain) {
			isLeftOver[target+1] = true
			continue
		}
		trips[best.vehicle] = best.trip
		orders[best.vehicle] = append(orders[best.vehicle], target)
	}
}

// candidate is a trip that has gone on to a target.
type candidate struct {
	trip    solver.Trip
	vehicle int
	start   float64
	fits    bool
}

// tryVisit lands first only if it must.
func tryVisit(trip solver.Trip, v *solver.Vehicle, target int) (c candidate) {
	trip.Faults = 0
	c.trip = trip
	c.start = c.trip.Visit(target).Start
	c.fits = canFinish(c.trip)
	if !c.fits && v.HasLimit() {
		c.trip = trip
		c.trip.Land()
		c.start = c.trip.Visit(target).Start
		c.fits = canFinish(c.trip)
	}
	return c
}

// canFinish reports whether a trip can get to its end with no fault, straight or by way of the base.
func canFinish(trip solver.Trip) bool {
	straight := trip
	straight.Finish()
	if straight.Faults == 0 || trip.Faults > 0 {
		return straight.Faults == 0
	}
	trip.Land()
	trip.Finish()
	return trip.Faults == 0
}

// Repair makes a route from a solution that may lack targets, repeat them, or not be allowed. It keeps what it can.
// Only for one route is the result sure to hold all targets and keep the rules.
func (in *Instance) Repair(solution solver.Solution) Route {
	if !in.IsOneRoute && in.allows(solution) {
		return Flatten(solution)
	}
	orders, isTaken := make([][]int, len(in.Problem.Vehicles)), make([]bool, in.Targets)
	for vehicle, flights := range solution {
		own := &orders[vehicle%len(orders)]
		for _, target := range slices.Concat(flights...) {
			if target >= 0 && target < in.Targets && !isTaken[target] {
				isTaken[target] = true
				*own = append(*own, target)
			}
		}
	}
	if !in.IsOneRoute {
		return Flatten(in.withLandings(orders))
	}
	route := RouteOf(orders[0])
	for target, taken := range isTaken {
		if !taken {
			route = in.insertCheapest(route, int32(target+1))
		}
	}
	return in.Share(route)
}

// insertCheapest puts a place where it adds least to the legs of one route.
func (in *Instance) insertCheapest(route Route, place int32) Route {
	detour := func(i int) float64 {
		return in.Leg(route[i-1], place) + in.Leg(place, route[i]) - in.Leg(route[i-1], route[i])
	}
	best := 1
	for i := 2; i < len(route); i++ {
		if detour(i) < detour(best) {
			best = i
		}
	}
	return slices.Insert(route, best, place)
}
