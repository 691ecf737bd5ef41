package genetic

import "sortie/solver/internal/core"

// Search is a genetic algorithm that is set up for a run's present Instance.
type Search interface {
	// Evolve runs one epoch, and offers the run the routes that it finds.
	Evolve(budget Budget)
}

// New picks the algorithm that suits the run's problem, which has two targets or more.
func New(run *core.Run) Search {
	switch in := run.Instance; {
	case !in.IsOneRoute:
		return memetic{run, newRoutingOperators(run)}
	case in.Rules.Any():
		return memetic{run, newMixedOperators(run)}
	case !in.HasVotes() && in.Targets > 4:
		return newTourSearch(run)
	case !in.HasLegs():
		return memetic{run, orderingOperators{in, run.Clock}}
	}
	return memetic{run, newMixedOperators(run)}
}
