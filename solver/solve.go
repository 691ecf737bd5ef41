package solver

import (
	"context"
)

// Solve searches for the best order. When ctx ends or the time is up it
// returns the best order so far; the errors are a malformed problem or option, and ErrNoRoute.
func Solve(ctx context.Context, p Problem, o Options) (Result, error) {
	if err := o.Check(); err != nil {
		return Result{}, err
	}
	if o.Method == "" {
		o.Method = Auto
	}
	r := newRun(ctx, p, o)
	defer r.release()
	if err := p.check(); err != nil {
		return Result{}, err
	}
	r.begin()
	res := r.finish(r.dispatch())
	if isClosed(res.Cost) {
		return Result{}, noRoute(res.Optimal)
	}
	return res, nil
}

func (r *run) dispatch() Stop {
	switch {
	case r.n <= 1:
		r.prove()
		return Proven
	case r.options.Method == Paper:
		return solvePaper(r)
	}
	return solveHybrid(r)
}
