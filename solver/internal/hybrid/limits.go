package hybrid

import (
	"context"
	"math"
	"slices"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
)

// Shares of a time limit for the problem without limits: at a glance, as a help, and as the main work.
const glanceShare, helpShare, mainShare = 0.03, 0.25, 0.8

// isOneVehicleWithLimits reports whether the problem would be one route but for them.
func isOneVehicleWithLimits(run *core.Run) bool {
	in, p := run.Instance, run.Instance.Problem
	isWorthless := func(v solver.Visit) bool { return !v.Must && v.Worth <= in.SameWorth }
	return !in.IsOneRoute && len(p.Vehicles) == 1 && !slices.ContainsFunc(p.Visits, isWorthless) && !run.Proven()
}

// tryWithoutLimits gives a run its bound and a first route, from one flight of any length at any time. Where a
// glance finds that one or two flights will then do, it solves that problem in full, and the two may meet. It reports
// whether the best route without limits keeps them anyway.
func tryWithoutLimits(ctx context.Context, run *core.Run, proof Proof) (limitIsSlack bool) {
	free, allowed := core.WithoutLimits(run.Instance.Problem), 1.5*core.Second
	if core.NewRules(free).Contradict() || core.IsTimed(run.Instance.Problem) && !mayFitInTime(run.Instance) {
		return false
	}
	if limit := run.Settings.Time; limit > 0 {
		allowed = min(allowed, 3*glanceShare*float64(limit))
	}
	flights := solveWithoutLimits(ctx, run, free, glanceShare, func(relaxed *core.Run) {
		Brief(ctx, relaxed, BoundOnly, min(allowed/6, UsualWork(free)/100), allowed, false)
	})
	if flights > 2 || run.Proven() {
		return false
	}
	share := helpShare
	if flights == 1 {
		share = mainShare
	}
	return solveWithoutLimits(ctx, run, free, share, func(relaxed *core.Run) { Solve(ctx, relaxed, proof) }) == 1
}

// mayFitInTime rules out the problems whose end leaves no time for all targets, and those with more than a few windows.
func mayFitInTime(in *core.Instance) bool {
	const fewWindows = 3
	p, windows := in.Problem, 0
	least := p.Vehicles[0].Ready
	for target, visit := range p.Visits {
		legs := in.LegsFrom(int32(target + 1))
		least += visit.Stay + slices.Min(slices.Concat(legs[:target+1], legs[target+2:]))/p.Speed
		if visit.NotBefore > 0 || visit.Due < p.Vehicles[0].Until {
			windows++
		}
	}
	return windows <= fewWindows && least <= p.Vehicles[0].Until
}

// solveWithoutLimits lets a method work on the relaxed problem for a share of any time limit, and passes its routes
// and bounds on to the run. It returns how many flights the best of those routes takes, or a great many if it waits
// or is not allowed.
func solveWithoutLimits(
	ctx context.Context, run *core.Run, free solver.Problem, share float64, method func(relaxed *core.Run),
) (flights int) {
	p, settings := run.Instance.Problem, run.Settings
	settings.Time = time.Duration(math.Ceil(share * float64(settings.Time)))
	withLandings := func(report core.Report) solver.Solution {
		return solver.Solution{p.RouteOf(0, report.Route.Order())}
	}
	passOn := func(report core.Report) {
		run.BoundLoss(report.LeastLoss)
		if share == mainShare {
			run.Mirror(report.Activity)
		}
		run.Advance(0)
	}
	relaxed := core.NewRun(core.NewClock(ctx, time.Now(), settings.Time), free, settings, func(report core.Report) {
		// Which routes are reported on the way depends on the machine, so only the last may count.
		if run.IsWatched() {
			run.Show(core.Flatten(withLandings(report)))
			passOn(report)
		}
	})
	defer relaxed.Release()
	method(relaxed)
	last := relaxed.FinalReport()
	best := withLandings(last)
	run.Offer(core.Flatten(best))
	passOn(last)
	schedule, err := p.Schedule(best)
	if err != nil || core.HasWaits(p) && run.Instance.Merit(core.Flatten(best)).Loss > last.Loss*(1+core.Precision) {
		return math.MaxInt
	}
	return len(schedule.Flights)
}
