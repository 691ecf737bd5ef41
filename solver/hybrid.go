package solver

import (
	"cmp"
	"slices"
)

// solveHybrid is the paper's genetic algorithm with each newcomer improved by
// local search and its keys rewritten to match.
func solveHybrid(r *run) Stop {
	const size, elite, immigrants, patience = 20, 2, 4, 30
	rng := newRandom(r.options.Seed, 1)
	current, next := make([]chromosome, size), make([]chromosome, size)
	for generation, idle := 0, 0; ; generation++ {
		for i := range next {
			switch {
			case generation == 0 || i >= size-immigrants:
				next[i].randomise(r.n, rng)
			case i < elite:
				next[i].copyFrom(current[i])
			default:
				next[i].cross(current[rng.below(elite)], current[rng.below(size)], 0.7, rng.unit)
			}
		}
		parallel(r.threads, size, func(_, i int) { next[i].improve(r) })
		slices.SortStableFunc(next, func(a, b chromosome) int { return cmp.Compare(b.value, a.value) })
		current, next = next, current
		if idle++; r.offer(current[0].route, current[0].value) {
			idle = 0
		}
		r.advance(float64(idle) / patience)
		switch limit := r.options.Generations; {
		case r.stopped():
			return r.whyStopped()
		case limit > 0 && generation >= limit:
			return GenerationsRun
		case limit == 0 && idle >= patience && (r.options.Time == 0 || r.n <= largestExact):
			return Settled
		}
	}
}

// improve moves single targets to their best positions until none gains.
func (c *chromosome) improve(r *run) {
	c.decode()
	for improved := true; improved && !r.stopped(); {
		improved = false
		for from := 1; from <= r.n; from++ {
			place := c.route[from]
			rest := slices.Delete(c.route, from, from+1)
			to, best, kept, margin := 0, 0.0, 0.0, 0.0
			for at := 1; at <= r.n; at++ {
				margin -= r.marginsOf(place)[rest[at-1]]
				v := margin + r.leg(rest[at-1], rest[at]) - r.leg(rest[at-1], place) - r.leg(place, rest[at])
				if at == 1 || v > best {
					to, best = at, v
				}
				if at == from {
					kept = v
				}
			}
			if best <= kept+r.tolerance {
				to = from
			}
			improved = improved || to != from
			c.route = slices.Insert(rest, to, place)
		}
	}
	for i, place := range c.route[1 : r.n+1] {
		c.keys[place-1] = 1 - (float64(i)+0.5)/float64(r.n)
	}
	c.value = r.value(c.route)
}
