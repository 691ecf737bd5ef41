package routing

import (
	"math"

	"sortie/solver"
)

const (
	rounding = solver.Tolerance / 2 // the share of a limit by which a running sum may pass it

	leastPenalty, mostPenalty = 0.5, 1e12
)

// isUnused reports whether a vehicle stays on the ground.
func (p *plan) isUnused(v int32) bool {
	return p.next[p.firstStart+v] == p.firstEnd+v && !p.vehicles[v].Airborne
}

func (f *flightSums) overrunBy(used float64) float64 {
	return positive(used - f.limit - rounding*math.Abs(used))
}

// overrun is that of the flight from a take-off. A vehicle that stays on the ground, or changes its battery at once,
// has no first flight.
func (p *plan) overrun(takeOff node) float64 {
	if !p.isLanding(takeOff) && p.isOnGround(takeOff) && !p.isTarget(p.next[takeOff]) {
		return 0
	}
	f := &p.flights[takeOff]
	return f.overrunBy(f.used + f.hover)
}

// eachExcess visits the seconds by which each flight overruns and each vehicle is late, with their penalties.
func (p *plan) eachExcess(visit func(seconds float64, penalty *float64)) {
	for v := range int32(len(p.vehicles)) {
		warp := 0.0
		if end := &p.times[p.firstEnd+v]; !p.isUnused(v) {
			warp = positive(end.warp - rounding*end.leave)
		}
		visit(warp, &p.tours[v].penalty)
		visit(p.overrun(p.firstStart+v), &p.flights[p.firstStart+v].penalty)
	}
	for _, landing := range p.landings {
		visit(p.overrun(landing), &p.flights[landing].penalty)
	}
}

// setLenience starts the penalties afresh, from strict at 0 to lenient at 1. Targets in far clusters
// need strict ones, and evenly spread targets lenient ones.
func (p *plan) setLenience(lenience float64) {
	between := func(strict, lenient float64) float64 { return strict * math.Pow(lenient/strict, lenience) }
	p.firstPenalty = between(20, 2)
	p.penaltyFall = between(0.03, 0.5)
	for v := range node(len(p.vehicles)) {
		p.flights[p.firstStart+v].penalty, p.tours[v].penalty = p.firstPenalty, p.firstPenalty
	}
}

// adaptPenalties raises those that are being paid by a factor, and lowers the others. Each flight has its
// own: a little more range may save a whole flight to far targets, and one penalty high enough to stop that
// would keep all other flights from trading targets.
func (p *plan) adaptPenalties(factor float64) {
	fall := math.Pow(factor, -p.penaltyFall)
	p.eachExcess(func(seconds float64, penalty *float64) {
		if seconds > 0 {
			*penalty = min(*penalty*factor, mostPenalty)
		} else {
			*penalty = max(*penalty*fall, leastPenalty)
		}
	})
}

// doneIfUsed is when a vehicle is done, unless it stays on the ground.
func (p *plan) doneIfUsed(v int32) float64 {
	return p.vehicles[v].overhead - p.sparedFlight(v) + p.tours[v].busy + p.times[p.firstEnd+v].waits
}

// timeSpent is where the vehicles' time goes, other than in stays.
type timeSpent struct {
	moving, waits float64
	// finish is when the last vehicle is done, and idle how long the others wait for it together.
	finish, idle float64
}

func (p *plan) timeSpent() timeSpent {
	t := timeSpent{moving: p.travel}
	for v := range int32(len(p.vehicles)) {
		if p.isUnused(v) {
			t.moving -= p.legOut[p.firstStart+v]
			continue
		}
		done := p.doneIfUsed(v)
		t.moving += p.vehicles[v].overhead - p.sparedFlight(v)
		t.waits += p.times[p.firstEnd+v].waits
		t.finish = greater(t.finish, done)
		t.idle -= done
	}
	t.idle += float64(len(p.vehicles)) * t.finish
	return t
}

// misplacedEnds counts the targets that are not first or last as they should be.
func (p *plan) misplacedEnds() (count int) {
	for _, target := range p.ends {
		visit := &p.visits[target]
		if p.flight[target] == 0 {
			continue
		}
		if visit.First && p.stopFrom(p.previous[target], p.previous) != p.startFor(target) {
			count++
		}
		if visit.Last && p.isTarget(p.stopFrom(p.next[target], p.next)) {
			count++
		}
	}
	return count
}

// startFor is that of the vehicle whose first stop a target must be.
func (net *Network) startFor(first node) node {
	return net.firstStart + node(net.firstVehicle[int(first-1)])
}

// stopFrom follows links from a node to the first that is no landing.
func (p *plan) stopFrom(a node, links []node) node {
	for p.isLanding(a) {
		a = links[a]
	}
	return a
}

// joinFlights removes each needless landing, and each without which the flights overrun no more.
func (p *plan) joinFlights() {
	for i := len(p.landings) - 1; i >= 0; i-- {
		if landing := p.landings[i]; p.isNeedless(landing) {
			p.remove(landing)
			i = len(p.landings) // where a way round is shorter, a longer flight may fit with one that was tried
		}
	}
}

func (p *plan) isNeedless(landing node) bool {
	before, after := p.previous[landing], p.next[landing]
	v := &p.vehicles[p.flights[landing].vehicle]
	if p.isOnGround(before) && (p.isLanding(before) || !p.isTarget(after) || v.FirstLimit >= v.Limit) {
		return true
	}
	if p.hasWaits {
		p.retime()
	}
	first, second := &p.flights[p.flight[before]], &p.flights[landing]
	direct := p.leg(before, after)
	longer := direct - p.legOut[before] - p.legOut[landing]
	joined := first.used + first.hover + second.used + longer
	if first.overrunBy(joined) > p.overrun(p.flight[before])+second.overrunBy(second.used)+rounding*math.Abs(joined) {
		return false
	}
	savesTime := longer > v.stopover+rounding*direct
	return !savesTime && (!p.hasWaits || !p.shortensAWait(landing))
}
