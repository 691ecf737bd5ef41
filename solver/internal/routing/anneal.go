package routing

import (
	"math"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// Cooling is the course of an annealing. Its temperatures are multiples of Scale.
type Cooling struct{ Steps, Scale, Hot, Cold float64 }

const (
	stepsInRound = 50
	// A penalty grows by at least this factor in a round, and can grow by that in a whole cooling.
	penaltyGrowth, wholePenaltyGrowth = 1.2, 1000
	// The shares of the steps that reconnect two targets, that move a string whole, and that change a landing.
	reconnectShare, moveStringShare, landingShare = 0.3, 0.1, 0.05
	reconnectAmong                                = 10 // nearest targets
)

// weights are what the search makes of the parts of the objective, for now.
type weights struct {
	idleWeight, waitWeight float64
	prize                  float64 // the seconds that a unit of worth counts for
}

// Under the true weight of idle time nearly every step that delays the last vehicle is refused, and under that of
// waits a shorter way gains nothing. So both start lower, and are true from a share of the cooling on.
const firstIdleWeight, firstWaitWeight, trueFrom = 0.4, 0.2, 0.8

// weightsAt gives those at a share of the cooling.
func (net *Network) weightsAt(share, scale float64) weights {
	between := func(first, last float64) float64 { return first * math.Pow(last/first, min(1, share/trueFrom)) }
	return weights{
		idleWeight: between(firstIdleWeight, solver.IdleWeight), waitWeight: between(firstWaitWeight, 1),
		prize: between(firstPrize, lastPrize) * scale / net.meanWorth,
	}
}

// The prize of a target of the mean worth, as a multiple of the scale.
const firstPrize, lastPrize = 6, 30

// StepWork is the mean work of a step; see core.Second.
func (net *Network) StepWork() float64 {
	work := 3000.0
	if net.netVotes != nil {
		work = 1500 + 45*float64(net.in.Targets)
	}
	if net.isTimed {
		work += 2000 + 30*float64(net.in.Targets)
	}
	return work
}

// Anneal makes the steps from one share of a cooling to another.
func (a *Annealer) Anneal(c Cooling, from, to float64, clock *core.Clock) {
	rounds := math.Ceil(c.Steps * (to - from) / stepsInRound)
	growth := max(penaltyGrowth, math.Pow(wholePenaltyGrowth, min(1, stepsInRound/c.Steps)))
	for round := 0.0; round < rounds && !clock.Stopped(); round++ {
		share := from + (to-from)*round/rounds
		temperature := c.Scale * c.Hot * math.Pow(c.Cold/c.Hot, share)
		a.weights = a.weightsAt(share, c.Scale)
		a.current = a.rateWith(&a.accepted)
		for range stepsInRound {
			a.step(-temperature*math.Log(1-a.rng.Float64()), 1e-9*c.Scale)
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
