package bound

import (
	"math/bits"

	"sortie/solver/internal/core"
)

// Set has a bit for each target.
type Set uint64

// MostInSet is the number of targets that a Set holds.
const MostInSet = 62

// Completion bounds what ordering the targets not yet visited can add. It is the
// relaxation cut down to those targets, with its multipliers as they are.
//
// What the cycles inside a set add to a pair is not summed, but looked up for
// each group of eight targets.
type Completion struct {
	// Rounding bounds the error of a route's first part and its completion bound together.
	Rounding float64

	relaxation *Relaxation
	groups     int
	worths     []pairWorth // by group, its members in the set, and pair
	votes      []float64   // by target, group and its members: half the target's net votes over them
}

// pairWorth is what tree.setPair takes.
type pairWorth = [4]float64

func added(a, b pairWorth) pairWorth {
	return pairWorth{a[0] + b[0], a[1] + b[1], a[2] + b[2], a[3] + b[3]}
}

// pairIndex numbers the pairs a < b.
func pairIndex(a, b int) int { return b*(b-1)/2 + a }

// CompletionCost is the work of NewCompletion.
func CompletionCost(targets int) float64 { return 150 * float64(targets*targets*targets) }

// NewCompletion builds the tables. If the clock stops they are not complete, and must not be used.
func NewCompletion(x *Relaxation, clock *core.Clock) *Completion {
	n := x.n
	c := &Completion{relaxation: x, groups: (n + 7) / 8}
	c.worths = make([]pairWorth, c.groups*256*pairIndex(0, n))
	c.votes = make([]float64, n*c.groups*256)
	c.Rounding = x.rounding(c.fillSingleMembers())
	for group := range c.groups {
		for members := 1; members < 1<<min(8, n-8*group) && !clock.Stopped(); members++ {
			c.fillFromSubsets(group, members)
		}
	}
	// Every set looks up the first group, so the legs and votes themselves go there.
	x.setPlainWorths()
	for members := range 1 << min(8, n) {
		table := c.table(0, members)
		core.EachPair(n, func(a, b int) {
			plain := pairWorth{x.before[a*n+b], x.before[b*n+a], x.next[a*n+b], x.next[b*n+a]}
			table[pairIndex(a, b)] = added(table[pairIndex(a, b)], plain)
		})
	}
	return c
}

func (c *Completion) table(group, members int) []pairWorth {
	pairs := pairIndex(0, c.relaxation.n)
	return c.worths[(group*256+members)*pairs:][:pairs]
}

// fillSingleMembers notes what each third target adds to each pair, and returns the sum of the multipliers.
func (c *Completion) fillSingleMembers() (total float64) {
	c.relaxation.eachCycle(func(i, j, k, index int) {
		m := c.relaxation.cycles[index:][:3]
		sum := m[0] + m[1] + m[2]
		total += sum
		for turn, t := range [3][3]int{{i, j, k}, {j, k, i}, {k, i, j}} {
			a, b, third := t[0], t[1], t[2]
			w := &c.table(third/8, 1<<(third%8))[pairIndex(min(a, b), max(a, b))]
			along := 0
			if a > b {
				along = 1
			}
			// Each pair of the cycle takes a third of the constraint's right-hand side.
			w[along] -= sum / 3
			w[1-along] += 2 * sum / 3
			w[3-along] -= m[turn]
		}
	})
	return total
}

// fillFromSubsets adds the entries for the lowest of a group's members to those for the others.
func (c *Completion) fillFromSubsets(group, members int) {
	lowest := members & -members
	place := 8*group + bits.TrailingZeros(uint(members)) + 1
	for a := range c.relaxation.n {
		votes := c.votes[(a*c.groups+group)*256:]
		votes[members] = votes[members-lowest] + c.relaxation.instance.NetVotes(int32(a + 1))[place]/2
	}
	if members == lowest {
		return
	}
	sum, one, others := c.table(group, members), c.table(group, lowest), c.table(group, members-lowest)
	for i := range sum {
		sum[i] = added(one[i], others[i])
	}
}

// VotesOver is what a target gains from the votes by going before a set.
func (c *Completion) VotesOver(target int, later Set) (sum float64) {
	votes := c.votes[target*c.groups*256:]
	for group := range c.groups {
		sum += votes[group*256+int(later>>(8*group)&255)]
	}
	return sum
}
