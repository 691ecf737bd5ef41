package brkga

import (
	"cmp"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
	"sortie/solver/parallel"
)

// maxGen is that of the paper's Table 1.
const maxGen = 10000

// Evolve runs the algorithm. The numbers are those of the lines of Figure 1. Its
// line 11, the best individual, is the run's incumbent.
func Evolve(run *core.Run, p solver.PaperOptions) {
	size, best, worst := sizes(p, run.Instance.Targets)
	generations := cmp.Or(run.Settings.Generations, maxGen)
	ga := algorithm{run, run.Random(1), p.Crossover}
	current, next := make(population, size), make(population, size)

	ga.generate(current)                                  // 1
	ga.evaluate(current, 0)                               // 2
	for k := 1; k <= generations && !run.Stopped(); k++ { // 3
		ga.reproduce(next[:best], current[:best])                    // 4: copy the BEST set
		ga.crossover(next[best:size-worst], current[:best], current) // 5
		ga.generate(next[size-worst:])                               // 6: immigrants replace the WORST set
		ga.evaluate(next, best)                                      // 7
		current, next = next, current                                // 8 and 9
		run.Advance(float64(k) / float64(generations))
	}
}

// sizes gives the population and its BEST and WORST sets for n targets.
func sizes(p solver.PaperOptions, n int) (size, best, worst int) {
	size = cmp.Or(p.Population, 2*n)
	share := func(s float64) int { return int(s*float64(size) + 1e-9) }
	best = max(1, share(p.Elite))
	return size, best, min(share(p.Immigrants), size-best)
}

type population []individual

// algorithm has the steps of Evolve. Each leaves its work undone once the run is stopped.
type algorithm struct {
	run       *core.Run
	rng       *random.Source
	crossProb float64
}

func (ga algorithm) generate(fresh population) {
	for i := 0; i < len(fresh) && !ga.run.Stopped(); i++ {
		fresh[i].randomise(ga.run.Instance.Targets, ga.rng)
	}
}

func (algorithm) reproduce(copies, best population) {
	for i := range copies {
		copies[i].copyFrom(best[i])
	}
}

// crossover takes one parent from the best, and the other from all.
func (ga algorithm) crossover(offspring, best, all population) {
	for i := 0; i < len(offspring) && !ga.run.Stopped(); i++ {
		elite := best[ga.rng.IntN(len(best))]
		other := all[ga.rng.IntN(len(all))]
		offspring[i].cross(elite, other, ga.crossProb, ga.rng.Float64)
	}
}

// evaluate finds the fitness of all[known:], sorts all with the fittest first, and offers that to the run.
func (ga algorithm) evaluate(all population, known int) {
	run, in, threads := ga.run, ga.run.Instance, ga.run.Threads
	if in.Targets < 64 {
		threads = 1 // a generation is then shorter than waking a second core
	}
	fresh := all[known:]
	parallel.For(threads, len(fresh), func(_, i int) {
		if run.Stopped() {
			return
		}
		fresh[i].decode()
		fresh[i].fitness = in.Fitness(in.Share(fresh[i].route))
		if in.Targets > 200 {
			run.Advance(0)
		}
	})
	if run.Stopped() {
		return
	}
	slices.SortStableFunc(all, func(a, b individual) int { return in.Compare(a.fitness, b.fitness) })
	run.OfferRated(in.Share(all[0].route), all[0].fitness)
	run.CountGeneration(len(all), func(i int) core.Merit { return all[i].fitness })
}
