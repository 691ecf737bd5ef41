package solver

import (
	"errors"
	"slices"
)

// rules are a problem's Before, by place.
type rules struct {
	earlier, later [][]int32 // those that must be before, and after, each place; nil without rules
}

func newRules(p Problem) (r rules) {
	if len(p.Before) > 0 {
		r = rules{make([][]int32, len(p.Legs)), make([][]int32, len(p.Legs))}
	}
	for _, rule := range p.Before {
		a, b := int32(rule[0]+1), int32(rule[1]+1)
		r.later[a], r.earlier[b] = append(r.later[a], b), append(r.earlier[b], a)
	}
	return r
}

func (r rules) hasRules() bool { return r.later != nil }

func checkRules(p Problem) error {
	for _, rule := range p.Before {
		if min(rule[0], rule[1]) < 0 || max(rule[0], rule[1]) >= p.targets() {
			return errors.New("a rule names a target that the problem does not have")
		}
	}
	if !newRules(p).obey(routeOf(newRandom(0, 0).permutation(p.targets()))) {
		return errors.New("the rules contradict each other")
	}
	return nil
}

// obey holds each target of a route back until the rules let it go, and reports
// whether they all could. A route that keeps the rules is not changed.
func (r rules) obey(of route) bool {
	if !r.hasRules() {
		return true
	}
	waits := make([]int, len(r.earlier)) // for each earlier place, and for its own turn
	for place, earlier := range r.earlier {
		waits[place] = len(earlier) + 1
	}
	next := 1
	var release func(place int32)
	release = func(place int32) {
		if waits[place]--; waits[place] == 0 {
			of[next] = place
			next++
			for _, later := range r.later[place] {
				release(later)
			}
		}
	}
	for _, place := range slices.Clone(of[1 : len(of)-1]) {
		release(place)
	}
	return next == len(of)-1
}

// implied is true at a*size+b if the rules put a before b, directly or through others.
func (r rules) implied() []bool {
	size := len(r.later)
	before := make([]bool, size*size)
	var mark func(row []bool, place int32)
	mark = func(row []bool, place int32) {
		for _, later := range r.later[place] {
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

// loadRules keeps the rules between the places of a stretch.
func (s *stretch) loadRules(in *instance) {
	if s.later = s.later[:0]; !in.hasRules() {
		return
	}
	own := make(map[int32]int32, s.size)
	for place, name := range s.names {
		own[name] = int32(place)
	}
	s.later = resized(s.later, s.size)
	for place, name := range s.names {
		s.later[place] = s.later[place][:0]
		for i := 0; int(name) < len(in.later) && i < len(in.later[name]); i++ {
			if later, ok := own[in.later[name][i]]; ok {
				s.later[place] = append(s.later[place], later)
				s.legs[int(later)*s.size+place] = longestLeg // so that no move is spent on it
			}
		}
	}
}

// allows reports whether a move keeps the rules and the flights' limits.
func (s *stretch) allows(m move) bool {
	for p := m.a; p < m.d && len(s.later) > 0; p++ {
		for _, later := range s.later[s.order[p]] {
			if m.moved(int(s.position[later])) < m.moved(p) {
				return false
			}
		}
	}
	return s.flights == nil || s.withinLimits(m)
}

// moved gives where the move takes a position.
func (m move) moved(p int) int {
	if from, to := m.turned(); m.turn != turnNeither && from <= p && p < to {
		p = from + to - 1 - p
	}
	switch {
	case p < m.a || p >= m.d:
		return p
	case p < m.b:
		return p + m.d - m.b
	case p < m.c:
		return p + (m.d - m.c) - (m.b - m.a)
	}
	return p - (m.c - m.a)
}
