package analysis

import (
	"cmp"
	"slices"

	"sortie/model/internal/travel"
	"sortie/solver"
)

// LeastDifference is the share of pairs in which any two alternatives differ.
const LeastDifference = 0.15

// Search solves a problem, and ranks all of its targets.
type Search func(p solver.Problem) ([]int, error)

// Alternatives finds good orders that differ from a first one and from each other.
// Each is the best under a penalty for every pair that it has as an earlier order
// does. That penalty is raised until the order differs enough.
type Alternatives struct {
	problem      solver.Problem
	orders       [][]int
	penalties    []float64 // for each of the orders
	firstPenalty float64
}

// NewAlternatives takes an order of two targets or more, and its score.
func NewAlternatives(p solver.Problem, first []int, score solver.Score) *Alternatives {
	pairs := float64(len(first)*(len(first)-1)) / 2
	return &Alternatives{
		problem: p, orders: [][]int{first}, penalties: []float64{0},
		firstPenalty: 0.01 * cmp.Or(score.Cost+p.Gamma*score.Utility, 1) / pairs,
	}
}

// Next returns an order that is good at some gamma and differs from those that
// are kept, or nil if the highest penalty brings none.
func (a *Alternatives) Next(gamma float64, search Search) (order []int, err error) {
	const mostRaises, raise = 14, 1.6
	if gamma != a.problem.Gamma {
		a.problem.Gamma = gamma
		clear(a.penalties)
	}
	order = a.orders[len(a.orders)-1]
	isClose := func(other []int) bool { return KendallDistance(other, order) < LeastDifference }
	for range mostRaises {
		for i, other := range a.orders {
			if isClose(other) {
				a.penalties[i] = max(a.firstPenalty, raise*a.penalties[i])
			}
		}
		if order, err = search(a.penalised()); err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(a.orders, isClose) {
			return order, nil
		}
	}
	return nil, nil
}

// Keep makes later orders differ from this one too.
func (a *Alternatives) Keep(order []int) {
	a.orders = append(a.orders, order)
	a.penalties = append(a.penalties, 0)
}

// penalised turns each penalty into votes for the opposite order.
func (a *Alternatives) penalised() solver.Problem {
	p := a.problem
	votes := travel.NewSquare(len(p.Votes))
	for i, row := range p.Votes {
		for j, v := range row {
			votes[i][j] = p.Gamma * v
		}
	}
	for k, order := range a.orders {
		for at, later := range order {
			for _, earlier := range order[:at] {
				votes[later][earlier] += a.penalties[k]
			}
		}
	}
	p.Votes = votes
	p.Gamma = 1
	return p
}
