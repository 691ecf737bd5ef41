package routing

// effect is what an insertion does to its vehicle, in seconds.
type effect struct {
	longer  float64 // its legs and stopovers
	delay   float64 // until the end of the flight, with the stays and the change in the waits
	lead    float64 // from leaving the node before until the string
	penalty float64
}

// inner adds the string's own legs.
func (ins *insertion) inner(v *vehicle) (legs float64) {
	for i, target := range ins.targets[1:] {
		legs += ins.from[ins.targets[i]][v.table+target]
	}
	return legs
}

// staysOf is the string's time at its targets.
func (ins *insertion) staysOf(v *vehicle) float64 {
	return ins.stays + float64(len(ins.targets))*v.Slowing
}

// tryAfter tries the spot after a node, which so many targets of the trial's order precede at least.
func (ins *insertion) tryAfter(after node, rank int) {
	f, next := &ins.flights[ins.flight[after]], ins.next[after]
	v := &ins.vehicles[f.vehicle]
	lead, out := ins.toFirst[ins.column[after]], ins.fromLast[ins.column[next]]
	e := effect{longer: lead + ins.inner(v) + out - ins.legOut[after], lead: lead}
	least := ins.legWeight*e.longer + ins.leastVotesFrom(rank)
	if least >= ins.best.price {
		return
	}
	e.delay = e.longer + ins.staysOf(v)
	drained := e.delay
	if ins.isTimed {
		t, onward := &ins.times[after], &ins.times[next]
		leave, warp := ins.fly(v, t.leave+lead)
		arrival, old := leave+out, t.leave+ins.legOut[after]
		warp += positive(arrival-onward.latest) - positive(old-onward.latest)
		e.penalty = ins.tours[f.vehicle].penalty * warp
		if e.penalty > ins.mostPenalty {
			return
		}
		e.delay = greater(arrival, onward.calm) - greater(old, onward.calm)
		drained = e.delay
		if ins.isOnGround(after) {
			drained += ins.waitFor(next, v, old) - ins.waitFor(ins.targets[0], v, t.leave+lead)
		}
	}
	beyond := f.used + f.hover - f.limit
	e.penalty += f.penalty * (positive(beyond+drained) - positive(beyond))
	if least+e.penalty < ins.best.price {
		ins.consider(after, noLanding, rank, e)
	}
}

// leastVotesFrom is about the least that the string forgoes at a spot of some rank, where it may let a few of the
// other vehicles' targets pass.
func (ins *insertion) leastVotesFrom(rank int) float64 {
	if !ins.isOrdered {
		return 0
	}
	return lesser(ins.votesAt[rank], ins.votesAt[min(rank+2*(len(ins.vehicles)-1), len(ins.trial.order))])
}

// fly takes the time at which the leg to the string ends. It gives that of leaving it, and the warp on the way.
func (ins *insertion) fly(v *vehicle, now float64) (leave, warp float64) {
	for i, target := range ins.targets {
		if i > 0 {
			now += ins.from[ins.targets[i-1]][v.table+target]
		}
		visit := &ins.visits[target]
		now = greater(now+v.Slowing, visit.NotBefore)
		if now > visit.Due {
			warp += now - visit.Due
			now = visit.Due
		}
		now += visit.Stay
	}
	return now, warp
}

// waitFor is the wait at a node if the leg to it ends at some time.
func (ins *insertion) waitFor(a node, v *vehicle, now float64) float64 {
	return positive(ins.visits[a].NotBefore - v.Slowing - now)
}

