package exact

import (
	"math"

	"sortie/solver/internal/core"
)

const (
	depot     = 0    // as the place of a state
	stopEvery = 1024 // sets, between two reports of progress
)

// relaxedFlights knows how well a route could end if flights had no limit.
type relaxedFlights struct {
	precedences
	flights *core.Flights
	// toGround is, by place, the shortest way to the depot or the route's end, through any targets.
	toGround []float64
	// rest is, by state, the least that is still lost after visiting its set and standing at its place.
	rest []float64
}

// relaxingWork is that of relaxFlights.
func relaxingWork(targets int) float64 { return math.Ldexp(2*float64(targets*targets), targets) }

// relaxFlights leaves its table unfinished if the run stops.
func relaxFlights(run *core.Run) *relaxedFlights {
	in := run.Instance
	r := &relaxedFlights{
		precedences: newPrecedences(in), flights: in.Problem.Flights, toGround: waysToGround(in.Problem),
		rest: make([]float64, in.Places<<in.Targets),
	}
	onward := make([]float64, in.Places)
	for set := r.all; set > 0 && !run.Stopped(); set-- {
		if set%stopEvery == 0 {
			run.AdvanceProof(0.5 - 0.5*float64(set)/float64(r.all))
		}
		r.fillRest(set, onward)
	}
	return r
}

// state numbers a set's states: its targets in order, and then the depot.
func (r *relaxedFlights) state(set targetSet, place int32) int {
	if place == depot {
		return (int(set)+1)*r.in.Places - 1
	}
	return int(set)*r.in.Places + int(place) - 1
}

// fillRest needs the sets with one target more. onward is room for what is lost from each next place on.
func (r *relaxedFlights) fillRest(set targetSet, onward []float64) {
	open := r.all &^ set
	for left := open; left != 0; left &= left - 1 {
		next := left.first()
		onward[next] = core.Closed
		if r.mayFollow(set, next) {
			onward[next] = r.forgone(set, next) + r.rest[r.state(set|only(next), next)]
		}
	}
	least := func(legs []float64) float64 {
		if open == 0 {
			return legs[0]
		}
		loss := core.Closed
		for left := open; left != 0; left &= left - 1 {
			if next := left.first(); legs[next]+onward[next] < loss {
				loss = legs[next] + onward[next]
			}
		}
		return loss
	}
	fromDepot := least(r.flights.FromDepot)
	r.rest[r.state(set, depot)] = fromDepot
	for left := set; left != 0; left &= left - 1 {
		place := left.first()
		r.rest[r.state(set, place)] = min(least(r.in.Problem.Legs[place]), r.flights.ToDepot[place]+fromDepot)
	}
}

// waysToGround leaves out the stays, so no flight needs less.
func waysToGround(p core.Problem) []float64 {
	ways := make([]float64, len(p.Legs))
	for a := 1; a < len(ways); a++ {
		ways[a] = min(p.Legs[a][0], p.Flights.ToDepot[a])
	}
	shortenThroughTargets(ways, p.Legs)
	return ways
}

// shortenThroughTargets lets each target's way to some place lead through other targets (Bellman, 1958).
func shortenThroughTargets(ways []float64, legs [][]float64) {
	for range ways {
		for a := 1; a < len(ways); a++ {
			for b := 1; b < len(ways); b++ {
				if a != b {
					ways[a] = min(ways[a], legs[a][b]+ways[b])
				}
			}
		}
	}
}
