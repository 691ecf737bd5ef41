package core

import (
	"math"
	"slices"
)

// Closed is the length of a leg that cannot be flown.
var Closed = math.Inf(1)

// IsClosed reports whether a leg, or a sum of legs, cannot be flown.
func IsClosed(leg float64) bool { return leg > math.MaxFloat64 }

// HasClosedLegs looks at the legs to and from the depot too.
func (p Problem) HasClosedLegs() bool {
	for a, row := range p.Legs {
		if slices.ContainsFunc(row[:a], IsClosed) || slices.ContainsFunc(row[a+1:], IsClosed) {
			return true
		}
	}
	return slices.ContainsFunc(p.otherLegs(), IsClosed)
}

// otherLegs are those that are not in the table.
func (p Problem) otherLegs() (legs []float64) {
	if p.Flights != nil {
		legs = slices.Concat(p.Flights.ToDepot, p.Flights.FromDepot)
	}
	if p.Fleet != nil {
		for _, v := range p.Fleet.Vehicles {
			legs = append(legs, v.ToDepot)
			legs = append(legs, v.FromStart...)
		}
	}
	return legs
}

// WorstOpenCost is no less than the cost of any route that can be flown.
func (p Problem) WorstOpenCost() float64 {
	longest := 0.0
	look := func(legs []float64) {
		for _, leg := range legs {
			if leg > longest && !IsClosed(leg) {
				longest = leg
			}
		}
	}
	for a, row := range p.Legs {
		look(row[:a])
		look(row[a+1:])
	}
	look(p.otherLegs())
	cost := 2 * float64(len(p.Legs)) * longest // with a landing between every two places
	if p.Fleet == nil {
		return cost
	}
	finish := cost + p.Fleet.Descent
	for _, stay := range p.Fleet.Stay {
		finish += stay
	}
	for _, v := range p.Fleet.Vehicles {
		finish += v.Ready
	}
	return float64(len(p.Fleet.Vehicles)) * finish
}

// StrandsATarget reports whether no flight at all can visit some target, even
// by way of others. That proves that there is no route. It takes O(n²).
func (p Problem) StrandsATarget() bool {
	const rounding = 1 + 1e-9 // Split adds the same legs in another order
	size, f := len(p.Legs), p.Flights
	outward := func(a, b int) float64 { return p.Legs[a][b] }
	homeward := func(a, b int) float64 { return p.Legs[b][a] }
	stay := make([]float64, size)
	fromStart, toEnd := slices.Clone(p.Legs[0]), make([]float64, size)
	for a := range toEnd {
		toEnd[a] = p.Legs[a][0]
	}
	fromDepot, firstLimit, limit := slices.Repeat([]float64{Closed}, size), math.MaxFloat64, 0.0
	if f != nil {
		stay, firstLimit, limit = f.Stay, f.FirstLimit*rounding, f.Limit*rounding
		copy(fromDepot, f.FromDepot)
		for a := range toEnd {
			toEnd[a] = min(toEnd[a], f.ToDepot[a])
		}
	}
	for vehicle := 0; p.Fleet != nil && vehicle < len(p.Fleet.Vehicles); vehicle++ {
		firstLimit = max(firstLimit, p.Fleet.Vehicles[vehicle].FirstLimit*rounding)
		for a, leg := range p.FirstLegs(vehicle) {
			fromStart[a] = min(fromStart[a], leg)
		}
	}
	shorten(fromStart, stay, outward)
	shorten(fromDepot, stay, outward)
	shorten(toEnd, stay, homeward)
	for a := 1; a < size; a++ {
		rest := stay[a] + toEnd[a]
		if fromStart[a]+rest > firstLimit && fromDepot[a]+rest > limit {
			return true
		}
	}
	return false
}

// shorten lowers each target's distance to that of the shortest way through
// other targets, with their stays (Dijkstra, 1959).
func shorten(distance, stay []float64, leg func(a, b int) float64) {
	settled := make([]bool, len(distance))
	for range len(distance) - 1 {
		nearest := 0
		for a := 1; a < len(distance); a++ {
			if !settled[a] && (nearest == 0 || distance[a] < distance[nearest]) {
				nearest = a
			}
		}
		settled[nearest] = true
		for b := 1; b < len(distance); b++ {
			if !settled[b] {
				distance[b] = min(distance[b], distance[nearest]+stay[nearest]+leg(nearest, b))
			}
		}
	}
}
