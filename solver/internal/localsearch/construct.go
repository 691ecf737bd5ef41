package localsearch

import (
	"math"
	"slices"

	"sortie/solver/internal/core"
	"sortie/solver/internal/random"
)

// RandomInsertion builds a route by inserting the targets in a random order, each
// where it does best, in O(n²). Once the clock has stopped, the rest go last.
func RandomInsertion(in *core.Instance, rng *random.Source, clock *core.Clock) core.Route {
	route := make(core.Route, 2, in.Targets+2)
	for _, target := range rng.Perm(in.Targets) {
		place, cut := int32(target+1), len(route)-1
		if !clock.Stopped() {
			cut = bestInsertion(in, route, place)
		}
		route = slices.Insert(route, cut, place)
	}
	in.Rules.Repair(route)
	return route
}

func bestInsertion(in *core.Instance, route core.Route, place int32) int {
	nets, legs := in.NetVotes(place), in.LegsFrom(place)
	best, bestGain, votesLost := 1, math.Inf(-1), 0.0
	for cut := 1; cut < len(route); cut++ {
		before, after := route[cut-1], route[cut]
		votesLost += nets[before]
		toPlace := legs[before]
		if !in.Symmetric {
			toPlace = in.Leg(before, place)
		}
		if gain := in.Leg(before, after) - toPlace - legs[after] - votesLost; gain > bestGain {
			best, bestGain = cut, gain
		}
	}
	return best
}

// InsertPath takes a path's targets out of a route, and puts the path in whole
// where it does best. It returns a new route, and where the path starts in it.
func InsertPath(in *core.Instance, route, path core.Route) (core.Route, int) {
	taken := make([]bool, in.Places)
	for _, place := range path {
		taken[place] = true
	}
	rest := slices.DeleteFunc(slices.Clone(route), func(place int32) bool { return taken[place] })
	first, last := path[0], path[len(path)-1]
	best, bestGain, votesWon := 1, math.Inf(-1), 0.0
	for cut := 1; cut < len(rest); cut++ {
		before, after := rest[cut-1], rest[cut]
		votesWon += core.SumAt(in.NetVotes(before), path)
		if gain := votesWon + in.Leg(before, after) - in.Leg(before, first) - in.Leg(last, after); gain > bestGain {
			best, bestGain = cut, gain
		}
	}
	joined := slices.Insert(rest, best, path...)
	in.Rules.Repair(joined)
	return joined, best
}
