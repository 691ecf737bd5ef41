package model

import (
	"math"
	"slices"

	"sortie/solver"
)

// plan traces the legs of an order, or for several vehicles of their tours. It claims no bound and no proof.
func (p problem) plan(order []int, tours []solver.Tour, score solver.Score) Plan {
	plan := Plan{
		Objective: score.Objective, Utility: score.Utility, Cost: score.Cost, Gamma: p.Gamma,
		AllVotes: p.allVotes, Bound: math.Inf(1), solvedFor: p.fingerprint,
	}
	if p.Fleet == nil {
		tours = []solver.Tour{{Order: order, Landings: p.Landings(order)}}
	}
	stops := make([]Stop, len(p.targets))
	for vehicle, tour := range tours {
		p.trace(&plan, vehicle, tour, stops)
		if p.Fleet != nil {
			plan.Tours = append(plan.Tours, Tour{Targets: p.idsOf(tour.Order), Landings: tour.Landings})
		}
	}
	for _, target := range order {
		plan.Stops = append(plan.Stops, stops[target])
	}
	plan.Warnings = slices.Concat(p.warnings, p.zoneAreaWarnings(plan.Route))
	if len(order) == 0 && p.Fleet == nil { // the solver knows nothing of a way home from elsewhere
		plan.Cost, plan.Objective = 0, 0
		for _, l := range plan.Route {
			plan.Cost += l.Cost
			plan.Objective -= l.Cost
		}
	}
	return plan
}

// trace adds a vehicle's legs to a plan, and fills in the stops at its targets.
func (p problem) trace(plan *Plan, vehicle int, tour solver.Tour, stops []Stop) {
	flight, last := plan.flightCount(), 0.0
	p.walk(vehicle, tour, func(from, to int) {
		leg, id := p.network.Leg(from, to), p.places[to].ID
		plan.Route = append(plan.Route, Leg{
			To: id, Via: convertPositions[Position](leg.Via),
			Distance: leg.Distance, Cost: leg.Cost, Flight: flight, Vehicle: vehicle,
		})
		plan.Distance += leg.Distance
		last = 0
		if p.isTarget(id) {
			stops[to-1] = Stop{Target: id, Leg: leg.Distance, Vehicle: vehicle}
		} else if to == p.end {
			last = leg.Distance
		}
		if to == 0 {
			flight++
		}
	})
	plan.Return += last
}

// walk calls fly with the places at the ends of each leg of a vehicle's tour.
func (p problem) walk(vehicle int, tour solver.Tour, fly func(from, to int)) {
	at := p.starts[vehicle]
	if p.Fleet != nil && at == 0 && len(tour.Order) == 0 { // it is not used
		return
	}
	flyTo := func(to int) {
		if to >= 0 && to != at {
			fly(at, to)
			at = to
		}
	}
	for visited := 0; visited <= len(tour.Order); visited++ {
		if slices.Contains(tour.Landings, visited) {
			flyTo(0)
		}
		if visited < len(tour.Order) {
			flyTo(tour.Order[visited] + 1)
		}
	}
	flyTo(p.end)
}
