package localsearch

import (
	"cmp"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
	"sortie/solver/parallel"
)

// Neighbours lists for each place those with the shortest legs from it, nearest first.
type Neighbours [][]int32

// NearestNeighbours takes O(n²). If the clock stops, the lists are not complete.
func NearestNeighbours(in *core.Instance, threads int, clock *core.Clock) Neighbours {
	const count = 10
	all := make(Neighbours, in.Places)
	parallel.For(threads, in.Places, func(_, a int) {
		if clock.Stopped() {
			return
		}
		legs, near := in.LegsFrom(int32(a)), make([]int32, 0, count+1)
		byLeg := func(c int32, leg float64) int { return cmp.Compare(legs[c], leg) }
		for b := range int32(in.Places) {
			if int(b) != a && (len(near) < count || legs[b] < legs[near[count-1]]) {
				at, _ := slices.BinarySearchFunc(near, legs[b], byLeg)
				near = slices.Insert(near, at, b)[:min(count, len(near)+1)]
			}
		}
		all[a] = near
	})
	return all
}

// LocalOptimum is a random route that no 2-opt or Or-opt move among neighbours
// shortens. It reads the legs alone, and neither votes nor rules.
func (near Neighbours) LocalOptimum(in *core.Instance, rng *random.Source, clock *core.Clock) core.Route {
	t := cycle{in, near, near.randomWalk(rng), make([]int, in.Places)}
	for p, place := range t.order {
		t.position[place] = p
	}
	for improved := true; improved && !clock.Stopped(); {
		improved = false
		for a := range int32(in.Places) {
			for t.improveAt(a) {
				improved = true
			}
		}
	}
	base := t.position[0]
	return slices.Concat(t.order[base:], t.order[:base+1])
}

// randomWalk visits every place. It mostly goes to the nearest that is left, and
// to a random one when no neighbour is.
func (near Neighbours) randomWalk(rng *random.Source) []int32 {
	size := len(near)
	fallback := rng.Perm(size)
	order, visited := make([]int32, 0, size), make([]bool, size)
	for next := int32(-1); len(order) < size; {
		for ; next < 0; fallback = fallback[1:] {
			if !visited[fallback[0]] {
				next = int32(fallback[0])
			}
		}
		order = append(order, next)
		visited[next] = true
		candidates := near[next]
		next = -1
		for _, b := range candidates {
			if visited[b] {
				continue
			}
			next = b
			if rng.IntN(3) > 0 {
				break
			}
		}
	}
	return order
}

// cycle is a tour that starts anywhere.
type cycle struct {
	in       *core.Instance
	near     Neighbours
	order    []int32
	position []int
}

// improveAt replaces the leg out of a place by a shorter one, if it can: by 2-opt
// if legs are symmetric, or by exchanging the two parts that follow (Or-opt).
func (t *cycle) improveAt(a int32) bool {
	in, order, position := t.in, t.order, t.position
	n, start := len(order), position[a]
	at := func(offset int) int32 { return order[(start+offset)%n] }
	offsetOf := func(place int32) int { return (position[place] - start + n) % n }
	reverse := func(from, to int) {
		for to--; from < to; from, to = from+1, to-1 {
			i, j := (start+from)%n, (start+to)%n
			order[i], order[j] = order[j], order[i]
			position[order[i]], position[order[j]] = i, j
		}
	}
	b := at(1)
	for _, c := range t.near[a] {
		gain, second := in.Leg(a, b)-in.Leg(a, c), offsetOf(c)
		if gain <= 0 {
			break
		}
		if afterC := at(second + 1); in.Symmetric && gain+in.Leg(c, afterC)-in.Leg(b, afterC) > in.LeastGain {
			if 2*second < n {
				reverse(1, second+1)
			} else {
				reverse(second+1, n+1)
			}
			return true
		}
		beforeC := at(second - 1)
		gain += in.Leg(beforeC, c)
		for _, d := range t.near[beforeC] {
			third := (offsetOf(d)+n-1)%n + 1
			if third <= second {
				continue
			}
			if beforeD := at(third - 1); gain-in.Leg(beforeC, d)+in.Leg(beforeD, d)-in.Leg(beforeD, b) > in.LeastGain {
				reverse(1, second)
				reverse(second, third)
				reverse(1, third)
				return true
			}
		}
	}
	return false
}
