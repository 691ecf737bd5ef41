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
	for vehicle, start := range p.starts {
		u := m.UnderwayOf(vehicle)
		v := solver.Vehicle{Ready: (u.Elapsed - m.Now()).Seconds() * speed}
		if u.Located {
			v.FromStart = p.legsFrom(start)
		} else {
			v.Ready += m.climbSeconds() * speed
		}
		if m.Flying.Endurance > 0 {
			v.ToDepot, v.FirstLimit = p.costs[start][0], m.firstLimit(vehicle)
		}
		fleet.Vehicles = append(fleet.Vehicles, v)
	}
	return fleet
}

// evaluateTours is evaluate for several vehicles.
func (p problem) evaluateTours(tours []solver.Tour) (Plan, error) {
	order, score := p.ScoreTours(tours)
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

// warmTours are an old plan's tours, fitted to the targets and the vehicles that there are now.
// Each target that they lack goes to the vehicle that has the fewest.
func (p problem) warmTours(old Plan) (tours []solver.Tour) {
	if p.Fleet == nil {
		return nil
	}
	orders, shared := make([][]int, len(p.starts)), make([]bool, len(p.targets))
	for _, stop := range old.Stops {
		if !p.isTarget(stop.Target) || stop.Vehicle >= len(orders) || shared[p.targetIndex[stop.Target]] {
			continue
		}
		target := p.targetIndex[stop.Target]
		orders[stop.Vehicle] = append(orders[stop.Vehicle], target)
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
