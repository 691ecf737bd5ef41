package routing

// timing lets an insertion be checked against all windows in constant time. A vehicle that would be late is taken
// to be just in time, and pays for the difference: its time warp (Nagata, Bräysy and Dullaert, 2010).
type timing struct {
	leave float64 // when its next leg begins
	// The sums up to here: the warp and the waits of the vehicle, and the waits in the air of the flight.
	warp, waits, hover float64
	// The leg into it may end up to latest with no more warp. If it ends before calm, a wait in the rest of the
	// flight takes up the difference.
	latest, calm float64
}

// retime brings the times of the vehicles that have changed up to date.
func (p *plan) retime() {
	for v := node(0); p.isTimed && int(v) < len(p.tours); v++ {
		if p.tours[v].isStale {
			p.retimeBetween(p.firstStart+v, p.firstEnd+v)
		}
	}
}

// retimeBetween takes the times up to one node of a vehicle, and from a later one on, to be right.
func (p *plan) retimeBetween(first, last node) {
	v := p.vehicleOf(first)
	p.timeForwards(v, first)
	p.timeBackwards(v, last)
	p.tours[v].isStale = false
}

func (p *plan) timeForwards(vehicle int32, from node) {
	v, end := &p.vehicles[vehicle], p.firstEnd+vehicle
	next, legOut, times, visits := p.next, p.legOut, p.times, p.visits
	if from == p.firstStart+vehicle {
		times[from] = timing{leave: v.Ready + v.FirstClimb() - p.sparedFlight(vehicle)}
	}
	now, warp, waits, hover := times[from].leave, times[from].warp, times[from].waits, times[from].hover
	for a := from; a != end; {
		b := next[a]
		now += legOut[a]
		if p.isTarget(b) {
			visit := &visits[b]
			now += v.Slowing
			if wait := visit.NotBefore - now; wait > 0 {
				now = visit.NotBefore
				waits += wait
				if !p.isOnGround(a) {
					hover += wait
				}
			}
			if late := now - visit.Due; late > 0 {
				now = visit.Due
				warp += late
			}
			now += visit.Stay
		} else {
			p.flights[p.flight[a]].hover, hover = hover, 0
			if b == end {
				warp += positive(now + v.LastDescent() - v.Until)
			}
			now += v.stopover
		}
		t := &times[b]
		t.leave, t.warp, t.waits, t.hover = now, warp, waits, hover
		a = b
	}
}

func (p *plan) timeBackwards(vehicle int32, from node) {
	v, start := &p.vehicles[vehicle], p.firstStart+vehicle
	previous, legOut, times, visits := p.previous, p.legOut, p.times, p.visits
	if from == p.firstEnd+vehicle {
		times[from].latest, times[from].calm = v.Until-v.LastDescent(), 0
	}
	latest, calm := times[from].latest, times[from].calm
	for a := previous[from]; a != start; a = previous[a] {
		if p.isTarget(a) {
			visit := &visits[a]
			onward := visit.Stay + legOut[a]
			latest = lesser(visit.Due, greater(visit.NotBefore, latest-onward)) - v.Slowing
			calm = greater(visit.NotBefore, calm-onward) - v.Slowing
		} else {
			latest, calm = latest-legOut[a]-v.stopover, 0
		}
		times[a].latest, times[a].calm = latest, calm
	}
}

// isOnGround reports whether a wait for the target after a node is spent on the ground.
func (p *plan) isOnGround(a node) bool {
	return !p.isTarget(a) && (p.isLanding(a) || !p.vehicles[a-p.firstStart].Airborne)
}

// sparedFlight is the climb and the descent that a vehicle saves if it changes its battery before it flies.
func (p *plan) sparedFlight(vehicle int32) float64 {
	if v := &p.vehicles[vehicle]; p.isLanding(p.next[p.firstStart+vehicle]) && !v.Airborne {
		return v.Climb + v.Descent
	}
	return 0
}

// shortensAWait reports whether a vehicle would wait in the air, in the flight after a landing, if it did not land.
func (p *plan) shortensAWait(landing node) bool {
	p.retime()
	before, after := p.previous[landing], p.next[landing]
	now := p.times[before].leave
	if p.isOnGround(before) {
		v := &p.vehicles[p.vehicleOf(before)]
		now = greater(v.Ready+v.Climb, p.visits[after].NotBefore-v.Slowing-p.leg(before, after))
	}
	return (now+p.leg(before, after))*(1+rounding) < p.times[after].calm
}

// These are quicker than min and max, which must allow for NaN.

func positive(v float64) float64 { return greater(v, 0) }

func greater(a, b float64) float64 {
	if a > b {
		return a
	}
	return b
}

func lesser(a, b float64) float64 {
	if a < b {
		return a
	}
	return b
}
