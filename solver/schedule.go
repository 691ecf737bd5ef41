package solver

import (
	"cmp"
	"slices"
)

// Stop is the visit to a target. Start is that of the stay; if it is after Arrival, the vehicle waits in the air.
type Stop struct {
	Target                int
	Arrival, Start, Leave float64
}

// Flight goes from one place to another, which may be Open. A wait on the ground delays its TakeOff.
type Flight struct {
	Vehicle, From, To int
	TakeOff, End      float64
	Stops             []Stop
}

// Score is how good a solution is. Worth counts first, and then Objective.
type Score struct {
	Worth float64 // of the targets that are visited
	// Utility adds the votes that are honoured. A visited target is before every one that is left over.
	Utility float64
	// Cost is Speed times the vehicles' times until they are done, plus IdleWeight times how long each is done
	// before the last. The stays, the slowing and the SharedTime are left out. With a closed leg it is +Inf.
	Cost      float64
	Objective float64 // Gamma*Utility - Cost
}

// Schedule is a solution with its times and its score.
type Schedule struct {
	Flights []Flight // one vehicle's after another's
	// Order lists the visited targets by the start of their stays. In a tie the lower vehicle is first.
	Order, LeftOver []int
	Score
	// Violations is empty if the solution is allowed.
	Violations []Violation
}

// Schedule times and scores a solution, in O(n²), or without votes in O(n log n). The error is the first of its
// Violations, as a *Violation. The rest is then still filled in.
func (p Problem) Schedule(solution Solution) (Schedule, error) {
	s := scheduler{Problem: p, visited: make([]placing, len(p.Visits))}
	if len(solution) != len(p.Vehicles) {
		s.violate(Violation{Kind: Malformed, Vehicle: none, Target: none})
		solution = append(slices.Clone(solution), make(Solution, len(p.Vehicles))...)
	}
	trips := make([]Trip, len(p.Vehicles))
	for vehicle := range trips {
		trips[vehicle] = s.fly(vehicle, solution[vehicle])
	}
	s.rank()
	s.checkOrder()
	s.checkEnds()
	s.made.Cost = p.CostOf(trips)
	s.made.Utility = p.utility(s.made.Order, s.made.LeftOver)
	s.made.Objective = p.Gamma*s.made.Utility - s.made.Cost
	if len(s.made.Violations) > 0 {
		first := s.made.Violations[0]
		return s.made, &first
	}
	return s.made, nil
}

// CostOf takes a finished trip for each vehicle, or the zero Trip for one that is not used.
func (p Problem) CostOf(trips []Trip) float64 {
	var flown, lost, finish, idle float64
	for i := range trips {
		flown += trips[i].Flown
		lost += trips[i].Lost
		finish = max(finish, trips[i].Now)
	}
	for i := range trips {
		idle += finish - trips[i].Now
	}
	return p.Speed * (flown + max(0, lost-p.SharedTime()) + IdleWeight*idle)
}

func (p Problem) utility(order, leftOver []int) (votes float64) {
	all := slices.Concat(order, leftOver)
	for i := 0; i < len(order) && p.Votes != nil; i++ {
		row := p.Votes[order[i]]
		for _, later := range all[i+1:] {
			votes += row[later]
		}
	}
	return votes
}

type scheduler struct {
	Problem
	made    Schedule
	visited []placing // by target
}

// placing is where a target stands in a solution.
type placing struct {
	isVisited, isFirst, isLast bool // the last two among its vehicle's stops
	vehicle, rank              int
	start                      float64
}

func (s *scheduler) violate(v Violation) { s.made.Violations = append(s.made.Violations, v) }

// fly adds a vehicle's flights, and its targets in their own order.
func (s *scheduler) fly(vehicle int, route Route) Trip {
	route = s.wellFormed(vehicle, route)
	if route == nil {
		return Trip{}
	}
	trip, begin := NewTrip(s.Problem, vehicle), len(s.made.Order)
	trip.report = func(v Violation) {
		v.Vehicle = vehicle
		s.violate(v)
	}
	for i, targets := range route {
		flight := Flight{Vehicle: vehicle, From: trip.At, Stops: slices.Grow([]Stop(nil), len(targets))}
		for _, target := range targets {
			stop := trip.Visit(target)
			flight.Stops = append(flight.Stops, stop)
			s.visited[target].start = stop.Start
		}
		s.made.Order = append(s.made.Order, targets...)
		switch {
		case i == len(route)-1:
			trip.Finish()
			flight.TakeOff, flight.End = trip.TakeOff, trip.Now
		case !trip.Aloft:
			trip.Land()
			continue
		default:
			flight.TakeOff = trip.TakeOff
			flight.End = trip.Land()
		}
		flight.To = trip.At
		s.made.Flights = append(s.made.Flights, flight)
	}
	if own := s.made.Order[begin:]; len(own) > 0 {
		s.visited[own[0]].isFirst = true
		s.visited[own[len(own)-1]].isLast = true
	}
	return trip
}

// wellFormed notes a route's targets as visited, and leaves out what cannot be. It is nil if nothing is flown.
func (s *scheduler) wellFormed(vehicle int, route Route) (kept Route) {
	flies := s.Vehicles[vehicle].Airborne
	for i, targets := range route {
		flight := make([]int, 0, len(targets))
		for _, target := range targets {
			if target < 0 || target >= len(s.visited) || s.visited[target].isVisited {
				s.violate(Violation{Kind: Malformed, Vehicle: vehicle, Target: target})
				continue
			}
			s.visited[target] = placing{isVisited: true, vehicle: vehicle}
			flight = append(flight, target)
			flies = true
		}
		if len(flight) == 0 && i > 0 && i < len(route)-1 {
			s.violate(Violation{Kind: Malformed, Vehicle: vehicle, Target: none})
			continue
		}
		kept = append(kept, flight)
	}
	switch {
	case !flies:
		return nil
	case kept == nil:
		return Route{nil}
	}
	return kept
}

// rank sorts the order, and finds the worth and what is left over.
func (s *scheduler) rank() {
	byStart := func(a, b int) int { return cmp.Compare(s.visited[a].start, s.visited[b].start) }
	slices.SortStableFunc(s.made.Order, byStart)
	for rank, target := range s.made.Order {
		s.visited[target].rank = rank
	}
	for target, visit := range s.Visits {
		if s.visited[target].isVisited {
			s.made.Worth += visit.Worth
			continue
		}
		s.made.LeftOver = append(s.made.LeftOver, target)
		if visit.Must {
			s.violate(Violation{Kind: MissedMust, Vehicle: none, Target: target})
		}
	}
}

func (s *scheduler) checkOrder() {
	for _, rule := range s.Before {
		earlier, later := s.visited[rule[0]], s.visited[rule[1]]
		broken := Violation{Kind: BrokenRule, Vehicle: later.vehicle, Target: rule[0], Other: rule[1]}
		if later.isVisited && (!earlier.isVisited || earlier.rank > later.rank) {
			broken.Seconds = max(0, earlier.start-later.start)
			s.violate(broken)
		}
	}
}

func (s *scheduler) checkEnds() {
	soonest := s.FirstVehicles()
	for target, visit := range s.Visits {
		at := s.visited[target]
		if at.isVisited && visit.First && (!at.isFirst || at.vehicle != soonest[target]) {
			s.violate(Violation{Kind: NotFirst, Vehicle: at.vehicle, Target: target, Other: soonest[target]})
		}
		if at.isVisited && visit.Last && !at.isLast {
			s.violate(Violation{Kind: NotLast, Vehicle: at.vehicle, Target: target})
		}
	}
}
