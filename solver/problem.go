// Package solver orders targets for the Target Visitation Problem: a route
// leaves the base, visits each target once and returns, and should honour as
// many votes as it can for as little travel as it can.
//
// Targets are numbered from 0. The package knows no names, units or files.
package solver

import (
	"errors"
	"fmt"
	"math"
)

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
	var s Score
	at := 0
	for i, target := range order {
		s.Cost += p.Legs[at][target+1]
		at = target + 1
		if p.Votes == nil {
			continue
		}
		for _, later := range order[i+1:] {
			s.Utility += p.Votes[target][later]
		}
	}
	if at != 0 {
		s.Cost += p.Legs[at][0]
	}
	if p.Flights != nil {
		_, s.Cost = p.split(routeOf(order))
	}
	s.Objective = p.Gamma*s.Utility - s.Cost
	return s
}

func (p Problem) targets() int { return len(p.Legs) - 1 }

func (p Problem) check() error {
	if len(p.Legs) == 0 {
		return errors.New("the table of legs needs a row for the base")
	}
	if !isAmount(p.Gamma) {
		return fmt.Errorf("gamma is %v; it must be a number from 0 to %g", p.Gamma, largestAmount)
	}
	if err := checkTable("legs", p.Legs, len(p.Legs)); err != nil {
		return err
	}
	if err := errors.Join(checkRules(p), p.Flights.check(len(p.Legs))); err != nil || p.Votes == nil {
		return err
	}
	return checkTable("votes", p.Votes, p.targets())
}

func checkTable(name string, table [][]float64, size int) error {
	if len(table) != size {
		return fmt.Errorf("%s has %d rows, not %d", name, len(table), size)
	}
	for i, row := range table {
		if len(row) != size {
			return fmt.Errorf("%s[%d] has %d entries, not %d", name, i, len(row), size)
		}
		for j, v := range row {
			if i != j && !isAmount(v) && (name != "legs" || !isClosed(v)) {
				return fmt.Errorf("%s[%d][%d] is %v; it must be a number from 0 to %g", name, i, j, v, largestAmount)
			}
		}
	}
	return nil
}

// largestAmount keeps every product and sum that the methods form finite.
const largestAmount = 1e50

func isAmount(v float64) bool { return v >= 0 && v <= largestAmount && !math.IsNaN(v) }
