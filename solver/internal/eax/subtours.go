package eax

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
)

// partOf numbers the parts of A's route by the cut that ends them.
func (x *Crossover) partOf(place int32) int {
	part, _ := slices.BinarySearch(x.cuts, x.position[place])
	return part % len(x.cuts)
}

// findSubtours follows the child from part to part, without visiting what is inside them.
func (x *Crossover) findSubtours() {
	parts, n := len(x.cuts), int32(x.in.Places)
	x.sizes = x.sizes[:0]
	x.subtourOf = core.Resized(x.subtourOf, parts)
	for i := range x.subtourOf {
		x.subtourOf[i] = none
	}
	var pending []int
	for start := range parts {
		if x.subtourOf[start] != none {
			continue
		}
		subtour := int32(len(x.sizes))
		x.sizes = append(x.sizes, 0)
		x.subtourOf[start] = subtour
		pending = append(pending, start)
		for len(pending) > 0 {
			part := pending[len(pending)-1]
			pending = pending[:len(pending)-1]
			before := x.cuts[(part+parts-1)%parts]
			x.sizes[subtour] += (x.cuts[part] - before + n) % n
			head, tail := x.child[x.routeA[before+1]], x.child[x.routeA[x.cuts[part]]]
			for _, place := range [4]int32{head[0], head[1], tail[0], tail[1]} {
				if other := x.partOf(place); x.subtourOf[other] == none {
					x.subtourOf[other] = subtour
					pending = append(pending, other)
				}
			}
		}
	}
}

// splice joins two subtours: it cuts the legs a to b and c to d, and flies a to d and c to b.
type splice struct {
	a, b, c, d int32
	cost       float64
}

// joinSubtours splices the smallest into another until one is left.
func (x *Crossover) joinSubtours() {
	x.findSubtours()
	for range len(x.sizes) - 1 {
		smallest := int32(slices.Index(x.sizes, slices.Min(x.sizes)))
		s := x.cheapestSplice(smallest, func(a int32) []int32 { return x.near[a] })
		if math.IsInf(s.cost, 1) {
			s = x.cheapestSplice(smallest, func(int32) []int32 { return x.routeA })
		}
		other := x.subtourOf[x.partOf(s.d)]
		x.cut(s.a, s.b)
		x.cut(s.c, s.d)
		x.join(s.a, s.d)
		x.join(s.c, s.b)
		x.sizes[other] += x.sizes[smallest]
		x.sizes[smallest] = math.MaxInt32 // it is gone, and never the smallest again
		for part, subtour := range x.subtourOf {
			if subtour == smallest {
				x.subtourOf[part] = other
			}
		}
	}
}

func (x *Crossover) cheapestSplice(subtour int32, candidates func(a int32) []int32) splice {
	in, best := x.in, splice{cost: math.Inf(1)}
	parts, n, sides := len(x.cuts), int32(in.Places), 1
	if in.Symmetric {
		sides = 2
	}
	for part, last := range x.cuts {
		for p := x.cuts[(part+parts-1)%parts]; x.subtourOf[part] == subtour && p != last; {
			p = (p + 1) % n
			a := x.routeA[p]
			legs := in.LegsFrom(a)
			longest := max(legs[x.child[a][0]], legs[x.child[a][1]])
			for i, d := range candidates(a) {
				// A splice is seldom cheap unless its first new leg is.
				if i > 2 && legs[d]-longest > best.cost || x.subtourOf[x.partOf(d)] == subtour {
					continue
				}
				for _, b := range x.child[a][2-sides:] {
					for _, c := range x.child[d][:sides] {
						if cost := legs[d] + in.Leg(c, b) - legs[b] - in.Leg(c, d); cost < best.cost {
							best = splice{a, b, c, d, cost}
						}
					}
				}
			}
		}
	}
	return best
}
