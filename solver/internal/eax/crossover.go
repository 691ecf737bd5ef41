package eax

import (
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// Crossover is the operator, with scratch memory for one goroutine.
type Crossover struct {
	in   *core.Instance
	near [][]int32

	routeA   core.Route
	position []int32 // in routeA
	child    [][2]int32
	changes  []legChange // from A to the child

	unused    [2][][2]int32 // links of A and B; none once walked, or if shared
	cuts      []int32       // positions of routeA after which a leg is gone
	subtourOf []int32       // by part between cuts
	sizes     []int32       // by subtour
}

// legChange is a leg that a child gains (1) or loses (-1).
type legChange struct{ from, to, by int32 }

const (
	none             = -1 // in place of a link
	offspringPerPair = 20
)

// New takes each place's nearest neighbours, nearest first.
func New(in *core.Instance, near [][]int32) *Crossover { return &Crossover{in: in, near: near} }

// BestOffspring returns the one that gains most on a for the diversity that it
// costs the population, or a itself if none is shorter.
func (x *Crossover) BestOffspring(a, b Tour, population Frequencies, rng *random.Source) Tour {
	x.routeA = a.Route()
	x.child = append(x.child[:0], a.links...)
	x.position = core.Resized(x.position, x.in.Places)
	for p, place := range x.routeA[:x.in.Places] {
		x.position[place] = int32(p)
	}
	best, bestMerit := a, 0.0
	cycles := x.abCycles(a, b, rng)
	for _, i := range rng.Perm(len(cycles))[:min(offspringPerPair, len(cycles))] {
		x.changes = x.changes[:0]
		x.exchange(cycles[i])
		x.joinSubtours()
		if gain, merit := x.judge(population); merit > bestMerit {
			best, bestMerit = Tour{slices.Clone(x.child), a.Length - gain}, merit
		}
		for _, c := range x.changes {
			x.child[c.from], x.child[c.to] = a.links[c.from], a.links[c.to]
		}
	}
	return best
}

// judge gives a merit of 0 to a child that is no shorter than A.
func (x *Crossover) judge(population Frequencies) (gain, merit float64) {
	for _, c := range x.changes {
		gain -= float64(c.by) * x.in.Leg(c.from, c.to)
	}
	if gain <= x.in.LeastGain {
		return gain, 0
	}
	entropy := 0.0
	for _, c := range x.changes {
		entropy += population.entropyChange(c)
	}
	return gain, gain / max(-entropy, 1e-9)
}

// abCycles lists places so that each even one and the next are joined by a leg
// of A, and each odd one and the next by a leg of B, backwards.
func (x *Crossover) abCycles(a, b Tour, rng *random.Source) (cycles [][]int32) {
	x.findUnshared(a, b)
	size := x.in.Places
	var path []int32
	seenAt := [2][]int32{make([]int32, size), make([]int32, size)} // by parity: the index in path, plus 1
	for start := int32(0); int(start) < size; {
		if len(path) == 0 {
			path = append(path, start)
			seenAt[0][start] = 1
		}
		next := x.walk(path[len(path)-1], (len(path)-1)%2, rng)
		if next == none {
			seenAt[0][start] = 0
			path = path[:0]
			start++
			continue
		}
		first := int(seenAt[len(path)%2][next]) - 1
		if first < 0 {
			seenAt[len(path)%2][next] = int32(len(path) + 1)
			path = append(path, next)
			continue
		}
		cycles = append(cycles, slices.Concat(path[first+first%2:], path[first:first+first%2]))
		for i := first + 1; i < len(path); i++ {
			seenAt[i%2][path[i]] = 0
		}
		path = path[:first+1]
	}
	return cycles
}

func (x *Crossover) findUnshared(a, b Tour) {
	x.unused[0] = append(x.unused[0][:0], a.links...)
	x.unused[1] = append(x.unused[1][:0], b.links...)
	for place := range a.links {
		for i, inA := range a.links[place] {
			for j, inB := range b.links[place] {
				if inA == inB && (x.in.Symmetric || i == j) {
					x.unused[0][place][i], x.unused[1][place][j] = none, none
				}
			}
		}
	}
}

// walk uses up a leg of a parent, and returns its other end or none.
func (x *Crossover) walk(from int32, parent int, rng *random.Source) int32 {
	links, side := x.unused[parent], 1-parent
	if x.in.Symmetric {
		side = rng.IntN(2)
		if links[from][side] == none {
			side = 1 - side
		}
	}
	to := links[from][side]
	if to != none {
		links[to][x.sideOf(links[to], from, 1-side)] = none
		links[from][side] = none
	}
	return to
}

// sideOf finds a neighbour among a place's links. With asymmetric legs the side is known.
func (x *Crossover) sideOf(links [2]int32, neighbour int32, known int) int {
	if x.in.Symmetric && links[known] != neighbour {
		return 1 - known
	}
	return known
}

func (x *Crossover) cut(from, to int32) {
	x.child[from][x.sideOf(x.child[from], to, 1)] = none
	x.child[to][x.sideOf(x.child[to], from, 0)] = none
	x.changes = append(x.changes, legChange{from, to, -1})
}

func (x *Crossover) join(from, to int32) {
	x.child[from][x.sideOf(x.child[from], none, 1)] = to
	x.child[to][x.sideOf(x.child[to], none, 0)] = from
	x.changes = append(x.changes, legChange{from, to, 1})
}

// exchange gives the child an AB-cycle's legs of B in place of its legs of A.
func (x *Crossover) exchange(cycle []int32) {
	x.cuts = x.cuts[:0]
	for i := 0; i < len(cycle); i += 2 {
		x.cut(cycle[i], cycle[i+1])
		p := x.position[cycle[i]]
		if x.routeA[p+1] != cycle[i+1] {
			p = x.position[cycle[i+1]]
		}
		x.cuts = append(x.cuts, p)
	}
	for i := 1; i < len(cycle); i += 2 {
		x.join(cycle[(i+1)%len(cycle)], cycle[i])
	}
	slices.Sort(x.cuts)
}
