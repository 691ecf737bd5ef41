package core

import "slices"

// Flights has the fields of solver.Flights, which documents and checks them.
type Flights struct {
	Limit, FirstLimit  float64
	Stay               []float64
	ToDepot, FromDepot []float64
}

// splitTie is the share of a cost that a later take-off must save to be chosen.
const splitTie = 1e-12

// Split cuts a route into its cheapest flights (Beasley, 1983; Prins, 2004): a
// shortest path over the places to land, in O(n) for each target of a flight.
// landings says how many targets have been visited at each.
//
// A closed leg costs penalty and uses no range, and a target that fits no flight
// costs three times that, so a search can tell how far a route is from being
// flown. With a penalty of Closed such a route costs +Inf and has no landings.
func (p Problem) Split(r Route, penalty float64) (landings []int, cost float64) {
	n := len(r) - 2
	s := splitter{p, r, penalty, slices.Repeat([]float64{Closed}, n+2), make([]int, n+2)}
	if p.Flights.ToDepot[0] <= p.Flights.FirstLimit {
		s.land(0, firstFlight, p.Flights.ToDepot[0])
	}
	for start := firstFlight; start <= n; start++ {
		s.flyFrom(start)
	}
	if IsClosed(s.cost[n+1]) {
		return nil, Closed
	}
	for k := s.takeOff[n+1]; k != firstFlight; k = s.takeOff[k] {
		landings = append(landings, k)
	}
	slices.Reverse(landings)
	return landings, s.cost[n+1]
}

// firstFlight stands for the take-off at the start of the route, and not at the depot.
const firstFlight = -1

type splitter struct {
	Problem
	route   Route
	penalty float64
	cost    []float64 // [k] is the least for standing at the depot after k targets; [n+1] is the route's end
	takeOff []int     // [k] is the number of targets visited before the flight that lands there
}

func (s *splitter) land(k, takeOff int, cost float64) {
	if cost < s.cost[k]*(1-splitTie) {
		s.cost[k], s.takeOff[k] = cost, takeOff
	}
}

// flyFrom tries every flight that takes off after start targets.
func (s *splitter) flyFrom(start int) {
	f, end := s.Flights, len(s.route)-1
	limit, paid, legs := f.FirstLimit, 0.0, s.Legs[0]
	if start != firstFlight {
		limit, paid, legs = f.Limit, s.cost[start], f.FromDepot
	} else if end == 1 {
		s.land(end, start, 0) // with no targets nothing is flown
		return
	}
	s.land(start+1, start, paid+3*s.penalty)
	flown, stayed := 0.0, 0.0
	for k := max(start, 0) + 1; !IsClosed(paid); k++ {
		place := s.route[k]
		if leg := legs[place]; IsClosed(leg) {
			paid += s.penalty
		} else {
			flown += leg
		}
		if k == end {
			if flown+stayed <= limit {
				s.land(k, start, paid+flown)
			}
			return
		}
		stayed += f.Stay[place]
		if flown+stayed > limit {
			return
		}
		if toDepot := f.ToDepot[place]; flown+stayed+toDepot <= limit {
			s.land(k, start, paid+flown+toDepot)
		} else if IsClosed(toDepot) {
			s.land(k, start, paid+flown+s.penalty)
		}
		legs = s.Legs[place]
	}
}

// WithoutLimits is the relaxation in which a flight goes any distance, and may
// call at the depot if that is shorter. No order costs more in it.
func (p Problem) WithoutLimits() Problem {
	free := p
	free.Flights, free.Legs = nil, make([][]float64, len(p.Legs))
	for a, row := range p.Legs {
		free.Legs[a] = make([]float64, len(row))
		for b, leg := range row {
			free.Legs[a][b] = min(leg, p.Flights.ToDepot[a]+p.Flights.FromDepot[b])
		}
	}
	return free
}
