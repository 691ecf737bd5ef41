package solver

import "sortie/solver/internal/core"

// Problem is one instance with n targets.
type Problem struct {
	// Legs is the (n+1) by (n+1) cost of going from row to column. Index 0 is
	// the base and index i+1 is target i. It need not be symmetric.
	// A leg of math.Inf(1) is closed: no route flies it.
	Legs [][]float64
	// Votes is n by n: how many want the row anywhere before the column.
	// Nil means no votes. The diagonals of both tables are ignored.
	Votes [][]float64
	// Gamma is what one honoured vote is worth, in the units of Legs.
	Gamma float64
	// Before lists pairs of targets of which the first must be visited before the
	// second. A proof is then a proof among the orders that they allow.
	Before [][2]int
	// Flights, if not nil, limits how far one flight goes.
	Flights *Flights
	// Fleet, if not nil, shares the targets among several vehicles. Score and Landings do not read it.
	Fleet *Fleet
}

// Flights limits how far one flight goes. An order is then flown in as many
// consecutive flights as is cheapest, which land at a depot in between. All
// amounts are in the units of Legs, and the lists are indexed as its rows are.
type Flights struct {
	// Limit bounds a flight's legs and stays together; FirstLimit, the first flight's.
	Limit, FirstLimit float64
	Stay              []float64
	// ToDepot[0] is the way from the start of the route, and FromDepot[0] the way
	// to its end. Both are 0 if the depot is the base. Any of these legs may be
	// closed. Where one is, a target may be within reach only by way of others.
	ToDepot, FromDepot []float64
}

// Score is the worth of one order.
type Score struct {
	Utility   float64 // votes honoured
	Cost      float64 // sum of the legs, those from and to the base included
	Objective float64 // Gamma*Utility - Cost
}

// Score evaluates an order, which must hold each target once, in O(n²). One that
// must fly a closed leg has a Cost of +Inf and an Objective of -Inf.
func (p Problem) Score(order []int) Score {
	s := Score{Utility: p.internal().Utility(order), Cost: p.internal().Cost(order)}
	s.Objective = p.Gamma*s.Utility - s.Cost
	return s
}

// Landings gives, for the cheapest way to fly an order, how many of its targets
// have been visited at each landing between two flights. An order that cannot be
// flown has none.
func (p Problem) Landings(order []int) []int {
	if p.Flights == nil {
		return nil
	}
	landings, _ := p.internal().Split(core.RouteOf(order), core.Closed)
	return landings
}

func (p Problem) targets() int { return len(p.Legs) - 1 }

// internal shares p's tables.
func (p Problem) internal() core.Problem {
	return core.Problem{
		Legs: p.Legs, Votes: p.Votes, Gamma: p.Gamma, Before: p.Before, Flights: (*core.Flights)(p.Flights),
		Fleet: p.Fleet.internal(),
	}
}
