package genetic

import (
	"cmp"
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/eax"
	"sortie/solver/internal/localsearch"
	"sortie/solver/parallel"
)

// tourSearch is for legs and no votes, which is the travelling salesman problem:
// the genetic algorithm of Nagata and Kobayashi (2013).
type tourSearch struct {
	run        *core.Run
	near       localsearch.Neighbours
	crossovers []*eax.Crossover // by worker
}

// idleGenerations in a row, with no tour improved, end a population.
const idleGenerations = 8

func newTourSearch(run *core.Run) *tourSearch {
	t := &tourSearch{run: run, near: localsearch.NearestNeighbours(run.Instance, run.Threads, run.Clock)}
	for range run.Threads {
		t.crossovers = append(t.crossovers, eax.New(run.Instance, t.near))
	}
	return t
}

// Evolve runs one population, or one after the other if it is to last until the deadline.
func (t *tourSearch) Evolve(budget Budget) {
	e := &epoch{Budget: budget, run: t.run}
	n := float64(t.run.Instance.Places)
	size := int(max(8, min(600, e.Work/(3000*n*math.Sqrt(n)+1e5))))
	e.startGenerations(math.MaxInt)
	for !t.run.Stopped() {
		t.converge(e, size)
		if !e.UntilDeadline || e.progress() >= 1 {
			return
		}
	}
}

// converge replaces each tour by its best offspring with another, until none improves.
func (t *tourSearch) converge(e *epoch, size int) {
	population := t.initialPopulation(size)
	if len(population) == 0 {
		return
	}
	t.offerBest(population)
	rng := t.run.Random(t.run.TakeStreams(1))
	for idle := 0; idle < idleGenerations && e.nextGeneration(); idle++ {
		parents := make([]eax.Tour, size)
		for i, chosen := range rng.Perm(size) {
			parents[i] = population[chosen]
		}
		population = t.offspring(parents)
		for i, child := range population {
			if child.Length < parents[i].Length {
				idle = 0
			}
		}
		t.offerBest(population)
		e.report()
	}
}

// initialPopulation is smaller than size only if the run has stopped.
func (t *tourSearch) initialPopulation(size int) []eax.Tour {
	run, routes := t.run, make([]core.Route, size)
	first := run.TakeStreams(size)
	parallel.For(run.Threads, size, func(_, i int) {
		if !run.Stopped() {
			routes[i] = t.near.LocalOptimum(run.Instance, run.Random(first+i), run.Clock)
		}
	})
	var population []eax.Tour
	for _, route := range routes {
		if route != nil {
			population = append(population, eax.TourOf(run.Instance, route))
		}
	}
	return population
}

// offspring crosses each parent with the next.
func (t *tourSearch) offspring(parents []eax.Tour) []eax.Tour {
	run, size := t.run, len(parents)
	children, frequencies := slices.Clone(parents), eax.CountLegs(run.Instance, parents)
	first := run.TakeStreams(size)
	parallel.For(run.Threads, size, func(worker, i int) {
		if !run.Stopped() {
			a, b := parents[i], parents[(i+1)%size]
			children[i] = t.crossovers[worker].BestOffspring(a, b, frequencies, run.Random(first+i))
		}
	})
	return children
}

func (t *tourSearch) offerBest(population []eax.Tour) {
	best := slices.MinFunc(population, func(a, b eax.Tour) int { return cmp.Compare(a.Length, b.Length) })
	t.run.Offer(best.Route())
	t.run.CountGeneration(len(population), func(i int) core.Merit { return core.Merit{Loss: population[i].Length} })
}
