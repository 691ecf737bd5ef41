package bound

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
)

// Relaxation is the Lagrangian relaxation of an instance, at some multipliers.
type Relaxation struct {
	multipliers
	instance *core.Instance
	n        int // targets
	// before[a*n+b] is the worth of a before b, and next[a*n+b] the further worth of a just before b.
	before, next []float64
	tree         tree
	ordered      []bool // the transitive closure of the rules
}

type multipliers struct {
	in, out []float64
	// cycles has three for each 3-cycle, in the order of eachCycle: one for each
	// pair of it that may be flown backwards. It is empty for large problems.
	cycles []float64
}

func (m multipliers) clone() multipliers {
	return multipliers{slices.Clone(m.in), slices.Clone(m.out), slices.Clone(m.cycles)}
}

const (
	mostForCycles = 130    // targets; beyond, their n³ multipliers cost too much
	impossible    = -1e200 // the worth of what the rules forbid
)

func usesCycles(in *core.Instance) bool {
	return (in.HasVotes() || in.Rules.Any()) && in.Targets <= mostForCycles
}

func newRelaxation(in *core.Instance) *Relaxation {
	n := in.Targets
	x := &Relaxation{
		multipliers: multipliers{in: make([]float64, n), out: make([]float64, n)},
		instance:    in, n: n, ordered: in.Rules.TransitiveClosure(),
		before: make([]float64, n*n), next: make([]float64, n*n),
	}
	if usesCycles(in) {
		x.cycles = make([]float64, n*(n-1)*(n-2))
	}
	return x
}

// eachCycle visits every cycle a, b, c that has its smallest target first, with
// the index of its multipliers for x(b,a), x(c,b) and x(a,c).
func (x *Relaxation) eachCycle(visit func(a, b, c, index int)) {
	index := 0
	for a := 0; a < x.n && len(x.cycles) > 0; a++ {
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

// setPlainWorths fills before and next as they are with no multipliers on cycles.
func (x *Relaxation) setPlainWorths() {
	in, n := x.instance, x.n
	for a := range n {
		nets, legs := in.NetVotes(int32(a + 1))[1:], in.LegsFrom(int32(a + 1))[1:]
		before, next := x.before[a*n:][:n], x.next[a*n:][:n]
		for b := range n {
			before[b], next[b] = nets[b]/2, -legs[b]
		}
	}
	for i, ordered := range x.ordered {
		if !ordered {
			continue
		}
		a, b := i/in.Places, i%in.Places
		x.before[(b-1)*n+a-1] = impossible
		if slices.ContainsFunc(in.Rules.Later[a], func(c int32) bool { return x.ordered[int(c)*in.Places+b] }) {
			x.next[(a-1)*n+b-1] = impossible // another must come between them
		}
	}
}

// asFirst is the worth of the leg from the base to a target.
func (x *Relaxation) asFirst(a int) float64 {
	if rules := &x.instance.Rules; rules.Any() && rules.Earlier[a+1] != nil {
		return impossible
	}
	return x.in[a] - x.instance.Leg(0, int32(a+1))
}

// asLast is the worth of the leg from a target to the base.
func (x *Relaxation) asLast(a int) float64 {
	if rules := &x.instance.Rules; rules.Any() && rules.Later[a+1] != nil {
		return impossible
	}
	return x.out[a] - x.instance.Leg(int32(a+1), 0)
}

// solution is a best solution of the relaxation, or a mean of several.
type solution struct {
	in, out      []float64 // the degrees
	before, next []float64 // y and x; only where cycles have multipliers
}

// estimate is a bound on the value, and on its own rounding error.
type estimate struct{ value, rounding float64 }

// solve returns the relaxation's best value, and moves mean towards its solution by a share.
func (x *Relaxation) solve(mean *solution, share float64) estimate {
	n, cycleSum := x.n, 0.0
	if len(x.cycles) > 0 || x.tree.size == 0 { // else the pairs' worths are as they were
		cycleSum = x.applyCycles()
		x.tree.reset(n)
		core.EachPair(n, func(a, b int) {
			x.tree.setPair(a, b, x.before[a*n+b], x.before[b*n+a], x.next[a*n+b], x.next[b*n+a])
		})
	}
	value := x.instance.MeanUtility + 2*cycleSum + x.tree.span(x.out, x.in)
	first, last := 0, 0
	for a := range n {
		value -= x.in[a] + x.out[a]
		if x.asFirst(a) > x.asFirst(first) {
			first = a
		}
		if x.asLast(a) > x.asLast(last) {
			last = a
		}
	}
	x.blend(mean, share, first, last)
	sumError := core.UnitRoundoff * float64(len(x.cycles)) * cycleSum
	return estimate{value + x.asFirst(first) + x.asLast(last), x.rounding(cycleSum) + sumError}
}

// rounding bounds the error of a sum over pairs and legs, given the sum of the multipliers on cycles.
func (x *Relaxation) rounding(cycleSum float64) float64 {
	largest := 0.0
	for a := range x.n {
		largest = max(largest, math.Abs(x.in[a]), math.Abs(x.out[a]))
	}
	// A cycle's multipliers are in three pairs and a leg. Those of the degrees are
	// taken once for each target, and once for each end of a leg.
	return x.instance.Rounding(4*cycleSum, 4*float64(x.n)*largest)
}

// applyCycles fills before and next, and returns the sum of the multipliers on cycles.
func (x *Relaxation) applyCycles() (total float64) {
	x.setPlainWorths()
	n := x.n
	x.eachCycle(func(a, b, c, index int) {
		m := x.cycles[index:][:3]
		if sum := m[0] + m[1] + m[2]; sum > 0 {
			total += sum
			x.before[a*n+b] -= sum
			x.before[b*n+c] -= sum
			x.before[c*n+a] -= sum
			x.next[b*n+a] -= m[0]
			x.next[c*n+b] -= m[1]
			x.next[a*n+c] -= m[2]
		}
	})
	return total
}

// blend moves mean by a share towards the solution of the tree, with its first and last targets.
func (x *Relaxation) blend(mean *solution, share float64, first, last int) {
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
		if ahead(i/n, i%n) {
			mean.before[i] += share
		}
	}
	for _, leg := range x.tree.legs {
		a, b := leg[0], leg[1]
		mean.out[a] += share
		mean.in[b] += share
		if mean.next == nil {
			continue
		}
		mean.next[a*n+b] += share
		if !ahead(a, b) {
			mean.before[a*n+b] += share
			mean.before[b*n+a] -= share
		}
	}
}
