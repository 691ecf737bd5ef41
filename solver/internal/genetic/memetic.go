package genetic

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
	"sortie/solver/parallel"
)

// operators are what the memetic algorithm needs to know of a kind of problem.
// Calls with different workers may run at once.
type operators interface {
	// divide shares some work between the size of the population and its generations.
	divide(work float64) (size, generations int)
	// brood is the number of children in a generation, for a population of some size.
	brood(size int) int
	// initialShare is the part of an epoch's work or time that goes to the initial population.
	initialShare() float64
	// initial and crossover return routes that local search has already improved.
	initial(worker, index int, rng *random.Source, e *epoch) core.Route
	crossover(worker int, rng *random.Source, a, b *individual, e *epoch) core.Route
	distance(a, b *individual) float64
	// diversity is the share of the initial population's distance that survivors keep at first.
	diversity() float64
}

type individual struct {
	route    core.Route
	position []int32 // by place
	fitness  core.Merit
}

func newIndividual(in *core.Instance, route core.Route) *individual {
	one := &individual{route: route, position: make([]int32, in.Places), fitness: in.Fitness(route)}
	for p, place := range route {
		if place > 0 {
			one.position[place] = int32(p)
		}
	}
	return one
}

// memetic is a genetic algorithm with local search. In place of mutation its
// survivors keep a distance from each other, which shrinks to nothing as the
// epoch runs out (Lugo, Segura and Miranda, 2022).
type memetic struct {
	run *core.Run
	operators
}

func (m memetic) Evolve(budget Budget) {
	e := &epoch{Budget: budget, run: m.run}
	size, generations := m.divide(e.Work)
	e.shareInitialTime(size, m.initialShare())
	population := m.breed(e, size, func(worker, index int, rng *random.Source) core.Route {
		return m.initial(worker, index, rng, e)
	})
	if m.run.Stopped() {
		return
	}
	count := func() { m.run.CountGeneration(size, func(i int) core.Merit { return population[i].fitness }) }
	count()
	apart := m.diversity() * m.meanDistance(population)
	e.startGenerations(generations)
	for e.nextGeneration() {
		offspring := m.breed(e, m.brood(size), func(worker, _ int, rng *random.Source) core.Route {
			a, b := m.selectParents(population, rng)
			return m.crossover(worker, rng, a, b, e)
		})
		if m.run.Stopped() {
			return
		}
		population = m.selectSurvivors(append(population, offspring...), size, apart*(1-e.progress()))
		count()
	}
}

// breed makes individuals in parallel, and offers them to the run, the fittest first. Once
// the run is stopped, the rest are nil.
func (m memetic) breed(
	e *epoch, size int, create func(worker, index int, rng *random.Source) core.Route,
) []*individual {
	run, made := m.run, make([]*individual, size)
	first := run.TakeStreams(size)
	parallel.For(run.Threads, size, func(worker, i int) {
		if !run.Stopped() {
			made[i] = newIndividual(run.Instance, create(worker, i, run.Random(first+i)))
			e.report()
		}
	})
	offered := slices.DeleteFunc(slices.Clone(made), func(one *individual) bool { return one == nil })
	slices.SortStableFunc(offered, m.byFitness)
	for _, one := range offered {
		run.OfferRated(one.route, one.fitness)
	}
	return made
}

func (m memetic) meanDistance(population []*individual) (mean float64) {
	size := len(population)
	for i, one := range population {
		mean += m.distance(one, population[(i+1)%size]) / float64(size)
	}
	return mean
}

func (m memetic) byFitness(x, y *individual) int { return m.run.Instance.Compare(x.fitness, y.fitness) }

// selectParents takes one by binary tournament, and another at random.
func (m memetic) selectParents(population []*individual, rng *random.Source) (a, b *individual) {
	first := rng.IntN(len(population))
	if rival := rng.IntN(len(population)); m.byFitness(population[rival], population[first]) < 0 {
		first = rival
	}
	second := rng.IntN(len(population) - 1)
	if second >= first {
		second++
	}
	return population[first], population[second]
}

// selectSurvivors takes the fittest that are further than apart from all taken
// before, and when there are none, the furthest.
func (m memetic) selectSurvivors(candidates []*individual, size int, apart float64) []*individual {
	const taken = -1
	slices.SortStableFunc(candidates, m.byFitness)
	nearest := slices.Repeat([]float64{math.Inf(1)}, len(candidates)) // the distance to a survivor
	survivors := make([]*individual, 0, 2*size)
	for len(survivors) < size {
		next := slices.IndexFunc(nearest, func(d float64) bool { return d > apart })
		if next < 0 {
			next = slices.Index(nearest, slices.Max(nearest))
		}
		survivors = append(survivors, candidates[next])
		nearest[next] = taken
		for i, one := range candidates {
			if nearest[i] > 0 {
				nearest[i] = min(nearest[i], m.distance(one, candidates[next]))
			}
		}
	}
	return survivors
}
