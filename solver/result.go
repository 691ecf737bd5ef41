package solver

import (
	"errors"
	"time"
)

// ErrNoRoute is the error, by errors.Is, when no solution is allowed: the musts cannot all be met within the limits,
// the times and the open legs. Its message says whether that was proved, or only none was found.
var ErrNoRoute = errors.New("no route visits all that it must")

// StopReason says why a run ended.
type StopReason string

// The reasons. A Result passed to Options.Progress during the run has Running.
const (
	Running        StopReason = ""
	Proven         StopReason = "proven"      // no solution is better
	Settled        StopReason = "settled"     // the search no longer improved
	GenerationsRun StopReason = "generations" // the limit on generations was reached
	OutOfTime      StopReason = "time"        // Options.Time was used up
	OutOfMemory    StopReason = "memory"      // Exact's proof would not fit
	Cancelled      StopReason = "stopped"     // the context ended
)

// Result is the best solution found and what is known about it.
type Result struct {
	Solution Solution
	Schedule
	// Bound is a value that the Objective of no solution with as much worth exceeds; +Inf if none is known.
	Bound float64
	// Optimal is true only with a proof that no solution has more worth, and that none with as much is better by
	// more than one part in 10⁹ of this one's own loss: its Cost, plus Gamma times the votes that it forgoes against
	// putting every pair in its better order. Legs that it does not fly and votes that it honours do not blur that,
	// however large. Where rounding could hide more, it is false.
	Optimal bool
	// Method is the one that gave the result: under Auto, Exact when it is proven and Hybrid otherwise.
	Method Method
	Stop   StopReason
	// Done estimates the share of the run that is over, from 0 to 1.
	Done float64
	// Elapsed is the length of the run, and ToBest when it found the Solution.
	Elapsed, ToBest time.Duration
	Activity        Activity
	// Generations has the first generation, the last, and at most some hundreds between.
	Generations []Activity
}

// Compromise is a solution, with a gamma at which it is the best that was found.
// The Result's objective, bound and proof are for that gamma.
type Compromise struct {
	Result
	Gamma float64
}

// Phase is what a run is busy with.
type Phase int

// The phases. A run may come back to one.
const (
	Searching Phase = iota // a genetic algorithm is at work
	Bounding               // it works out how good a solution could be
	Proving
)

// Activity is what a run is doing, for a display of its progress.
type Activity struct {
	Phase Phase
	// Generation counts those bred so far, through all the run's populations. Best and Mean are the objectives in
	// the last of them, among those with its most worth. All three are 0 until there is a population.
	Generation int
	Best, Mean float64
	// Proof is the share of the proof that is done, from 0 to 1.
	Proof float64
}
