package core

import (
	"slices"
	"time"
)

// Report is what a run knows at one moment.
type Report struct {
	Activity
	Route Route // the incumbent, which may not be allowed
	Loss  float64
	// LeastLoss bounds the loss of every allowed route with as much worth. It is -Inf unless it is
	// proved that none has more, and +Inf if it is proved that no route is allowed.
	LeastLoss       float64
	Proven          bool
	Done            float64 // the share of the run that is over
	Elapsed, ToBest time.Duration
}

const progressInterval = 100 * time.Millisecond

// Advance notes the share of the work that is done, and reports progress if it
// is due. Methods call it often, from their working goroutines.
func (r *Run) Advance(done float64) {
	if r.progress == nil || !r.reporting.TryLock() {
		return
	}
	defer r.reporting.Unlock()
	if r.Settings.Time > 0 {
		done = max(done, float64(time.Since(r.Started))/float64(r.Settings.Time))
	}
	r.done = max(r.done, min(done, 1))
	if time.Since(r.reported) >= progressInterval {
		r.progress(r.report(r.done))
		r.reported = time.Now()
	}
}

// IsWatched reports whether anyone gets the reports of progress.
func (r *Run) IsWatched() bool { return r.progress != nil }

// Show lets the reports of progress have a route while it beats the incumbent. No method sees it.
func (r *Run) Show(route Route) {
	merit := r.Instance.Merit(route)
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.shown.route == nil || r.Instance.Compare(merit, r.shown.Merit) < 0 {
		r.shown = incumbent{route: route, Merit: merit, found: time.Since(r.Started)}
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
	if r.shown.route != nil && r.Instance.Compare(r.shown.Merit, best.Merit) < 0 {
		best = r.shown
	}
	activity := r.activity
	activity.Generations = slices.Clone(activity.Generations)
	return Report{
		Activity: activity, Route: best.route, Loss: best.Loss, LeastLoss: r.leastLoss(best.Merit), Proven: r.proven(),
		Done: done, Elapsed: time.Since(r.Started), ToBest: best.found,
	}
}
