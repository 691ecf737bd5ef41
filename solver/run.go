package solver

import (
	"context"
	"math"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"
	"time"
)

const (
	progressInterval = 100 * time.Millisecond
	firstStream      = 10 // those below have fixed uses
)

// run is what the methods share while one call of Solve lasts: the clock, the
// best route and the best bound. Its methods are safe on any goroutine.
type run struct {
	*instance
	problem Problem
	options Options
	threads int
	started time.Time
	streams int
	given   route // Options.Start, if that is an order

	ctx     context.Context
	halted  atomic.Bool
	release func()

	mu        sync.Mutex
	best      route
	bestValue float64
	toBest    time.Duration
	bound     float64
	done      float64

	reporting sync.Mutex
	reported  time.Time
}

func newRun(ctx context.Context, p Problem, o Options) *run {
	r := &run{problem: p, options: o, ctx: ctx, started: time.Now(), bound: math.Inf(1)}
	r.threads = runtime.GOMAXPROCS(0)
	if o.Threads > 0 {
		r.threads = min(o.Threads, r.threads)
	}
	r.halted.Store(ctx.Err() != nil)
	unwatch := context.AfterFunc(ctx, func() { r.halted.Store(true) })
	r.release = func() { unwatch() }
	if o.Time > 0 {
		timer := time.AfterFunc(o.Time, func() { r.halted.Store(true) })
		r.release = func() { unwatch(); timer.Stop() }
	}
	return r
}

// begin holds a random route, so that even a run stopped at once has a result.
func (r *run) begin() {
	r.instance = newInstance(r.problem, r.threads)
	r.best = routeOf(newRandom(r.options.Seed, 0).permutation(r.n))
	r.obey(r.best)
	r.bestValue = r.value(r.best)
	if start := r.options.Start; slices.Equal(slices.Sorted(slices.Values(start)), slices.Sorted(slices.Values(r.best.order()))) {
		r.given = routeOf(start)
		r.obey(r.given)
		r.offer(r.given, r.value(r.given))
	}
	if r.problem.Flights != nil {
		r.whole = false // the legs to the depot need not be
	}
}

// after is when a share of the time limit will have passed from now. Without a limit it is zero.
func (r *run) after(share float64) time.Time {
	if r.options.Time <= 0 || r.options.Generations > 0 {
		return time.Time{}
	}
	return time.Now().Add(time.Duration(share * float64(r.options.Time)))
}

// stopped is cheap enough for inner loops.
func (r *run) stopped() bool { return r.halted.Load() }

// whyStopped tells the context's end from the time limit.
func (r *run) whyStopped() Stop {
	if r.ctx.Err() != nil {
		return Cancelled
	}
	return OutOfTime
}

// offer keeps a copy of the route if it beats the best.
func (r *run) offer(candidate route, value float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if value > r.bestValue+r.tolerance {
		r.best, r.bestValue, r.toBest = slices.Clone(candidate), value, time.Since(r.started)
	}
}

// incumbent returns the best route, which the caller must not change.
func (r *run) incumbent() (route, float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.best, r.bestValue
}

// tighten records that no route is worth more than bound.
func (r *run) tighten(bound float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.bound = min(r.bound, bound)
}

// proven reports whether the bound has met the best route.
func (r *run) proven() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.bound <= r.nextBetter(r.bestValue)
}

// takeStreams reserves streams of random numbers, and returns the first. It is
// for the run's own goroutine.
func (r *run) takeStreams(count int) int {
	r.streams += count
	return firstStream + r.streams - count
}

// prove records that no route beats the best one.
func (r *run) prove() {
	_, value := r.incumbent()
	r.tighten(value)
}

// advance notes the share of the work that is done, and reports progress if
// it is due. Methods call it often, from their working goroutines.
func (r *run) advance(done float64) {
	if r.options.Progress == nil || !r.reporting.TryLock() {
		return
	}
	defer r.reporting.Unlock()
	if r.options.Time > 0 {
		done = max(done, float64(time.Since(r.started))/float64(r.options.Time))
	}
	r.done = max(r.done, min(done, 1))
	if time.Since(r.reported) >= progressInterval {
		if res := r.snapshot(Running); !isClosed(res.Cost) {
			r.options.Progress(res)
		}
		r.reported = time.Now()
	}
}

func (r *run) snapshot(stop Stop) Result {
	r.mu.Lock()
	best, value, bound, toBest := r.best, r.bestValue, r.bound, r.toBest
	r.mu.Unlock()
	res := Result{Order: best.order(), Method: r.options.Method, Stop: stop, Done: r.done, ToBest: toBest}
	res.Score = r.problem.Score(res.Order)
	res.Bound = max(bound, res.Objective)
	if res.Optimal = bound <= r.nextBetter(value); res.Optimal {
		res.Bound = res.Objective
	}
	if res.Method == Auto {
		res.Method = Hybrid
		if res.Optimal {
			res.Method = Exact
		}
	}
	res.Elapsed = time.Since(r.started)
	return res
}

func (r *run) finish(stop Stop) Result {
	r.done = 1
	res := r.snapshot(stop)
	if res.Optimal {
		res.Stop = Proven
	}
	if r.options.Progress != nil && !isClosed(res.Cost) {
		last := res
		last.Order = slices.Clone(res.Order)
		r.options.Progress(last)
	}
	return res
}
