package analysis

import (
	"math"
	"slices"

	"sortie/solver"
)

// Positions inverts an order: it gives each target's place in it.
func Positions(order []int) []int {
	position := make([]int, len(order))
	for at, target := range order {
		position[target] = at
	}
	return position
}

// KendallDistance is the share of pairs that two orders have the other way round.
func KendallDistance(a, b []int) float64 {
	position, opposed := Positions(b), 0
	for at, later := range a {
		for _, earlier := range a[:at] {
			if position[earlier] > position[later] {
				opposed++
			}
		}
	}
	return 2 * float64(opposed) / float64(len(a)*(len(a)-1))
}

// VotesGained is how many more votes one order honours than another. It sorts by insertion,
// and so takes as many steps as there are pairs that they order otherwise.
func VotesGained(votes [][]float64, old, order []int) (gained float64) {
	position, sorted := Positions(old), slices.Clone(order)
	for i := range sorted {
		for ; i > 0 && position[sorted[i-1]] > position[sorted[i]]; i-- {
			earlier, later := sorted[i-1], sorted[i]
			gained += votes[earlier][later] - votes[later][earlier]
			sorted[i-1], sorted[i] = later, earlier
		}
	}
	return gained
}

// Moved is a copy of an order with the item at one index taken to another.
func Moved[T any](order []T, from, to int) []T {
	return slices.Insert(slices.Delete(slices.Clone(order), from, from+1), to, order[from])
}

// BrokenRule finds a rule of the problem that an order does not keep.
func BrokenRule(p solver.Problem, order []int) (rule [2]int, broken bool) {
	position := Positions(order)
	for _, rule := range p.Before {
		if position[rule[0]] > position[rule[1]] {
			return rule, true
		}
	}
	return rule, false
}

// Shift is what moving one stop to another position would change.
type Shift struct {
	Cost, Utility float64 // more than before
	Forbidden     bool    // by a rule or a closed leg
}

// Shifts has one for each position that the stop at an index could take, with
// the others kept in their order. It takes O(n²), and O(n³) at worst with flights.
func Shifts(p solver.Problem, order []int, from int) []Shift {
	legsOnly := p
	legsOnly.Votes = nil
	shifts := make([]Shift, len(order))
	target, costNow := order[from], legsOnly.Score(order).Cost
	for _, step := range []int{-1, 1} {
		utility := 0.0
		for to := from + step; to >= 0 && to < len(order); to += step {
			utility += float64(step) * (p.Votes[order[to]][target] - p.Votes[target][order[to]])
			changed := Moved(order, from, to)
			_, broken := BrokenRule(p, changed)
			shifts[to] = Shift{Cost: legsOnly.Score(changed).Cost - costNow, Utility: utility, Forbidden: broken}
			if math.IsInf(shifts[to].Cost, 1) {
				shifts[to] = Shift{Utility: utility, Forbidden: true}
			}
		}
	}
	return shifts
}

// WithFirst adds the rules that put a target before all others.
func WithFirst(p solver.Problem, order []int, first int) solver.Problem {
	p.Before = slices.Clone(p.Before)
	for _, other := range order {
		if other != first {
			p.Before = append(p.Before, [2]int{first, other})
		}
	}
	return p
}
