package model

import (
	"errors"
	"slices"

	"sortie/model/internal/analysis"
	"sortie/model/internal/travel"
	"sortie/solver"
)

// MovedTo is the plan with the stop at an index of its Stops given to a vehicle, as changed by hand. position is
// the index that it then has among that vehicle's stops; any beyond the end is the end. The vehicles concerned
// land where that is cheapest. It fails if the move breaks a rule, or needs a closed leg.
func (s *Study) MovedTo(plan Plan, from, vehicle, position int) (Plan, error) {
	if err := s.mission.checkVehicle(vehicle); err != nil {
		return Plan{}, err
	}
	if from < 0 || from >= len(plan.Stops) || position < 0 {
		return Plan{}, errors.New("the plan has no such stop")
	}
	if !s.mission.hasFleet() {
		return s.Moved(plan, from, min(position, len(plan.Stops)-1))
	}
	return s.byHand(plan, nil, s.movedTours(plan, from, vehicle, position))
}

func (s *Study) movedTours(plan Plan, from, vehicle, position int) []solver.Tour {
	p, stop := s.problem, plan.Stops[from]
	tours, target := p.toursOf(plan.Tours), p.targetIndex[stop.Target]
	was := slices.Index(tours[stop.Vehicle].Order, target)
	if stop.Vehicle == vehicle && was == min(position, len(tours[vehicle].Order)-1) {
		return tours
	}
	tours[stop.Vehicle] = p.tourOf(stop.Vehicle, slices.Delete(tours[stop.Vehicle].Order, was, was+1))
	order := tours[vehicle].Order
	tours[vehicle] = p.tourOf(vehicle, slices.Insert(order, min(position, len(order)), target))
	return tours
}

// placeBeside says where a stop goes to take another's turn: onto that one's vehicle, just
// before it if it is earlier in the plan, and else just after it.
func placeBeside(plan Plan, from, to int) (vehicle, position int) {
	vehicle = plan.Stops[to].Vehicle
	for i, stop := range plan.Stops[:to+1] {
		if stop.Vehicle == vehicle && i != from && (i < to || to > from) {
			position++
		}
	}
	return vehicle, position
}

// fleetShifts is Shifts for several vehicles.
func (s *Study) fleetShifts(plan Plan, from int) []Shift {
	p, own, effort := s.problem, s.orderOf(plan), s.spanOf(s.problem.toursOf(plan.Tours))
	legsOnly := p.Problem
	legsOnly.Votes = nil
	shifts := make([]Shift, len(own))
	for to := range shifts {
		if to == from {
			continue
		}
		vehicle, position := placeBeside(plan, from, to)
		tours := s.movedTours(plan, from, vehicle, position)
		order, score := legsOnly.ScoreTours(p.forSolver(tours))
		if travel.IsClosed(score.Cost) {
			shifts[to].Forbidden = true
			continue
		}
		_, broken := analysis.BrokenRule(p.Problem, order)
		shifts[to] = Shift{
			Cost: s.spanOf(tours) - effort, Utility: analysis.VotesGained(p.Votes, own, order), Forbidden: broken,
		}
	}
	return shifts
}

// spanOf is the effortOf the plan of some tours, without tracing their legs.
func (s *Study) spanOf(tours []solver.Tour) (span float64) {
	p, m := s.problem, s.mission
	for i, vehicle := range p.serving {
		tour, flies := tours[vehicle], false
		done := p.Fleet.Vehicles[i].Ready + p.Fleet.Descent
		if !m.Rules.Open {
			done -= m.climbSaved(vehicle).Seconds() * m.Speed()
		}
		done += float64(len(tour.Landings)) * m.relaunchSeconds() * m.Speed()
		p.walk(vehicle, tour, func(from, to int) {
			flies = true
			done += p.costs[from][to]
			if to < len(p.Fleet.Stay) {
				done += p.Fleet.Stay[to]
			}
		})
		if flies {
			span = max(span, done)
		}
	}
	return span
}
