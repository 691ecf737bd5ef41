package bound

import (
	"math"
	"math/bits"

	"sortie/solver/internal/core"
)

// Estimator works out a Completion's bounds, with scratch memory for one goroutine.
type Estimator struct {
	completion  *Completion
	tree        tree
	targets     []int
	in, out     []float64 // the multipliers, by index in targets, as are the next two
	ifFirst     []float64
	largestLoss []float64
	row         []pairWorth
}

// NewEstimator returns one for the caller's goroutine.
func (c *Completion) NewEstimator() *Estimator { return &Estimator{completion: c} }

// Estimate bounds the worth of a set's targets, from the first of them to the
// base, for each choice of the first. Both results hold until the next call.
func (e *Estimator) Estimate(rest Set) (targets []int, ifFirst []float64) {
	x := e.completion.relaxation
	e.resize(bits.OnesCount64(uint64(rest)))
	constant, last := 0.0, math.Inf(-1)
	for i, s := 0, rest; s != 0; i, s = i+1, s&(s-1) {
		a := bits.TrailingZeros64(uint64(s))
		e.targets[i], e.in[i], e.out[i] = a, x.in[a], x.out[a]
		constant -= x.in[a] + x.out[a]
		last = max(last, x.asLast(a))
	}
	for j := range e.targets {
		for i, w := range e.pairWorths(rest, j) {
			e.tree.setPair(i, j, w[0], w[1], w[2], w[3])
			loser, loss := i, w[1]-w[0]
			if loss < 0 {
				loser, loss = j, -loss
			}
			e.ifFirst[loser] -= loss
			if loss > e.largestLoss[loser] {
				e.largestLoss[loser] = loss
			}
		}
	}
	constant += e.tree.span(e.out, e.in) + last
	for i := range e.targets {
		// Going first loses each pair that is better the other way. The tree may
		// have counted one of them already, for the leg out.
		e.ifFirst[i] += constant + e.in[i] + e.largestLoss[i]
	}
	return e.targets, e.ifFirst
}

func (e *Estimator) resize(size int) {
	if size != len(e.targets) {
		e.targets = core.Resized(e.targets, size)
		e.in, e.out = core.Resized(e.in, size), core.Resized(e.out, size)
		e.ifFirst = core.Resized(e.ifFirst, size)
		e.largestLoss = core.Resized(e.largestLoss, size)
		e.row = core.Resized(e.row, size)
	}
	clear(e.ifFirst)
	clear(e.largestLoss)
	e.tree.reset(size)
}

// pairWorths gives those of the j-th target with each one before it.
func (e *Estimator) pairWorths(rest Set, j int) []pairWorth {
	c := e.completion
	row, pairs, firstPair := e.row[:j], pairIndex(0, c.relaxation.n), pairIndex(0, e.targets[j])
	table := c.worths[int(rest&255)*pairs+firstPair:]
	for i, a := range e.targets[:j] {
		row[i] = table[a]
	}
	for group := 1; group < c.groups && len(c.relaxation.cycles) > 0; group++ {
		table = c.worths[(group*256+int(rest>>(8*group)&255))*pairs+firstPair:]
		for i, a := range e.targets[:j] {
			sum, w := &row[i], &table[a]
			sum[0], sum[1], sum[2], sum[3] = sum[0]+w[0], sum[1]+w[1], sum[2]+w[2], sum[3]+w[3]
		}
	}
	return row
}
