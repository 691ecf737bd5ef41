package routing

import (
	"math"
	"slices"
)

const (
	blinkEvery   = 100 // how seldom a best spot is overlooked, on average
	nearestTried = 12  // of the targets on the plan, with no votes
	fewVisited   = 40  // up to which all spots are tried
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
	targets           []node
	toFirst, fromLast []float64 // legs, by column
	stays             float64
	leastInner        float64 // of its own legs, by any vehicle
	legWeight         float64 // a leg that delays no finish takes from the idle time
	leastVotes        float64 // that any spot forgoes
	mostPenalty       float64 // that it is worth

	best spot
}

// spot is nowhere if it is after node 0.
type spot struct {
	after   node
	landing landingSide
	price   float64
	rank    int // in the trial's order
	time    float64
}

// bestSpot prices a string of targets everywhere, or in a large plan with no votes or windows next to its
// neighbours and the bases. The spot must cost less than a limit, and pay less than some penalty.
func (a *Annealer) bestSpot(targets []node, limit, mostPenalty float64) spot {
	a.retime()
	first, last := targets[0], targets[len(targets)-1]
	ins := insertion{
		Annealer: a, targets: targets, toFirst: a.to[first], fromLast: a.from[last],
		legWeight: 1, mostPenalty: mostPenalty, best: spot{price: limit},
	}
	if a.isFleet {
		ins.legWeight -= a.idleWeight
	}
	for _, target := range targets {
		ins.stays += a.visits[target].Stay
	}
	if len(targets) > 1 {
		ins.leastInner = math.Inf(1)
		for v := range a.vehicles {
			ins.leastInner = lesser(ins.leastInner, ins.inner(&a.vehicles[v]))
		}
	}
	wanted := 0
	if a.isOrdered {
		wanted = ins.sumVotes()
	}
	switch {
	case a.isOrdered && !a.isTimed:
		// From where the votes want the string, most other spots are ruled out at a glance.
		ins.tryRanks(wanted, len(a.trial.order)+1, 1)
		ins.tryRanks(wanted-1, -1, -1)
	case a.isOrdered || a.hasWindows || a.visited <= fewVisited:
		ins.tryAll()
	default:
		ins.tryNear()
	}
	return ins.best
}

// insertAnywhere puts a string of targets at its best spot, and returns false if it may go nowhere.
func (a *Annealer) insertAnywhere(targets []node) bool {
	return a.insert(targets, a.bestSpot(targets, math.Inf(1), math.Inf(1)))
}

// insert puts a string of targets at a spot, unless that is nowhere.
func (a *Annealer) insert(targets []node, at spot) bool {
	if at.after == 0 {
		return false
	}
	after, next := at.after, a.next[at.after]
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
	if a.isTimed {
		a.retimeBetween(at.after, next)
	}
	if a.isOrdered {
		a.trial.order = slices.Insert(a.trial.order, at.rank, targets...)
		for _, target := range targets {
			a.trial.time[target] = at.time
		}
	}
	return true
}

// tryAll goes along each vehicle's route. It passes quickly over the spots that are far too early or too late.
func (ins *insertion) tryAll() {
	toFirst, fromLast, legOut, column, next := ins.toFirst, ins.fromLast, ins.legOut, ins.column, ins.next
	first, times := ins.targets[0], ins.times
	opens, due := ins.visits[first].NotBefore+ins.stays, ins.visits[first].Due
	for v := range node(len(ins.vehicles)) {
		if !ins.vehicles[v].CanServe(int(first - 1)) {
			continue
		}
		start, isOnTime := ins.firstStart+v, times[ins.firstEnd+v].warp == 0
		ins.tryStart(start)
		worst, mostWarp := ins.worstOn(v)
		for b := ins.stopFrom(next[start], next); ins.isTarget(b); {
			a := b
			b = next[a]
			leave, latest := times[a].leave, times[b].latest
			if !isOnTime {
				latest = greater(latest, leave+legOut[a])
			}
			switch {
			case leave-due > mostWarp:
				b = ins.firstEnd
			case !ins.isTarget(b):
				ins.tryEnd(b, int(ins.rank[a]))
				b = ins.stopFrom(b, next)
			case opens-latest <= mostWarp:
				through := toFirst[column[a]] + ins.leastInner + fromLast[column[b]]
				if through-legOut[a] < worst && (!ins.isTimed || leave+through+ins.stays-latest <= mostWarp) {
					ins.tryAfter(a, int(ins.rank[a]))
					worst, mostWarp = ins.worstOn(v)
				}
			}
		}
	}
}

