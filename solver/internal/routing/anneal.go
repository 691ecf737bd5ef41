package routing

import (
	"math"

	"sortie/solver/internal/core"
)

// Cooling is the course of an annealing.
type Cooling struct{ Steps, Hot, Cold float64 }

const (
	stepsInRound = 50
	// Under the true weight of idle time nearly every step that delays the last vehicle is refused. So the
	// weight starts lower, and is true from a share of the cooling on.
	firstIdleWeight, trueIdleFrom = 0.4, 0.8
	// A penalty grows by at least this factor in a round, and can grow by that in a whole cooling.
	penaltyGrowth, wholePenaltyGrowth = 1.2, 1000
	// The shares of the steps that reconnect two targets, and that move a string whole.
	reconnectShare, moveStringShare = 0.3, 0.1
	reconnectAmong                  = 10 // nearest targets
)

// StepWork is the mean work of a step; see core.Second.
func (net *Network) StepWork() float64 {
	if net.netVotes == nil {
		return 3000
	}
	return 1500 + 45*float64(net.in.Targets)
}

// Anneal makes the steps from one share of a cooling to another.
func (a *Annealer) Anneal(c Cooling, from, to float64, clock *core.Clock) {
	rounds := math.Ceil(c.Steps * (to - from) / stepsInRound)
	growth := max(penaltyGrowth, math.Pow(wholePenaltyGrowth, min(1, stepsInRound/c.Steps)))
	for round := 0.0; round < rounds && !clock.Stopped(); round++ {
		share := from + (to-from)*round/rounds
		temperature := c.Hot * math.Pow(c.Cold/c.Hot, share)
		a.idleWeight = firstIdleWeight * math.Pow(core.IdleWeight/firstIdleWeight, min(1, share/trueIdleFrom))
		a.current = a.worthWith(a.accepted.forgone)
		for range stepsInRound {
			a.step(-temperature * math.Log(1-a.rng.Float64()))
		}
		a.recount()
		a.adaptPenalties(growth)
	}
}

// step changes the plan, and keeps the change unless it loses more than is tolerated.
func (a *Annealer) step(tolerated float64) {
	if !a.propose(tolerated) {
		return
	}
	a.joinFlights()
	tried := a.value()
	if tried.charged() > a.current.charged()+tolerated {
		a.undo()
		return
	}
	a.accept(tried)
	losesLess := tried.loss < a.best.loss-a.in.LeastGain/1000
	if tried.overrun < a.best.overrun || tried.overrun == a.best.overrun && losesLess {
		a.keepAsBest()
	}
}

// propose returns false if it has changed nothing.
func (a *Annealer) propose(tolerated float64) bool {
	target := a.focus[a.rng.IntN(len(a.focus))]
	finish, _ := a.finish()
	a.level = finish - 2*tolerated
	switch draw := a.rng.Float64(); {
	case draw < reconnectShare:
		near := a.nearest[target]
		return a.reconnect(target, near[a.rng.IntN(min(len(near), reconnectAmong))], 2*tolerated)
	case draw < reconnectShare+moveStringShare:
		a.moveString(target)
	default:
		return a.ruinAndRecreate(target, tolerated)
	}
	return true
}
