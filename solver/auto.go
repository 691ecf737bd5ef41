package solver

import (
	"math"
	"time"
)

const second = float64(time.Second) // of work

// improver runs one epoch of the genetic algorithm that suits the problem.
func (r *run) improver() func(*epoch) {
	var b breeder
	switch {
	case r.problem.Flights != nil:
		b = newFlightBreeder(r)
	case r.hasRules():
		b = newMixedBreeder(r)
	case !r.hasVotes && r.n > 4:
		return newTourSearch(r).evolve
	case !r.hasLegs:
		b = orderBreeder{r}
	default:
		b = newMixedBreeder(r)
	}
	return func(e *epoch) { evolve(r, b, e) }
}

// usualWork is the most that an epoch gets when the caller sets no limit.
func (r *run) usualWork() float64 {
	n := float64(r.n)
	return max(0.03*second, 4*second*min(math.Pow(n/100, 2.5), math.Pow(n/100, 0.8)))
}

// firstWork is that of the search before a proof, whose cost grows fast with
// any shortfall of the route that it starts from.
func (r *run) firstWork() float64 {
	if r.n > 21 && r.n <= mostForExact {
		return r.usualWork() / 3
	}
	return r.usualWork() / 30
}

// firstShare is the most of a time limit that the first search may take. The bound gets half as much again.
func (r *run) firstShare() float64 {
	if r.n <= mostForExact {
		return 0.25
	}
	return 0.08
}

// solveHybrid runs Auto, Hybrid and Exact, which differ in how hard they try for
// a proof: a short search, a bound, the proof, and a long search if that fails.
func solveHybrid(r *run) Stop {
	o, usual := r.options, r.usualWork()
	if r.problem.Flights == nil {
		r.tighten(r.roughBound())
	} else if r.solveWithoutLimits(); r.proven() {
		return Proven
	}
	improve := r.improver()
	allowed := math.Inf(1)
	if o.Time > 0 && o.Generations == 0 {
		allowed = float64(o.Time) * float64(r.threads)
	}
	if o.Generations > 0 {
		improve(&epoch{run: r, work: usual / 4, to: 0.9})
	} else {
		improve(&epoch{run: r, work: min(r.firstWork(), allowed/8), deadline: r.after(r.firstShare()), to: 0.05})
	}
	stop := r.tryProof(allowed)
	switch {
	case r.proven():
		return Proven
	case r.stopped() || o.Generations > 0:
	case o.Time > 0:
		deadline := r.started.Add(o.Time)
		for left := time.Until(deadline); left > 0 && !r.stopped() && !r.proven(); left = time.Until(deadline) {
			improve(&epoch{run: r, work: float64(left) * float64(r.threads), deadline: deadline, lingers: true})
		}
	default:
		// A short epoch that brings nothing says little of a long one, whose larger
		// population reaches other basins; so one runs until it has converged.
		improve(&epoch{run: r, work: 0.75 * usual, from: 0.15, to: 1})
	}
	switch {
	case o.Method == Exact && stop == OutOfMemory && r.ctx.Err() == nil:
		return OutOfMemory
	case r.proven():
		return Proven
	case r.stopped() || o.Time > 0 && o.Generations == 0:
		return r.whyStopped()
	case o.Generations > 0:
		return GenerationsRun
	}
	return Settled
}

// tryProof tightens the bound and, unless the method is Hybrid, searches for a proof.
func (r *run) tryProof(allowed float64) Stop {
	switch {
	case r.proven() || r.stopped():
		return Running
	case r.problem.Flights != nil && r.n <= mostToEnumerate && r.options.Method != Hybrid:
		return r.enumerate()
	case r.problem.Flights != nil:
		return OutOfMemory
	}
	n, insist := float64(r.n), r.options.Method == Exact
	work, limit := min(0.4*second+n*1e6, allowed/float64(r.threads)/6), min(6*second, allowed/3)
	if insist && r.n <= mostForExact {
		work, limit = 2*work, math.Inf(1)
	}
	x := r.upperBound(int(min(work/r.roundCost(), 1.5*n*n)))
	if r.proven() || r.stopped() || r.options.Method == Hybrid {
		return Running
	}
	if tables := 150 * n * n * n; r.n > mostForExact || tables > limit/10 {
		return OutOfMemory
	}
	m := newRemainder(x, r.stopped)
	// Moves find their way badly among rules and one-way legs, where the bound is at its best.
	if r.n > 21 && (r.hasRules() || !r.symmetric) {
		r.beam(m, min(2*second, limit/2))
	}
	return r.search(m, limit)
}
