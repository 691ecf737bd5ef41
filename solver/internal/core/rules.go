package core

import "slices"

// Rules are a problem's precedence constraints, by place. Both lists are nil if there are none.
type Rules struct {
	Earlier, Later [][]int32 // the places that must be before, and after, each place
}

// NewRules indexes p.Before.
func NewRules(p Problem) Rules {
	if len(p.Before) == 0 {
		return Rules{}
	}
	r := Rules{make([][]int32, len(p.Legs)), make([][]int32, len(p.Legs))}
	for _, rule := range p.Before {
		a, b := int32(rule[0]+1), int32(rule[1]+1)
		r.Later[a] = append(r.Later[a], b)
		r.Earlier[b] = append(r.Earlier[b], a)
	}
	return r
}

// Any reports whether there is a rule.
func (r Rules) Any() bool { return r.Later != nil }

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
