package routing

import (
	"math"

	"sortie/solver/internal/core"
)

// Cooling is the course of an annealing.
type Cooling struct {
	Steps float64
	From  Heat
}

const (
	stepsInRound = 50
	// A penalty grows by at least this factor in a round, and can grow by that in a whole cooling.
	penaltyGrowth, wholePenaltyGrowth = 1.2, 1000
	// The shares of the steps that reconnect two targets, that move a string whole, and that change a landing.
	reconnectShare, moveStringShare, landingShare = 0.3, 0.1, 0.05
	redrawShare                                   = 0.7 // of the targets that are left over, as the middle of a step
	reconnectAmong                                = 10  // nearest targets
)

// StepWork is the mean work of a step; see core.Second.
func (net *Network) StepWork(aim Aim) float64 {
	work, n := 3000.0, float64(len(net.reachable))
	if net.isOrderedFor(aim) {
		work = 1500 + 45*n
	}
	if net.isTimed {
		work += 1000 + 20*n
	}
	return work
}

func (net *Network) isOrderedFor(aim Aim) bool {
	return net.netVotes != nil && (aim == ForObjective || net.in.Rules.Any())
}

// Anneal makes the steps from one share of a cooling to another.
func (a *Annealer) Anneal(c Cooling, from, to float64, clock *core.Clock) {
	rounds := math.Ceil(c.Steps * (to - from) / stepsInRound)
	growth := max(penaltyGrowth, math.Pow(wholePenaltyGrowth, min(1, stepsInRound/c.Steps)))
	for round := 0.0; round < rounds && len(a.focus) > 0 && !clock.Stopped(); round++ {
		share := from + (to-from)*round/rounds
		temperature := a.temperatureAt(share, c.From)
		a.weights = a.weightsAt(share)
		a.current = a.rateWith(&a.accepted)
		for range stepsInRound {
			a.step(-temperature*math.Log(1-a.rng.Float64()), 1e-9*a.scale())
		}
		a.recount()
		a.retime()
		a.adaptPenalties(growth)
	}
}

// step changes the plan, and keeps the change unless it loses more than is tolerated. One that is allowed, and beats
// the best by more than some gain, is always kept.
func (a *Annealer) step(tolerated, leastGain float64) {
	if !a.propose(tolerated) {
		return
	}
	a.joinFlights()
	tried, toBeat := a.rate(), a.best.Merit
	toBeat.Loss -= leastGain
	isBest := a.in.Compare(tried.Merit, toBeat) < 0
	if tried.charged() > a.current.charged()+tolerated && !(isBest && tried.Fault == 0) {
		a.undo()
		return
	}
	a.accept(tried)
	if isBest {
		a.keepAsBest()
	}
}

// propose returns false if it has changed nothing.
func (a *Annealer) propose(tolerated float64) bool {
	target := a.focus[a.rng.IntN(len(a.focus))]
	for a.flight[target] == 0 && a.rng.Float64() < redrawShare {
		target = a.focus[a.rng.IntN(len(a.focus))]
	}
	a.level = a.current.finish - 2*tolerated
	switch draw := a.rng.Float64(); {
	case a.flight[target] == 0:
	case draw < reconnectShare:
		near := a.nearest[target]
		return a.reconnect(target, near[a.rng.IntN(min(len(near), reconnectAmong))], 2*tolerated)
	case draw < reconnectShare+moveStringShare:
		return a.moveString(target)
	case draw < reconnectShare+moveStringShare+landingShare && a.hasLimits:
		return a.changeLanding(target)
	}
	return a.ruinAndRecreate(target, tolerated)
}
