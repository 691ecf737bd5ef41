package solver

import "slices"

// relaxation is a Lagrangian relaxation of the problem. With y(a,b) for "a is
// before b" and x(a,b) for "a is just before b", it keeps x(a,b) <= y(a,b) and
// that the legs between targets form a spanning tree. It drops, at a price each,
//
//	one leg into and one leg out of each target
//	y(a,b) + y(b,c) + y(c,a) + x(b,a) <= 2    for every three targets
//
// Whatever the prices, its best value is no less than any order's. Targets are
// numbered from 0 here.
type relaxation struct {
	*instance
	prices
	// before[a*n+b] is the worth of a before b, and next[a*n+b] the further worth of a just before b.
	before, next []float64
	tree         tree
	ordered      []bool // as rules.implied gives it
}

type prices struct {
	in, out []float64
	// triples has three prices for each cycle, in the order of eachCycle: one for
	// each pair of it that may be flown backwards. It is empty for large problems.
	triples []float64
}

func (p prices) clone() prices {
	return prices{slices.Clone(p.in), slices.Clone(p.out), slices.Clone(p.triples)}
}

// mostForTriples is the size at which their n³ prices cost too much.
const mostForTriples = 130

func (in *instance) pricesTriples() bool {
	return (in.hasVotes || in.hasRules()) && in.n <= mostForTriples
}

func newRelaxation(in *instance) *relaxation {
	n := in.n
	x := &relaxation{instance: in, before: make([]float64, n*n), next: make([]float64, n*n)}
	x.in, x.out = make([]float64, n), make([]float64, n)
	if x.ordered = in.implied(); in.pricesTriples() {
		x.triples = make([]float64, n*(n-1)*(n-2))
	}
	return x
}

// eachCycle visits every cycle a, b, c that has its smallest target first, with
// the index of its prices for x(b,a), x(c,b) and x(a,c).
func (x *relaxation) eachCycle(visit func(a, b, c, index int)) {
	index := 0
	for a := 0; a < x.n && len(x.triples) > 0; a++ {
		for b := a + 1; b < x.n; b++ {
			for c := a + 1; c < x.n; c++ {
				if c != b {
					visit(a, b, c, index)
					index += 3
				}
			}
		}
	}
}

// setPlainWorths fills before and next as they are with no prices on triples.
func (x *relaxation) setPlainWorths() {
	for a := range x.n {
		margins, legs := x.marginsOf(int32(a + 1))[1:], x.legsFrom(int32(a + 1))[1:]
		before, next := x.before[a*x.n:][:x.n], x.next[a*x.n:][:x.n]
		for b := range x.n {
			before[b], next[b] = margins[b]/2, -legs[b]
		}
	}
	for i, ordered := range x.ordered {
		if a, b := i/x.size, i%x.size; ordered {
			x.before[(b-1)*x.n+a-1] = impossible
			if slices.ContainsFunc(x.later[a], func(c int32) bool { return x.ordered[int(c)*x.size+b] }) {
				x.next[(a-1)*x.n+b-1] = impossible // another must come between them
			}
		}
	}
}

// impossible is the worth of what the rules forbid.
const impossible = -1e200

// enter and leave are the worths of a target being first and last.
func (x *relaxation) enter(a int) float64 {
	if x.hasRules() && x.earlier[a+1] != nil {
		return impossible
	}
	return x.in[a] - x.leg(0, int32(a+1))
}

func (x *relaxation) leave(a int) float64 {
	if x.hasRules() && x.later[a+1] != nil {
		return impossible
	}
	return x.out[a] - x.leg(int32(a+1), 0)
}

// relaxed is a best solution of the relaxation, or a mean of several.
type relaxed struct {
	in, out      []float64
	before, next []float64 // only where triples have prices
}

// solve returns the relaxation's value, and moves mean towards its solution by a share.
func (x *relaxation) solve(mean *relaxed, share float64) float64 {
	n, value := x.n, x.neutral
	if len(x.triples) > 0 || x.tree.size == 0 {
		value += x.priceTriples()
		x.tree.reset(n)
		inBlocks(n, func(a, b int) {
			x.tree.setPair(a, b, x.before[a*n+b], x.before[b*n+a], x.next[a*n+b], x.next[b*n+a])
		})
	}
	value += x.tree.span(x.out, x.in)
	first, last := 0, 0
	enter, leave := x.enter, x.leave
	for a := range n {
		if value -= x.in[a] + x.out[a]; enter(a) > enter(first) {
			first = a
		}
		if leave(a) > leave(last) {
			last = a
		}
	}
	x.blend(mean, share, first, last)
	return value + enter(first) + leave(last)
}

func (x *relaxation) priceTriples() (constant float64) {
	x.setPlainWorths()
	n := x.n
	x.eachCycle(func(a, b, c, index int) {
		p := x.triples[index:][:3]
		if sum := p[0] + p[1] + p[2]; sum > 0 {
			constant += 2 * sum
			x.before[a*n+b] -= sum
			x.before[b*n+c] -= sum
			x.before[c*n+a] -= sum
			x.next[b*n+a] -= p[0]
			x.next[c*n+b] -= p[1]
			x.next[a*n+c] -= p[2]
		}
	})
	return constant
}

func (x *relaxation) blend(mean *relaxed, share float64, first, last int) {
	n := x.n
	for _, values := range [][]float64{mean.in, mean.out, mean.before, mean.next} {
		for i := range values {
			values[i] *= 1 - share
		}
	}
	mean.in[first] += share
	mean.out[last] += share
	ahead := func(a, b int) bool {
		return x.before[a*n+b] > x.before[b*n+a] || a < b && x.before[a*n+b] == x.before[b*n+a]
	}
	for i := range mean.before {
		if a, b := i/n, i%n; ahead(a, b) {
			mean.before[i] += share
		}
	}
	for _, leg := range x.tree.legs {
		a, b := leg[0], leg[1]
		mean.out[a] += share
		if mean.in[b] += share; mean.next == nil {
			continue
		}
		if mean.next[a*n+b] += share; !ahead(a, b) {
			mean.before[a*n+b] += share
			mean.before[b*n+a] -= share
		}
	}
}
