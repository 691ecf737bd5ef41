package genetic

import (
	"math"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
	"sortie/solver/internal/routing"
)

// routingOperators are for every problem that is not one route. The local search is ruin and recreate. The
// crossover gives one parent some neighbouring flights of the other, and the mutation saves a flight.
type routingOperators struct {
	run       *core.Run
	fresh     bool                // the incumbent is only a first local optimum
	share     float64             // of the work, for the initial population
	steps     float64             // of an initial individual
	annealers []*routing.Annealer // by worker
}

// These were chosen on missions of 50 to 1,000 targets.
const (
	// The initial population's least share of the work: usually, and for a fleet with votes or a search for worth.
	routingInitialShare, largeInitialShare = 0.4, 0.7

	mostInherited = 50 // targets
	mutationRate  = 0.1
	// Steps for each target near the change, after a crossover and after a mutation.
	crossoverSteps, mutationSteps = 6, 16
	// objectiveFrom is the share of the generations from which no child seeks more worth.
	objectiveFrom = 0.85
)

// newRoutingOperators offers the run its start, repaired, and a first local optimum. It measures the temperature
// on that.
func newRoutingOperators(run *core.Run) *routingOperators {
	in, o := run.Instance, &routingOperators{run: run}
	network := routing.NewNetwork(run)
	for range run.Threads {
		o.annealers = append(o.annealers, routing.NewAnnealer(network))
	}
	if run.Stopped() {
		return o
	}
	a := o.annealers[0]
	descend := func(from core.Route, build func()) core.Route {
		a.Load(from, o.aim(), run.Random(1))
		a.Calibrate()
		build()
		run.Show(a.Best())
		run.Advance(0)
		a.Calibrate()
		a.Anneal(routing.Cooling{Steps: min(5*float64(in.Targets), 1000), From: routing.Cold}, 0, 1, run.Clock)
		a.Calibrate()
		return a.Best()
	}
	if run.Start != nil {
		run.Offer(descend(run.Start, a.Complete))
	}
	for _, aim := range []routing.Aim{routing.ForWorth, routing.ForObjective} {
		if start, merit := run.Incumbent(); o.aim() == aim { // if all the worth fits, it turns to the objective
			first := descend(start, a.Rebuild)
			o.fresh = in.Compare(in.Merit(first), merit) < 0
			run.Offer(first)
		}
	}
	run.Advance(0)
	return o
}

// aim is the worth, unless it is known that there is no more than the incumbent's.
func (o *routingOperators) aim() routing.Aim {
	if _, merit := o.run.Incumbent(); o.run.MayHaveMoreWorth(merit) {
		return routing.ForWorth
	}
	return routing.ForObjective
}

// divide also sets the share and the steps.
func (o *routingOperators) divide(work float64) (size, generations int) {
	in, net := o.run.Instance, o.annealers[0].Network
	n, steps := float64(in.Targets), work/net.StepWork(o.aim())
	afforded, isRugged := steps/(7*n*math.Sqrt(100*n)), in.HasVotes() && len(in.Problem.Vehicles) > 1
	if isRugged && n > 50 {
		afforded /= 3
	}
	size = int(max(2, min(40, afforded)))
	size += size % 2
	o.share = routingInitialShare
	if o.aim() == routing.ForWorth || isRugged {
		o.share = largeInitialShare
	}
	o.share = max(o.share, 0.9-afforded/4) // with few steps, long annealings make most of them
	o.steps = steps * o.share / float64(size)
	nearTheChange := min(n, 2*mostInherited)
	childSteps := nearTheChange*((1-mutationRate)*crossoverSteps+mutationRate*mutationSteps) + 60
	childWork := childSteps * (net.StepWork(o.aim()) + net.StepWork(routing.ForObjective)) / 2
	return size, int(work*(1-o.share)/childWork) / o.brood(size)
}

// brood grows with the mission, as its children then differ widely in their work: with few, the cores would wait.
func (o *routingOperators) brood(size int) int { return max(size, min(12, o.run.Instance.Targets/16)) }

func (o *routingOperators) initialShare() float64 { return o.share }

// initial goes on from the incumbent once. A third of the others try to do with one flight fewer than it has.
func (o *routingOperators) initial(worker, index int, rng *random.Source, e *epoch) core.Route {
	a, cooling := o.annealers[worker], routing.Cooling{Steps: o.steps, From: routing.Hot}
	incumbent, _ := o.run.Incumbent()
	a.Load(incumbent, o.aim(), rng)
	switch {
	case index == 0 && !o.fresh:
		cooling.From = routing.Warm
	case index%3 == 1 && a.HasLandings():
		a.Dissolve()
		a.FocusOnAll()
	default:
		a.Rebuild()
	}
	for from, to := range e.stages(math.Ceil(max(1, min(100, o.steps/500)))) {
		a.Anneal(cooling, from, to, o.run.Clock)
	}
	return a.Best()
}

// crossover turns from the worth to the objective for half the children of parents that have the most worth, and in
// the end for all. Half of those only polish their first parent.
func (o *routingOperators) crossover(worker int, rng *random.Source, first, second *individual, e *epoch) core.Route {
	a, aim, in := o.annealers[worker], o.aim(), o.run.Instance
	_, best := o.run.Incumbent()
	haveMostWorth := max(first.fitness.Missed, second.fitness.Missed) <= best.Missed+in.SameWorth
	turns := aim == routing.ForWorth && (haveMostWorth && rng.IntN(2) == 0 || e.progress() > objectiveFrom)
	if turns {
		aim = routing.ForObjective
	}
	a.Load(first.route, aim, rng)
	cooling := routing.Cooling{Steps: crossoverSteps * min(a.FocusSize(), 2*mostInherited), From: routing.Warm}
	switch {
	case turns && rng.IntN(2) == 0:
	case rng.Float64() < mutationRate && a.HasLandings():
		a.Dissolve()
		cooling = routing.Cooling{Steps: mutationSteps * a.FocusSize(), From: routing.Hot}
	default:
		a.Inherit(second.route, 1+rng.IntN(min(in.Targets/2, mostInherited)))
		cooling.Steps = crossoverSteps * a.FocusSize()
	}
	a.Anneal(cooling, 0, 1, o.run.Clock)
	return a.Best()
}

// distance is the number of legs between targets that one route has, and the other has in neither direction.
func (*routingOperators) distance(x, y *individual) float64 {
	broken := 0
	for p, place := range x.route[:len(x.route)-1] {
		if next := x.route[p+1]; place > 0 && next > 0 {
			if apart := y.position[next] - y.position[place]; apart != 1 && apart != -1 {
				broken++
			}
		}
	}
	return float64(broken)
}

func (*routingOperators) diversity() float64 { return 0.45 }
