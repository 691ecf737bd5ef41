package search

import (
	"context"
	"time"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/hybrid"
	"sortie/solver/internal/pareto"
)

// TradeOff finds the plans that are best for some gamma, from the cheapest to
// the one that honours most votes; none is worse than another in both. Up to 16
// targets (8 with several vehicles) it finds them all. Beyond, it spends
// some seconds, or o.Time, on the widest gaps. All have the most worth that was found.
//
// progress may be nil; it gets the curve so far, on the caller's goroutine, and
// o.Progress gets nothing. When ctx ends, the curve so far is the result. The
// errors are those of Solve.
func TradeOff(
	ctx context.Context, p solver.Problem, o solver.Options, progress func(curve []solver.Compromise, done float64),
) ([]solver.Compromise, error) {
	clock := core.NewClock(ctx, time.Now(), o.Time)
	defer clock.Release()
	if err := check(p, o); err != nil {
		return nil, err
	}
	proof := min(proofFor(o.Method), hybrid.IfQuick) // no one gamma may take all the time
	search := pareto.NewSearch(ctx, clock, p, o, proof)
	curve := func() []solver.Compromise {
		if clock.Stopped() {
			return compromises(p, search.Points(), whyStopped(ctx))
		}
		return compromises(p, search.Points(), solver.Settled)
	}
	noneExists := search.Run(func(done float64) {
		if progress != nil {
			progress(curve(), done)
		}
	})
	if all := curve(); len(all) > 0 {
		return all, nil
	}
	return nil, noRoute(noneExists)
}

// compromises gives the points that are not proven a reason for stopping.
func compromises(p solver.Problem, points []pareto.Point, stop solver.StopReason) []solver.Compromise {
	all := make([]solver.Compromise, len(points))
	for i, point := range points {
		p.Gamma = point.Gamma
		all[i].Result, _ = resultOf(p, solver.Auto, point.Report) // each point is allowed
		all[i].Gamma = point.Gamma
		all[i].Stop = stop
		if point.Proven {
			all[i].Stop = solver.Proven
		}
	}
	return all
}
