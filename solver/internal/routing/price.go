package routing

// tryAfter tries the spot after a node, which so many targets of the trial's order precede at least.
func (ins *insertion) tryAfter(after node, rank int) {
	lead := ins.toFirst[ins.row[after]]
	longer := lead + ins.inner + ins.fromLast[ins.column[ins.next[after]]] - ins.legOut[after]
	if ins.legWeight*longer+ins.leastVotes >= ins.best.price {
		return
	}
	takeOff := ins.flight[after]
	beyond := ins.used[takeOff] - ins.limit[takeOff]
	overrun := positive(beyond+longer+ins.drainage) - positive(beyond)
	penalty := ins.penalty[takeOff] * overrun
	if ins.legWeight*longer+penalty+ins.leastVotes < ins.best.price {
		ins.consider(after, noLanding, rank, lead, longer, penalty)
	}
}

// tryOwnFlight tries a new landing after a take-off and the string, or after a vehicle's last stop.
func (ins *insertion) tryOwnFlight(after node, side landingSide, rank int) {
	depot, next, takeOff := ins.firstLanding, ins.next[after], ins.flight[after]
	var lead, own, ownLimit, other, otherLimit float64 // other is the new leg of the flight that was there
	if side == landAfter {
		lead, other = ins.toFirst[ins.row[after]], ins.leg(depot, next)
		own = lead + ins.inner + ins.fromLast[ins.column[depot]]
		ownLimit, otherLimit = ins.limit[takeOff], ins.limit[depot]
	} else {
		lead, other = ins.toFirst[ins.row[depot]], ins.leg(after, depot)
		own = lead + ins.inner + ins.fromLast[ins.column[next]]
		ownLimit, otherLimit = ins.limit[depot], ins.limit[takeOff]
		lead += other
	}
	used, change := ins.used[takeOff], other-ins.legOut[after]
	overrun := positive(own+ins.drainage-ownLimit) + positive(used+change-otherLimit)
	overrun -= positive(used - ins.limit[takeOff])
	ins.consider(after, side, rank, lead, own+change, ins.penalty[takeOff]*overrun)
}

// consider keeps a spot if it is the best so far. lead is the way from the node before it to the string.
func (ins *insertion) consider(after node, side landingSide, rank int, lead, longer, penalty float64) {
	at := spot{after: after, landing: side, rank: rank, price: ins.legWeight*longer + penalty}
	vehicle := ins.vehicle[ins.flight[after]]
	if ins.isFleet {
		done := ins.doneIfUsed(vehicle)
		late := positive(done+longer+ins.stays-ins.level) - positive(done-ins.level)
		at.price += ins.idleWeight * float64(len(ins.vehicles)) * late
	}
	if at.price+ins.leastVotes >= ins.best.price {
		return
	}
	if ins.netVotes != nil {
		if ins.isFleet {
			ins.rankByClock(&at, vehicle, ins.leaving(after)+lead)
		}
		at.price += ins.votesAt[at.rank]
	}
	if at.price < ins.best.price && ins.rng.IntN(blinkEvery) > 0 {
		ins.best = at
	}
}

// leaving is when a vehicle leaves a node, by the trial's times.
func (ins *insertion) leaving(a node) float64 {
	if ins.isLanding(a) {
		return ins.leaving(ins.previous[a]) + ins.legOut[ins.previous[a]]
	}
	return ins.trial.time[a] + ins.stay[a]
}

// rankByClock moves a spot behind the other vehicles' targets that are reached before a time.
func (ins *insertion) rankByClock(at *spot, vehicle int32, time float64) {
	at.time = time
	for _, other := range ins.trial.order[at.rank:] {
		if ins.trial.time[other] >= time || ins.vehicle[ins.flight[other]] == vehicle {
			at.time = min(time, ins.trial.time[other])
			return
		}
		at.rank++
	}
}
