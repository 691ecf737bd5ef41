package genetic

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/localsearch"
	"sortie/solver/internal/random"
)

// mixedOperators are for both legs and votes. The local search is annealing. The
// crossover inserts a path of one parent into the other, a kind of order
// crossover (Davis, 1985) that keeps both legs and precedences.
type mixedOperators struct {
	run      *core.Run
	in       *core.Instance
	start    core.Route
	hot      float64               // the temperature at which routes still change freely
	effort   float64               // tries for each target of an initial individual
	segments []localsearch.Segment // by worker
}

// These were chosen on generated missions of 100 to 1,000 targets.
const (
	longestSegment    = 330 // keeps a segment's tables within the processor's cache
	longestPath       = 170 // that a crossover inserts
	fewestGenerations = 60
	offspringEffort   = 120 // tries for each position round an inserted path
	tryCost           = 70  // the mean work of trying a move, those that are taken included
	cachedPairs       = 1e6 // beyond so many, to add a route's votes is most of an offspring's work

	hotShare = 0.12 // of the worsening moves, taken at the hot temperature
	// Shares of the hot temperature: where an offspring starts, and where all end.
	offspringHeat, finalHeat = 0.4, 0.1
)

// newMixedOperators offers the run a first local optimum, and measures the temperature on it.
func newMixedOperators(run *core.Run) *mixedOperators {
	in := run.Instance
	o := &mixedOperators{run: run, in: in, segments: make([]localsearch.Segment, run.Threads)}
	o.start = slices.Clone(run.Start)
	if run.Start == nil {
		o.start = localsearch.RandomInsertion(in, run.Random(2), run.Clock)
	}
	run.Offer(o.start)
	run.Advance(0)
	rng, s := run.Random(1), &o.segments[0]
	o.sweep(s, rng, o.start, func() {
		s.Descend(run.Clock)
		s.FindNeighbours()
		o.annealAll(s, rng, 100, 0, 0)
	})
	run.Offer(o.start)
	if run.Stopped() {
		return o
	}
	n, places := in.Targets, float64(in.Places)
	s.Load(in, o.start[max(0, n-longestSegment)/2:][:min(n, longestSegment)+2])
	s.FindNeighbours()
	o.hot = s.TemperatureFor(hotShare, min(4000, 60*n), rng)
	// Where most legs are far longer than any that a good route has, so are most losses.
	o.hot = min(o.hot, in.Cost(o.start)/places+5*in.AllNet/(places*places))
	return o
}

// sweep loads each segment of a route in turn, cut anew each time, and lets improve change it.
func (o *mixedOperators) sweep(s *localsearch.Segment, rng *random.Source, route core.Route, improve func()) {
	length := len(route)
	if length > longestSegment {
		length = longestSegment/4 + rng.IntN(3*longestSegment/4)
	}
	for from := 0; from < len(route)-3 && !o.run.Stopped(); from, length = from+length-1, longestSegment {
		part := route[from:min(len(route), from+length)]
		s.Load(o.in, part)
		improve()
		s.Store(part)
	}
}

// annealAll makes so many tries for each position of a segment.
func (o *mixedOperators) annealAll(s *localsearch.Segment, rng *random.Source, tries, hot, cold float64) {
	s.Anneal(localsearch.Cooling{To: s.Size(), Tries: tries, Hot: hot, Cold: cold}, rng, o.run.Clock)
}

// offspringCooling is the schedule for the positions round an inserted path.
func (o *mixedOperators) offspringCooling(from, to int) localsearch.Cooling {
	return localsearch.Cooling{
		From: from, To: to, Tries: offspringEffort, Hot: o.hot * offspringHeat, Cold: o.hot * finalHeat,
	}
}

// divide also sets the effort.
func (o *mixedOperators) divide(work float64) (size, generations int) {
	n := float64(o.in.Targets)
	valuing := 3 * max(0, n*n-cachedPairs)
	offspring := work * (1 - usualInitialShare) / (tryCost*offspringEffort*min(n, longestPath) + valuing)
	size = int(max(2, min(100, offspring/fewestGenerations, math.Sqrt(work/150)/n)))
	size += size % 2
	o.effort = max(30, work*usualInitialShare/n/float64(size)/tryCost)
	return size, max(1, int(offspring)/size)
}

func (o *mixedOperators) initial(worker, _ int, rng *random.Source, e *epoch) core.Route {
	route, s := slices.Clone(o.start), &o.segments[worker]
	if o.run.Start == nil || rng.IntN(2) == 0 { // annealing keeps the large shape of a route, so starts must differ
		route = localsearch.RandomInsertion(o.in, rng, o.run.Clock)
	}
	stages := math.Ceil(max(1, min(300, o.effort/250)))
	for from, to := range e.stages(stages) {
		o.sweep(s, rng, route, func() {
			s.FindNeighbours()
			o.annealAll(s, rng, o.effort/stages, o.hot*math.Pow(finalHeat, from), o.hot*math.Pow(finalHeat, to))
		})
	}
	o.sweep(s, rng, route, func() {
		s.FindNeighbours()
		o.annealAll(s, rng, min(300, o.effort), 0, 0)
		s.Descend(o.run.Clock)
	})
	return route
}

// recombine inserts a random path of b into a, and says where it lies in the child.
func (o *mixedOperators) recombine(rng *random.Source, a, b core.Route) (child core.Route, start, length int) {
	n := o.in.Targets
	length = max(1, int(min(float64(n)*0.7, longestPath)*(0.2+0.8*rng.Float64())))
	from := max(1, min(n+1-length, rng.IntN(n+length/2)-3*length/4))
	child, start = localsearch.InsertPath(o.in, a, b[from:from+length])
	return child, start, length
}

func (o *mixedOperators) crossover(worker int, rng *random.Source, a, b *individual, _ *epoch) core.Route {
	child, start, length := o.recombine(rng, a.route, b.route)
	reach := (min(longestSegment, 3*length+60) - length) / 2
	if o.in.Targets < 120 {
		reach = o.in.Targets
	}
	low, high := max(0, start-reach), min(len(child), start+length+reach)
	s := &o.segments[worker]
	s.Load(o.in, child[low:high])
	s.FindNeighbours()
	from, to := max(0, start-low-length/2-10), min(s.Size(), start-low+length+length/2+10)
	s.Anneal(o.offspringCooling(from, to), rng, o.run.Clock)
	s.Anneal(localsearch.Cooling{From: from, To: to, Tries: 40}, rng, o.run.Clock)
	s.Descend(o.run.Clock)
	s.Store(child[low:high])
	return child
}

// distance is the number of legs of one route that the other lacks (the broken pairs).
func (*mixedOperators) distance(x, y *individual) float64 {
	broken := 0
	for p := 1; p < len(x.route)-2; p++ {
		if y.position[x.route[p+1]]-y.position[x.route[p]] != 1 {
			broken++
		}
	}
	return float64(broken)
}

// diversity is high, as routes of different shapes can be compared only once each is polished.
func (*mixedOperators) diversity() float64 { return 0.6 }

func (*mixedOperators) brood(size int) int { return size }

func (*mixedOperators) initialShare() float64 { return usualInitialShare }
