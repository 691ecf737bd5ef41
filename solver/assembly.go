package solver

import (
	"math"
	"slices"
)

// assembler is one worker's scratch memory for edge assembly crossover. The
// legs in which two parents differ fall into cycles that take a leg from each
// in turn. A child is the mother with one cycle's legs exchanged for the
// father's, and the loops that this leaves joined up as cheaply as can be.
type assembler struct {
	*tourSearch
	mother   route
	position []int32
	child    [][2]int32
	changes  []legChange

	unused [2][][2]int32 // of the mother and the father; -1 once walked or shared
	cuts   []int32       // positions of the mother's route after which a leg is gone
	loopOf []int32       // by part between cuts
	sizes  []int32       // by loop
}

// legChange is a leg that a child gains (1) or loses (-1).
type legChange struct{ from, to, by int32 }

const brood = 20

func (x *assembler) bestChild(t *tourSearch, rng *random, mother, father tour, common legCounts) tour {
	x.tourSearch, x.mother = t, t.routeOf(mother)
	x.position, x.child = resized(x.position, t.size), append(x.child[:0], mother.links...)
	for p, place := range x.mother[:t.size] {
		x.position[place] = int32(p)
	}
	best, bestMerit := mother, 0.0
	cycles := x.cycles(rng, mother, father)
	for _, i := range rng.permutation(len(cycles))[:min(brood, len(cycles))] {
		x.changes = x.changes[:0]
		x.exchange(cycles[i])
		x.joinLoops()
		gain, variety := 0.0, 0.0
		for _, c := range x.changes {
			gain -= float64(c.by) * t.leg(c.from, c.to)
		}
		for i := 0; i < len(x.changes) && gain > t.least(); i++ {
			variety += common.entropyChange(x.changes[i].from, x.changes[i].to, x.changes[i].by)
		}
		// The best child gains most for the variety that it costs the population.
		if merit := gain / max(-variety, 1e-9); gain > t.least() && merit > bestMerit {
			best, bestMerit = tour{slices.Clone(x.child), mother.length - gain}, merit
		}
		for _, c := range x.changes {
			x.child[c.from], x.child[c.to] = mother.links[c.from], mother.links[c.to]
		}
	}
	return best
}

