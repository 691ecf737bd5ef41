package solver

import (
	"cmp"
	"slices"
)

// paperGenerations is MaxGen in the paper's Table 1.
const paperGenerations = 10000

// A chromosome holds a random key for each target. Targets are visited in
// descending order of their keys.
type chromosome struct {
	keys  []float64
	route route
	value float64
}

// solvePaper is the algorithm of Arulselvan, Commander and Pardalos (2007),
// section 3, with nothing added.
func solvePaper(r *run) Stop {
	params := DefaultPaperOptions()
	if r.options.Paper != nil {
		params = *r.options.Paper
	}
	size, elite, immigrants := params.sizes(r.n)
	generations := cmp.Or(r.options.Generations, paperGenerations)
	rng := newRandom(r.options.Seed, 1)

	current, next := make([]chromosome, size), make([]chromosome, size)
	for i := range current {
		if r.stopped() {
			return r.whyStopped()
		}
		current[i].randomise(r.n, rng)
	}
	rankChromosomes(r, current, 0)

	for generation := 1; generation <= generations; generation++ {
		for i := range next {
			switch {
			case r.stopped():
				return r.whyStopped()
			case i < elite:
				next[i].copyFrom(current[i])
			case i < size-immigrants:
				next[i].cross(current[rng.below(elite)], current[rng.below(size)], params.Crossover, rng.unit)
			default:
				next[i].randomise(r.n, rng)
			}
		}
		rankChromosomes(r, next, elite)
		current, next = next, current
		r.advance(float64(generation) / float64(generations))
	}
	if r.stopped() {
		return r.whyStopped()
	}
	return GenerationsRun
}

// sizes gives the population and its BEST and WORST sets for n targets.
func (p PaperOptions) sizes(n int) (population, elite, immigrants int) {
	population = cmp.Or(p.Population, 2*n)
	share := func(s float64) int { return int(s*float64(population) + 1e-9) }
	elite = max(1, share(p.Elite))
	return population, elite, min(share(p.Immigrants), population-elite)
}

// rankChromosomes evaluates population[known:] and sorts all, best first.
func rankChromosomes(r *run, population []chromosome, known int) {
	threads := r.threads
	if r.n < 64 {
		threads = 1 // a generation is then shorter than waking a second core
	}
	fresh := population[known:]
	parallel(threads, len(fresh), func(_, i int) {
		if !r.stopped() {
			fresh[i].decode()
			r.obey(fresh[i].route)
			fresh[i].value = r.value(fresh[i].route)
			if r.n > 200 {
				r.advance(0)
			}
		}
	})
	if r.stopped() {
		return
	}
	slices.SortStableFunc(population, func(a, b chromosome) int { return cmp.Compare(b.value, a.value) })
	r.offer(population[0].route, population[0].value)
}

func (c *chromosome) randomise(n int, rng *random) {
	c.keys = slices.Grow(c.keys[:0], n)
	for range n {
		c.keys = append(c.keys, rng.unit())
	}
}

func (c *chromosome) copyFrom(other chromosome) {
	c.keys = append(c.keys[:0], other.keys...)
	c.route = append(c.route[:0], other.route...)
	c.value = other.value
}

// cross is parameterised uniform crossover: a toss below bias takes the key
// of the elite parent.
func (c *chromosome) cross(elite, other chromosome, bias float64, toss func() float64) {
	c.keys = append(c.keys[:0], other.keys...)
	for i, key := range elite.keys {
		if toss() < bias {
			c.keys[i] = key
		}
	}
}

func (c *chromosome) decode() {
	c.route = c.route[:0]
	for place := range len(c.keys) + 1 {
		c.route = append(c.route, int32(place))
	}
	slices.SortFunc(c.route[1:], func(a, b int32) int {
		if c.keys[a-1] > c.keys[b-1] || c.keys[a-1] == c.keys[b-1] && a < b {
			return -1
		}
		return 1
	})
	c.route = append(c.route, 0)
}
