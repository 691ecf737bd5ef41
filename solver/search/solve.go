// Package search finds the solutions of a solver.Problem: Solve the best for one weight of votes against time, and
// TradeOff the best for all weights.
package search

import (
	"cmp"
	"context"
	"errors"
	"time"

	"sortie/solver"
	"sortie/solver/internal/brkga"
	"sortie/solver/internal/core"
	"sortie/solver/internal/hybrid"
)

// Solve searches for the best solution. When ctx ends or the time is up it returns
// the best so far. The errors are a malformed problem or option, and solver.ErrNoRoute.
func Solve(ctx context.Context, p solver.Problem, o solver.Options) (solver.Result, error) {
	started := time.Now()
	if err := check(p, o); err != nil {
		return solver.Result{}, err
	}
	o.Method = cmp.Or(o.Method, solver.Auto)
	var progress func(core.Report)
	if o.Progress != nil {
		progress = func(report core.Report) {
			if res, err := resultOf(p, o.Method, report); err == nil {
				o.Progress(res)
			}
		}
	}
	run := core.NewRun(core.NewClock(ctx, started, o.Time), p, o, progress)
	defer run.Release()
	stop := dispatch(ctx, run, o)

	report := run.FinalReport()
	res, err := resultOf(p, o.Method, report)
	if err != nil {
		return solver.Result{}, noRoute(core.IsClosed(report.LeastLoss))
	}
	res.Stop = stop
	if o.Progress != nil {
		last, _ := resultOf(p, o.Method, report) // a copy that shares nothing
		last.Stop = stop
		o.Progress(last)
	}
	return res, nil
}

func check(p solver.Problem, o solver.Options) error {
	if err := cmp.Or(o.Check(), p.Check()); err != nil {
		return err
	}
	if core.NewRules(p).Contradict() {
		return errors.New("the rules contradict each other")
	}
	return nil
}

// dispatch runs the method, and says why it ended.
func dispatch(ctx context.Context, run *core.Run, o solver.Options) solver.StopReason {
	isPaper, fits := o.Method == solver.Paper && run.Instance.Targets > 1 && !run.Proven(), true
	if isPaper {
		paper := solver.DefaultPaperOptions()
		brkga.Evolve(run, *cmp.Or(o.Paper, &paper))
	} else {
		fits = hybrid.Solve(ctx, run, proofFor(o.Method))
	}
	switch {
	case run.Proven():
		return solver.Proven
	case o.Method == solver.Exact && !fits && ctx.Err() == nil:
		return solver.OutOfMemory
	case run.Stopped() || !isPaper && run.Settings.ByClock():
		return whyStopped(ctx)
	case isPaper || o.Generations > 0:
		return solver.GenerationsRun
	}
	return solver.Settled
}

func proofFor(method solver.Method) hybrid.Proof {
	switch method {
	case solver.Hybrid:
		return hybrid.BoundOnly
	case solver.Exact:
		return hybrid.Insist
	}
	return hybrid.IfQuick
}

// whyStopped tells the context's end from the time limit.
func whyStopped(ctx context.Context) solver.StopReason {
	if ctx.Err() != nil {
		return solver.Cancelled
	}
	return solver.OutOfTime
}
