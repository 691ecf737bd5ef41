package solver

import (
	"errors"
	"fmt"
	"time"

	"sortie/solver/internal/core"
)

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
	// Tours has one for each vehicle of a Fleet, and Order is then by arrival.
	Tours []Tour
	Score
	// Bound is a value that no order's Objective exceeds; +Inf if none is known.
	Bound float64
	// Optimal is true only with a proof that no order is better by more than one
	// part in 10⁹ of this order's own loss: its Cost, plus Gamma times the votes
	// by which the pairs that it puts against their majority are outvoted. Legs
	// that it does not fly and votes that it honours do not blur that, however
	// large. Where rounding could hide more, it is false.
	Optimal bool
	// Method is the one that gave the result: under Auto, Exact when the order
	// is proven and Hybrid otherwise.
	Method Method
	Stop   Stop
	// Done estimates the share of the run that is over, from 0 to 1.
	Done float64
	// Elapsed is the length of the run, and ToBest when it found Order.
	Elapsed, ToBest time.Duration
	Activity        Activity
	// Generations has the first generation, the last, and at most some hundreds between.
	Generations []Activity
}

// resultOf describes a report of a running method.
func resultOf(p Problem, method Method, report core.Report) Result {
	res := Result{
		Optimal: report.Proven, Method: method, Done: report.Done, Elapsed: report.Elapsed, ToBest: report.ToBest,
	}
	problem := p.internal()
	res.Order, res.Cost = problem.Flown(report.Route)
	res.Utility = problem.Utility(res.Order)
	res.Objective = p.Gamma*res.Utility - res.Cost
	if p.Fleet != nil {
		res.Tours = convertTours[Tour](report.Route.Tours())
	}
	res.Activity, res.Generations = activityOf(report, res.Objective+report.Loss)
	res.Bound = res.Objective
	if !res.Optimal {
		res.Bound += report.Loss - report.LeastLoss
	}
	if method == Auto {
		res.Method = Hybrid
		if res.Optimal {
			res.Method = Exact
		}
	}
	return res
}

// ErrNoRoute is the error, by errors.Is, when no order avoids the closed legs.
// Its message says whether that was proved, or only none was found.
var ErrNoRoute = errors.New("no route avoids the closed legs")

func noRoute(proved bool) error {
	if proved {
		return fmt.Errorf("%w: it is proved that there is none", ErrNoRoute)
	}
	return fmt.Errorf("%w among those tried: none was found, but one may exist", ErrNoRoute)
}
