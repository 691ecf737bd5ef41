package core

import (
	"slices"

	"sortie/solver"
)

// Activity is what a run is doing. Its objectives are negated losses, and so short by a constant.
type Activity struct {
	Now solver.Activity
	// Generations has the first, the last, and evenly spaced ones between.
	Generations []solver.Activity
}

const mostGenerationsKept = 256

// Enter notes that a phase begins.
func (r *Run) Enter(phase solver.Phase) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.activity.Now.Phase = phase
	r.activity.Now.Proof = 0
}

// AdvanceProof notes the share of a proof that is done, and reports progress if it is due.
func (r *Run) AdvanceProof(share float64) {
	r.mu.Lock()
	r.activity.Now.Proof = share
	r.mu.Unlock()
	r.Advance(0)
}

// Mirror takes on the activity of another run that works for this one.
func (r *Run) Mirror(activity Activity) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.activity = activity
}

// CountGeneration notes the losses in a new population, of those that are allowed and have its most worth.
func (r *Run) CountGeneration(size int, fitness func(individual int) Merit) {
	best, sum, count := fitness(0), 0.0, 0.0
	for i := range size {
		if r.Instance.Compare(fitness(i), best) < 0 {
			best = fitness(i)
		}
	}
	if best.Fault > 0 {
		return
	}
	for i := range size {
		if one := fitness(i); one.Fault == 0 && one.Missed <= best.Missed+r.Instance.SameWorth {
			sum += one.Loss
			count++
		}
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	mean := max(best.Loss, sum/count)
	now := solver.Activity{Generation: r.activity.Now.Generation + 1, Best: -best.Loss, Mean: -mean}
	spacing := 1
	for now.Generation > spacing*mostGenerationsKept {
		spacing *= 2
	}
	isBetween := func(a solver.Activity) bool { return (a.Generation-1)%spacing != 0 }
	r.activity = Activity{now, append(slices.DeleteFunc(r.activity.Generations, isBetween), now)}
}
