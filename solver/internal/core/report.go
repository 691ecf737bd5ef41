package core

import (
	"slices"
	"time"
)

// Report is what a run knows at one moment.
type Report struct {
	Activity
	Route Route // the incumbent, which may fly a closed leg
	Loss  float64
	// LeastLoss bounds the loss of every route that can be flown. It is -Inf if
	// nothing is known, and +Inf if it is proved that there is no such route.
	LeastLoss       float64
	Proven          bool
	Done            float64 // the share of the run that is over
	Elapsed, ToBest time.Duration
}

const progressInterval = 100 * time.Millisecond

// Advance notes the share of the work that is done, and reports progress if it
// is due. Methods call it often, from their working goroutines.
func (r *Run) Advance(done float64) {
	if r.Settings.Progress == nil || !r.reporting.TryLock() {
		return
	}
	defer r.reporting.Unlock()
	if r.Settings.Time > 0 {
		done = max(done, float64(time.Since(r.Started))/float64(r.Settings.Time))
	}
	r.done = max(r.done, min(done, 1))
	if time.Since(r.reported) >= progressInterval {
		r.Settings.Progress(r.report(r.done))
		r.reported = time.Now()
	}
}

// Show lets the reports of progress have a route while it beats the incumbent. No method sees it.
func (r *Run) Show(route Route) {
	loss := r.Instance.Loss(route)
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.shown.route == nil || loss < r.shown.loss {
		r.shown = incumbent{route: route, loss: loss, found: time.Since(r.Started)}
	}
}

// FinalReport is for when the methods have returned.
func (r *Run) FinalReport() Report {
	r.shown = incumbent{}
	return r.report(1)
}

func (r *Run) report(done float64) Report {
	r.mu.Lock()
	defer r.mu.Unlock()
	best := r.best
	if r.shown.route != nil && r.shown.loss < best.loss {
		best = r.shown
	}
	activity := r.activity
	activity.Generations = slices.Clone(activity.Generations)
	return Report{
		Activity: activity, Route: best.route, Loss: best.loss, LeastLoss: r.leastLoss, Proven: r.proven(),
		Done: done, Elapsed: time.Since(r.Started), ToBest: best.found,
	}
}
