package solver

import "sortie/solver/internal/core"

// Fleet is several vehicles that fly at the same time, each its own consecutive flights. None waits,
// and two consecutive flights that would fit in one are one. Votes and rules are judged on the order
// of arrival; in a tie the lower vehicle is first. The cost is that of all legs, plus 0.9 times the
// idle time: the sum over the vehicles of how long each is done before the last.
//
// Times are in the units of Legs, so a leg takes as long as it costs.
type Fleet struct {
	Vehicles []Vehicle
	// Stay is the time at each place, indexed as the rows of Legs.
	Stay []float64
	// Descent is the time from the end of a vehicle's last leg until it is done.
	Descent float64
}

// Vehicle says how one of a Fleet starts.
type Vehicle struct {
	// Ready is when its first leg begins.
	Ready float64
	// FromStart is its own first row of Legs, if it is under way. It then flies to the end of the route
	// even with no targets. With nil it takes the problem's row, and may stay unused and be done at 0.
	FromStart []float64
	// ToDepot and FirstLimit take the place of ToDepot[0] and FirstLimit in the problem's Flights, if it has them.
	ToDepot, FirstLimit float64
}

// Tour is one vehicle's targets, and how many of them it has visited at each landing between two flights.
type Tour struct{ Order, Landings []int }

// ScoreTours evaluates a tour for each of the Fleet, which together hold each target once, and lists the
// targets by arrival. It does not check the rules. Tours that cannot be flown have a Cost of +Inf.
func (p Problem) ScoreTours(tours []Tour) (order []int, s Score) {
	problem := p.internal()
	order, s.Cost = problem.Schedule(convertTours[core.Tour](tours))
	s.Utility = problem.Utility(order)
	s.Objective = p.Gamma*s.Utility - s.Cost
	return order, s
}

// TourOf gives the cheapest landings with which one of the Fleet flies some targets in order.
func (p Problem) TourOf(vehicle int, order []int) Tour {
	return Tour(p.internal().TourOf(vehicle, order))
}

func (f *Fleet) internal() *core.Fleet {
	if f == nil {
		return nil
	}
	fleet := &core.Fleet{Stay: f.Stay, Descent: f.Descent}
	for _, v := range f.Vehicles {
		fleet.Vehicles = append(fleet.Vehicles, core.Vehicle(v))
	}
	return fleet
}

func convertTours[To, From Tour | core.Tour](tours []From) (converted []To) {
	for _, tour := range tours {
		converted = append(converted, To(tour))
	}
	return converted
}
