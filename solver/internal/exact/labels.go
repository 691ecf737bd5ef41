package exact

import (
	"cmp"
	"slices"

	"sortie/solver/internal/core"
)

const (
	// mostLabels fill about 270 MB.
	mostLabels = 8 << 20
	// labelWork is what it takes to make and sort one label.
	labelWork   = 40
	reportEvery = 1024 // sets
)

// label is one way to have visited a set of targets, and to leave one of them, the base or the start.
type label struct {
	loss, time, battery float64
	previous            int32 // its index, or -1 at the start
	place               int32
}

// labelling keeps, for each set and place, the labels that no other beats (Desrochers and Soumis, 1988). It lets a
// vehicle land when it likes. With no outlook it only asks what is within reach: it knows no loss and no rules, and
// waits use no battery.
type labelling struct {
	*solo
	*outlook
	cutoff       float64 // a route must lose less to matter
	hasDeadlines bool
	labels       []label
	// ends has, for each set, where its labels end. They begin where those of the set before end.
	ends       []int32
	candidates []label
	work       *float64 // that is left
}

// fillAll returns false if the run stops, or the work or the memory runs out.
func (l *labelling) fillAll(run *core.Run) bool {
	v := l.vehicle
	start := label{time: v.Ready, battery: l.firstLimit, previous: -1, place: l.outside}
	if l.outlook != nil {
		start.loss = l.in.Problem.Speed * v.Ready
	}
	l.labels = append(l.labels[:0], start)
	l.ends = make([]int32, 0, l.all+1)
	for set := targetSet(0); set <= l.all; set++ {
		if set%reportEvery == 0 && l.outlook != nil {
			run.AdvanceProof(0.5 + 0.5*float64(set)/float64(l.all+1))
		}
		if run.Stopped() || *l.work < 0 || len(l.labels) > mostLabels {
			return false
		}
		l.fill(set)
		l.ends = append(l.ends, int32(len(l.labels)))
	}
	return true
}

// span is where the labels of a set begin and end, or so far end.
func (l *labelling) span(set targetSet) (begin, end int32) {
	if set > 0 {
		begin = l.ends[set-1]
	}
	if int(set) == len(l.ends) {
		return begin, int32(len(l.labels))
	}
	return begin, l.ends[set]
}

// fill adds the labels of a set, from those of the sets with one target fewer.
func (l *labelling) fill(set targetSet) {
	for left := set; left != 0; left &= left - 1 {
		place := left.first()
		before := set &^ only(place)
		begin, end := l.span(before)
		if begin < end && (l.outlook == nil || l.mayFollow(before, place)) {
			l.gather(begin, end, set, place)
			l.keepUnbeaten(set)
		}
	}
	if begin, end := l.span(set); begin < end && l.vehicle.HasLimit() {
		l.gatherLandings(begin, end, set)
		l.keepUnbeaten(set)
	}
}

// gather makes candidates of the labels that can go on to a place, and so have visited a set.
func (l *labelling) gather(begin, end int32, set targetSet, place int32) {
	visit, forgone := &l.visits[place], 0.0
	if l.outlook != nil {
		if core.IsClosed(l.rest[l.state(set, place)]) {
			return
		}
		forgone = l.forgone(place, l.all&^set)
	}
	toGround := min(l.shortest[place][base], l.shortest[place][l.outside])
	for i := begin; i < end; i++ {
		from := &l.labels[i]
		air := l.air[from.place][place]
		start, wait := from.time+air, 0.0
		if start < visit.NotBefore {
			start, wait = visit.NotBefore, visit.NotBefore-start
		}
		next := label{time: start + visit.Stay, battery: from.battery - air - visit.Stay, previous: i, place: place}
		if l.outlook != nil {
			next.loss = from.loss + l.price[from.place][place] + l.in.Problem.Speed*wait + forgone
			if from.place != base && (from.place != l.outside || l.vehicle.Airborne) {
				next.battery -= wait
			}
		}
		if start <= visit.Due && next.battery >= toGround {
			l.consider(next, set)
		}
	}
	*l.work -= 4 * float64(end-begin)
}

