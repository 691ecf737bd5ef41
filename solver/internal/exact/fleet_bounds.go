package exact

import (
	"slices"

	"sortie/solver/internal/core"
)

// fleetBounds knows how well a fleet's route could end.
type fleetBounds struct {
	precedences
	fleet   *core.Fleet
	flights *core.Flights
	kind    []int // by vehicle: the first that is interchangeable with it

	// By place: the leg to the depot, and the shortest ways to the route's end and to either.
	toDepot, home, toGround []float64
	// By the set of targets that remain: the least that they forgo, and the least that the legs out of them cost.
	leastForgone, leastLegs []float64
	allStays                float64
}

func newFleetBounds(in *core.Instance) *fleetBounds {
	p := in.Problem
	b := &fleetBounds{precedences: newPrecedences(in), fleet: p.Fleet, flights: p.Flights}
	for vehicle, v := range p.Fleet.Vehicles {
		alike := func(w core.Vehicle) bool {
			return w.FromStart == nil && w.Ready == v.Ready && w.ToDepot == v.ToDepot && w.FirstLimit == v.FirstLimit
		}
		if v.FromStart == nil {
			vehicle = slices.IndexFunc(p.Fleet.Vehicles, alike)
		}
		b.kind = append(b.kind, vehicle)
	}
	b.toDepot, b.toGround = slices.Repeat([]float64{core.Closed}, in.Places), make([]float64, in.Places)
	free := p
	if p.Flights != nil {
		b.toDepot, b.toGround, free = p.Flights.ToDepot, waysToGround(p), p.WithoutLimits()
	}
	b.home = make([]float64, in.Places)
	for place, legs := range free.Legs {
		b.home[place] = legs[0]
		if place > 0 {
			b.allStays += p.Fleet.Stay[place]
		}
	}
	shortenThroughTargets(b.home, free.Legs)
	b.fillTables(free.Legs)
	return b
}

func (b *fleetBounds) fillTables(legs [][]float64) {
	b.leastForgone, b.leastLegs = make([]float64, b.all+1), make([]float64, b.all+1)
	for set := targetSet(1); set <= b.all; set++ {
		b.leastForgone[set] = core.Closed
		for left := set; left != 0; left &= left - 1 {
			place, visited := left.first(), b.all&^set
			others := set &^ only(place)
			if b.mayFollow(visited, place) {
				b.leastForgone[set] = min(b.leastForgone[set], b.forgone(visited, place)+b.leastForgone[others])
			}
			shortest := legs[place][0]
			for ; others != 0; others &= others - 1 {
				shortest = min(shortest, legs[place][others.first()])
			}
			b.leastLegs[set] += shortest
		}
	}
}

// homeFrom is the shortest way to the route's end from a start with some legs.
func (b *fleetBounds) homeFrom(legs []float64, toDepot float64) float64 {
	home := legs[0]
	if b.flights != nil {
		home = min(home, toDepot) // and whatever follows
	}
	for place := 1; place < len(legs); place++ {
		home = min(home, legs[place]+b.home[place])
	}
	return home
}

// leastLoss bounds that of every route that goes on from an arrival. With w for the idle weight, such a route costs
//
//	(1-w) legs + w vehicles finish - w (stays + the vehicles' times before the first leg and after the last)
func (b *fleetBounds) leastLoss(last visit, vehicles []vehicleSoFar) float64 {
	forgone := last.forgone + b.leastForgone[last.remaining]
	onward, homeward := b.leastLegs[last.remaining], 0.0
	finish, sure, possible := 0.0, b.allStays, b.allStays // the last two are the time that is not on legs
	for vehicle, v := range vehicles {
		ground := b.fleet.Vehicles[vehicle].Ready + b.fleet.Descent
		possible += ground
		if v.flies {
			sure += ground
			onward += b.shortestLeg(v, last)
			homeward += v.home
			finish = max(finish, v.now+v.home+b.fleet.Descent)
		}
	}
	legs := last.cost + max(onward, homeward)
	for left := last.remaining; left != 0; left &= left - 1 {
		place := left.first()
		finish = max(finish, last.time+b.fleet.Stay[place]+b.home[place]+b.fleet.Descent)
	}
	if core.IsClosed(legs + finish) {
		return core.Closed
	}
	allTime := max(float64(len(vehicles))*finish, legs+sure)
	withIdle := (1-core.IdleWeight)*legs + core.IdleWeight*(allTime-possible) - slack*(allTime+possible)
	return forgone + max(legs, withIdle)
}

// shortestLeg bounds a vehicle's next leg. It cannot wait, so that ends after the last arrival or at no target.
func (b *fleetBounds) shortestLeg(v vehicleSoFar, last visit) float64 {
	shortest := v.legs[0]
	if b.flights != nil {
		shortest = min(shortest, v.toDepot)
	}
	for left := last.remaining; left != 0; left &= left - 1 {
		if leg := v.legs[left.first()]; leg < shortest && v.now+leg >= last.time {
			shortest = leg
		}
	}
	return shortest
}
