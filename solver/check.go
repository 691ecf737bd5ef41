package solver

import (
	"errors"
	"fmt"
	"math"
	"slices"
)

// largestAmount keeps every product and sum that the methods form finite.
const largestAmount = 1e50

func isAmount(v float64) bool { return v >= 0 && v <= largestAmount } // and so not NaN

func isLimit(v float64) bool { return isAmount(v) || math.IsInf(v, 1) }

func all(valid func(float64) bool, values ...float64) bool {
	return !slices.ContainsFunc(values, func(v float64) bool { return !valid(v) })
}

// Check reports the first thing that is malformed. The problem's other functions rely on there being none.
func (p Problem) Check() error {
	switch {
	case len(p.Legs) == 0 || len(p.Vehicles) == 0:
		return errors.New("a problem needs a table of legs and a vehicle")
	case !isAmount(p.Gamma):
		return fmt.Errorf("gamma is %v; it must be a number from 0 to %g", p.Gamma, largestAmount)
	case !isAmount(p.Speed) || p.Speed == 0:
		return fmt.Errorf("the speed is %v; it must be above 0", p.Speed)
	}
	for _, legs := range p.Legs {
		if err := checkTable("legs", legs, len(p.Legs[0]), isLimit); err != nil {
			return err
		}
	}
	for i, v := range p.Visits {
		if !all(isAmount, v.Stay, v.NotBefore, v.Worth) || !isLimit(v.Due) {
			return fmt.Errorf("target %d needs times and a worth of zero or more", i)
		}
	}
	for i, v := range p.Vehicles {
		if err := p.checkVehicle(v); err != nil {
			return fmt.Errorf("vehicle %d %w", i, err)
		}
	}
	for _, rule := range p.Before {
		if min(rule[0], rule[1]) < 0 || max(rule[0], rule[1]) >= len(p.Visits) {
			return errors.New("a rule names a target that the problem does not have")
		}
	}
	if p.Votes == nil {
		return nil
	}
	return checkTable("votes", p.Votes, len(p.Visits), isAmount)
}

func checkTable(name string, table Matrix, size int, valid func(float64) bool) error {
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

func (p Problem) checkVehicle(v Vehicle) error {
	isPlace := func(place int) bool { return place >= len(p.Visits) && place < len(p.Legs[0]) }
	switch {
	case v.Legs < 0 || v.Legs >= len(p.Legs):
		return errors.New("names a table of legs that the problem does not have")
	case !isPlace(v.Start) || !isPlace(v.Base) || !isPlace(v.End) && v.End != Open:
		return errors.New("needs a start, a base and an end among the places after the targets")
	case !v.Airborne && v.Start != v.Base:
		return errors.New("is on the ground, and not at its base")
	case !all(isAmount, v.Ready, v.Turnaround, v.Climb, v.Descent, v.Slowing),
		!all(isLimit, v.Until, v.Limit, v.FirstLimit):
		return errors.New("needs times of zero or more")
	case v.Serves != nil && len(v.Serves) != len(p.Visits):
		return errors.New("must say of each target whether it serves it")
	}
	return nil
}
