package solver

import (
	"cmp"
	"context"
	"time"

	"sortie/solver/internal/brkga"
	"sortie/solver/internal/core"
	"sortie/solver/internal/hybrid"
)

// Solve searches for the best order. When ctx ends or the time is up it returns
// the best order so far. The errors are a malformed problem or option, and ErrNoRoute.
func Solve(ctx context.Context, p Problem, o Options) (Result, error) {
	started := time.Now()
	if err := cmp.Or(o.Check(), p.check()); err != nil {
		return Result{}, err
	}
	o.Method = cmp.Or(o.Method, Auto)
	settings := o.settings()
	if o.Progress != nil {
		settings.Progress = func(report core.Report) {
			if res := resultOf(p, o.Method, report); !core.IsClosed(res.Cost) {
				o.Progress(res)
			}
		}
	}
	run := core.NewRun(core.NewClock(ctx, started, o.Time), p.internal(), settings)
	defer run.Release()
	stop := dispatch(ctx, run, o)

	report := run.FinalReport()
	res := resultOf(p, o.Method, report)
	if core.IsClosed(res.Cost) {
		return Result{}, noRoute(core.IsClosed(report.LeastLoss))
	}
	res.Stop = stop
	if o.Progress != nil {
		last := resultOf(p, o.Method, report) // a copy that shares nothing
		last.Stop = stop
		o.Progress(last)
	}
	return res, nil
}

// dispatch runs the method, and says why it ended.
func dispatch(ctx context.Context, run *core.Run, o Options) Stop {
	isPaper, fits := o.Method == Paper && run.Instance.Targets > 1, true
	if isPaper {
		paper := DefaultPaperOptions()
		brkga.Evolve(run, brkga.Parameters(*cmp.Or(o.Paper, &paper)))
	} else {
		fits = hybrid.Solve(ctx, run, proofFor(o.Method))
	}
	switch {
	case run.Proven():
		return Proven
	case o.Method == Exact && !fits && ctx.Err() == nil:
		return OutOfMemory
	case run.Stopped() || !isPaper && run.Settings.ByClock():
		return whyStopped(ctx)
	case isPaper || o.Generations > 0:
		return GenerationsRun
	}
	return Settled
}

func proofFor(method Method) hybrid.Proof {
	switch method {
	case Hybrid:
		return hybrid.BoundOnly
	case Exact:
		return hybrid.Insist
	}
	return hybrid.IfQuick
}

// whyStopped tells the context's end from the time limit.
func whyStopped(ctx context.Context) Stop {
	if ctx.Err() != nil {
		return Cancelled
	}
	return OutOfTime
}
