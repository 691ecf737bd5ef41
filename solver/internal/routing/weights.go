package routing

import (
	"math"

	"sortie/solver"
)

// Aim is what an annealing is after.
type Aim int

const (
	// ForObjective keeps the worth that a plan has, and lowers its loss.
	ForObjective Aim = iota
	// ForWorth takes no notice of votes, waits or idle time. It keeps the legs short, which makes room for more.
	ForWorth
)

// Heat is where a cooling starts.
type Heat int

// A hot plan loses its shape, and a warm one keeps it. Each cooling ends cold.
const (
	Hot Heat = iota
	Warm
	Cold
)

// temperatures are multiples of the scale, by aim and heat.
var temperatures = [...][3]float64{ForObjective: {2, 0.3, 0.05}, ForWorth: {5, 1.5, 0.5}}

// temperatureAt gives that at a share of the cooling.
func (a *Annealer) temperatureAt(share float64, from Heat) float64 {
	first, last := temperatures[a.aim][from], temperatures[a.aim][Cold]
	if from == Hot && a.aim == ForObjective && a.isOrdered {
		first *= float64(min(len(a.vehicles), 3)) // a delay costs each vehicle's idle time, and shifts many arrivals
	}
	return a.scale() * first * math.Pow(last/first, share)
}

// weights are what the search makes of the parts of the objective, for now.
type weights struct {
	idleWeight, waitWeight float64
	prize                  float64 // the seconds that a unit of worth counts for
}

const (
	// Under the true weight of idle time nearly every step that delays the last vehicle is refused, and under that of
	// waits a shorter way gains nothing. So both start lower, and are true from a share of the cooling on.
	// The first weight of idle time is drawn, as one that is low can lead unlike vehicles astray.
	leastIdleWeight, firstWaitWeight, trueFrom = 0.35, 0.2, 0.8
	// The prize for a target of the mean worth is a multiple of the scale. It rises from the first of these to the
	// second where more worth is sought, and from the second to the third where it is kept.
	lowPrize, highPrize, topPrize = 6, 30, 120
)

// weightsAt gives those at a share of the cooling.
func (a *Annealer) weightsAt(share float64) weights {
	between := func(first, last float64) float64 { return first * math.Pow(last/first, min(1, share/trueFrom)) }
	unit := a.scale() / a.meanWorth
	if a.aim == ForWorth {
		return weights{prize: between(lowPrize, highPrize) * unit}
	}
	return weights{
		idleWeight: between(a.firstIdleWeight, solver.IdleWeight), waitWeight: between(firstWaitWeight, 1),
		prize: between(highPrize, topPrize) * unit,
	}
}
