package solver

import "math/bits"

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
