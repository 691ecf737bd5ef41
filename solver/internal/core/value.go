package core

import "math"

// Value is the objective of a problem's one route. It takes O(n²), or O(n) without votes.
func (in *Instance) Value(r Route) float64 {
	net := 0.0
	if in.HasVotes() {
		for i, a := range r[:len(r)-1] {
			net += SumAt(in.NetVotes(a), r[i+1:])
		}
	}
	return in.MeanUtility + net/2 - in.Cost(r)
}

// Cost adds the legs of one route. A closed leg costs the ceiling.
func (in *Instance) Cost(r Route) (cost float64) {
	for i, b := range r[1:] {
		cost += in.Leg(r[i], b)
	}
	return cost
}

// addForgone adds the worth of the votes that an order forgoes to a loss.
func (in *Instance) addForgone(loss float64, r Route) float64 {
	for i := 1; i < len(r) && in.HasVotes(); i++ {
		nets, twice := in.NetVotes(r[i]), 0.0
		for _, earlier := range r[:i] {
			twice += nets[earlier] + math.Abs(nets[earlier]) // no branch to mispredict
		}
		loss += twice / 2
	}
	return loss
}

// Ideal is the value of a route with no loss.
func (in *Instance) Ideal() float64 { return in.MeanUtility + in.AllNet/4 }

// SumAt adds row[p] over places, in four sums that the processor overlaps.
func SumAt(row []float64, places []int32) float64 {
	var a, b, c, d float64
	for ; len(places) >= 4; places = places[4:] {
		a += row[places[0]]
		b += row[places[1]]
		c += row[places[2]]
		d += row[places[3]]
	}
	for _, p := range places {
		a += row[p]
	}
	return (a + b) + (c + d)
}

// UnitRoundoff is the largest relative error of one operation on float64.
const UnitRoundoff = 0x1p-53

// Rounding bounds the error of a value or a bound that adds a term for each pair
// and a few for each place. The error of a sum is at most the number of additions
// times the sizes of the terms times UnitRoundoff (Higham, 2002). byPair and
// byPlace are the summed sizes of any terms other than the instance's own.
func (in *Instance) Rounding(byPair, byPlace float64) float64 {
	n := float64(in.Places)
	placeSteps := 4*n + 32
	pairSteps := n*n/2 + placeSteps
	return UnitRoundoff * (pairSteps*(in.Ideal()+byPair) + placeSteps*(n*in.longestLeg+byPlace))
}

// largestTerm is the most that one leg or one pair adds to a value.
func (in *Instance) largestTerm() float64 {
	largest := max(in.longestLeg, in.LargestNet)
	if math.IsInf(in.Ceiling, 1) {
		largest = max(largest, in.Problem.Gamma*in.largestVotes)
	}
	return largest
}
