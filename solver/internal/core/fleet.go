package core

import (
	"cmp"
	"slices"
)

// IdleWeight is what a vehicle's waiting for the last one costs, against its flying.
const IdleWeight = 0.9

// Fleet has the fields of solver.Fleet, which documents and checks them.
type Fleet struct {
	Vehicles []Vehicle
	Stay     []float64
	Descent  float64
}

// Vehicle has the fields of solver.Vehicle.
type Vehicle struct {
	Ready               float64
	FromStart           []float64
	ToDepot, FirstLimit float64
}

// Tour has the fields of solver.Tour.
type Tour struct{ Order, Landings []int }

// FirstLegs is a vehicle's first row of legs.
func (p Problem) FirstLegs(vehicle int) []float64 {
	if own := p.Fleet.Vehicles[vehicle].FromStart; own != nil {
		return own
	}
	return p.Legs[0]
}

// Schedule lists the targets of a fleet's tours by arrival, and gives their cost with the idle time.
// The cost is +Inf if they cannot be flown.
func (p Problem) Schedule(tours []Tour) (order []int, cost float64) {
	arrival, done := make([]float64, p.Targets()), make([]float64, len(tours))
	for vehicle, tour := range tours {
		legs, end := p.fly(vehicle, tour, arrival)
		if !p.KeepsLimits(vehicle, tour) {
			legs = Closed
		}
		cost += legs
		done[vehicle] = end
		order = append(order, tour.Order...)
	}
	slices.SortStableFunc(order, func(a, b int) int { return cmp.Compare(arrival[a], arrival[b]) })
	finish := slices.Max(done)
	for vehicle := 0; vehicle < len(done) && !IsClosed(cost); vehicle++ {
		cost += IdleWeight * (finish - done[vehicle])
	}
	return order, cost
}

// fly adds up a tour's legs, notes when it reaches each target, and says when the vehicle is done.
func (p Problem) fly(vehicle int, tour Tour, arrival []float64) (cost, done float64) {
	v := p.Fleet.Vehicles[vehicle]
	if len(tour.Order) == 0 && v.FromStart == nil {
		return 0, 0
	}
	now, legs, landings := v.Ready, p.FirstLegs(vehicle), tour.Landings
	travel := func(leg float64) {
		cost += leg
		now += leg
	}
	for visited := 0; visited <= len(tour.Order); visited++ {
		if p.Flights != nil && len(landings) > 0 && landings[0] == visited {
			travel(p.toDepot(vehicle, tour.Order[:visited]))
			legs, landings = p.Flights.FromDepot, landings[1:]
		}
		if visited < len(tour.Order) {
			target := tour.Order[visited]
			travel(legs[target+1])
			arrival[target] = now
			now += p.Fleet.Stay[target+1]
			legs = p.Legs[target+1]
		}
	}
	travel(legs[0])
	return cost, now + p.Fleet.Descent
}

// toDepot is the leg to the depot after some targets.
func (p Problem) toDepot(vehicle int, visited []int) float64 {
	if len(visited) == 0 {
		return p.Fleet.Vehicles[vehicle].ToDepot
	}
	return p.Flights.ToDepot[visited[len(visited)-1]+1]
}

// KeepsLimits reports whether each flight of a tour is within its limit, and no two in a row would fit in one.
func (p Problem) KeepsLimits(vehicle int, tour Tour) bool {
	if p.Flights == nil || len(tour.Order) == 0 && p.Fleet.Vehicles[vehicle].FromStart == nil {
		return len(tour.Landings) == 0
	}
	for i, visited := range tour.Landings {
		if visited < 0 || visited > len(tour.Order) || i > 0 && visited <= tour.Landings[i-1] {
			return false
		}
	}
	for flight := 0; flight <= len(tour.Landings); flight++ {
		if !p.fitsInOne(vehicle, tour, flight, flight) || flight > 0 && p.fitsInOne(vehicle, tour, flight-1, flight) {
			return false
		}
	}
	return true
}

// fitsInOne reports whether a tour's flights from first to last could be flown with no landing between them.
func (p Problem) fitsInOne(vehicle int, tour Tour, first, last int) bool {
	limit, legs, from, to := p.Fleet.Vehicles[vehicle].FirstLimit, p.FirstLegs(vehicle), 0, len(tour.Order)
	if first > 0 {
		limit, legs, from = p.Flights.Limit, p.Flights.FromDepot, tour.Landings[first-1]
	}
	if last < len(tour.Landings) {
		to = tour.Landings[last]
	}
	flown, stayed := 0.0, 0.0
	for _, target := range tour.Order[from:to] {
		flown += legs[target+1]
		stayed += p.Flights.Stay[target+1]
		legs = p.Legs[target+1]
	}
	if last < len(tour.Landings) {
		return flown+stayed+p.toDepot(vehicle, tour.Order[:to]) <= limit
	}
	return flown+legs[0]+stayed <= limit
}