// cycles lists places so that each even one and the next are joined by a leg of
// the mother, and each odd one and the next by a leg of the father, backwards.
func (x *assembler) cycles(rng *random, mother, father tour) (cycles [][]int32) {
	x.unused[0], x.unused[1] = append(x.unused[0][:0], mother.links...), append(x.unused[1][:0], father.links...)
	for a := range x.size {
		for i, b := range mother.links[a] {
			for j, c := range father.links[a] {
				if b == c && (x.symmetric || i == j) {
					x.unused[0][a][i], x.unused[1][a][j] = -1, -1
				}
			}
		}
	}
	var path []int32
	seenAt := [2][]int32{make([]int32, x.size), make([]int32, x.size)} // by parity: the index in path, plus 1
	for start := int32(0); int(start) < x.size; {
		if len(path) == 0 {
			path, seenAt[0][start] = append(path, start), 1
		}
		next := x.step(rng, path[len(path)-1], (len(path)-1)%2)
		if next < 0 {
			seenAt[0][start], path, start = 0, path[:0], start+1
			continue
		}
		first := int(seenAt[len(path)%2][next]) - 1
		if first < 0 {
			seenAt[len(path)%2][next], path = int32(len(path)+1), append(path, next)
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

// step walks an unused leg of a parent, and returns its other end or -1.
func (x *assembler) step(rng *random, from int32, parent int) int32 {
	links, side := x.unused[parent], 1-parent
	if x.symmetric {
		if side = rng.below(2); links[from][side] < 0 {
			side = 1 - side
		}
	}
	to := links[from][side]
	if to >= 0 {
		links[from][side], links[to][x.sideOf(links[to], from, 1-side)] = -1, -1
	}
	return to
}

// sideOf finds a neighbour among a place's links. With asymmetric legs the side is known.
func (x *assembler) sideOf(links [2]int32, neighbour int32, known int) int {
	if x.symmetric && links[known] != neighbour {
		return 1 - known
	}
	return known
}

func (x *assembler) cut(from, to int32) {
	x.child[from][x.sideOf(x.child[from], to, 1)] = -1
	x.child[to][x.sideOf(x.child[to], from, 0)] = -1
	x.changes = append(x.changes, legChange{from, to, -1})
}

func (x *assembler) join(from, to int32) {
	x.child[from][x.sideOf(x.child[from], -1, 1)] = to
	x.child[to][x.sideOf(x.child[to], -1, 0)] = from
	x.changes = append(x.changes, legChange{from, to, 1})
}

func (x *assembler) exchange(cycle []int32) {
	x.cuts = x.cuts[:0]
	for i := 0; i < len(cycle); i += 2 {
		x.cut(cycle[i], cycle[i+1])
		p := x.position[cycle[i]]
		if x.mother[p+1] != cycle[i+1] {
			p = x.position[cycle[i+1]]
		}
		x.cuts = append(x.cuts, p)
	}
	for i := 1; i < len(cycle); i += 2 {
		x.join(cycle[(i+1)%len(cycle)], cycle[i])
	}
	slices.Sort(x.cuts)
}

// partOf numbers the parts of the mother's route by the cut that ends them.
func (x *assembler) partOf(place int32) int {
	part, _ := slices.BinarySearch(x.cuts, x.position[place])
	return part % len(x.cuts)
}

// findLoops follows the child from part to part, without visiting what is inside them.
func (x *assembler) findLoops() {
	parts, n := len(x.cuts), int32(x.size)
	x.loopOf, x.sizes = resized(x.loopOf, parts), x.sizes[:0]
	for i := range x.loopOf {
		x.loopOf[i] = -1
	}
	var open []int
	for start := range parts {
		if x.loopOf[start] >= 0 {
			continue
		}
		loop := int32(len(x.sizes))
		x.sizes, x.loopOf[start] = append(x.sizes, 0), loop
		for open = append(open, start); len(open) > 0; {
			part := open[len(open)-1]
			before := x.cuts[(part+parts-1)%parts]
			open, x.sizes[loop] = open[:len(open)-1], x.sizes[loop]+(x.cuts[part]-before+n)%n
			head, tail := x.child[x.mother[before+1]], x.child[x.mother[x.cuts[part]]]
			for _, place := range [4]int32{head[0], head[1], tail[0], tail[1]} {
				if other := x.partOf(place); x.loopOf[other] < 0 {
					x.loopOf[other], open = loop, append(open, other)
				}
			}
		}
	}
}

// splice joins two loops: it cuts the legs a to b and c to d, and flies a to d and c to b.
type splice struct {
	a, b, c, d int32
	cost       float64
}

// joinLoops splices the smallest loop into another until one is left.
func (x *assembler) joinLoops() {
	x.findLoops()
	for range len(x.sizes) - 1 {
		smallest := int32(slices.Index(x.sizes, slices.Min(x.sizes)))
		s := x.cheapestSplice(smallest, func(a int32) []int32 { return x.near[a] })
		if math.IsInf(s.cost, 1) {
			s = x.cheapestSplice(smallest, func(int32) []int32 { return x.mother })
		}
		other := x.loopOf[x.partOf(s.d)]
		x.cut(s.a, s.b)
		x.cut(s.c, s.d)
		x.join(s.a, s.d)
		x.join(s.c, s.b)
		x.sizes[other], x.sizes[smallest] = x.sizes[other]+x.sizes[smallest], math.MaxInt32
		for part, loop := range x.loopOf {
			if loop == smallest {
				x.loopOf[part] = other
			}
		}
	}
}

func (x *assembler) cheapestSplice(loop int32, candidates func(a int32) []int32) splice {
	best, parts, n, sides := splice{cost: math.Inf(1)}, len(x.cuts), int32(x.size), 1
	if x.symmetric {
		sides = 2
	}
	for part, last := range x.cuts {
		for p := x.cuts[(part+parts-1)%parts]; x.loopOf[part] == loop && p != last; {
			p = (p + 1) % n
			a := x.mother[p]
			legs := x.legsFrom(a)
			longest := max(legs[x.child[a][0]], legs[x.child[a][1]])
			for i, d := range candidates(a) {
				// A splice is seldom cheap unless its first new leg is.
				if i > 2 && legs[d]-longest > best.cost || x.loopOf[x.partOf(d)] == loop {
					continue
				}
				for _, b := range x.child[a][2-sides:] {
					for _, c := range x.child[d][:sides] {
						if cost := legs[d] + x.leg(c, b) - legs[b] - x.leg(c, d); cost < best.cost {
							best = splice{a, b, c, d, cost}
						}
					}
				}
			}
		}
	}
	return best
}
