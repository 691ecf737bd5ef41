// Package oracle is for tests: it draws awkward problems, and judges and solves small ones
// by plain methods that share no code with the solver's.
package oracle

import (
	"math"
	"slices"
	"sort"

	"sortie/solver"
)

// Outcome is the worth that a solution visits, what it costs, and the votes that it forgoes.
type Outcome struct{ Worth, Cost, Forgone float64 }

// Loss is what the solver's proofs are about.
func (o Outcome) Loss(gamma float64) float64 { return o.Cost + gamma*o.Forgone }

// Judge reports whether a well-formed solution is allowed, and if so its outcome and its order.
func Judge(p solver.Problem, solution solver.Solution) (o Outcome, order []int, allowed bool) {
	var days []day
	for vehicle, route := range solution {
		own, allowed := flyRoute(p, vehicle, route)
		if !allowed {
			return o, nil, false
		}
		days = append(days, own)
	}
	return combine(p, days, p.FirstVehicles())
}

func combine(p solver.Problem, days []day, firstVehicles map[int]int) (o Outcome, order []int, allowed bool) {
	start, finish, shared, overheads := make([]float64, len(p.Visits)), 0.0, math.Inf(1), 0.0
	for vehicle, own := range days {
		for i, target := range own.order {
			visit := p.Visits[target]
			if visit.First && (i > 0 || firstVehicles[target] != vehicle) || visit.Last && i < len(own.order)-1 {
				return o, nil, false
			}
			start[target] = own.starts[i]
			o.Worth += visit.Worth
		}
		order = append(order, own.order...)
		finish = max(finish, own.done)
		shared = min(shared, p.Vehicles[vehicle].FirstClimb()+p.Vehicles[vehicle].LastDescent())
	}
	for _, own := range days {
		o.Cost += own.legs + 0.9*(finish-own.done)
		overheads += own.overheads
	}
	o.Cost = p.Speed * (o.Cost + max(0, overheads-shared))
	sort.SliceStable(order, func(i, j int) bool { return start[order[i]] < start[order[j]] })
	rank := slices.Repeat([]int{len(order)}, len(p.Visits))
	for i, target := range order {
		rank[target] = i
	}
	for _, rule := range p.Before {
		if rank[rule[0]] > rank[rule[1]] {
			return o, nil, false
		}
	}
	for a, visit := range p.Visits {
		if visit.Must && rank[a] == len(order) {
			return o, nil, false
		}
		for b := 0; b < a && p.Votes != nil; b++ {
			honoured := 0.0
			if rank[a] < rank[b] {
				honoured = p.Votes[a][b]
			} else if rank[b] < rank[a] {
				honoured = p.Votes[b][a]
			}
			o.Forgone += max(p.Votes[a][b], p.Votes[b][a]) - honoured
		}
	}
	return o, order, true
}

// Outcomes are those of the allowed solutions with the most worth.
type Outcomes []Outcome

// BruteForce tries every route for every vehicle, with every choice of landings.
func BruteForce(p solver.Problem) (all Outcomes) {
	firstVehicles, bySet := p.FirstVehicles(), make([][][]day, len(p.Vehicles))
	for vehicle := range bySet {
		bySet[vehicle] = allDays(p, vehicle)
	}
	var choose func(days []day, left int)
	choose = func(days []day, left int) {
		if len(days) < len(bySet) {
			for set, own := range bySet[len(days)] {
				for i := 0; i < len(own) && set&left == set; i++ {
					choose(append(days, own[i]), left&^set)
				}
			}
			return
		}
		switch o, _, allowed := combine(p, days, firstVehicles); {
		case !allowed:
		case len(all) > 0 && Same(o.Worth, all[0].Worth):
			all = append(all, o)
		case len(all) == 0 || o.Worth > all[0].Worth:
			all = append(all[:0], o)
		}
	}
	choose(nil, 1<<len(p.Visits)-1)
	return all
}

// allDays lists a vehicle's allowed routes, by their sets of targets.
func allDays(p solver.Problem, vehicle int) [][]day {
	bySet, v := make([][]day, 1<<len(p.Visits)), p.Vehicles[vehicle]
	var extend func(order []int, set int)
	extend = func(order []int, set int) {
		for landings := 0; landings == 0 || v.HasLimit() && landings < 2<<len(order); landings++ {
			if own, allowed := flyRoute(p, vehicle, WithLandings(order, landings)); allowed {
				bySet[set] = append(bySet[set], own)
			}
		}
		for target := range p.Visits {
			if set>>target&1 == 0 {
				extend(append(order, target), set|1<<target)
			}
		}
	}
	extend(nil, 0)
	return bySet
}

// WithLandings lands after the count of targets of each bit.
func WithLandings(order []int, landings int) (route solver.Route) {
	from := 0
	for visited := range len(order) + 1 {
		if landings>>visited&1 == 1 {
			route = append(route, order[from:visited])
			from = visited
		}
	}
	return append(route, order[from:])
}

// LeastLoss is +Inf if no solution is allowed.
func (all Outcomes) LeastLoss(gamma float64) float64 {
	least := math.Inf(1)
	for _, o := range all {
		least = min(least, o.Loss(gamma))
	}
	return least
}

// Subsets is the least loss by the plain dynamic programme, for sizes beyond brute force. It is for one route
// from the place after the targets at a speed of 1, and knows no rules.
func Subsets(p solver.Problem) float64 {
	n, legs := len(p.Visits), p.Legs[0]
	best, least := make([]float64, n<<n), math.Inf(1)
	for visited := 1; visited < 1<<n; visited++ {
		for last := range n {
			if visited>>last&1 == 0 {
				continue
			}
			before, loss, forgone := visited&^(1<<last), math.Inf(1), 0.0
			if before == 0 {
				loss = legs[n][last]
			}
			for other := range n {
				if before>>other&1 == 1 {
					loss = min(loss, best[before*n+other]+legs[other][last])
					forgone += max(0, p.Votes[last][other]-p.Votes[other][last])
				}
			}
			best[visited*n+last] = loss + p.Gamma*forgone
			if visited == 1<<n-1 {
				least = min(least, best[visited*n+last]+legs[last][n])
			}
		}
	}
	return least
}

// Same compares two amounts to the precision of a proof.
func Same(a, b float64) bool { return a == b || math.Abs(a-b) <= 1e-9*min(a, b) }
