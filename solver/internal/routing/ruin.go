package routing

import "slices"

// These were chosen on generated missions of 50 to 300 targets.
const (
	mostStrings, longestString = 4, 12
	splitRate                  = 0.4 // the chance of keeping one more target in the middle of a string
	sparedBeside               = 6   // targets on each side of a string, through which no other is taken
	nearInTime                 = 5   // targets of each vehicle before and after one
)

// ruinAndRecreate takes strings out near a target, and puts their targets back one by one. It
// returns false, with nothing changed, if it sees on the way that more than is tolerated will be lost.
func (a *Annealer) ruinAndRecreate(seed node, tolerated float64) bool {
	a.startRuin()
	strings := 1 + a.rng.IntN(mostStrings)
	longest := 1 + a.rng.IntN(longestString)
	if a.flight[seed] == 0 {
		a.offer(seed)
	} else {
		a.ruinString(seed, longest)
		strings--
	}
	for _, near := range a.related(seed) {
		if strings == 0 {
			break
		}
		if a.flight[near] != 0 && a.spared[near] != a.ruins {
			a.ruinString(near, longest)
			strings--
		}
	}
	if a.chooses {
		a.offerLeftOver()
	}
	if a.isFleet || a.isOrdered || a.hasChoice || a.hasWaits || a.current.Fault >= a.forbidden {
		a.recreate() // a later insertion may win back what an earlier one loses
		return true
	}
	a.strays -= len(a.removed)
	ruined := a.rate()
	a.strays += len(a.removed)
	return a.insertWithin(a.current.charged() + tolerated - ruined.charged())
}

// related lists the targets near one in space, or with votes as often in time.
func (a *Annealer) related(seed node) []node {
	if !a.isOrdered || a.flight[seed] == 0 || a.rng.IntN(2) == 0 {
		return a.nearest[seed]
	}
	order := a.accepted.order
	at, reach := slices.Index(order, seed), nearInTime*len(a.vehicles)
	a.others = append(a.others[:0], order[max(0, at-reach):min(len(order), at+reach+1)]...)
	a.shuffle(a.others)
	return a.others
}

// ruinString removes a string through a target, at times all but its middle, and spares the targets round it.
func (a *Annealer) ruinString(through node, longest int) {
	length, kept := 1+a.rng.IntN(longest), 0
	for length > 1 && a.rng.Float64() < splitRate {
		kept++
	}
	targets := a.stringThrough(through, length+kept)
	before, after := a.previous[targets[0]], a.next[targets[len(targets)-1]]
	gap := a.rng.IntN(len(targets))
	for i, target := range targets {
		a.spared[target] = a.ruins
		if i <= gap || i > gap+kept {
			a.removeAll(targets[i : i+1])
		}
	}
	for i := 0; i < sparedBeside && a.isTarget(before); i++ {
		a.spared[before] = a.ruins
		before = a.previous[before]
	}
	for i := 0; i < sparedBeside && a.isTarget(after); i++ {
		a.spared[after] = a.ruins
		after = a.next[after]
	}
}

// stringThrough picks consecutive targets of one flight, fewer if it has no more. The next call overwrites them.
func (a *Annealer) stringThrough(target node, length int) []node {
	first, last, count := target, target, 1
	for ahead := a.rng.IntN(length); count <= ahead && a.isTarget(a.next[last]); count++ {
		last = a.next[last]
	}
	for ; count < length && a.isTarget(a.previous[first]); count++ {
		first = a.previous[first]
	}
	a.picked = a.stringFrom(a.picked, first, a.next, length)
	return a.picked
}

// stringFrom follows links from a node while they lead to targets, and lists at most so many in a buffer.
func (a *Annealer) stringFrom(buffer []node, first node, links []node, most int) []node {
	buffer = buffer[:0]
	for at := first; a.isTarget(at) && len(buffer) < most; at = links[at] {
		buffer = append(buffer, at)
	}
	return buffer
}

// removeAll takes targets off the plan, to be inserted again.
func (a *Annealer) removeAll(targets []node) {
	for _, target := range targets {
		a.remove(target)
		a.offer(target)
	}
}

// startRuin forgets the targets that the last one removed, offered and spared.
func (a *Annealer) startRuin() {
	a.removed = a.removed[:0]
	a.ruins++
}
