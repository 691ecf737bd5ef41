package solver

import (
	"math"
	"slices"
)

// flightBreeder is the hybrid's way when flights are limited. While a route is
// annealed its landings are places on it, so that moves carry targets between
// flights; afterwards they are dropped, and the order is split afresh.
type flightBreeder struct {
	*mixedBreeder
	wide *instance // with the depot as its last place
}

func newFlightBreeder(r *run) *flightBreeder {
	p, f := r.problem, r.problem.Flights
	wide := Problem{Gamma: p.Gamma, Legs: make([][]float64, r.size+1)}
	for a, row := range p.Legs {
		wide.Legs[a] = append(slices.Clone(row), f.ToDepot[a])
	}
	wide.Legs[r.size] = append(slices.Clone(f.FromDepot), 0)
	for _, row := range p.Votes {
		wide.Votes = append(wide.Votes, append(slices.Clone(row), 0))
	}
	if wide.Votes != nil {
		wide.Votes = append(wide.Votes, make([]float64, r.size))
	}
	b := &flightBreeder{&mixedBreeder{run: r, stretches: make([]stretch, r.threads)}, newInstance(wide, r.threads)}
	b.wide.rules = r.rules
	b.start, _ = r.incumbent()
	rng := newRandom(r.options.Seed, 1)
	b.improve(0, rng, b.start, func(s *stretch) { b.hot = temperatureFor(s.losses(rng, 4000, r.least()), hotShare) })
	return b
}

// improve lets work change a route with its landings, and one to spare.
func (b *flightBreeder) improve(worker int, rng *random, r route, work func(*stretch)) route {
	landings, _ := b.problem.split(r)
	depot, wide, s := int32(b.size), slices.Clone(r), &b.stretches[worker]
	if len(landings) > 0 {
		landings = slices.Sorted(slices.Values(append(landings, landings[rng.below(len(landings))])))
	}
	for _, visited := range slices.Backward(landings) {
		wide = slices.Insert(wide, visited+1, depot)
	}
	s.load(b.wide, wide)
	s.flights, s.wide = b.problem.Flights, b.wide
	s.findNear()
	work(s)
	b.cool(s, rng, 0, s.size, float64(30*s.size), 0, 0)
	s.store(wide)
	return slices.DeleteFunc(wide, func(place int32) bool { return place == depot })
}

func (b *flightBreeder) found(worker int, rng *random, e *epoch) route {
	r := b.start
	if rng.below(2) == 0 { // the best single route may be far from the best flights
		r = b.constructed(rng)
	}
	const stages = 3
	for from := range e.stages(stages) {
		hot := b.hot * math.Pow(0.5, stages*from)
		r = b.improve(worker, rng, r, func(s *stretch) { b.cool(s, rng, 0, s.size, b.effort/stages*float64(s.size), hot, hot/2) })
	}
	return r
}

func (b *flightBreeder) cross(worker int, rng *random, mother, father route) route {
	child, start, length := b.grafted(rng, mother, father)
	return b.improve(worker, rng, child, func(s *stretch) {
		from, to := max(0, start-length), min(s.size, start+3*length)
		b.cool(s, rng, from, to, childEffort*float64(to-from), b.hot*childHeat, b.hot*finalHeat)
	})
}

// withinLimits flies the flights that a move would change.
func (s *stretch) withinLimits(m move) bool {
	depot, f := int32(s.wide.n), s.flights
	from, to := m.a-1, m.d
	for from > 0 && s.names[s.order[from]] != depot {
		from--
	}
	for to < s.size-1 && s.names[s.order[to]] != depot {
		to++
	}
	s.spare = resized(s.spare, to-from+1)
	for p := from; p <= to; p++ {
		s.spare[m.moved(p)-from] = s.names[s.order[p]]
	}
	left := f.Limit
	if from == 0 {
		left = f.FirstLimit
	}
	for i, place := range s.spare[1:] {
		if left -= s.wide.leg(s.spare[i], place); place != depot {
			left -= f.Stay[place]
		}
		if left < 0 {
			return false
		} else if place == depot {
			left = f.Limit
		}
	}
	return true
}
