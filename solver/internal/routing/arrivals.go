package routing

import "slices"

// arrivals is the order in which a plan reaches its targets.
type arrivals struct {
	order, leftOver []node
	time            []float64 // by node
	// forgone is the worth of the votes that the order loses, up to a constant.
	forgone float64
	broken  int // rules
}

func (a *arrivals) copyFrom(other *arrivals) {
	a.order = append(a.order[:0], other.order...)
	a.leftOver = append(a.leftOver[:0], other.leftOver...)
	a.time = append(a.time[:0], other.time...)
	a.forgone, a.broken = other.forgone, other.broken
}

// schedule times the plan, and sorts its targets from the accepted order into the trial's. An insertion
// sort meets exactly the pairs that change places, so it prices the votes in O(n) plus their number.
func (a *Annealer) schedule() {
	a.timeArrivals()
	a.trial.order = append(a.trial.order[:0], a.accepted.order...)
	a.trial.leftOver = append(a.trial.leftOver[:0], a.accepted.leftOver...)
	a.trial.forgone = a.accepted.forgone
	if a.hasChoice || len(a.trial.leftOver) > 0 || a.strays > 0 {
		a.exchangeLeftOver()
	}
	time, turn, order, forgone := a.trial.time, a.turn, a.trial.order, a.trial.forgone
	for i, target := range order {
		at, own := time[target], turn[target]
		var nets []float64
		for ; i > 0; i-- {
			other := order[i-1]
			if time[other] < at || time[other] == at && turn[other] < own {
				break
			}
			if nets == nil {
				nets = a.netVotes[target]
			}
			forgone -= nets[other]
			order[i] = other
		}
		order[i] = target
	}
	a.trial.forgone, a.trial.broken = forgone, 0
	for _, rule := range a.in.Problem.Before {
		x, y := rule[0]+1, rule[1]+1
		if a.flight[y] != 0 && (a.flight[x] == 0 || time[y] < time[x] || time[y] == time[x] && turn[y] < turn[x]) {
			a.trial.broken++
		}
	}
}

// timeArrivals adds as a solver.Trip does, so that both see the same ties.
func (a *Annealer) timeArrivals() {
	time, turn, turns := a.trial.time, a.turn, int32(0)
	next, legOut, visits := a.next, a.legOut, a.visits
	for i := range node(len(a.vehicles)) {
		v, start := &a.vehicles[i], a.firstStart+i
		now := v.Ready + v.FirstClimb()
		time[start] = now
		now += legOut[start] - a.sparedFlight(i)
		for at, end := next[start], a.firstEnd+i; at != end; at = next[at] {
			if a.isTarget(at) {
				now = greater(now+v.Slowing, visits[at].NotBefore)
			} else {
				now += v.stopover
			}
			time[at], turn[at] = now, turns
			now = now + visits[at].Stay + legOut[at]
			turns++
		}
	}
}

// exchangeLeftOver moves the targets that have left the plan from the trial's order to those left over, and those
// that have joined it to the end of the order.
func (a *Annealer) exchangeLeftOver() {
	t, p := &a.trial, &a.in.Problem
	overTheRest := func(target node) (votes float64) {
		for i := 0; i < len(t.leftOver) && p.Votes != nil; i++ {
			votes += p.Votes[target-1][t.leftOver[i]-1]
		}
		return votes * p.Gamma / p.Speed
	}
	for i := len(t.order) - 1; i >= 0; i-- {
		if target := t.order[i]; a.flight[target] == 0 {
			t.order = slices.Delete(t.order, i, i+1)
			t.forgone += overTheRest(target)
			for _, later := range t.order[i:] {
				t.forgone += a.netVotes[target][later]
			}
			t.leftOver = append(t.leftOver, target)
		}
	}
	for i := len(t.leftOver) - 1; i >= 0; i-- {
		if target := t.leftOver[i]; a.flight[target] != 0 {
			t.leftOver = slices.Delete(t.leftOver, i, i+1)
			t.forgone -= overTheRest(target)
			t.order = append(t.order, target)
		}
	}
}
