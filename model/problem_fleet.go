package model

import (
	"errors"
	"fmt"
	"slices"

	"sortie/model/internal/analysis"
	"sortie/model/internal/travel"
	"sortie/solver"
)

// fleetOf gives several vehicles in the solver's terms, in which time runs from Now. With no
// speed, a leg takes as long as it is, and nothing else takes time.
func (m Mission) fleetOf(p problem) *solver.Fleet {
	if !m.hasFleet() {
		return nil
	}
	speed := m.Speed()
	fleet := &solver.Fleet{Stay: m.staysAt(p.targets)}
	if !m.Rules.Open {
		fleet.Descent = m.climbSeconds() * speed
	}
	for _, vehicle := range p.serving {
		u, start := m.UnderwayOf(vehicle), p.starts[vehicle]
		v := solver.Vehicle{Ready: (u.Elapsed - m.Now()).Seconds() * speed}
		if u.Located {
			v.FromStart = p.legsFrom(start)
		} else {
			v.Ready += m.climbSeconds() * speed
		}
		if m.Flying.Endurance > 0 {
			v.ToDepot, v.FirstLimit = m.wayToBase(p, vehicle), m.firstLimit(vehicle)
		}
		fleet.Vehicles = append(fleet.Vehicles, v)
	}
	return fleet
}

// forSolver leaves out the tours of the vehicles that are withdrawn. Everywhere else a list has one for each.
func (p problem) forSolver(tours []solver.Tour) (served []solver.Tour) {
	for _, vehicle := range p.serving {
		if vehicle < len(tours) {
			served = append(served, tours[vehicle])
		}
	}
	return served
}

// fromSolver is the inverse of forSolver.
func (p problem) fromSolver(served []solver.Tour) []solver.Tour {
	if p.Fleet == nil {
		return nil
	}
	tours := make([]solver.Tour, len(p.starts))
	for i, vehicle := range p.serving {
		tours[vehicle] = served[i]
	}
	return tours
}

// tourOf gives a vehicle's targets their cheapest landings.
func (p problem) tourOf(vehicle int, order []int) solver.Tour {
	if i := slices.Index(p.serving, vehicle); i >= 0 {
		return p.TourOf(i, order)
	}
	return solver.Tour{Order: order}
}

// evaluateTours is evaluate for several vehicles.
func (p problem) evaluateTours(tours []solver.Tour) (Plan, error) {
	for vehicle, tour := range tours {
		if len(tour.Order)+len(tour.Landings) > 0 && !slices.Contains(p.serving, vehicle) {
			return Plan{}, fmt.Errorf("vehicle %d is withdrawn", vehicle+1)
		}
	}
	order, score := p.ScoreTours(p.forSolver(tours))
	if travel.IsClosed(score.Cost) {
		return Plan{}, p.whyNotFlown(tours)
	}
	if rule, broken := analysis.BrokenRule(p.Problem, order); broken {
		return Plan{}, fmt.Errorf("%w, whichever vehicle gets there", p.ruleError(rule))
	}
	return p.plan(order, tours, score), nil
}

// whyNotFlown names the first closed leg that a vehicle needs, or else blames the endurance.
func (p problem) whyNotFlown(tours []solver.Tour) error {
	for vehicle, tour := range tours {
		if err := p.closedLeg(vehicle, tour.Order); err != nil {
			return fmt.Errorf("for vehicle %d, %w", vehicle+1, err)
		}
	}
	return errors.New("the vehicles cannot fly these flights within their endurance")
}

// toursOf gives a plan's tours by the targets' indices, less any that are gone. It is nil for one vehicle.
func (p problem) toursOf(tours []Tour) (indexed []solver.Tour) {
	for _, tour := range tours {
		indexed = append(indexed, solver.Tour{Order: p.indicesOf(tour.Targets), Landings: tour.Landings})
	}
	return indexed
}

// warmTours are an old plan's tours, for the solver, fitted to the targets and the vehicles that there are now.
// Each target that they lack goes to the vehicle that has the fewest.
func (p problem) warmTours(old Plan) (tours []solver.Tour) {
	if p.Fleet == nil {
		return nil
	}
	orders, shared := make([][]int, len(p.serving)), make([]bool, len(p.targets))
	for _, stop := range old.Stops {
		i := slices.Index(p.serving, stop.Vehicle)
		if !p.isTarget(stop.Target) || i < 0 || shared[p.targetIndex[stop.Target]] {
			continue
		}
		target := p.targetIndex[stop.Target]
		orders[i] = append(orders[i], target)
		shared[target] = true
	}
	for target := range p.targets {
		if shared[target] {
			continue
		}
		fewest := slices.MinFunc(orders, func(a, b []int) int { return len(a) - len(b) })
		vehicle := slices.IndexFunc(orders, func(order []int) bool { return len(order) == len(fewest) })
		orders[vehicle] = append(orders[vehicle], target)
	}
	for vehicle, order := range orders {
		tours = append(tours, p.TourOf(vehicle, order))
	}
	return tours
}
