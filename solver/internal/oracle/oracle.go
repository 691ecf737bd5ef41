// Package oracle is for tests: it draws awkward problems, and solves small ones
// by plain methods that share no arithmetic with the solver's.
package oracle

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
)

// Keeps reports whether order holds each target once, and keeps the rules.
func Keeps(p core.Problem, order []int) bool {
	broken := func(rule [2]int) bool { return slices.Index(order, rule[0]) > slices.Index(order, rule[1]) }
	return core.IsOrder(order, p.Targets()) && !slices.ContainsFunc(p.Before, broken)
}

// Flown is the cost of an order with a landing after the count of targets of each bit, or +Inf.
func Flown(p core.Problem, order []int, landings int) float64 {
	if len(order) == 0 {
		return 0
	}
	return flownToTheEnd(p, order, landings)
}

// flownToTheEnd flies from the start to the end even with no targets.
func flownToTheEnd(p core.Problem, order []int, landings int) (cost float64) {
	f, size := p.Flights, len(p.Legs)
	if f == nil {
		f = &core.Flights{FirstLimit: math.Inf(1), Stay: make([]float64, size)}
	}
	legs, at, limit, used := p.Legs[0], 0, f.FirstLimit, 0.0
	fly := func(leg, stay float64) {
		cost += leg
		used += leg + stay
		if used > limit {
			cost = math.Inf(1)
		}
	}
	for i := range len(order) + 1 {
		if landings>>i&1 == 1 {
			fly(f.ToDepot[at], 0)
			legs, limit, used = f.FromDepot, f.Limit, 0
		}
		at = 0
		if i < len(order) {
			at = order[i] + 1
		}
		fly(legs[at], f.Stay[at])
		legs = p.Legs[at]
	}
	return cost
}

// Outcome is what an order costs, and the votes that it forgoes.
type Outcome struct{ Cost, Forgone float64 }

// Loss is what the solver's proofs are about.
func (o Outcome) Loss(gamma float64) float64 { return o.Cost + gamma*o.Forgone }

// OutcomeOf tries every choice of landings.
func OutcomeOf(p core.Problem, order []int) Outcome {
	o := Outcome{Cost: Flown(p, order, 0)}
	for landings := 1; p.Flights != nil && landings < 2<<len(order); landings++ {
		o.Cost = min(o.Cost, Flown(p, order, landings))
	}
	o.Forgone = forgone(p, order)
	return o
}

func forgone(p core.Problem, order []int) (votes float64) {
	for i := 0; i < len(order) && p.Votes != nil; i++ {
		for _, earlier := range order[:i] {
			votes += max(0, p.Votes[order[i]][earlier]-p.Votes[earlier][order[i]])
		}
	}
	return votes
}

// Outcomes are those of all orders.
type Outcomes []Outcome

// BruteForce tries every order that keeps the rules.
func BruteForce(p core.Problem) (all Outcomes) {
	eachOrder(p.Targets(), func(order []int) {
		if Keeps(p, order) {
			all = append(all, OutcomeOf(p, order))
		}
	})
	return all
}

func eachOrder(targets int, visit func(order []int)) {
	var extend func(order []int)
	extend = func(order []int) {
		if len(order) == targets {
			visit(order)
		}
		for target := range targets {
			if !slices.Contains(order, target) {
				extend(append(order, target))
			}
		}
	}
	extend(make([]int, 0, targets))
}

// LeastLoss is +Inf if no order can be flown.
func (all Outcomes) LeastLoss(gamma float64) float64 {
	least := math.Inf(1)
	for _, o := range all {
		least = min(least, o.Loss(gamma))
	}
	return least
}

// Subsets is the least loss by the plain dynamic programme, for sizes beyond
// brute force. It knows neither rules nor flights.
func Subsets(p core.Problem) float64 {
	n := p.Targets()
	best, least := make([]float64, n<<n), math.Inf(1)
	for visited := 1; visited < 1<<n; visited++ {
		for last := range n {
			if visited>>last&1 == 0 {
				continue
			}
			before, loss, forgone := visited&^(1<<last), math.Inf(1), 0.0
			if before == 0 {
				loss = p.Legs[0][last+1]
			}
			for other := range n {
				if before>>other&1 == 1 {
					loss = min(loss, best[before*n+other]+p.Legs[other+1][last+1])
					forgone += max(0, p.Votes[last][other]-p.Votes[other][last])
				}
			}
			best[visited*n+last] = loss + p.Gamma*forgone
			if visited == 1<<n-1 {
				least = min(least, best[visited*n+last]+p.Legs[last+1][0])
			}
		}
	}
	return least
}

// Same compares two losses or costs to the precision of a proof.
func Same(a, b float64) bool { return a == b || math.Abs(a-b) <= core.Precision*min(a, b) }
