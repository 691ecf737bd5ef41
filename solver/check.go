package solver

import (
	"errors"
	"fmt"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// largestAmount keeps every product and sum that the methods form finite.
const largestAmount = 1e50

func isAmount(v float64) bool { return v >= 0 && v <= largestAmount } // and so not NaN

func isLeg(v float64) bool { return isAmount(v) || core.IsClosed(v) }

func (p Problem) check() error {
	if len(p.Legs) == 0 {
		return errors.New("the table of legs needs a row for the base")
	}
	if !isAmount(p.Gamma) {
		return fmt.Errorf("gamma is %v; it must be a number from 0 to %g", p.Gamma, largestAmount)
	}
	if err := checkTable("legs", p.Legs, len(p.Legs), isLeg); err != nil {
		return err
	}
	if err := errors.Join(p.checkRules(), p.checkFlights()); err != nil || p.Votes == nil {
		return err
	}
	return checkTable("votes", p.Votes, p.targets(), isAmount)
}

func checkTable(name string, table [][]float64, size int, valid func(float64) bool) error {
	if len(table) != size {
		return fmt.Errorf("%s has %d rows, not %d", name, len(table), size)
	}
	for i, row := range table {
		if len(row) != size {
			return fmt.Errorf("%s[%d] has %d entries, not %d", name, i, len(row), size)
		}
		for j, v := range row {
			if i != j && !isAmount(v) && !valid(v) { // the first test is inlined, and mostly enough
				return fmt.Errorf("%s[%d][%d] is %v; it must be a number from 0 to %g", name, i, j, v, largestAmount)
			}
		}
	}
	return nil
}

func (p Problem) checkRules() error {
	for _, rule := range p.Before {
		if min(rule[0], rule[1]) < 0 || max(rule[0], rule[1]) >= p.targets() {
			return errors.New("a rule names a target that the problem does not have")
		}
	}
	anyRoute := core.RouteOf(random.New(0, 0).Perm(p.targets()))
	if !core.NewRules(p.internal()).Repair(anyRoute) {
		return errors.New("the rules contradict each other")
	}
	return nil
}

func (p Problem) checkFlights() error {
	f, size := p.Flights, len(p.Legs)
	if f == nil {
		return nil
	}
	validList := func(list []float64, valid func(float64) bool) bool {
		return len(list) == size && !slices.ContainsFunc(list, func(v float64) bool { return !valid(v) })
	}
	listsValid := validList(f.Stay, isAmount) && validList(f.ToDepot, isLeg) && validList(f.FromDepot, isLeg)
	if !listsValid || !isAmount(f.Limit) || !isAmount(f.FirstLimit) {
		return errors.New("flights need two limits, and for each place a stay and two legs, all zero or more")
	}
	if p.internal().HasClosedLegs() {
		return nil // what is within reach is then for the search to find
	}
	for i := 1; i < size; i++ {
		if f.FromDepot[i]+f.Stay[i]+f.ToDepot[i] > f.Limit {
			return errors.New("a target is out of reach of the depot")
		}
	}
	if f.ToDepot[0] > f.FirstLimit || f.FromDepot[0] > f.Limit {
		return errors.New("the start or the end of the route is out of reach of the depot")
	}
	return nil
}
