package bound

import (
	"math"
	"time"

	"sortie/solver/internal/core"
)

// Rough bounds a run in O(n²): every pair in its better order, and every place
// left by its shortest leg.
func Rough(run *core.Run) {
	in := run.Instance
	bound := in.Ideal()
	for a := range int32(in.Places) {
		shortest := math.Inf(1)
		for b, leg := range in.LegsFrom(a) {
			if leg < shortest && b != int(a) {
				shortest = leg
			}
		}
		bound -= shortest
	}
	run.BoundValue(bound, in.Rounding(0, 0))
}

// RoundCost is the work of one round of Optimise.
func RoundCost(in *core.Instance) float64 {
	n := float64(in.Targets)
	switch {
	case usesCycles(in):
		return 4*n*n*n + 20*n*n
	case in.HasVotes():
		return 6 * n * n // dearer than it is, as such a bound stays loose
	}
	return 2 * n * n
}

// Optimise tightens the run's bound by the volume algorithm (Barahona and Anbil,
// 2000): each round moves the best multipliers so far against what a running mean
// of the relaxed solutions violates. It ends after so many rounds, or at the
// deadline unless that is zero, and returns the relaxation at its best multipliers.
func Optimise(run *core.Run, rounds int, deadline time.Time) *Relaxation {
	x := newRelaxation(run.Instance)
	n := x.n
	mean := &solution{in: make([]float64, n), out: make([]float64, n)}
	if len(x.cycles) > 0 {
		mean.before, mean.next = make([]float64, n*n), make([]float64, n*n)
	}
	if run.Stopped() {
		return x
	}
	bound := x.solve(mean, 1)
	run.BoundValue(bound.value, bound.rounding)
	best, direction := x.clone(), x.clone()
	inTime := func() bool { return !run.Stopped() && (deadline.IsZero() || time.Now().Before(deadline)) }
	stepSize, idle := 0.5, 0
	for round := 0; round < rounds && stepSize > 1e-5 && inTime() && !run.Proven(); round++ {
		squares := x.subgradient(mean, best, direction)
		if squares < 1e-12 {
			break
		}
		_, incumbent := run.Incumbent()
		x.step(best, direction, stepSize*(bound.value-x.instance.Ideal()+incumbent.Loss)/squares)
		share := max(0.015, min(0.5, 10/float64(round+1)))
		next := x.solve(mean, share)
		idle++
		if next.value < bound.value {
			bound, stepSize, idle = next, min(2, stepSize*1.05), 0
			x.multipliers, best = best, x.multipliers
			run.BoundValue(bound.value, bound.rounding)
		} else if idle >= 15 {
			stepSize, idle = stepSize*0.66, 0
		}
		run.Advance(0)
	}
	x.multipliers = best
	return x
}

// degreeWeight lets the few multipliers on degrees keep up with the many on cycles.
const degreeWeight = 3

// subgradient writes into direction how far the mean solution breaks each relaxed
// constraint whose multiplier can follow, and returns the sum of the squares.
func (x *Relaxation) subgradient(mean *solution, at, direction multipliers) (squares float64) {
	n := x.n
	undirected := x.instance.Symmetric && !x.instance.HasVotes() // direction would then only add noise
	for a := range n {
		in, out := 1-mean.in[a], 1-mean.out[a]
		if undirected {
			in = (in + out) / 2
			out = in
		}
		squares += in*in + out*out
		direction.in[a], direction.out[a] = in*degreeWeight, out*degreeWeight
	}
	squares *= degreeWeight
	x.eachCycle(func(a, b, c, index int) {
		excess := mean.before[a*n+b] + mean.before[b*n+c] + mean.before[c*n+a] - 2
		current, out := at.cycles[index:][:3], direction.cycles[index:][:3]
		for i, leg := range [3]float64{mean.next[b*n+a], mean.next[c*n+b], mean.next[a*n+c]} {
			violation := excess + leg
			if violation < 0 && current[i] == 0 {
				violation = 0
			}
			out[i] = violation
			squares += violation * violation
		}
	})
	return squares
}

// step sets the multipliers. Those of the cycles, which are inequalities, stay at 0 or above.
func (x *Relaxation) step(from, direction multipliers, length float64) {
	for a := range x.n {
		x.in[a] = from.in[a] + length*direction.in[a]
		x.out[a] = from.out[a] + length*direction.out[a]
	}
	for i, m := range from.cycles {
		m += length * direction.cycles[i]
		if m < 0 {
			m = 0
		}
		x.cycles[i] = m
	}
}
