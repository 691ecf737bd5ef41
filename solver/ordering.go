package solver

import "slices"

// orderBreeder is the hybrid's way with votes and no legs, which is the linear
// ordering problem: insertion as local search, and a crossover that puts some of
// one parent's targets in the other's order (Schiavinotto and Stützle, 2004).
type orderBreeder struct{ *run }

func (b orderBreeder) plan(work float64) (size, generations int) {
	children := work / (4 * float64(b.n*b.n+200))
	size = int(max(4, min(60, children/300)))
	return size, int(children) / size
}

func (b orderBreeder) found(_ int, rng *random, _ *epoch) route {
	r := routeOf(rng.permutation(b.n))
	b.descend(r, rng)
	return r
}

func (b orderBreeder) cross(_ int, rng *random, mother, father route) route {
	child, chosen := slices.Clone(mother), make([]bool, b.size)
	share := 0.3 + 0.3*rng.unit()
	for place := 1; place <= b.n; place++ {
		chosen[place] = rng.unit() < share
	}
	next := 0
	for p, place := range child {
		if chosen[place] {
			for next++; !chosen[father[next]]; next++ {
				continue
			}
			child[p] = father[next]
		}
	}
	b.descend(child, rng)
	return child
}

// descend moves each target to its best position until none gains.
func (b orderBreeder) descend(r route, rng *random) {
	targets, least := r[1:b.n+1], b.least()
	turns, position := rng.permutation(b.n), make([]int, b.size)
	for p, place := range targets {
		position[place] = p
	}
	for i, idle := 0, 0; idle < b.n && !b.stopped(); i, idle = i+1, idle+1 {
		if i == b.n {
			i = 0
		}
		place := int32(turns[i] + 1)
		from := position[place]
		to, gain := bestCut(b.marginsOf(place), targets, from)
		if gain <= least {
			continue
		}
		if idle = 0; to > from {
			to--
			copy(targets[from:to], targets[from+1:])
		} else {
			copy(targets[to+1:from+1], targets[to:from])
		}
		targets[to] = place
		for p := min(from, to); p <= max(from, to); p++ {
			position[targets[p]] = p
		}
	}
}

// bestCut finds where the target at a position, whose margins these are, gains
// most. It looks both ways in one loop, so that the processor overlaps the sums.
func bestCut(margins []float64, targets []int32, from int) (cut int, gain float64) {
	earlier, later := 0.0, 0.0
	left, right := from-1, from+1
	for ; left >= 0 && right < len(targets); left, right = left-1, right+1 {
		if earlier += margins[targets[left]]; earlier > gain {
			cut, gain = left, earlier
		}
		if later -= margins[targets[right]]; later > gain {
			cut, gain = right+1, later
		}
	}
	for ; left >= 0; left-- {
		if earlier += margins[targets[left]]; earlier > gain {
			cut, gain = left, earlier
		}
	}
	for ; right < len(targets); right++ {
		if later -= margins[targets[right]]; later > gain {
			cut, gain = right+1, later
		}
	}
	return cut, gain
}

// distance is how far the targets are displaced, in all.
func (orderBreeder) distance(x, y *member) float64 {
	sum := int32(0)
	for place, p := range x.position {
		sum += max(p-y.position[place], y.position[place]-p)
	}
	return float64(sum)
}

func (orderBreeder) variety() float64 { return 0.3 }
