package solver

import (
	"math"
	"slices"
)

// constructed inserts the targets one by one where each does best, in O(n²).
// Once the run is stopped, the rest go last.
func (r *run) constructed(rng *random) route {
	built := make(route, 2, r.n+2)
	for _, target := range rng.permutation(r.n) {
		if r.stopped() {
			built = slices.Insert(built, len(built)-1, int32(target+1))
		} else {
			built = r.inserted(built, int32(target+1))
		}
	}
	r.obey(built)
	return built
}

func (in *instance) inserted(r route, place int32) route {
	margins, legs := in.marginsOf(place), in.legsFrom(place)
	best, bestValue, passed := 1, math.Inf(-1), 0.0
	for cut := 1; cut < len(r); cut++ {
		before, after := r[cut-1], r[cut]
		passed += margins[before]
		toPlace := legs[before]
		if !in.symmetric {
			toPlace = in.leg(before, place)
		}
		if value := in.leg(before, after) - toPlace - legs[after] - passed; value > bestValue {
			best, bestValue = cut, value
		}
	}
	return slices.Insert(r, best, place)
}

// graft takes a run's targets out of a route, and puts the run in whole where
// it does best. It returns the new route and where the run starts.
func (in *instance) graft(stock, run route) (route, int) {
	taken := make([]bool, in.size)
	for _, place := range run {
		taken[place] = true
	}
	rest := slices.DeleteFunc(slices.Clone(stock), func(place int32) bool { return taken[place] })
	best, bestValue, passed := 1, math.Inf(-1), 0.0
	for cut := 1; cut < len(rest); cut++ {
		before, after := rest[cut-1], rest[cut]
		passed += sumAt(in.marginsOf(before), run)
		if value := passed + in.leg(before, after) - in.leg(before, run[0]) - in.leg(run[len(run)-1], after); value > bestValue {
			best, bestValue = cut, value
		}
	}
	grafted := slices.Insert(rest, best, run...)
	in.obey(grafted)
	return grafted, best
}
