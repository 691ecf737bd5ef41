package solver

import (
	"errors"
	"math"
	"slices"
)

// Flights limits how far one flight goes. An order is then flown in as many
// consecutive flights as is cheapest, which land at a depot in between. All
// amounts are in the units of Legs, and the lists are indexed as its rows are.
type Flights struct {
	// Limit bounds a flight's legs and stays together; FirstLimit, the first flight's.
	Limit, FirstLimit float64
	Stay              []float64
	// ToDepot[0] is the way from the start of the route, and FromDepot[0] the way
	// to its end. Both are 0 if the depot is the base.
	ToDepot, FromDepot []float64
}

func (f *Flights) check(size int) error {
	if f == nil {
		return nil
	}
	if len(f.Stay) != size || len(f.ToDepot) != size || len(f.FromDepot) != size ||
		slices.ContainsFunc(slices.Concat(f.Stay, []float64{f.Limit, f.FirstLimit}), func(v float64) bool { return !isAmount(v) }) ||
		slices.ContainsFunc(slices.Concat(f.ToDepot, f.FromDepot), func(v float64) bool { return !isAmount(v) && !isClosed(v) }) {
		return errors.New("flights need two limits, and for each place a stay and two legs, all zero or more")
	}
	for i := 1; i < size; i++ {
		if trip := f.FromDepot[i] + f.Stay[i] + f.ToDepot[i]; trip > f.Limit && !isClosed(trip) {
			return errors.New("a target is out of reach of the depot")
		}
	}
	if f.ToDepot[0] > f.FirstLimit && !isClosed(f.ToDepot[0]) || f.FromDepot[0] > f.Limit && !isClosed(f.FromDepot[0]) {
		return errors.New("the start or the end of the route is out of reach of the depot")
	}
	return nil
}

// Landings gives, for the cheapest way to fly an order, how many of its targets
// have been visited at each landing between two flights.
func (p Problem) Landings(order []int) []int {
	if p.Flights == nil {
		return nil
	}
	landings, _ := p.split(routeOf(order))
	return landings
}

// split is a shortest path over the places to land, in O(n) for each target of a flight.
func (p Problem) split(r route) (landings []int, cost float64) {
	f, n := p.Flights, len(r)-2
	// landed[k] is the least cost of standing at the depot after k targets; [n+1] is the end.
	landed, from := slices.Repeat([]float64{math.Inf(1)}, n+2), make([]int, n+2)
	reach := func(k, start int, cost float64) {
		if cost < landed[k]*(1-1e-12) { // a tie goes to the way with the earlier take-off
			landed[k], from[k] = cost, start
		}
	}
	for start := -1; start <= n; start++ { // -1 is the first flight
		limit, before, legsFrom, toDepot := f.FirstLimit, 0.0, p.Legs[0], f.ToDepot[0]
		if start >= 0 {
			limit, before, legsFrom = f.Limit, landed[start], f.FromDepot
		} else {
			reach(0, start, toDepot)
		}
		flown, stayed := 0.0, 0.0
		for k := max(start, 0) + 1; k <= n+1; k++ {
			if k > 1 || n > 0 || start >= 0 {
				flown += legsFrom[r[k]]
			}
			if k == n+1 && flown+stayed <= limit {
				reach(k, start, before+flown)
			}
			if stayed += f.Stay[r[k]]; k == n+1 || flown+stayed > limit {
				break
			}
			if legsFrom, toDepot = p.Legs[r[k]], f.ToDepot[r[k]]; flown+stayed+toDepot <= limit {
				reach(k, start, before+flown+toDepot)
			}
		}
	}
	if isClosed(landed[n+1]) {
		return nil, landed[n+1]
	}
	for k := from[n+1]; k >= 0; k = from[k] {
		landings = append(landings, k)
	}
	slices.Reverse(landings)
	return landings, landed[n+1]
}

// value is a route's objective, with its landings if it must make some.
func (r *run) value(of route) float64 {
	value := r.instance.value(of)
	if r.problem.Flights != nil {
		_, cost := r.problem.split(of)
		for p, place := range of[1:] {
			value += r.leg(of[p], place)
		}
		value -= min(cost, r.penalty)
	}
	return value
}

// withoutLimits is the problem in which a flight goes any distance, and may call
// at the depot if that is shorter. No order is worth less in it.
func (p Problem) withoutLimits() Problem {
	free := p
	free.Flights, free.Legs = nil, make([][]float64, len(p.Legs))
	for a, row := range p.Legs {
		free.Legs[a] = slices.Clone(row)
		for b, leg := range row {
			free.Legs[a][b] = min(leg, p.Flights.ToDepot[a]+p.Flights.FromDepot[b])
		}
	}
	return free
}

// solveWithoutLimits gives the run its bound and a first route. If that route
// needs no landing, they may already meet.
func (r *run) solveWithoutLimits() {
	o := r.options
	o.Time /= 3
	o.Progress = func(res Result) {
		found := routeOf(res.Order)
		r.offer(found, r.value(found))
		r.tighten(res.Bound)
		r.advance(0)
	}
	free := newRun(r.ctx, r.problem.withoutLimits(), o)
	defer free.release()
	free.begin()
	free.finish(free.dispatch())
}
