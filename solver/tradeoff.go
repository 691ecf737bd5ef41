package solver

import (
	"cmp"
	"context"
	"time"

	"sortie/solver/internal/core"
	"sortie/solver/internal/hybrid"
	"sortie/solver/internal/pareto"
)

// Compromise is an order, with a gamma at which it is the best that was found.
// The Result's objective, bound and proof are for that gamma.
type Compromise struct {
	Result
	Gamma float64
}

// TradeOff finds the orders that are best for some gamma, from the cheapest to
// the one that honours most votes; none is worse than another in both. Up to 16
// targets (8 with a Fleet) it finds them all. Beyond, it spends
// some seconds, or o.Time, on the widest gaps.
//
// progress may be nil; it gets the curve so far, on the caller's goroutine, and
// o.Progress gets nothing. When ctx ends, the curve so far is the result. The
// errors are those of Solve.
func TradeOff(
	ctx context.Context, p Problem, o Options, progress func(curve []Compromise, done float64),
) ([]Compromise, error) {
	clock := core.NewClock(ctx, time.Now(), o.Time)
	defer clock.Release()
	if err := cmp.Or(o.Check(), p.check()); err != nil {
		return nil, err
	}
	proof := min(proofFor(o.Method), hybrid.IfQuick) // no one gamma may take all the time
	search := pareto.NewSearch(ctx, clock, p.internal(), o.settings(), proof)
	curve := func() []Compromise {
		if clock.Stopped() {
			return compromises(p, search.Points(), whyStopped(ctx))
		}
		return compromises(p, search.Points(), Settled)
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
func compromises(p Problem, points []pareto.Point, stop Stop) []Compromise {
	all := make([]Compromise, len(points))
	for i, point := range points {
		p.Gamma = point.Gamma
		all[i] = Compromise{resultOf(p, Auto, point.Report), point.Gamma}
		all[i].Stop = stop
		if point.Proven {
			all[i].Stop = Proven
		}
	}
	return all
}
