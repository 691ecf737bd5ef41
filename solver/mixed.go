package solver

import (
	"math"
	"slices"
)

// mixedBreeder is the hybrid's way with a problem that has both legs and votes.
// Its local search is annealing, and its crossover grafts a run of one parent
// into the other at the same place, which keeps both legs and precedences.
type mixedBreeder struct {
	*run
	start     route
	hot       float64 // the temperature at which routes are still fluid
	effort    float64 // tries a target for a founder
	stretches []stretch
}

// These were chosen on generated missions of 100 to 1,000 targets.
const (
	longestStretch    = 330 // keeps a stretch's tables within the processor's cache
	longestGraft      = 170
	fewestGenerations = 60
	childEffort       = 120 // tries for each position round a graft
	tryCost           = 70  // the mean work of trying a move, those that are taken included

	hotShare = 0.12 // of the worsening moves, taken at the hot temperature
	// Shares of the hot temperature: where a child starts, and where all end.
	childHeat, finalHeat = 0.4, 0.1
)

func newMixedBreeder(r *run) *mixedBreeder {
	b := &mixedBreeder{run: r, stretches: make([]stretch, r.threads)}
	if b.start = slices.Clone(r.given); r.given == nil {
		b.start = r.constructed(newRandom(r.options.Seed, 2))
	}
	r.offer(b.start, r.value(b.start))
	r.advance(0)
	rng, s := newRandom(r.options.Seed, 1), &b.stretches[0]
	b.sweep(s, rng, b.start, func() {
		s.descend(r.least(), r.stopped)
		s.findNear()
		b.cool(s, rng, 0, s.size, float64(100*s.size), 0, 0)
	})
	r.offer(b.start, r.value(b.start))
	if !r.stopped() {
		s.load(r.instance, b.start[max(0, r.n-longestStretch)/2:][:min(r.n, longestStretch)+2])
		s.findNear()
		b.hot = temperatureFor(s.losses(rng, min(4000, 60*r.n), r.least()), hotShare)
		// Where most legs are far longer than any that a good route has, so are most losses.
		b.hot = min(b.hot, r.problem.Score(b.start.order()).Cost/float64(r.size)+5*r.allMargins/float64(r.size*r.size))
	}
	return b
}

// least is the smallest gain that is surely not rounding.
func (in *instance) least() float64 { return 100 * in.tolerance }

// sweep loads each stretch of a route in turn, cut anew each time, and lets work change it.
func (b *mixedBreeder) sweep(s *stretch, rng *random, r route, work func()) {
	length := len(r)
	if len(r) > longestStretch {
		length = longestStretch/4 + rng.below(3*longestStretch/4)
	}
	for from := 0; from < len(r)-3 && !b.stopped(); from, length = from+length-1, longestStretch {
		part := r[from:min(len(r), from+length)]
		s.load(b.instance, part)
		work()
		s.store(part)
	}
}

// cool anneals round some positions of a loaded stretch, from one temperature down to another.
func (b *mixedBreeder) cool(s *stretch, rng *random, from, to int, tries, hot, cold float64) {
	steps := max(4, tries/10_000)
	for step := 0.0; step < steps && !b.stopped(); step++ {
		s.anneal(rng, from, to, int(tries/steps), math.Pow(hot, 1-step/steps)*math.Pow(cold, step/steps), b.least())
	}
}

func (b *mixedBreeder) plan(work float64) (size int, generations int) {
	n := float64(b.n)
	children := work * (1 - foundersShare) / (tryCost * childEffort * min(n, longestGraft))
	size = int(max(2, min(100, children/fewestGenerations, math.Sqrt(work/150)/n)))
	size += size % 2
	b.effort = max(30, work*foundersShare/n/float64(size)/tryCost)
	return size, int(children) / size
}

func (b *mixedBreeder) found(worker int, rng *random, e *epoch) route {
	r, s := slices.Clone(b.start), &b.stretches[worker]
	if b.given == nil || rng.below(2) == 0 { // annealing keeps the large shape of a route, so starts must differ
		r = b.constructed(rng)
	}
	stages := math.Ceil(max(1, min(300, b.effort/250)))
	for from, to := range e.stages(stages) {
		b.sweep(s, rng, r, func() {
			s.findNear()
			b.cool(s, rng, 0, s.size, b.effort/stages*float64(s.size), b.hot*math.Pow(finalHeat, from), b.hot*math.Pow(finalHeat, to))
		})
	}
	b.sweep(s, rng, r, func() {
		s.findNear()
		b.cool(s, rng, 0, s.size, min(300, b.effort)*float64(s.size), 0, 0)
		s.descend(b.least(), b.stopped)
	})
	return r
}

// grafted is the mother with a run of the father, and where that starts.
func (b *mixedBreeder) grafted(rng *random, mother, father route) (child route, start, length int) {
	length = max(1, int(min(float64(b.n)*0.7, longestGraft)*(0.2+0.8*rng.unit())))
	from := max(1, min(b.n+1-length, rng.below(b.n+length/2)-3*length/4))
	child, start = b.graft(mother, father[from:from+length])
	return child, start, length
}

func (b *mixedBreeder) cross(worker int, rng *random, mother, father route) route {
	child, start, length := b.grafted(rng, mother, father)
	reach := (min(longestStretch, 3*length+60) - length) / 2
	if b.n < 120 {
		reach = b.n
	}
	low, high := max(0, start-reach), min(len(child), start+length+reach)
	s := &b.stretches[worker]
	s.load(b.instance, child[low:high])
	s.findNear()
	from, to := max(0, start-low-length/2-10), min(s.size, start-low+length+length/2+10)
	b.cool(s, rng, from, to, childEffort*float64(to-from), b.hot*childHeat, b.hot*finalHeat)
	b.cool(s, rng, from, to, float64(40*(to-from)), 0, 0)
	s.descend(b.least(), b.stopped)
	s.store(child[low:high])
	return child
}

// distance is the number of legs of one route that the other lacks.
func (b *mixedBreeder) distance(x, y *member) float64 {
	broken := 0
	for p := 1; p < len(x.route)-2; p++ {
		if step := y.position[x.route[p+1]] - y.position[x.route[p]]; step != 1 {
			broken++
		}
	}
	return float64(broken)
}

// variety is high, as routes of different shapes can be compared only once each is polished.
func (*mixedBreeder) variety() float64 { return 0.6 }