// tryOwnFlight tries a new landing after a take-off and the string, or after a vehicle's last stop.
func (ins *insertion) tryOwnFlight(after node, side landingSide, rank int) {
	f, next := &ins.flights[ins.flight[after]], ins.next[after]
	v := &ins.vehicles[f.vehicle]
	base := int32(v.Base + 1)
	limit, inner := v.Limit-v.Climb-v.Descent, ins.inner(v)
	var lead, out, own, ownLimit, other, otherLimit float64 // other is the new leg of the flight that was there
	if side == landAfter {
		lead, out, other = ins.toFirst[ins.column[after]], ins.fromLast[v.table+base], ins.from[base][ins.column[next]]
		own, ownLimit, otherLimit = lead+inner+out, f.limit, limit
		out += v.stopover + other
	} else {
		lead, out, other = ins.toFirst[v.table+base], ins.fromLast[ins.column[next]], ins.to[base][ins.column[after]]
		own, ownLimit, otherLimit = lead+inner+out, limit+ins.sparedDescent(next), f.limit-ins.sparedDescent(next)
		lead += other + v.stopover
	}
	used, change := f.used+f.hover, other-ins.legOut[after]
	overrun := positive(own+ins.staysOf(v)-ownLimit) + positive(used+change-otherLimit) - positive(used-f.limit)
	e := effect{longer: own + change + v.stopover, lead: lead, penalty: f.penalty * overrun}
	e.delay = e.longer + ins.staysOf(v)
	if ins.isTimed {
		t, onward := &ins.times[after], &ins.times[next]
		leave, warp := ins.fly(v, t.leave+lead)
		arrival, old := leave+out, t.leave+ins.legOut[after]
		warp += positive(arrival-onward.latest) - positive(old-onward.latest)
		e.penalty += ins.tours[f.vehicle].penalty * warp
		e.delay = greater(arrival, onward.calm) - greater(old, onward.calm)
	}
	ins.consider(after, side, rank, e)
}

// consider keeps a spot if it is the best so far.
func (ins *insertion) consider(after node, side landingSide, rank int, e effect) {
	vehicle := ins.vehicleOf(after)
	v := &ins.vehicles[vehicle]
	if e.penalty > ins.mostPenalty || e.longer > ins.closedLeg/2 && ins.mostPenalty < ins.closedLeg {
		return
	}
	spent := e.longer + ins.waitWeight*positive(e.delay-e.longer-ins.staysOf(v))
	at := spot{after: after, landing: side, rank: rank}
	if ins.isFleet {
		done := ins.doneIfUsed(vehicle)
		late := positive(done + e.delay - ins.level)
		if ins.isUnused(vehicle) {
			spent += done
		} else {
			late -= positive(done - ins.level)
		}
		at.price = ins.idleWeight * float64(len(ins.vehicles)) * late
	}
	at.price += ins.legWeight*spent + e.penalty
	if at.price+ins.leastVotes >= ins.best.price || !ins.mayGo(after, vehicle) {
		return
	}
	if ins.isOrdered {
		if ins.isFleet {
			start := greater(ins.leaving(after, v)+e.lead+v.Slowing, ins.visits[ins.targets[0]].NotBefore)
			ins.rankByClock(&at, vehicle, start)
		}
		at.price += ins.votesAt[at.rank]
	}
	if at.price < ins.best.price && (ins.best.after == 0 || ins.rng.IntN(blinkEvery) > 0) {
		ins.best = at
	}
}

// mayGo reports whether the vehicle serves the string, and a spot keeps what is first and last so.
func (ins *insertion) mayGo(after node, vehicle int32) bool {
	for _, target := range ins.targets {
		if !ins.vehicles[vehicle].CanServe(int(target - 1)) {
			return false
		}
	}
	if ins.ends == nil {
		return true
	}
	before, next := ins.stopFrom(after, ins.previous), ins.stopFrom(ins.next[after], ins.next)
	first, last := ins.targets[0], ins.targets[len(ins.targets)-1]
	switch {
	case ins.visits[before].Last || ins.visits[next].First:
		return false
	case ins.visits[first].First && before != ins.startFor(first):
		return false
	}
	return !ins.visits[last].Last || !ins.isTarget(next)
}

// leaving is when a vehicle leaves a node, by the trial's times.
func (ins *insertion) leaving(a node, v *vehicle) float64 {
	if ins.isLanding(a) {
		return ins.leaving(ins.previous[a], v) + ins.legOut[ins.previous[a]] + v.stopover
	}
	return ins.trial.time[a] + ins.visits[a].Stay
}

// rankByClock moves a spot behind the other vehicles' targets that are reached before a time.
func (ins *insertion) rankByClock(at *spot, vehicle int32, time float64) {
	at.time = time
	for _, other := range ins.trial.order[at.rank:] {
		if ins.trial.time[other] >= time || ins.vehicleOf(other) == vehicle {
			at.time = min(time, ins.trial.time[other])
			return
		}
		at.rank++
	}
}
