package solver

import "time"

// Stop says why a run ended.
type Stop string

// The reasons. A Result passed to Options.Progress during the run has Running.
const (
	Running        Stop = ""
	Proven         Stop = "proven"      // no order is better
	Settled        Stop = "settled"     // the search no longer improved
	GenerationsRun Stop = "generations" // the limit on generations was reached
	OutOfTime      Stop = "time"        // Options.Time was used up
	OutOfMemory    Stop = "memory"      // Exact's proof would not fit
	Cancelled      Stop = "stopped"     // the context ended
)

// Result is the best order found and what is known about it.
type Result struct {
	Order []int
	Score
	// Bound is a value that no order's Objective exceeds; +Inf if none is known.
	Bound float64
	// Optimal is true only with a proof. Orders whose objectives differ by
	// less than one part in 10¹¹ of a random order's terms count as equal.
	Optimal bool
	// Method is the one that gave the result: under Auto, Exact when the order
	// is proven and Hybrid otherwise.
	Method Method
	Stop   Stop
	// Done estimates the share of the run that is over, from 0 to 1.
	Done float64
	// Elapsed is the length of the run, and ToBest when it found Order.
	Elapsed, ToBest time.Duration
}
