package core

import (
	"math"
	"slices"
	"sync"
	"time"

	"sortie/solver/internal/random"
)

// Run is one solving of one problem. Methods read its Instance, offer it routes
// and bounds, and ask it when to stop. Its functions are safe on any goroutine
// unless they say otherwise.
type Run struct {
	*Clock
	Settings Settings
	Threads  int
	Instance *Instance // replaced only by InScale, between calls of a method
	Start    Route     // a route to improve on, or nil

	streams   int
	worstOpen float64 // no route that can be flown loses more
	rescales  bool    // InScale is running
	largest   float64 // term of Instance

	mu          sync.Mutex
	best, shown incumbent
	leastLoss   float64 // no route that can be flown loses less
	activity    Activity
	generations int

	reporting sync.Mutex
	reported  time.Time
	done      float64
}

type incumbent struct {
	route       Route
	value, loss float64
	found       time.Duration
}

// NewRun holds a random route, so that even a run stopped at once has one. p
// must be well formed, and the clock must have the settings' time limit.
func NewRun(clock *Clock, p Problem, s Settings) *Run {
	r := &Run{
		Clock: clock, Settings: s, Threads: s.Cores(),
		worstOpen: math.Inf(1), leastLoss: math.Inf(-1),
	}
	ceiling := math.Inf(1)
	if p.HasClosedLegs() {
		r.worstOpen = p.WorstOpenCost() + p.Gamma*p.AllVotes()
		ceiling = math.Ceil(2*r.worstOpen) + 1
		if p.StrandsATarget() {
			r.leastLoss = Closed
		}
	}
	r.best.route = RouteOf(r.Random(0).Perm(p.Targets()))
	NewRules(p).Repair(r.best.route)
	r.best.route = p.Share(r.best.route)
	r.layOut(p, ceiling)
	r.Start = p.StartingRoute(s)
	if r.Start != nil {
		r.Offer(r.Start)
	}
	return r
}

func (r *Run) layOut(p Problem, ceiling float64) {
	r.Instance = NewInstance(p, ceiling, r.Threads)
	r.largest = r.Instance.largestTerm()
	r.best.value = r.Instance.Value(r.best.route)
	r.best.loss = r.Instance.Loss(r.best.route)
}

// Random starts one of the seed's streams.
func (r *Run) Random(stream int) *random.Source { return random.New(r.Settings.Seed, stream) }

// TakeStreams reserves unused streams of random numbers, and returns the first.
// It is for the run's own goroutine.
func (r *Run) TakeStreams(count int) int {
	const firstFree = 10 // those below have fixed uses
	r.streams += count
	return firstFree + r.streams - count
}

// Deadline is when a share of the time limit will have passed from now. It is
// zero unless the run goes by the clock.
func (r *Run) Deadline(share float64) time.Time {
	if !r.Settings.ByClock() {
		return time.Time{}
	}
	return time.Now().Add(time.Duration(share * float64(r.Settings.Time)))
}

// Offer keeps a copy of a route if it beats the incumbent. The route must keep the rules.
func (r *Run) Offer(route Route) { r.OfferValued(route, r.Instance.Value(route)) }

// sameLoss is the share by which two sums of the same terms may differ.
const sameLoss = 1e-12

// OfferValued is Offer for a route whose Instance.Value is known.
func (r *Run) OfferValued(route Route, value float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if value < r.best.value-r.Instance.Rounding(0, r.best.loss) || slices.Equal(route, r.best.route) {
		return
	}
	if loss := r.Instance.Loss(route); loss < r.best.loss*(1-sameLoss) {
		r.best = incumbent{slices.Clone(route), value, loss, time.Since(r.Started)}
		if r.rescales && r.isOutOfScale() {
			r.reasons.Or(outOfScale)
		}
	}
}

// Incumbent returns the best route so far, which the caller must not change, and its value.
func (r *Run) Incumbent() (Route, float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.best.route, r.best.value
}

// InScale calls a method. Whenever that finds a route whose loss is dwarfed by
// some leg or vote, InScale stops it, lowers the ceiling, and calls it again with
// that route as the Start. It is for the run's own goroutine.
func (r *Run) InScale(method func()) {
	r.rescales = true
	for again := true; again; {
		if r.isOutOfScale() && !r.Stopped() {
			r.layOut(r.Instance.Problem, 2*r.best.loss)
			r.Start = r.best.route
		}
		method()
		interrupted := r.reasons.And(^uint32(outOfScale)) == outOfScale
		again = interrupted && !r.Proven()
	}
	r.rescales = false
}

// widestScale is how many times the incumbent's loss one term may be.
const widestScale = 32

func (r *Run) isOutOfScale() bool { return r.best.loss > 0 && r.largest > widestScale*r.best.loss }
