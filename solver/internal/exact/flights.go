package exact

import (
	"cmp"
	"slices"

	"sortie/solver/internal/core"
)

const (
	// MostWithFlights is the largest problem that ProveFlights takes.
	MostWithFlights = 20
	// mostLabels fill about 200 MB.
	mostLabels = 8 << 20
	// labelWork is what it takes to make, sort and judge one label.
	labelWork = 40
	// slack is more than the share by which two sums of the same terms, none negative, can differ.
	slack = 1e-12
)

// label is one way to have visited a set of targets and to stand at one of them, or at the depot.
type label struct {
	loss, rangeLeft float64
	previous        int32 // its index, or -1 at the start
	place           int32 // 0 for the start and the depot
}

// labelling keeps, for each set and place, the labels that no other beats in both loss and range.
type labelling struct {
	*relaxedFlights
	cutoff float64 // a route must lose less to matter
	labels []label
	// ends has, for each state, where its labels end. They begin where those of the state before end.
	ends       []int32
	candidates []label
	work       float64
}

// ProveFlights is Prove for limited flights. It allows each flight a little more than its limit, so that
// rounding cannot hide a route from it. A route that needs that much gives a bound, and no proof.
func ProveFlights(run *core.Run, limit float64) (fits bool) {
	in := run.Instance
	if in.Targets > MostWithFlights || relaxingWork(in.Targets) > limit {
		return false
	}
	run.Enter(core.Proving)
	relaxed := relaxFlights(run)
	if run.Stopped() {
		return true
	}
	incumbent, _ := run.Incumbent()
	l := labelling{relaxedFlights: relaxed, cutoff: in.Loss(incumbent), work: relaxingWork(in.Targets)}
	l.ends = make([]int32, 0, len(relaxed.rest))
	l.start()
	for set := targetSet(1); set <= l.all; set++ {
		if set%stopEvery == 0 {
			run.AdvanceProof(0.5 + 0.5*float64(set)/float64(l.all))
		}
		if run.Stopped() {
			return true
		}
		if l.work > limit || len(l.labels) > mostLabels {
			return false
		}
		l.fill(set)
	}
	last, least := l.finish()
	if last >= 0 {
		run.Offer(l.routeTo(last))
	}
	run.BoundLoss(least * (1 - slack))
	return true
}

// start fills the empty set. Its only state holds the start, and the depot if the first flight goes straight there.
func (l *labelling) start() {
	f := l.flights
	l.labels = append(l.labels, label{0, f.FirstLimit * (1 + slack), -1, 0})
	if f.ToDepot[0] <= f.FirstLimit {
		l.labels = append(l.labels, label{f.ToDepot[0], f.Limit * (1 + slack), 0, 0})
	}
	for range l.in.Places {
		l.ends = append(l.ends, int32(len(l.labels)))
	}
}

// span is where the labels of all the states of a set begin and end.
func (l *labelling) span(set targetSet) (begin, end int32) {
	if set > 0 {
		begin = l.ends[l.state(set, 1)-1]
	}
	return begin, l.ends[l.state(set, depot)]
}

// legFrom is the leg from a label's place to another.
func (l *labelling) legFrom(from label, to int32) float64 {
	if from.place == depot && from.previous >= 0 {
		return l.flights.FromDepot[to]
	}
	return l.in.Problem.Legs[from.place][to]
}

// fill adds the labels of a set, from those of the sets with one target fewer.
func (l *labelling) fill(set targetSet) {
	begin := len(l.labels)
	for place := int32(1); int(place) < l.in.Places; place++ {
		if before := set &^ only(place); before != set && l.mayFollow(before, place) {
			l.gather(before, place)
			l.keepUnbeaten()
		}
		l.ends = append(l.ends, int32(len(l.labels)))
	}
	l.land(set, begin)
	l.ends = append(l.ends, int32(len(l.labels)))
}

// gather makes candidates of the labels of a set that can go on to a place, and may still matter.
func (l *labelling) gather(before targetSet, place int32) {
	l.candidates = l.candidates[:0]
	begin, end := l.span(before)
	if begin == end {
		return
	}
	forgone, rest := l.forgone(before, place), l.rest[l.state(before|only(place), place)]
	for i := begin; i < end; i++ {
		from := l.labels[i]
		leg := l.legFrom(from, place)
		next := label{from.loss + leg + forgone, from.rangeLeft - leg - l.flights.Stay[place], i, place}
		if next.loss+rest < l.cutoff && next.rangeLeft >= l.toGround[place] {
			l.candidates = append(l.candidates, next)
		}
	}
	l.work += float64(end-begin) + labelWork*float64(len(l.candidates))
}

func (l *labelling) keepUnbeaten() {
	slices.SortFunc(l.candidates, func(a, b label) int { return cmp.Compare(a.loss, b.loss) })
	longest := -1.0
	for _, candidate := range l.candidates {
		if candidate.rangeLeft > longest {
			longest = candidate.rangeLeft
			l.labels = append(l.labels, candidate)
		}
	}
}

// land adds the cheapest way to the depot from a set's labels, which start at begin.
func (l *labelling) land(set targetSet, begin int) {
	best := label{loss: core.Closed}
	for i, from := range l.labels[begin:] {
		if leg := l.flights.ToDepot[from.place]; leg <= from.rangeLeft && from.loss+leg < best.loss {
			best = label{from.loss + leg, l.flights.Limit * (1 + slack), int32(begin + i), depot}
		}
	}
	if best.loss+l.rest[l.state(set, depot)] < l.cutoff {
		l.labels = append(l.labels, best)
	}
}

// finish finds the label from which the route ends best, and its loss. With none below the cutoff it is -1.
func (l *labelling) finish() (last int32, least float64) {
	last, least = -1, l.cutoff
	begin, end := l.span(l.all)
	for i := begin; i < end; i++ {
		from := l.labels[i]
		if leg := l.legFrom(from, 0); leg <= from.rangeLeft && from.loss+leg < least {
			last, least = i, from.loss+leg
		}
	}
	return last, least
}

func (l *labelling) routeTo(last int32) core.Route {
	order := make([]int, 0, l.in.Targets)
	for i := last; i >= 0; i = l.labels[i].previous {
		if place := l.labels[i].place; place != depot {
			order = append(order, int(place)-1)
		}
	}
	slices.Reverse(order)
	return core.RouteOf(order)
}
