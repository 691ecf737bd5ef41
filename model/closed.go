package model

import (
	"errors"
	"fmt"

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
	if len(p.targets) == 0 && travel.IsClosed(p.toEnd(p.start)) {
		return p.closedLegOf(nil)
	}
	for target := 1; target <= len(p.targets); target++ {
		canArrive, canLeave := false, false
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

// closedLegOf names the first closed leg that an order would fly without landing.
func (p problem) closedLegOf(order []int) error {
	at := p.start
	for i := 0; i <= len(order); i++ {
		next := p.end
		if i < len(order) {
			next = order[i] + 1
		}
		if next >= 0 && next != at && travel.IsClosed(p.costs[at][next]) {
			return fmt.Errorf("the leg from “%s” to “%s” is closed", p.places[at].Name, p.places[next].Name)
		}
		at = next
	}
	return errors.New("the closed legs leave no way to fly this order within the endurance")
}

// withAdvice says what to do about the solver's finding that there is no route.
func (m Mission) withAdvice(err error) error {
	if errors.Is(err, solver.ErrNoRoute) {
		return m.whyClosed(fmt.Errorf("%w; open a leg, leave a target out or drop a rule", err))
	}
	return err
}