// gatherLandings makes candidates of a set's labels that can reach the base.
func (l *labelling) gatherLandings(begin, end int32, set targetSet) {
	for i := begin; i < end; i++ {
		from := &l.labels[i]
		air := l.air[from.place][base]
		next := label{time: from.time + air + l.vehicle.Turnaround, battery: l.limit, previous: i, place: base}
		if l.outlook != nil {
			next.loss = from.loss + l.price[from.place][base]
		}
		if air <= from.battery {
			l.consider(next, set)
		}
	}
}

// consider makes a candidate of a label that may still matter.
func (l *labelling) consider(next label, set targetSet) {
	done := next.time + l.shortest[next.place][l.outside]
	if done > l.until || core.IsClosed(done) {
		return
	}
	if state := l.state(set, next.place); l.outlook != nil && set > 0 {
		if next.loss+l.rest[state] >= l.cutoff || l.latest != nil && next.time*(1-slack) > l.latest[state] {
			return
		}
	}
	l.candidates = append(l.candidates, next)
}

// keepUnbeaten turns the candidates, which have visited a set, into labels.
func (l *labelling) keepUnbeaten(set targetSet) {
	if len(l.candidates) == 0 {
		return
	}
	slices.SortFunc(l.candidates, func(a, b label) int {
		if a.loss != b.loss {
			return cmp.Compare(a.loss, b.loss)
		}
		return cmp.Compare(a.time, b.time)
	})
	calm, begin := 0.0, len(l.labels) // from calm on, no route waits
	for left := l.all &^ set; left != 0 && l.outlook != nil; left &= left - 1 {
		calm = max(calm, l.visits[left.first()].NotBefore)
	}
	for _, candidate := range l.candidates {
		rival := len(l.labels) - 1
		for rival >= begin && !l.beats(&l.labels[rival], &candidate, calm) {
			rival--
		}
		*l.work -= labelWork + 2*float64(len(l.labels)-rival)
		if rival < begin {
			l.labels = append(l.labels, candidate)
		}
	}
	l.candidates = l.candidates[:0]
}

// beats reports whether a label that has lost no more than another does as well, however the route goes on.
func (l *labelling) beats(a, b *label, calm float64) bool {
	switch {
	case a.battery < b.battery:
		return false
	case a.time >= calm:
		return a.time <= b.time || !l.hasDeadlines
	case l.vehicle.HasLimit(): // to be earlier may be to wait longer in the air
		return a.time == b.time
	}
	return a.time <= b.time && a.loss+l.in.Problem.Speed*(b.time-a.time) <= b.loss*(1+slack/50)
}

// finishes is whether a label can fly straight to the end, and when it is then done.
func (l *labelling) finishes(from *label) (done float64, can bool) {
	air := l.air[from.place][l.outside]
	done = from.time + air
	return done, air <= from.battery && done <= l.until && !core.IsClosed(done)
}

// reach has, for each set, times before which a vehicle cannot have visited it, and cannot be done with it. They are
// +Inf if it is out of reach.
type reach struct{ earliest, done []float64 }

// findReach is nil if the run stops, or the work or the memory runs out.
func (s *solo) findReach(run *core.Run, work *float64) *reach {
	l := labelling{solo: s, hasDeadlines: true, work: work}
	if !l.fillAll(run) {
		return nil
	}
	r := &reach{make([]float64, s.all+1), make([]float64, s.all+1)}
	for set := range s.all + 1 {
		r.earliest[set], r.done[set] = core.Closed, core.Closed
		for i, end := l.span(set); i < end; i++ {
			r.earliest[set] = min(r.earliest[set], l.labels[i].time)
			if done, can := l.finishes(&l.labels[i]); can {
				r.done[set] = min(r.done[set], done)
			}
		}
	}
	if !s.vehicle.Airborne {
		r.done[0] = 0
	}
	return r
}
