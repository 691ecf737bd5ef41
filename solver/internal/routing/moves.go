package routing

import (
	"math"
	"slices"
)

// moveString takes out a string through a target, often its whole flight, and puts it back in one piece elsewhere.
func (a *Annealer) moveString(through node) bool {
	length := 2 + a.rng.IntN(longestString)
	if a.rng.IntN(3) == 0 {
		length = 3 * longestString
	}
	targets := a.stringThrough(through, length)
	for _, target := range targets {
		a.remove(target)
	}
	if a.rng.IntN(2) == 0 {
		slices.Reverse(targets)
	}
	a.dropRemovedFromTrial()
	if !a.insertAnywhere(targets) {
		a.undo()
		return false
	}
	return true
}

// changeLanding moves the landing before or after a target's flight to just after the target. At times it only takes
// the old one away, or only adds the new one. It returns false if it has changed nothing.
func (a *Annealer) changeLanding(target node) bool {
	old := a.flight[target]
	if a.rng.IntN(2) == 0 {
		for old = target; a.isTarget(old); {
			old = a.next[old]
		}
	}
	draw := a.rng.IntN(4)
	if a.isLanding(old) && draw != 0 {
		a.remove(old)
	}
	if a.mayAddFlight(target) && draw != 1 {
		a.addLanding(target)
	}
	return len(a.journal) > 0
}

// reconnect makes two targets neighbours by replacing two legs. It returns false, with
// nothing changed, if that alone lengthens the plan by more than allowed.
func (a *Annealer) reconnect(x, y node, allowed float64) bool {
	if a.flight[y] == 0 || x == y {
		return false
	}
	sameFlight := a.flight[x] == a.flight[y]
	if !sameFlight && a.rng.IntN(2) == 0 {
		before := a.previous[y]
		if a.leg(x, y)+a.leg(before, a.next[x])-a.legOut[x]-a.legOut[before] > allowed {
			return false
		}
		a.exchange(x, a.next, before, a.next)
		return true
	}
	links := a.next
	if a.rng.IntN(2) == 0 {
		links = a.previous
	}
	if links[x] == y || links[y] == x || a.twoOptChange(x, y, links) > allowed {
		return false
	}
	if sameFlight {
		a.reverseBetween(x, y, links)
	} else if a.isForwards(links) {
		a.exchange(x, a.next, a.next[y], a.previous)
	} else {
		a.exchange(x, a.previous, a.previous[y], a.next)
	}
	return true
}

// isForwards tells the links to the next nodes from those to the previous.
func (p *plan) isForwards(links []node) bool { return &links[0] == &p.next[0] }

// twoOptChange estimates what it adds to join x with y, and the nodes that they link to with each other.
func (a *Annealer) twoOptChange(x, y node, links []node) float64 {
	return a.leg(x, y) + a.leg(links[x], links[y]) - a.leg(x, links[x]) - a.leg(y, links[y])
}

// reverseBetween turns round the targets from the one that x links to up to y, or from y's up to x.
func (a *Annealer) reverseBetween(x, y node, links []node) {
	targets := a.stringFrom(a.picked, links[x], links, math.MaxInt)
	end := slices.Index(targets, y)
	if end < 0 {
		targets = a.stringFrom(targets, links[y], links, math.MaxInt)
		end = slices.Index(targets, x)
	}
	a.picked = targets
	targets = targets[:end+1]
	if a.next[targets[0]] != targets[1] {
		slices.Reverse(targets)
	}
	after := a.previous[targets[0]]
	for _, target := range targets[1:] {
		a.remove(target)
		a.add(target, after)
	}
}

// exchange swaps the parts of two flights that lie beyond two nodes, each in the direction of some links.
func (a *Annealer) exchange(x node, xLinks []node, y node, yLinks []node) {
	a.picked = a.stringFrom(a.picked, xLinks[x], xLinks, math.MaxInt)
	a.others = a.stringFrom(a.others, yLinks[y], yLinks, math.MaxInt)
	for _, target := range a.picked {
		a.remove(target)
	}
	for _, target := range a.others {
		a.remove(target)
	}
	a.extend(x, xLinks, a.others)
	a.extend(y, yLinks, a.picked)
}

// extend adds targets beyond a node, in the direction of some links.
func (a *Annealer) extend(from node, links []node, targets []node) {
	for _, target := range targets {
		if a.isForwards(links) {
			a.add(target, from)
		} else {
			a.add(target, a.previous[from])
		}
		from = target
	}
}
