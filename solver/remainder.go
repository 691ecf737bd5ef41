package solver

import (
	"math"
	"math/bits"
)

// set has a bit for each target.
type set uint64

// mostForExact is the number of targets that a set holds.
const mostForExact = 62

// remainder bounds what ordering the targets not yet visited can add. It is the
// relaxation cut down to those targets, with its prices as they are.
//
// What the triples inside a set add to a pair is looked up for each group of
// eight targets, and not summed.
type remainder struct {
	*relaxation
	groups int
	worths [][4]float64 // by group, its members in the set, and pair; as tree.setPair takes them
	leads  []float64    // by target, group and its members: half the target's margins over them
}

func pairIndex(a, b int) int { return b*(b-1)/2 + a }

func newRemainder(x *relaxation, stopped func() bool) *remainder {
	n, pairs := x.n, x.n*(x.n-1)/2
	m := &remainder{relaxation: x, groups: (n + 7) / 8}
	m.worths, m.leads = make([][4]float64, m.groups*256*pairs), make([]float64, n*m.groups*256)
	table := func(group, members int) [][4]float64 { return m.worths[(group*256+members)*pairs:][:pairs] }
	x.eachCycle(func(a, b, c, index int) {
		p := x.triples[index:][:3]
		sum := p[0] + p[1] + p[2]
		// Each pair of the cycle takes a third of the constant.
		for i, t := range [3][3]int{{a, b, c}, {b, c, a}, {c, a, b}} {
			w, along := &table(t[2]/8, 1<<(t[2]%8))[pairIndex(min(t[0], t[1]), max(t[0], t[1]))], 0
			if t[0] > t[1] {
				along = 1
			}
			w[along], w[1-along], w[3-along] = w[along]-sum/3, w[1-along]+2*sum/3, w[3-along]-p[i]
		}
	})
	for group := range m.groups {
		for members := 1; members < 1<<min(8, n-8*group) && !stopped(); members++ {
			lowest := members & -members
			for a := range n {
				leads := m.leads[(a*m.groups+group)*256:]
				leads[members] = leads[members-lowest] + x.marginsOf(int32(a + 1))[8*group+bits.TrailingZeros(uint(members))+1]/2
			}
			if sum, one, others := table(group, members), table(group, lowest), table(group, members-lowest); members != lowest {
				for i := range sum {
					sum[i] = added(one[i], others[i])
				}
			}
		}
	}
	x.setPlainWorths()
	for members := range 1 << min(8, n) {
		sum := table(0, members)
		inBlocks(n, func(a, b int) {
			sum[pairIndex(a, b)] = added(sum[pairIndex(a, b)], [4]float64{x.before[a*n+b], x.before[b*n+a], x.next[a*n+b], x.next[b*n+a]})
		})
	}
	return m
}

func added(a, b [4]float64) [4]float64 {
	return [4]float64{a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]}
}

// lead is what a target gains from the votes by going before a set.
func (m *remainder) lead(target int, later set) (sum float64) {
	leads := m.leads[target*m.groups*256:]
	for group := range m.groups {
		sum += leads[group*256+int(later>>(8*group)&255)]
	}
	return sum
}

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
		leave = max(leave, e.remainder.out[a]-e.leg(int32(a+1), 0))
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
