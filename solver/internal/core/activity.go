package core

import (
	"math"
	"slices"
)

// Phase has the values of solver.Phase.
type Phase int

// The phases.
const (
	Searching Phase = iota
	Bounding
	Proving
)

// Generation sums up a population.
type Generation struct {
	Number              int // from 1
	LeastLoss, MeanLoss float64
}

// Activity is what a run is doing.
type Activity struct {
	Phase Phase
	Proof float64 // the share of it that is done
	// Generations has the first, the last, and evenly spaced ones between.
	Generations []Generation
}

const mostGenerationsKept = 256

// Enter notes that a phase begins.
func (r *Run) Enter(phase Phase) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.activity.Phase = phase
	r.activity.Proof = 0
}

// AdvanceProof notes the share of a proof that is done, and reports progress if it is due.
func (r *Run) AdvanceProof(share float64) {
	r.mu.Lock()
	r.activity.Proof = share
	r.mu.Unlock()
	r.Advance(0)
}

// Mirror takes on the activity of another run that works for this one.
func (r *Run) Mirror(activity Activity) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.activity = activity
	if count := len(activity.Generations); count > 0 {
		r.generations = activity.Generations[count-1].Number
	}
}

// CountGeneration notes the values in a new population. Those that cannot be flown are left out.
func (r *Run) CountGeneration(size int, value func(individual int) float64) {
	best, sum, count := math.Inf(-1), 0.0, 0.0
	for i := range size {
		if v := value(i); !math.IsInf(v, -1) {
			best = max(best, v)
			sum += v
			count++
		}
	}
	if count == 0 {
		return
	}
	r.mu.Lock()
	defer r.mu.Unlock()
	r.generations++
	spacing := 1
	for r.generations > spacing*mostGenerationsKept {
		spacing *= 2
	}
	kept := slices.DeleteFunc(r.activity.Generations, func(g Generation) bool { return (g.Number-1)&(spacing-1) != 0 })
	ideal := r.Instance.Ideal()
	r.activity.Phase = Searching
	r.activity.Generations = append(kept, Generation{r.generations, ideal - best, ideal - min(best, sum/count)})
}
