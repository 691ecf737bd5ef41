package routing

import "math"

const (
	rounding = 1e-11 // the share of a limit by which a running sum may pass it

	leastPenalty, mostPenalty = 0.5, 1e12
)

// positive is quicker than max, which must allow for NaN.
func positive(v float64) float64 {
	if v > 0 {
		return v
	}
	return 0
}

func (p *plan) overrunBy(takeOff node, used float64) float64 {
	return positive(used - p.limit[takeOff] - rounding*used)
}

// overrun adds what all flights use beyond their limits, and what they pay for it.
func (p *plan) overrun() (overrun, penalty float64) {
	add := func(takeOff node) {
		beyond := p.overrunBy(takeOff, p.used[takeOff])
		overrun += beyond
		penalty += beyond * p.penalty[takeOff]
	}
	for start := p.firstStart; start < p.firstEnd; start++ {
		add(start)
	}
	for _, landing := range p.landings {
		add(landing)
	}
	return overrun, penalty
}

// setLenience starts the penalties afresh, from strict at 0 to lenient at 1. Targets in far clusters
// need strict ones, and evenly spread targets lenient ones.
func (p *plan) setLenience(lenience float64) {
	between := func(strict, lenient float64) float64 { return strict * math.Pow(lenient/strict, lenience) }
	p.firstPenalty = between(20, 2)
	p.penaltyFall = between(0.03, 0.5)
	for takeOff := p.firstStart; takeOff < p.nodes; takeOff++ {
		p.penalty[takeOff] = p.firstPenalty
	}
}

// adaptPenalties raises those of the flights that overrun by a factor, and lowers the others. Each flight has its
// own: a little more range may save a whole flight to far targets, and one penalty high enough to stop that
// would keep all other flights from trading targets.
func (p *plan) adaptPenalties(factor float64) {
	fall := math.Pow(factor, -p.penaltyFall)
	adapt := func(takeOff node) {
		if p.overrunBy(takeOff, p.used[takeOff]) > 0 {
			p.penalty[takeOff] = min(p.penalty[takeOff]*factor, mostPenalty)
		} else {
			p.penalty[takeOff] = max(p.penalty[takeOff]*fall, leastPenalty)
		}
	}
	for start := p.firstStart; start < p.firstEnd; start++ {
		adapt(start)
	}
	for _, landing := range p.landings {
		adapt(landing)
	}
}

// doneIfUsed is when a vehicle is done, unless it stays on the ground.
func (p *plan) doneIfUsed(v int32) float64 { return p.vehicles[v].Ready + p.busy[v] + p.descent }

func (p *plan) done(v int32) float64 {
	if p.next[p.firstStart+v] == p.firstEnd+v && p.vehicles[v].FromStart == nil {
		return 0
	}
	return p.doneIfUsed(v)
}

// finish is when the last vehicle is done, and idle how long the others wait for it together.
func (p *plan) finish() (finish, idle float64) {
	for v := range int32(len(p.vehicles)) {
		done := p.done(v)
		finish += positive(done - finish)
		idle -= done
	}
	return finish, idle + float64(len(p.vehicles))*finish
}

// joinFlights removes each landing without which the flights overrun no more. One vehicle keeps
// those that save it a detour, as Split does.
func (p *plan) joinFlights() {
	for i := len(p.landings) - 1; i >= 0; i-- {
		landing := p.landings[i]
		before := p.previous[landing]
		first, direct := p.flight[before], p.leg(before, p.next[landing])
		longer := direct - p.legOut[before] - p.legOut[landing]
		apart := p.overrunBy(first, p.used[first]) + p.overrunBy(landing, p.used[landing])
		joined := p.used[first] + p.used[landing] + longer
		fits := p.overrunBy(first, joined) <= apart+rounding*joined
		if p.isLanding(before) || fits && (longer <= 0 || p.isFleet && direct < p.in.Ceiling) {
			p.remove(landing)
			i = len(p.landings) // where a way round is shorter, a longer flight may fit with one that was tried
		}
	}
}
