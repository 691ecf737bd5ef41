package hybrid

import (
	"context"
	"math"
	"time"

	"sortie/solver/internal/core"
)

// Shares of a time limit for the problem without limits: at a glance, as a help, and as the main work.
const glanceShare, helpShare, mainShare = 0.03, 0.25, 0.8

func isOneVehicleWithLimits(run *core.Run) bool {
	return run.Instance.Problem.Flights != nil && run.Instance.Problem.Fleet == nil && !run.Proven()
}

// tryWithoutLimits gives a run with limited flights its bound and a first route, from flights of any length.
// Where a glance finds that one or two flights will do, it solves that problem in full, and the two may
// meet. It reports whether the best route without limits then keeps them anyway.
func tryWithoutLimits(ctx context.Context, run *core.Run, proof Proof) (limitIsSlack bool) {
	p, settings := run.Instance.Problem, run.Settings
	allowed := 1.5 * core.Second
	if settings.Time > 0 {
		allowed = min(allowed, 3*glanceShare*float64(settings.Time))
	}
	route := solveWithoutLimits(ctx, run, glanceShare, func(free *core.Run) {
		Brief(ctx, free, BoundOnly, min(allowed/6, UsualWork(free.Instance.Problem)/100), allowed, false)
	})
	landings, _ := p.Split(route, core.Closed)
	if len(landings) > 1 || run.Proven() {
		return false
	}
	share := helpShare
	if len(landings) == 0 {
		share = mainShare
	}
	route = solveWithoutLimits(ctx, run, share, func(free *core.Run) { Solve(ctx, free, proof) })
	landings, cost := p.Split(route, core.Closed)
	return len(landings) == 0 && !math.IsInf(cost, 1)
}

// solveWithoutLimits lets a method work on the relaxed problem for a share of any time limit, and passes
// its routes and bounds on to the run. It returns the best of those routes.
func solveWithoutLimits(ctx context.Context, run *core.Run, share float64, method func(free *core.Run)) core.Route {
	settings := run.Settings
	settings.Time = time.Duration(math.Ceil(share * float64(settings.Time)))
	settings.Progress = func(report core.Report) {
		// Which routes are reported on the way depends on the machine, so only the last may count.
		run.Show(report.Route)
		run.BoundLoss(report.LeastLoss)
		if share == mainShare {
			run.Mirror(report.Activity)
		}
		run.Advance(0)
	}
	clock := core.NewClock(ctx, time.Now(), settings.Time)
	free := core.NewRun(clock, run.Instance.Problem.WithoutLimits(), settings)
	defer free.Release()
	method(free)
	last := free.FinalReport()
	run.Offer(last.Route)
	settings.Progress(last)
	return last.Route
}
