package routing

import (
	"cmp"
	"slices"
)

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
	a.removed = a.removed[:0]
	a.ruins++
	strings := 1 + a.rng.IntN(mostStrings)
	longest := 1 + a.rng.IntN(longestString)
	a.ruinString(seed, longest)
	for _, near := range a.related(seed) {
		if strings == 1 {
			break
		}
		if a.flight[near] != 0 && a.spared[near] != a.ruins {
			a.ruinString(near, longest)
			strings--
		}
	}
	if a.isFleet || a.netVotes != nil { // a later insertion may win back what an earlier one loses
		a.recreate()
		return true
	}
	return a.insertWithin(a.current.charged() + tolerated - a.value().charged())
}

// related lists the targets near one in space, or with votes as often in time.
func (a *Annealer) related(seed node) []node {
	if a.netVotes == nil || a.rng.IntN(2) == 0 {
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
	}
	a.removed = append(a.removed, targets...)
}

func (a *Annealer) recreate() {
	a.dropRemovedFromTrial()
	a.insertRemoved()
}

func (a *Annealer) insertRemoved() {
	a.orderRemoved()
	for i := range a.removed {
		one := a.removed[i : i+1]
		a.insert(one, a.bestSpot(one))
	}
}

// insertWithin is insertRemoved, but undoes the step and returns false once the prices pass a budget.
func (a *Annealer) insertWithin(budget float64) bool {
	a.orderRemoved()
	for i := range a.removed {
		one := a.removed[i : i+1]
		at := a.bestSpotBelow(budget, one)
		if at.price >= budget {
			a.undo()
			return false
		}
		a.insert(one, at)
		budget -= at.price
	}
	return true
}

// orderRemoved puts the targets at random, or the furthest from the base first, or the nearest.
func (a *Annealer) orderRemoved() {
	fromBase := a.from[a.firstStart]
	switch a.rng.IntN(11) {
	case 0, 1:
		slices.SortFunc(a.removed, func(x, y node) int { return cmp.Compare(fromBase[y], fromBase[x]) })
	case 2:
		slices.SortFunc(a.removed, func(x, y node) int { return cmp.Compare(fromBase[x], fromBase[y]) })
	default:
		a.shuffle(a.removed)
	}
}

// dropRemovedFromTrial starts the trial's order afresh, with the targets that are on the plan.
func (a *Annealer) dropRemovedFromTrial() {
	if a.netVotes != nil {
		a.trial.copyFrom(&a.accepted)
		a.trial.order = slices.DeleteFunc(a.trial.order, func(target node) bool { return a.flight[target] == 0 })
	}
}

func (a *Annealer) shuffle(nodes []node) {
	for i := range nodes {
		j := a.rng.IntN(i + 1)
		nodes[i], nodes[j] = nodes[j], nodes[i]
	}
}
