package exact

import (
	"math"
	"math/bits"

	"sortie/solver/internal/core"
)

// targetSet has the bit p-1 for the target at place p.
type targetSet uint32

func only(place int32) targetSet { return 1 << (place - 1) }

// first is the lowest place of a set that is not empty.
func (s targetSet) first() int32 { return int32(bits.TrailingZeros32(uint32(s))) + 1 }

const (
	depot     = 0    // as the place of a state
	stopEvery = 1024 // sets, between two reports of progress
)

// relaxedFlights knows how well a route could end if flights had no limit.
type relaxedFlights struct {
	in      *core.Instance
	flights *core.Flights
	all     targetSet
	earlier []targetSet // by place: the targets that the rules put before it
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
		in: in, flights: in.Problem.Flights, all: 1<<in.Targets - 1,
		earlier: make([]targetSet, in.Places), toGround: waysToGround(in.Problem),
		rest: make([]float64, in.Places<<in.Targets),
	}
	for place, earlier := range in.Rules.Earlier {
		for _, other := range earlier {
			r.earlier[place] |= only(other)
		}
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

func (r *relaxedFlights) mayFollow(visited targetSet, place int32) bool {
	return r.earlier[place]&^visited == 0
}

// forgone is the worth of the votes that are lost by visiting a place before all others that are left.
func (r *relaxedFlights) forgone(visited targetSet, place int32) (loss float64) {
	nets := r.in.NetVotes(place)
	for left := r.all &^ visited; left != 0; left &= left - 1 {
		net := nets[left.first()]
		loss += math.Abs(net) - net // no branch to mispredict
	}
	return loss / 2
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
	for range ways {
		for a := 1; a < len(ways); a++ {
			for b := 1; b < len(ways); b++ {
				if a != b {
					ways[a] = min(ways[a], p.Legs[a][b]+ways[b])
				}
			}
		}
	}
	return ways
}
