package core

import (
	"slices"

	"sortie/solver"
)

// Rules are a problem's precedence constraints, by place. Both lists are nil if there are none.
type Rules struct {
	Earlier, Later [][]int32 // the places that must be before, and after, each place
}

// NewRules indexes p.Before. On one route, first and last are rules too.
func NewRules(p solver.Problem) Rules {
	rules, places := slices.Clone(p.Before), len(p.Visits)+1
	for target, visit := range p.Visits {
		if !visit.First && !visit.Last || !IsOneRoute(p) {
			continue
		}
		for other := range p.Visits {
			if visit.First && other != target {
				rules = append(rules, [2]int{target, other})
			}
			if visit.Last && other != target {
				rules = append(rules, [2]int{other, target})
			}
		}
	}
	if len(rules) == 0 {
		return Rules{}
	}
	r := Rules{make([][]int32, places), make([][]int32, places)}
	for _, rule := range rules {
		a, b := int32(rule[0]+1), int32(rule[1]+1)
		r.Later[a] = append(r.Later[a], b)
		r.Earlier[b] = append(r.Earlier[b], a)
	}
	return r
}

// Any reports whether there is a rule.
func (r Rules) Any() bool { return r.Later != nil }

// Contradict reports whether no order keeps them all.
func (r Rules) Contradict() bool {
	route := make(Route, len(r.Later)+1)
	for place := range r.Later {
		route[place] = int32(place)
	}
	return !r.Repair(route)
}

// Repair delays each target of a route until those that must be earlier are
// visited. A route that keeps the rules is not changed. It returns false if the
// rules contradict each other.
func (r Rules) Repair(route Route) bool {
	if !r.Any() {
		return true
	}
	waits := make([]int, len(r.Earlier)) // one for each earlier place, and one for the place's own turn
	for place, earlier := range r.Earlier {
		waits[place] = len(earlier) + 1
	}
	next := 1
	var release func(place int32)
	release = func(place int32) {
		waits[place]--
		if waits[place] > 0 {
			return
		}
		route[next] = place
		next++
		for _, later := range r.Later[place] {
			release(later)
		}
	}
	for _, place := range slices.Clone(route[1 : len(route)-1]) {
		release(place)
	}
	return next == len(route)-1
}

// TransitiveClosure is true at a*places+b if the rules put a before b, directly or through others.
func (r Rules) TransitiveClosure() []bool {
	size := len(r.Later)
	before := make([]bool, size*size)
	var mark func(row []bool, place int32)
	mark = func(row []bool, place int32) {
		for _, later := range r.Later[place] {
			if !row[later] {
				row[later] = true
				mark(row, later)
			}
		}
	}
	for a := range size {
		mark(before[a*size:][:size], int32(a))
	}
	return before
}
