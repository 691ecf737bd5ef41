package solver

import (
	"cmp"
	"math"
	"slices"
)

// tour is a route without votes: each place's two neighbours. With asymmetric
// legs the first is the place before, and the second the place after.
type tour struct {
	links  [][2]int32
	length float64
}

// tourSearch is the hybrid's way with legs and no votes, which is the travelling
// salesman problem: a genetic algorithm with edge assembly crossover (Nagata and
// Kobayashi, 2013).
type tourSearch struct {
	*run
	near      [][]int32 // the nearest places, nearest first
	assembler []assembler
}

func newTourSearch(r *run) *tourSearch {
	const nearest = 10
	t := &tourSearch{run: r, near: make([][]int32, r.size), assembler: make([]assembler, r.threads)}
	parallel(r.threads, r.size, func(_, a int) {
		if r.stopped() {
			return
		}
		legs, near := r.legsFrom(int32(a)), make([]int32, 0, nearest+1)
		for b := range int32(r.size) {
			if int(b) != a && (len(near) < nearest || legs[b] < legs[near[nearest-1]]) {
				at, _ := slices.BinarySearchFunc(near, legs[b], func(c int32, leg float64) int { return cmp.Compare(legs[c], leg) })
				near = slices.Insert(near, at, b)[:min(nearest, len(near)+1)]
			}
		}
		t.near[a] = near
	})
	return t
}

func (t *tourSearch) tourOf(r route) tour {
	links := make([][2]int32, t.size)
	for p, place := range r[:t.size] {
		links[place][1], links[r[p+1]][0] = r[p+1], place
	}
	return tour{links, t.neutral - t.value(r)}
}

func (t *tourSearch) routeOf(of tour) route {
	r := make(route, t.size+1)
	r[1] = of.links[0][1]
	for p := 2; p < t.size; p++ {
		if r[p] = of.links[r[p-1]][1]; r[p] == r[p-2] {
			r[p] = of.links[r[p-1]][0]
		}
	}
	return r
}

func (t *tourSearch) offerBest(population []tour) {
	best := t.routeOf(slices.MinFunc(population, func(a, b tour) int { return cmp.Compare(a.length, b.length) }))
	t.offer(best, t.value(best))
}

// evolve runs populations, one after the other while the epoch has time left.
func (t *tourSearch) evolve(e *epoch) {
	n := float64(t.size)
	size := int(max(8, min(600, e.work/(3000*n*math.Sqrt(n)+1e5))))
	for e.begin(math.MaxInt); !t.stopped(); {
		t.converge(e, size)
		if !e.lingers || e.progress() >= 1 {
			return
		}
	}
}

// converge replaces each tour by its best child with the next, until all are alike.
func (t *tourSearch) converge(e *epoch, size int) {
	population, first := make([]tour, size), t.takeStreams(size+1)
	parallel(t.threads, size, func(_, i int) {
		if population[i].length = math.Inf(1); !t.stopped() {
			population[i] = t.tourOf(t.founder(newRandom(t.options.Seed, first+i)))
		}
	})
	if population[0].links == nil {
		return
	}
	t.offerBest(population)
	rng := newRandom(t.options.Seed, first+size)
	for idle := 0; idle < 8 && e.next(); idle++ {
		turns, children, first := rng.permutation(size), make([]tour, size), t.takeStreams(size)
		common := t.countLegs(population)
		parallel(t.threads, size, func(worker, i int) {
			mother, father := population[turns[i]], population[turns[(i+1)%size]]
			if children[i] = mother; !t.stopped() {
				children[i] = t.assembler[worker].bestChild(t, newRandom(t.options.Seed, first+i), mother, father, common)
			}
		})
		for i, child := range children {
			if child.length < population[turns[i]].length {
				idle = 0
			}
		}
		population = children
		t.offerBest(population)
		e.report()
	}
}

// legCounts says how many tours of the population have each leg.
type legCounts struct {
	tours int
	from  [][]legCount
}

type legCount struct{ to, count int32 }

func (t *tourSearch) countLegs(population []tour) legCounts {
	c := legCounts{len(population), make([][]legCount, t.size)}
	for a := range c.from {
		for _, member := range population {
			for side, b := range member.links[a] {
				if side == 0 && !t.symmetric {
					continue
				}
				i := slices.IndexFunc(c.from[a], func(l legCount) bool { return l.to == b })
				if i < 0 {
					i, c.from[a] = len(c.from[a]), append(c.from[a], legCount{to: b})
				}
				c.from[a][i].count++
			}
		}
	}
	return c
}

// entropyChange is how the variety of legs changes if one tour gains (1) or loses (-1) a leg.
func (c legCounts) entropyChange(a, b, by int32) float64 {
	count := int32(0)
	for _, l := range c.from[a] {
		if l.to == b {
			count = l.count
		}
	}
	term := func(count int32) float64 {
		if share := float64(count) / float64(c.tours); share > 0 {
			return -share * math.Log(share)
		}
		return 0
	}
	return term(count+by) - term(count)
}