// worstOn gives the longest detour and the most warp with which a spot on a vehicle could be the best.
func (ins *insertion) worstOn(vehicle int32) (detour, warp float64) {
	room := ins.best.price - ins.leastVotes
	return room / ins.legWeight, positive(lesser(room, ins.mostPenalty)) / ins.tours[vehicle].penalty
}

// tryNear tries the spots beside the nearest targets, and those beside the bases.
func (ins *insertion) tryNear() {
	toFirst, fromLast, legOut := ins.toFirst, ins.fromLast, ins.legOut
	column, next, previous, flight := ins.column, ins.next, ins.previous, ins.flight
	count, worst := nearestTried, ins.best.price/ins.legWeight-ins.leastInner // the longest detour that could be best
	try := func(a, b node) {
		if toFirst[column[a]]+fromLast[column[b]]-legOut[a] < worst {
			ins.tryAfter(a, 0)
			worst = ins.best.price/ins.legWeight - ins.leastInner
		}
	}
	for _, near := range ins.nearest[ins.targets[0]] {
		if flight[near] != 0 {
			try(near, next[near])
			try(previous[near], near)
			count--
		}
		if count == 0 {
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

// tryRanks tries the spots after the targets from one rank of the trial's order up to, but not at, another.
func (ins *insertion) tryRanks(from, to, step int) {
	order, next, legOut, column := ins.trial.order, ins.next, ins.legOut, ins.column
	toFirst, fromLast, weight, firstStart := ins.toFirst, ins.fromLast, ins.legWeight, ins.firstStart
	for rank := from; rank != to; rank += step {
		if rank == 0 {
			for start := firstStart; start < ins.firstEnd; start++ {
				ins.tryStart(start)
			}
			continue
		}
		votes, after := ins.leastVotesFrom(rank), order[rank-1]
		switch b := next[after]; {
		case votes >= ins.best.price:
		case b >= firstStart:
			ins.tryEnd(b, rank)
		case weight*(toFirst[column[after]]+ins.leastInner+fromLast[column[b]]-legOut[after])+votes < ins.best.price:
			ins.tryAfter(after, rank)
		}
	}
}

// tryStart tries the spots before a vehicle's first target.
func (ins *insertion) tryStart(start node) {
	if next := ins.next[start]; ins.isTarget(next) {
		ins.tryTakeOff(start, 0)
	} else {
		ins.tryEnd(next, 0)
	}
}

// sumVotes finds what the string forgoes at each rank of the trial's order, against going first.
// It returns the rank with the least.
func (ins *insertion) sumVotes() (wanted int) {
	nets := ins.guide[ins.targets[0]]
	if len(ins.targets) > 1 {
		nets = append(ins.sumOfNets[:0], nets...)
		for _, target := range ins.targets[1:] {
			for other, net := range ins.guide[target] {
				nets[other] += net
			}
		}
	}
	votesAt, rank, sum, least := ins.votesAt[1:], ins.rank, 0.0, 0.0
	for i, other := range ins.trial.order {
		sum += nets[other]
		votesAt[i], rank[other] = sum, int32(i+1)
		if sum < least {
			least, wanted = sum, i+1
		}
	}
	ins.leastVotes = least
	return wanted
}

func (a *Annealer) mayAddFlight(after node) bool {
	return len(a.spare) > 0 && len(a.landings) < a.mostLandings && a.vehicles[a.vehicleOf(after)].HasLimit()
}

// tryTakeOff tries the start of a flight, and a flight of its own before that.
func (ins *insertion) tryTakeOff(takeOff node, rank int) {
	ins.tryAfter(takeOff, rank)
	if ins.mayAddFlight(takeOff) && ins.isTarget(ins.next[takeOff]) {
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
	last := ins.previous[end]
	ins.tryAfter(last, rank)
	if !ins.mayAddFlight(last) {
		return
	}
	ins.tryOwnFlight(last, landBefore, rank)
	if v := &ins.vehicles[ins.vehicleOf(last)]; v.End != v.Base && !ins.isTarget(last) {
		ins.tryOwnFlight(last, landAfter, rank)
	}
}
