package solver

import (
	"flag"
	"math"
	"os"
	"slices"
	"testing"

	"pgregory.net/rapid"
)

// TestMain seeds the property tests; -rapid.seed chooses other cases.
func TestMain(m *testing.M) {
	if err := flag.Set("rapid.seed", "1"); err != nil {
		panic(err)
	}
	os.Exit(m.Run())
}

func square(size int, at func(i, j int) float64) [][]float64 {
	table := make([][]float64, size)
	for i := range table {
		table[i] = make([]float64, size)
		for j := range table[i] {
			table[i][j] = at(i, j)
		}
	}
	return table
}

// drawProblem mixes zeros, ties, fractions, asymmetry and junk on the diagonals.
func drawProblem(t *rapid.T, fewest, most int) Problem {
	n := rapid.IntRange(fewest, most).Draw(t, "targets")
	rng := newRandom(rapid.Int64().Draw(t, "seed"), 0)
	amounts := []func(i, j int) float64{
		func(int, int) float64 { return rng.unit() * 100 },
		func(int, int) float64 { return float64(rng.below(11)) },
		func(int, int) float64 { return float64(rng.below(2)) },
		func(int, int) float64 { return float64(rng.below(4)) / 3 },
		func(int, int) float64 { return 0 },
	}
	p := Problem{
		Legs:  square(n+1, amounts[rapid.IntRange(0, 4).Draw(t, "legs")]),
		Votes: square(n, amounts[rapid.IntRange(0, 4).Draw(t, "votes")]),
	}
	if rapid.Bool().Draw(t, "symmetric") {
		p.Legs = square(n+1, func(i, j int) float64 { return p.Legs[min(i, j)][max(i, j)] })
	}
	p.Gamma = p.DefaultGamma() * rapid.SampledFrom([]float64{1, 0.05, 20, 0}).Draw(t, "balance")
	return p
}

// scattered is a mission in a 100 by 100 square with the paper's uniform votes.
func scattered(n int, seed int64) Problem {
	rng := newRandom(seed, 0)
	x, y := make([]float64, n+1), make([]float64, n+1)
	for i := range x {
		x[i], y[i] = 100*rng.unit(), 100*rng.unit()
	}
	p := Problem{
		Legs:  square(n+1, func(i, j int) float64 { return math.Hypot(x[i]-x[j], y[i]-y[j]) }),
		Votes: square(n, func(int, int) float64 { return float64(rng.below(11)) }),
	}
	for i := range n {
		for j := range i {
			p.Votes[i][j] = 10 - p.Votes[j][i]
		}
	}
	p.Gamma = p.DefaultGamma()
	return p
}

// bruteForce tries every order.
func bruteForce(p Problem) float64 {
	order := make([]int, p.targets())
	for i := range order {
		order[i] = i
	}
	var best func(fixed int) float64
	best = func(fixed int) float64 {
		if fixed == len(order) && !keeps(p, order) {
			return math.Inf(-1)
		} else if fixed == len(order) {
			return p.Score(order).Objective
		}
		value := math.Inf(-1)
		for i := fixed; i < len(order); i++ {
			order[fixed], order[i] = order[i], order[fixed]
			value = max(value, best(fixed+1))
			order[fixed], order[i] = order[i], order[fixed]
		}
		return value
	}
	return best(0)
}

func near(a, b float64) bool { return math.Abs(a-b) <= 1e-8*(1+math.Abs(a)+math.Abs(b)) }

func isPermutation(order []int, n int) bool {
	for i, target := range slices.Sorted(slices.Values(order)) {
		if i != target {
			return false
		}
	}
	return len(order) == n
}
