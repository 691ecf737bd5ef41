package genetic

import (
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/localsearch"
	"sortie/solver/internal/random"
)

// orderingOperators are for votes and no legs, which is the linear ordering
// problem: insertion as local search, and order-based crossover (Schiavinotto
// and Stützle, 2004).
type orderingOperators struct {
	in    *core.Instance
	clock *core.Clock
}

func (o orderingOperators) divide(work float64) (size, generations int) {
	n := o.in.Targets
	offspring := work / (4 * float64(n*n+200))
	size = int(max(4, min(60, offspring/300)))
	return size, max(1, int(offspring)/size)
}

func (o orderingOperators) initial(_, _ int, rng *random.Source, _ *epoch) core.Route {
	route := core.RouteOf(rng.Perm(o.in.Targets))
	localsearch.InsertionSearch(o.in, route, rng, o.clock)
	return route
}

// crossover puts some of a's targets in the order that they have in b.
func (o orderingOperators) crossover(_ int, rng *random.Source, first, second *individual, _ *epoch) core.Route {
	a, b := first.route, second.route
	child, chosen := slices.Clone(a), make([]bool, o.in.Places)
	share := 0.3 + 0.3*rng.Float64()
	for place := 1; place < len(chosen); place++ {
		chosen[place] = rng.Float64() < share
	}
	next := 0
	for p, place := range child {
		if chosen[place] {
			for !chosen[b[next]] {
				next++
			}
			child[p] = b[next]
			next++
		}
	}
	localsearch.InsertionSearch(o.in, child, rng, o.clock)
	return child
}

// distance is how far the targets are displaced, in all (Spearman's footrule).
func (orderingOperators) distance(x, y *individual) float64 {
	sum := int32(0)
	for place, p := range x.position {
		sum += max(p-y.position[place], y.position[place]-p)
	}
	return float64(sum)
}

func (orderingOperators) diversity() float64 { return 0.3 }

func (orderingOperators) brood(size int) int { return size }

func (orderingOperators) initialShare() float64 { return usualInitialShare }
