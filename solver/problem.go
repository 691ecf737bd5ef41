package solver

import "math"

// Matrix is a square table, read from row to column. Its diagonal is ignored.
type Matrix = [][]float64

// Open is the End of a vehicle that is done on leaving its last target, with no Descent.
const Open = -1

// IdleWeight is what a vehicle's waiting for the last one costs, against its flying.
const IdleWeight = 0.9

// Problem is a mission with n targets. The best solution has the most worth, and among those the highest objective.
type Problem struct {
	// Legs has a table of seconds for each way of travelling. All have the same places: the n targets, and then
	// any bases, starts and ends. A leg of +Inf is closed.
	Legs     []Matrix
	Visits   []Visit // by target
	Vehicles []Vehicle
	// Votes is n by n: how many want the row anywhere before the column. Nil means no votes.
	Votes Matrix
	// Gamma is what one honoured vote is worth, in the units of the cost.
	Gamma float64
	// Before lists pairs of targets of which the second may be visited only after the first.
	Before [][2]int
	// Speed is the cost of one second: the vehicles' mean airspeed.
	Speed float64
}

// Visit is what one target asks for.
type Visit struct {
	Stay float64
	// NotBefore and Due bound the start of the stay. Due is +Inf if there is none.
	NotBefore, Due float64
	Worth          float64
	// Must forbids leaving it over.
	Must bool
	// First makes it the first stop of the vehicle that can get there soonest, and Last the last stop of any.
	First, Last bool
}

// Vehicle flies its own consecutive flights. With no limits it flies only one.
type Vehicle struct {
	// Legs is the index of its table. Start, Base and End are places in that, and End may be Open.
	Legs, Start, Base, End int
	// Airborne says that it is under way at Start. It then has no first Climb, and flies to End even with no
	// targets. Otherwise Start is Base, and it may stay unused.
	Airborne bool
	// Ready is when it may start, and Until when it must be done; +Inf if it need not.
	Ready, Until float64
	// Limit bounds a flight's whole time in the air, and FirstLimit the first flight's; +Inf if nothing does.
	Limit, FirstLimit float64
	// Turnaround is the time on the ground between two flights. Climb starts a flight, and Descent ends it.
	Turnaround, Climb, Descent float64
	// Slowing is lost before the arrival at each target. Like a stay it takes time and battery, and has no cost.
	Slowing float64
	// Serves is by target. Nil serves all.
	Serves []bool
}

// Route is one vehicle's flights, each with its targets. With none the vehicle is unused, or if Airborne flies
// straight to End. An empty first flight goes straight to Base, which on the ground only changes the battery. An
// empty last flight goes from Base to End.
type Route [][]int

// Solution has a route for each vehicle. A target that is on none is left over.
type Solution []Route

// CanServe reports whether the vehicle has the ability that a target needs.
func (v *Vehicle) CanServe(target int) bool { return v.Serves == nil || v.Serves[target] }

// HasLimit reports whether the vehicle may land between flights.
func (v *Vehicle) HasLimit() bool { return !math.IsInf(v.Limit, 1) || !math.IsInf(v.FirstLimit, 1) }

// Stopover is the time that a landing adds to the legs.
func (v *Vehicle) Stopover() float64 { return v.Descent + v.Turnaround + v.Climb }

// FirstClimb is the time from Ready until the first leg.
func (v *Vehicle) FirstClimb() float64 {
	if v.Airborne {
		return 0
	}
	return v.Climb
}

// LastDescent is the time from the last leg until the vehicle is done.
func (v *Vehicle) LastDescent() float64 {
	if v.End == Open {
		return 0
	}
	return v.Descent
}

// Leg reads a table. It takes no time to stay in a place, or to reach an Open end.
func Leg(legs Matrix, from, to int) float64 {
	if from == to || to == Open {
		return 0
	}
	return legs[from][to]
}

// SharedTime is what every plan that flies at all spends in climbing and descending. It has no cost.
func (p Problem) SharedTime() float64 {
	least := math.Inf(1)
	for _, v := range p.Vehicles {
		least = min(least, v.FirstClimb()+v.LastDescent())
	}
	return least
}

// AllVotes adds the table of votes.
func (p Problem) AllVotes() (sum float64) {
	for i, row := range p.Votes {
		for j, votes := range row {
			if i != j {
				sum += votes
			}
		}
	}
	return sum
}
