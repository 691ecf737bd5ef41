package routing

import (
	"cmp"
	"math"
	"slices"
)

const (
	mostOffered = 12 // targets that are left over, in one step
	skipEvery   = 20 // how seldom a target that may be left over is not tried, on average
	// In a share of the steps for more worth, a target must also earn its detour.
	thriftyShare = 0.4
	byWorthShare = 0.7 // of the steps with a choice, in which the targets of most worth tend to go first
)

// offer adds a target that is off the plan to those that are to be inserted, unless it is among them.
func (a *Annealer) offer(target node) {
	if a.flight[target] == 0 && a.offered[target] != a.ruins {
		a.offered[target] = a.ruins
		a.removed = append(a.removed, target)
	}
}

// offerLeftOver offers some targets that are left over near those that are to be inserted.
func (a *Annealer) offerLeftOver() {
	count := len(a.removed)
	for draws := 0; draws < 2*mostOffered && len(a.removed) < count+mostOffered; draws++ {
		near := a.nearest[a.removed[a.rng.IntN(count)]]
		share := a.rng.Float64()
		a.offer(near[int(share*share*float64(len(near)))])
	}
}

func (a *Annealer) recreate() {
	a.dropRemovedFromTrial()
	a.insertRemoved()
}

// insertRemoved leaves over those that may be, where they would pay more in penalties than their prize. If the worth
// is only to be kept, they may pay none.
func (a *Annealer) insertRemoved() {
	a.orderRemoved()
	mostPrice, mostPenalty := math.MaxFloat32, 1e-9*a.prize // for a unit of worth
	if a.aim == ForWorth {
		mostPenalty = a.prize
		if a.rng.Float64() < thriftyShare && !a.isOrdered {
			mostPrice = a.prize * (0.1 + 0.9*a.rng.Float64())
		}
	}
	for i, target := range a.removed {
		one, visit := a.removed[i:i+1], &a.visits[target]
		if a.balances {
			a.level = a.timeSpent().finish
		}
		switch {
		case visit.Must || !a.chooses || a.isAwaited(target):
			a.insertAnywhere(one)
		case a.rng.IntN(skipEvery) > 0 && !a.waitsInVain(target):
			worth := greater(visit.Worth, 1e-9*a.meanWorth)
			a.insert(one, a.bestSpot(one, mostPrice*worth, mostPenalty*worth))
		}
	}
}

// isAwaited reports whether a rule puts a target before one that is on the plan.
func (a *Annealer) isAwaited(target node) bool {
	isOn := func(later node) bool { return a.flight[later] != 0 }
	return a.in.Rules.Any() && slices.ContainsFunc(a.in.Rules.Later[target], isOn)
}

// waitsInVain reports whether a rule puts a target after one that is left over.
func (a *Annealer) waitsInVain(target node) bool {
	isOff := func(earlier node) bool { return a.flight[earlier] == 0 }
	return a.in.Rules.Any() && slices.ContainsFunc(a.in.Rules.Earlier[target], isOff)
}

// insertWithin is insertRemoved for musts, but undoes the step and returns false once the prices pass a budget.
func (a *Annealer) insertWithin(budget float64) bool {
	a.orderRemoved()
	for i := range a.removed {
		one := a.removed[i : i+1]
		at := a.bestSpot(one, budget, math.Inf(1))
		if !a.insert(one, at) {
			a.undo()
			return false
		}
		budget -= at.price
	}
	return true
}

// orderRemoved puts the musts first. Beyond that the targets come at random, or the furthest from the base first, or
// the nearest, or the most urgent, or roughly by their worth.
func (a *Annealer) orderRemoved() {
	v := &a.vehicles[0]
	fromBase, draw := a.from[v.Base+1][v.table:], a.rng.IntN(11)
	byWorth := a.chooses && a.rng.Float64() < byWorthShare
	if draw > 3 && !a.chooses {
		a.shuffle(a.removed)
		return
	}
	for _, target := range a.removed {
		visit := &a.visits[target]
		switch {
		case byWorth:
			a.key[target] = -visit.Worth * (0.5 + a.rng.Float64())
		case draw < 2:
			a.key[target] = -fromBase[target]
		case draw == 2:
			a.key[target] = fromBase[target]
		case draw == 3 && a.hasWindows:
			a.key[target] = visit.Due - visit.NotBefore
		default:
			a.key[target] = a.rng.Float64()
		}
	}
	slices.SortFunc(a.removed, func(x, y node) int {
		if must := a.visits[x].Must; must != a.visits[y].Must {
			if must {
				return -1
			}
			return 1
		}
		return cmp.Compare(a.key[x], a.key[y])
	})
}

// dropRemovedFromTrial starts the trial's order afresh, with the targets that are on the plan.
func (a *Annealer) dropRemovedFromTrial() {
	if a.isOrdered {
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
