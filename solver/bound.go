package solver

import (
	"math"
	"time"
)

// degreeWeight lets the few prices on legs in and out keep up with the many on triples.
const degreeWeight = 3

// roughBound gives every pair its better order and every place its shortest leg out.
func (in *instance) roughBound() float64 {
	bound := in.neutral + in.allMargins/4
	for a := range int32(in.size) {
		shortest := math.Inf(1)
		for b, leg := range in.legsFrom(a) {
			if leg < shortest && b != int(a) {
				shortest = leg
			}
		}
		bound -= shortest
	}
	return bound
}

// roundCost is the work of one round of upperBound.
func (in *instance) roundCost() float64 {
	n := float64(in.n)
	if in.pricesTriples() {
		return 4*n*n*n + 20*n*n
	}
	if in.hasVotes {
		return 6 * n * n // dearer than it is, as such a bound stays loose
	}
	return 2 * n * n
}

// upperBound tightens the run's bound by the volume algorithm (Barahona and
// Anbil, 2000): each round moves the best prices so far against what a running
// mean of the relaxed solutions violates. It returns the relaxation at its best
// prices.
func (r *run) upperBound(rounds int) *relaxation {
	x, n := newRelaxation(r.instance), r.n
	mean := &relaxed{in: make([]float64, n), out: make([]float64, n)}
	if len(x.triples) > 0 {
		mean.before, mean.next = make([]float64, n*n), make([]float64, n*n)
	}
	if r.stopped() {
		return x
	}
	bound, best, slope := x.solve(mean, 1), x.clone(), x.clone()
	pace, idle, until := 0.5, 0, r.after(1.5*r.firstShare())
	for round := 0; round < rounds && pace > 1e-5 && !r.stopped() && (until.IsZero() || time.Now().Before(until)); round++ {
		_, value := r.incumbent()
		squares := x.violations(mean, best, slope)
		if r.tighten(bound); r.proven() || squares < 1e-12 {
			break
		}
		x.step(best, slope, pace*(bound-value)/squares)
		share := max(0.015, min(0.5, 10/float64(round+1)))
		if next := x.solve(mean, share); next < bound {
			bound, pace, idle = next, min(2, pace*1.05), 0
			x.prices, best = best, x.prices
		} else if idle++; idle >= 15 {
			pace, idle = pace*0.66, 0
		}
		r.advance(0)
	}
	r.tighten(bound)
	x.prices = best
	return x
}

// violations writes into slope how far the mean solution breaks each dropped
// constraint whose price can follow, and returns the sum of the squares.
func (x *relaxation) violations(mean *relaxed, at, slope prices) (squares float64) {
	n := x.n
	for a := range n {
		slope.in[a], slope.out[a] = 1-mean.in[a], 1-mean.out[a]
		if x.symmetric && !x.hasVotes { // direction means nothing, and would only add noise
			slope.in[a] = (slope.in[a] + slope.out[a]) / 2
			slope.out[a] = slope.in[a]
		}
		squares += slope.in[a]*slope.in[a] + slope.out[a]*slope.out[a]
		slope.in[a], slope.out[a] = slope.in[a]*degreeWeight, slope.out[a]*degreeWeight
	}
	squares *= degreeWeight
	x.eachCycle(func(a, b, c, index int) {
		excess := mean.before[a*n+b] + mean.before[b*n+c] + mean.before[c*n+a] - 2
		price, out := at.triples[index:][:3], slope.triples[index:][:3]
		for i, leg := range [3]float64{mean.next[b*n+a], mean.next[c*n+b], mean.next[a*n+c]} {
			v := excess + leg
			if v < 0 && price[i] == 0 {
				v = 0
			}
			out[i], squares = v, squares+v*v
		}
	})
	return squares
}

func (x *relaxation) step(from, slope prices, length float64) {
	for a := range x.n {
		x.in[a], x.out[a] = from.in[a]+length*slope.in[a], from.out[a]+length*slope.out[a]
	}
	for i, price := range from.triples {
		if price += length * slope.triples[i]; price < 0 {
			price = 0
		}
		x.triples[i] = price
	}
}
