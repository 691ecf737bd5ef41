package solver

import (
	"context"
)

// Solve searches for the best order. When ctx ends or the time is up it
// returns the best order so far; only a malformed problem or option is an error.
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
	return r.finish(r.dispatch()), nil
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
