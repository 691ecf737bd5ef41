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
	scale     float64             // the unit of the temperatures
	steps     float64             // of an initial individual
	annealers []*routing.Annealer // by worker
}

// These were chosen on generated missions of 50 to 400 targets.
const (
	routingInitialShare = 0.4
	mostInherited       = 50 // targets
	mutationRate        = 0.1
	// Steps for each target near the change, after a crossover and after a mutation.
	crossoverSteps, mutationSteps = 6, 16
	// Temperatures: of a new plan, of one that is to keep its shape, and at the end.
	hotPlan, warmPlan, coldPlan = 2, 0.3, 0.05
)

// newRoutingOperators offers the run a first local optimum, and measures the temperature on it.
func newRoutingOperators(run *core.Run) *routingOperators {
	in, o := run.Instance, &routingOperators{run: run}
	start, merit := run.Incumbent()
	network := routing.NewNetwork(in, run.Threads, run.Clock)
	for range run.Threads {
		o.annealers = append(o.annealers, routing.NewAnnealer(network))
	}
	if run.Stopped() {
		return o
	}
	a := o.annealers[0]
	a.Load(start, run.Random(1))
	a.Rebuild()
	o.scale = a.Scale()
	a.Anneal(o.cooling(min(5*float64(in.Targets), 1000), coldPlan), 0, 1, run.Clock)
	o.scale = a.Scale()
	first := a.Best()
	o.fresh = in.Compare(in.Merit(first), merit) < 0
	run.Offer(first)
	run.Advance(0)
	return o
}

func (o *routingOperators) cooling(steps, hot float64) routing.Cooling {
	return routing.Cooling{Steps: steps, Scale: o.scale, Hot: hot, Cold: coldPlan}
}

// divide also sets the steps.
func (o *routingOperators) divide(work float64) (size, generations int) {
	n, steps := float64(o.run.Instance.Targets), work/o.annealers[0].StepWork()
	size = int(max(2, min(40, steps/(7*n*math.Sqrt(100*n)))))
	size += size % 2
	o.steps = steps * routingInitialShare / float64(size)
	nearTheChange := min(n, 2*mostInherited)
	childSteps := nearTheChange*((1-mutationRate)*crossoverSteps+mutationRate*mutationSteps) + 60
	return size, int(steps*(1-routingInitialShare)/childSteps) / o.brood(size)
}

// brood grows with the mission, as its children then differ widely in their work: with few, the cores would wait.
func (o *routingOperators) brood(size int) int { return max(size, min(12, o.run.Instance.Targets/16)) }

func (*routingOperators) initialShare() float64 { return routingInitialShare }

// initial goes on from the incumbent once. A third of the others try to do with one flight fewer than it has.
func (o *routingOperators) initial(worker, index int, rng *random.Source, e *epoch) core.Route {
	a, cooling := o.annealers[worker], o.cooling(o.steps, hotPlan)
	incumbent, _ := o.run.Incumbent()
	a.Load(incumbent, rng)
	switch {
	case index == 0 && !o.fresh:
		cooling = o.cooling(o.steps, warmPlan)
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

func (o *routingOperators) crossover(worker int, rng *random.Source, first, second core.Route) core.Route {
	a := o.annealers[worker]
	a.Load(first, rng)
	if rng.Float64() < mutationRate && a.HasLandings() {
		a.Dissolve()
		a.Anneal(o.cooling(mutationSteps*a.FocusSize(), hotPlan), 0, 1, o.run.Clock)
	} else {
		a.Inherit(second, 1+rng.IntN(min(o.run.Instance.Targets/2, mostInherited)))
		a.Anneal(o.cooling(crossoverSteps*a.FocusSize(), warmPlan), 0, 1, o.run.Clock)
	}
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
