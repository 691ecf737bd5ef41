package solver

import (
	"cmp"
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
	if err := errors.Join(p.checkRules(), cmp.Or(p.checkFleet(), p.checkFlights())); err != nil || p.Votes == nil {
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
	listsValid := p.isList(f.Stay, isAmount) && p.isList(f.ToDepot, isLeg) && p.isList(f.FromDepot, isLeg)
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
	stranded := f.ToDepot[0] > f.FirstLimit
	if p.Fleet != nil {
		stranded = slices.ContainsFunc(p.Fleet.Vehicles, func(v Vehicle) bool { return v.ToDepot > v.FirstLimit })
	}
	if stranded || f.FromDepot[0] > f.Limit {
		return errors.New("the start or the end of the route is out of reach of the depot")
	}
	return nil
}

func (p Problem) checkFleet() error {
	f := p.Fleet
	if f == nil {
		return nil
	}
	if len(f.Vehicles) == 0 || !p.isList(f.Stay, isAmount) || !isAmount(f.Descent) {
		return errors.New("a fleet needs a vehicle, a descent, and a stay for each place, all zero or more")
	}
	for i, v := range f.Vehicles {
		amountsValid := isAmount(v.Ready) && isAmount(v.FirstLimit) && isLeg(v.ToDepot)
		if !amountsValid || v.FromStart != nil && !p.isList(v.FromStart, isLeg) {
			return fmt.Errorf("vehicle %d needs amounts of zero or more, and a leg to each place or to none", i)
		}
	}
	return nil
}

// isList reports whether there is one valid amount for each place.
func (p Problem) isList(list []float64, valid func(float64) bool) bool {
	return len(list) == len(p.Legs) && !slices.ContainsFunc(list, func(v float64) bool { return !valid(v) })
}
