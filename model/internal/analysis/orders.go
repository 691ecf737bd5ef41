package analysis

import (
	"cmp"
	"slices"
)

// CompareVotes takes sums of weights that differ only by rounding as equal.
func CompareVotes(a, b float64) int {
	if max(a-b, b-a) <= 1e-9*(a+b+1e-3) {
		return 0
	}
	return cmp.Compare(a, b)
}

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
