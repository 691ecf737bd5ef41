package solver

import "sortie/solver/internal/core"

// Phase is what a run is busy with.
type Phase int

// The phases. A run may come back to one.
const (
	Searching Phase = iota // a genetic algorithm is at work
	Bounding               // it works out how good an order could be
	Proving
)

// Activity is what a run is doing, for a display of its progress.
type Activity struct {
	Phase Phase
	// Generation counts those bred so far, through all the run's populations. Best and Mean are the
	// objectives in the last of them. All three are 0 until there is a population.
	Generation int
	Best, Mean float64
	// Proof is the share of the proof that is done, from 0 to 1.
	Proof float64
}

// activityOf takes the objective of an order with no loss.
func activityOf(report core.Report, ideal float64) (now Activity, generations []Activity) {
	for _, g := range report.Generations {
		now = Activity{Generation: g.Number, Best: ideal - g.LeastLoss, Mean: ideal - g.MeanLoss}
		generations = append(generations, now)
	}
	now.Phase, now.Proof = Phase(report.Phase), report.Proof
	return now, generations
}
