package core

import "slices"

// Landing stands between two flights in the Route of a fleet. Such a route has each
// vehicle's places in turn, with the base before, between and after them.
const Landing = -1

// RouteOfTours is the Route of a fleet.
func RouteOfTours(tours []Tour) Route {
	route := Route{0}
	for _, tour := range tours {
		own := RouteOf(tour.Order)[1:]
		for _, visited := range slices.Backward(tour.Landings) {
			own = slices.Insert(own, visited, Landing)
		}
		route = append(route, own...)
	}
	return route
}

// Tours is the inverse of RouteOfTours.
func (r Route) Tours() (tours []Tour) {
	var tour Tour
	for _, place := range r[1:] {
		switch place {
		case 0:
			tours = append(tours, tour)
			tour = Tour{}
		case Landing:
			tour.Landings = append(tour.Landings, len(tour.Order))
		default:
			tour.Order = append(tour.Order, int(place)-1)
		}
	}
	return tours
}

// Flown gives a route's targets by arrival, and its cost. That is +Inf if the route cannot be
// flown, or if a fleet's breaks a rule.
func (p Problem) Flown(r Route) (order []int, cost float64) {
	if p.Fleet == nil {
		order = r.Order()
		return order, p.Cost(order)
	}
	order, cost = p.Schedule(r.Tours())
	position := make([]int, len(order))
	for i, target := range order {
		position[target] = i
	}
	for _, rule := range p.Before {
		if position[rule[0]] > position[rule[1]] {
			return order, Closed
		}
	}
	return order, cost
}

// TourOf splits a vehicle's targets into their cheapest flights, and joins those that fit in one.
func (p Problem) TourOf(vehicle int, order []int) Tour {
	tour, v := Tour{Order: order}, p.Fleet.Vehicles[vehicle]
	switch {
	case p.Flights == nil || len(order) == 0 && v.FromStart == nil:
		return tour
	case len(order) == 0:
		tour.Landings = []int{0}
	default:
		tour.Landings, _ = p.alone(vehicle).Split(RouteOf(order), Closed)
	}
	for i := 0; i < len(tour.Landings); i++ {
		if p.fitsInOne(vehicle, tour, i, i+1) {
			tour.Landings = slices.Delete(tour.Landings, i, i+1)
			i = max(i-2, -1)
		}
	}
	return tour
}

// alone is the problem of one vehicle of a fleet with limited flights.
func (p Problem) alone(vehicle int) Problem {
	v, flights := p.Fleet.Vehicles[vehicle], *p.Flights
	flights.FirstLimit = v.FirstLimit
	flights.ToDepot = slices.Concat([]float64{v.ToDepot}, flights.ToDepot[1:])
	return Problem{Legs: slices.Concat([][]float64{p.FirstLegs(vehicle)}, p.Legs[1:]), Flights: &flights}
}

// Share makes a route of one that keeps the rules into a fleet's, by list scheduling: each target in turn goes
// to the vehicle that would be there first. If that cannot be flown, one vehicle takes all. With no fleet it is r.
func (p Problem) Share(r Route) Route {
	if p.Fleet == nil {
		return r
	}
	order := r.Order()
	shared := p.routeOfOrders(p.listSchedule(order))
	for vehicle := range p.Fleet.Vehicles {
		if _, cost := p.Flown(shared); !IsClosed(cost) {
			break
		}
		orders := make([][]int, len(p.Fleet.Vehicles))
		orders[vehicle] = order
		shared = p.routeOfOrders(orders)
	}
	return shared
}

// listSchedule does not count the landings.
func (p Problem) listSchedule(order []int) [][]int {
	count := len(p.Fleet.Vehicles)
	orders, free, legs := make([][]int, count), make([]float64, count), make([][]float64, count)
	for vehicle, v := range p.Fleet.Vehicles {
		free[vehicle], legs[vehicle] = v.Ready, p.FirstLegs(vehicle)
	}
	for _, target := range order {
		first := 0
		for vehicle := range count {
			if free[vehicle]+legs[vehicle][target+1] < free[first]+legs[first][target+1] {
				first = vehicle
			}
		}
		orders[first] = append(orders[first], target)
		free[first] += legs[first][target+1] + p.Fleet.Stay[target+1]
		legs[first] = p.Legs[target+1]
	}
	return orders
}

func (p Problem) routeOfOrders(orders [][]int) Route {
	tours := make([]Tour, len(orders))
	for vehicle, order := range orders {
		tours[vehicle] = p.TourOf(vehicle, order)
	}
	return RouteOfTours(tours)
}

// StartingRoute is the route that the settings want improved, or nil if they have none that fits the problem.
func (p Problem) StartingRoute(s Settings) Route {
	if p.Fleet != nil && len(s.StartTours) == len(p.Fleet.Vehicles) {
		var targets []int
		var orders [][]int
		for _, tour := range s.StartTours {
			targets = append(targets, tour.Order...)
			orders = append(orders, tour.Order)
		}
		if IsOrder(targets, p.Targets()) {
			if _, cost := p.Schedule(s.StartTours); !IsClosed(cost) {
				return RouteOfTours(s.StartTours)
			}
			return p.routeOfOrders(orders)
		}
	}
	if !IsOrder(s.Start, p.Targets()) {
		return nil
	}
	route := RouteOf(s.Start)
	NewRules(p).Repair(route)
	return p.Share(route)
}
