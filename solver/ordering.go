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

func (b orderBreeder) found(_ int, rng *random, _ func()) route {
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
	turns := rng.permutation(b.n)
	for i, idle := 0, 0; idle < b.n && !b.stopped(); i, idle = i+1, idle+1 {
		if i == b.n {
			i = 0
		}
		place := int32(turns[i] + 1)
		// The best cut is where the margins passed so far are least.
		margins, from, to, passed, lowest, here := b.marginsOf(place), 0, 0, 0.0, 0.0, 0.0
		for p, other := range targets {
			if passed += margins[other]; passed < lowest {
				lowest, to = passed, p+1
			}
			if other == place {
				from, here = p, passed
			}
		}
		if here-lowest <= least {
			continue
		}
		if idle = 0; to > from {
			to--
			copy(targets[from:to], targets[from+1:])
		} else {
			copy(targets[to+1:from+1], targets[to:from])
		}
		targets[to] = place
	}
}

// distance is how far the targets are displaced, in all.
func (orderBreeder) distance(x, y *member) float64 {
	sum := int32(0)
	for place, p := range x.position {
		sum += max(p-y.position[place], y.position[place]-p)
	}
	return float64(sum)
}
