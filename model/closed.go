package model

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"

	"sortie/model/internal/travel"
	"sortie/solver"
)

// outlierWarning points out legs of a table that were probably meant as closed.
func (p problem) outlierWarning() []string {
	table, tabled := p.network.(travel.Table)
	if !tabled {
		return nil
	}
	found := table.Outliers()
	if found.Count == 0 {
		return nil
	}
	text := fmt.Sprintf("the leg of %s from “%s” to “%s” is far beyond the others, which reach %s",
		FormatNumber(table[found.From][found.To]), p.places[found.From].Name, p.places[found.To].Name,
		FormatNumber(found.Usual))
	if found.Count > 1 {
		text += fmt.Sprintf(" (%d legs are so long)", found.Count)
	}
	return []string{text + ". If a leg cannot be used, write “closed” in its cell: " +
		"a large number also raises the worth of every vote"}
}

// findDeadEnds names the targets that closed legs leave no way to, or no way on from.
func (p problem) findDeadEnds() (err error) {
	if len(p.targets) == 0 && p.Fleet == nil && travel.IsClosed(p.toEnd(p.start)) {
		return p.closedLegOf(nil)
	}
	for target := 1; target <= len(p.targets); target++ {
		canArrive := slices.ContainsFunc(p.starts, func(start int) bool {
			return !travel.IsClosed(p.costs[start][target])
		})
		canLeave := false
		for other := range p.Legs {
			canArrive = canArrive || other != target && !travel.IsClosed(p.Legs[other][target])
			canLeave = canLeave || other != target && !travel.IsClosed(p.Legs[target][other])
			if canArrive && canLeave {
				break
			}
		}
		name := p.places[target].Name
		if !canArrive {
			err = errors.Join(err, fmt.Errorf("no route is left: every leg to “%s” is closed", name))
		} else if !canLeave && (p.Flights == nil || travel.IsClosed(p.Flights.ToDepot[target])) {
			err = errors.Join(err, fmt.Errorf("no route is left: every leg from “%s” is closed", name))
		}
	}
	return err
}

// closedLegOf says why one vehicle cannot fly an order.
func (p problem) closedLegOf(order []int) error {
	return cmp.Or(p.closedLeg(0, order),
		errors.New("the closed legs leave no way to fly this order within the endurance"))
}

// closedLeg names the first closed leg that a vehicle would fly if it did not land on the way, or is nil.
func (p problem) closedLeg(vehicle int, order []int) (err error) {
	p.walk(vehicle, solver.Tour{Order: order}, func(from, to int) {
		if err == nil && travel.IsClosed(p.costs[from][to]) {
			err = fmt.Errorf("the leg from “%s” to “%s” is closed", p.places[from].Name, p.places[to].Name)
		}
	})
	return err
}

// withAdvice says what to do about the solver's finding that there is no route.
func (m Mission) withAdvice(p problem, err error) error {
	if errors.Is(err, solver.ErrNoRoute) && p.stranded != nil {
		return fmt.Errorf("%s, and no way was found to visit every target so; "+
			"leave targets out, or correct the endurance left", strings.Join(p.stranded, "; "))
	}
	if errors.Is(err, solver.ErrNoRoute) {
		return m.whyClosed(fmt.Errorf("%w; open a leg, leave a target out or drop a rule", err))
	}
	return err
}
