package solver

import (
	"math"
	"math/bits"
)

// estimator is one worker's scratch memory for a remainder's bounds.
type estimator struct {
	*remainder
	own      tree
	targets  []int
	in, out  []float64
	ifFirst  []float64 // by index in targets
	greatest []float64
	row      [][4]float64
}

// estimate bounds the worth of a set's targets, from the first of them to the
// base, for each choice of the first. The results are in targets and ifFirst.
func (e *estimator) estimate(rest set) {
	e.targets, e.in, e.out = e.targets[:0], e.in[:0], e.out[:0]
	constant, leave := 0.0, math.Inf(-1)
	for s := rest; s != 0; s &= s - 1 {
		a := bits.TrailingZeros64(uint64(s))
		e.targets, e.in, e.out = append(e.targets, a), append(e.in, e.remainder.in[a]), append(e.out, e.remainder.out[a])
		constant -= e.remainder.in[a] + e.remainder.out[a]
		leave = max(leave, e.leave(a))
	}
	size := len(e.targets)
	e.ifFirst, e.greatest, e.row = resized(e.ifFirst, size), resized(e.greatest, size), resized(e.row, size)
	clear(e.ifFirst)
	clear(e.greatest)
	e.own.reset(size)
	for j := range size {
		for i, w := range e.pairWorths(rest, j) {
			e.own.setPair(i, j, w[0], w[1], w[2], w[3])
			loser, loss := i, w[1]-w[0]
			if loss < 0 {
				loser, loss = j, -loss
			}
			if e.ifFirst[loser] -= loss; loss > e.greatest[loser] {
				e.greatest[loser] = loss
			}
		}
	}
	constant += e.own.span(e.out, e.in) + leave
	for i := range size {
		// Going first loses each pair that is better the other way. The tree may
		// have counted one of them already, for the leg out.
		e.ifFirst[i] += constant + e.in[i] + e.greatest[i]
	}
}

// pairWorths gives those of the j-th target with each one before it.
func (e *estimator) pairWorths(rest set, j int) [][4]float64 {
	row, pairs, b := e.row[:j], e.n*(e.n-1)/2, e.targets[j]
	table := e.worths[int(rest&255)*pairs+pairIndex(0, b):]
	for i, a := range e.targets[:j] {
		row[i] = table[a]
	}
	for group := 1; group < e.groups && len(e.triples) > 0; group++ {
		table = e.worths[(group*256+int(rest>>(8*group)&255))*pairs+pairIndex(0, b):]
		for i, a := range e.targets[:j] {
			sum, w := &row[i], &table[a]
			sum[0], sum[1], sum[2], sum[3] = sum[0]+w[0], sum[1]+w[1], sum[2]+w[2], sum[3]+w[3]
		}
	}
	return row
}
