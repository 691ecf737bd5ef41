package core

import (
	"math"
	"slices"
	"sync"
	"time"

	"sortie/solver"
	"sortie/solver/internal/random"
)

// Run is one solving of one problem. Methods read its Instance, offer it routes
// and bounds, and ask it when to stop. Its functions are safe on any goroutine
// unless they say otherwise.
type Run struct {
	*Clock
	Settings solver.Options
	Threads  int
	Instance *Instance // replaced only by InScale, between calls of a method
	Start    Route     // a route to improve on, or nil
	Stranded []int     // the targets that no vehicle can visit

	streams   int
	worstOpen float64 // no route that can be flown loses more
	rescales  bool    // InScale is running
	largest   float64 // term of Instance

	mu          sync.Mutex
	best, shown incumbent
	least       Merit // no allowed route is better
	activity    Activity

	progress  func(Report) // or nil
	reporting sync.Mutex
	reported  time.Time
	done      float64
}

type incumbent struct {
	route Route
	Merit
	value float64 // only of one route
	found time.Duration
}

// NewRun holds a random route, so that even a run stopped at once has one. p must be well formed, and the clock must
// have the options' time limit. progress, which may be nil, takes the place of the options' own.
func NewRun(clock *Clock, p solver.Problem, o solver.Options, progress func(Report)) *Run {
	r := &Run{
		Clock: clock, Settings: o, Threads: o.Cores(), Stranded: Stranded(p), progress: progress,
		worstOpen: math.Inf(1), least: Merit{Loss: math.Inf(-1)},
	}
	ceiling := math.Inf(1)
	if HasClosedLegs(p) {
		r.worstOpen = WorstOpenCost(p) + p.Gamma*p.AllVotes()
		ceiling = math.Ceil(2*r.worstOpen) + 1
	}
	for _, target := range r.Stranded {
		r.least.Missed += p.Visits[target].Worth
	}
	if slices.ContainsFunc(r.Stranded, func(target int) bool { return p.Visits[target].Must }) {
		r.least = noRoute
	}
	r.Instance = NewInstance(p, ceiling, r.Threads)
	r.keep(r.Instance.Share(RouteOf(r.Random(0).Perm(len(p.Visits)))))
	if o.Start != nil {
		r.Start = r.Instance.Repair(o.Start)
		r.Offer(r.Start)
	}
	return r
}

// keep makes a route the incumbent of a new Instance.
func (r *Run) keep(route Route) {
	r.largest = r.Instance.largestTerm()
	r.best = r.incumbentOf(route, r.Instance.Merit(route), r.best.found)
}

func (r *Run) incumbentOf(route Route, merit Merit, found time.Duration) incumbent {
	one := incumbent{route: slices.Clone(route), Merit: merit, found: found}
	if r.Instance.IsOneRoute {
		one.value = r.Instance.Value(route)
	}
	return one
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

// Offer keeps a copy of a route if it beats the incumbent. If the problem is one route, it must keep the rules.
func (r *Run) Offer(route Route) { r.OfferRated(route, r.Instance.Fitness(route)) }

// sameLoss is the share by which two sums of the same terms may differ.
const sameLoss = 1e-12

// OfferRated is Offer for a route whose Instance.Fitness is known.
func (r *Run) OfferRated(route Route, merit Merit) {
	r.mu.Lock()
	defer r.mu.Unlock()
	in, toBeat := r.Instance, r.best.Merit
	if in.IsOneRoute {
		if merit.Loss > toBeat.Loss+2*in.Rounding(0, toBeat.Loss) || slices.Equal(route, r.best.route) {
			return
		}
		merit = in.Merit(route)
	}
	toBeat.Loss *= 1 - sameLoss
	if in.Compare(merit, toBeat) < 0 {
		r.best = r.incumbentOf(route, merit, time.Since(r.Started))
		if r.rescales && r.isOutOfScale() {
			r.reasons.Or(outOfScale)
		}
	}
}

// Incumbent returns the best route so far, which the caller must not change, and its merit.
func (r *Run) Incumbent() (Route, Merit) {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.best.route, r.best.Merit
}

// InScale calls a method. Whenever that finds a route whose loss is dwarfed by
// some leg or vote, InScale stops it, lowers the ceiling, and calls it again with
// that route as the Start. It is for the run's own goroutine.
func (r *Run) InScale(method func()) {
	r.rescales = true
	for again := true; again; {
		if r.isOutOfScale() && !r.Stopped() {
			r.Instance = NewInstance(r.Instance.Problem, 2*r.best.Loss, r.Threads)
			r.keep(r.best.route)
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

func (r *Run) isOutOfScale() bool {
	return r.Instance.IsOneRoute && r.best.Loss > 0 && r.largest > widestScale*r.best.Loss
}
