package routing

import (
	"math"
	"slices"
)

const (
	blinkEvery   = 100 // how seldom a best spot is overlooked, on average
	nearestTried = 12  // of the targets on the plan, with no votes
)

// landingSide says where an insertion adds a landing, so that its targets fly on their own.
type landingSide uint8

const (
	noLanding landingSide = iota
	landAfter
	landBefore
)

// insertion looks for the best spot for a string of targets that are off the plan.
type insertion struct {
	*Annealer
	toFirst, fromLast      []float64 // legs, by row and by column
	inner, stays, drainage float64   // the string's own legs, time and range
	legWeight              float64   // a leg that delays no finish takes from the idle time
	leastVotes             float64   // that any spot forgoes

	best spot
}

type spot struct {
	after   node
	landing landingSide
	price   float64
	rank    int // in the trial's order
	time    float64
}

// bestSpot prices a string of targets everywhere, or with no votes next to its neighbours and the base.
func (a *Annealer) bestSpot(targets []node) spot { return a.bestSpotBelow(math.Inf(1), targets) }

// bestSpotBelow gives a spot at the limit's price if it finds no cheaper one.
func (a *Annealer) bestSpotBelow(limit float64, targets []node) spot {
	first, last := targets[0], targets[len(targets)-1]
	ins := insertion{Annealer: a, toFirst: a.to[first], fromLast: a.from[last]}
	ins.legWeight = 1
	if a.isFleet {
		ins.legWeight -= a.idleWeight
	}
	ins.best = spot{after: a.firstStart, price: limit}
	for i, target := range targets {
		if i > 0 {
			ins.inner += a.from[targets[i-1]][target]
		}
		ins.stays += a.stay[target]
		ins.drainage += a.drain[target]
	}
	if a.netVotes == nil {
		ins.tryNear(first)
	} else {
		ins.tryAll(targets)
	}
	return ins.best
}

// insert puts a string of targets at a spot.
func (a *Annealer) insert(targets []node, at spot) {
	after := at.after
	if at.landing == landBefore {
		after = a.addLanding(after)
	}
	for _, target := range targets {
		a.add(target, after)
		after = target
	}
	if at.landing == landAfter {
		a.addLanding(after)
	}
	if a.netVotes != nil {
		a.trial.order = slices.Insert(a.trial.order, at.rank, targets...)
		for _, target := range targets {
			a.trial.time[target] = at.time
		}
	}
}

// tryNear tries the spots beside the nearest targets, and those beside the base.
func (ins *insertion) tryNear(first node) {
	toFirst, fromLast, legOut := ins.toFirst, ins.fromLast, ins.legOut
	row, column, next, previous, flight := ins.row, ins.column, ins.next, ins.previous, ins.flight
	worst := ins.best.price/ins.legWeight - ins.inner // the longest detour that could be best
	try := func(a, b node) {
		if toFirst[row[a]]+fromLast[column[b]]-legOut[a] < worst {
			ins.tryAfter(a, 0)
			worst = ins.best.price/ins.legWeight - ins.inner
		}
	}
	found := 0
	for _, near := range ins.nearest[first] {
		if flight[near] != 0 {
			try(near, next[near])
			try(previous[near], near)
			found++
		}
		if found == nearestTried {
			break
		}
	}
	for _, landing := range ins.landings {
		try(previous[landing], landing)
		try(landing, next[landing])
	}
	for v := range node(len(ins.vehicles)) {
		ins.tryTakeOff(ins.firstStart+v, 0)
		ins.tryEnd(ins.firstEnd+v, 0)
	}
}

// tryAll starts where the votes want the string, so that most other spots are ruled out at a glance.
func (ins *insertion) tryAll(targets []node) {
	wanted := ins.sumVotes(targets)
	ins.tryRanks(wanted, len(ins.trial.order)+1, 1)
	ins.tryRanks(wanted-1, -1, -1)
}

// tryRanks tries the spots after the targets from one rank of the trial's order up to, but not at, another.
func (ins *insertion) tryRanks(from, to, step int) {
	order, votesAt, next, legOut := ins.trial.order, ins.votesAt, ins.next, ins.legOut
	toFirst, fromLast, weight, firstStart := ins.toFirst, ins.fromLast, ins.legWeight, ins.firstStart
	ahead := 2 * (len(ins.vehicles) - 1) // how many of the others' targets it might let pass
	for rank := from; rank != to; rank += step {
		if rank == 0 {
			ins.tryStarts()
			continue
		}
		votes := votesAt[rank]
		if later := votesAt[min(rank+ahead, len(order))]; later < votes {
			votes = later
		}
		after := order[rank-1]
		switch following := next[after]; {
		case votes >= ins.best.price:
		case following >= firstStart:
			ins.tryEnd(following, rank)
		case weight*(toFirst[after]+ins.inner+fromLast[following]-legOut[after])+votes < ins.best.price:
			ins.tryAfter(after, rank)
		}
	}
}

func (ins *insertion) tryStarts() {
	for start := ins.firstStart; start < ins.firstEnd; start++ {
		if next := ins.next[start]; ins.isTarget(next) {
			ins.tryTakeOff(start, 0)
		} else {
			ins.tryEnd(next, 0)
		}
	}
}

// sumVotes finds what a string forgoes at each rank of the trial's order, against going first.
// It returns the rank with the least.
func (ins *insertion) sumVotes(targets []node) (wanted int) {
	nets := ins.netVotes[targets[0]]
	if len(targets) > 1 {
		nets = append(ins.sumOfNets[:0], nets...)
		for _, target := range targets[1:] {
			for other, net := range ins.netVotes[target] {
				nets[other] += net
			}
		}
	}
	votesAt, sum, least := ins.votesAt[1:], 0.0, 0.0
	for i, other := range ins.trial.order {
		sum += nets[other]
		votesAt[i] = sum
		if sum < least {
			least, wanted = sum, i+1
		}
	}
	ins.leastVotes = least
	return wanted
}

func (ins *insertion) mayAddFlight() bool {
	return len(ins.spare) > 0 && len(ins.landings) < ins.mostLandings
}

// tryTakeOff tries the start of a flight, and a flight of its own before that.
func (ins *insertion) tryTakeOff(takeOff node, rank int) {
	ins.tryAfter(takeOff, rank)
	if ins.mayAddFlight() && ins.isTarget(ins.next[takeOff]) {
		ins.tryOwnFlight(takeOff, landAfter, rank)
	}
}

// tryEnd tries the end of a flight, and what can follow it.
func (ins *insertion) tryEnd(end node, rank int) {
	for ; ins.isLanding(end); end = ins.next[end] {
		ins.tryAfter(ins.previous[end], rank)
		if ins.isTarget(ins.next[end]) {
			ins.tryTakeOff(end, rank)
			return
		}
	}
	ins.tryAfter(ins.previous[end], rank)
	if ins.mayAddFlight() {
		ins.tryOwnFlight(ins.previous[end], landBefore, rank)
	}
}
