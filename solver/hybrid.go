package solver

import (
	"cmp"
	"math"
	"slices"
)

// breeder is what the genetic algorithm needs to know of a kind of problem.
// Calls with different workers may run at once.
type breeder interface {
	// plan divides some work between the population and its generations.
	plan(work float64) (size, generations int)
	found(worker int, rng *random, e *epoch) route
	// cross returns a child that local search has already improved.
	cross(worker int, rng *random, mother, father route) route
	distance(a, b *member) float64
	// variety is the share of the founders' distance that survivors keep at first.
	variety() float64
}

type member struct {
	route    route
	position []int32 // by place
	value    float64
}

func (r *run) memberOf(of route) *member {
	m := &member{route: of, position: make([]int32, r.size), value: r.value(of)}
	for p, place := range of[:r.size] {
		m.position[place] = int32(p)
	}
	return m
}

// evolve is the paper's genetic algorithm with local search, and with diversity
// held up in place of its immigrants: survivors keep a distance from each other
// that shrinks to nothing as the epoch runs out (Lugo, Segura and Miranda, 2022).
func evolve(r *run, b breeder, e *epoch) {
	size, generations := b.plan(e.work)
	population := make([]*member, size)
	e.expect(size)
	r.breed(e, population, func(worker int, rng *random) route { return b.found(worker, rng, e) })
	if r.stopped() {
		return
	}
	spread := 0.0
	for i, m := range population {
		spread += b.distance(m, population[(i+1)%size]) / float64(size)
	}
	for e.begin(generations); e.next(); {
		children := make([]*member, size)
		r.breed(e, children, func(worker int, rng *random) route {
			mother, father := tournament(population, rng), rng.below(size-1)
			if father >= mother {
				father++
			}
			return b.cross(worker, rng, population[mother].route, population[father].route)
		})
		if !r.stopped() {
			population = survivors(b, append(population, children...), size, b.variety()*spread*(1-e.progress()))
		}
	}
}

// breed fills a brood in parallel. Each member has random numbers of its own,
// and they are offered in order, so the result does not depend on the threads.
func (r *run) breed(e *epoch, brood []*member, create func(worker int, rng *random) route) {
	first := r.takeStreams(len(brood))
	parallel(r.threads, len(brood), func(worker, i int) {
		if !r.stopped() {
			brood[i] = r.memberOf(create(worker, newRandom(r.options.Seed, first+i)))
			e.report()
		}
	})
	for _, m := range brood {
		if m != nil {
			r.offer(m.route, m.value)
		}
	}
}

func tournament(population []*member, rng *random) int {
	a, b := rng.below(len(population)), rng.below(len(population))
	if population[b].value > population[a].value {
		return b
	}
	return a
}

// survivors takes the best that are further than apart from all taken before,
// and when there are none, the furthest.
func survivors(b breeder, candidates []*member, size int, apart float64) []*member {
	slices.SortStableFunc(candidates, func(x, y *member) int { return cmp.Compare(y.value, x.value) })
	nearest := make([]float64, len(candidates))
	for i := range nearest {
		nearest[i] = math.Inf(1)
	}
	kept := make([]*member, 0, 2*size)
	for len(kept) < size {
		next := slices.IndexFunc(nearest, func(d float64) bool { return d > apart })
		if next < 0 {
			next = slices.Index(nearest, slices.Max(nearest))
		}
		kept, nearest[next] = append(kept, candidates[next]), -1
		for i, m := range candidates {
			if nearest[i] > 0 {
				nearest[i] = min(nearest[i], b.distance(m, candidates[next]))
			}
		}
	}
	return kept
}
