package core

import "math"

const (
	// Precision is the share of its loss by which a proven route may miss the best.
	Precision = 1e-9
	// provenGap leaves some of that to those who combine the bounds of several runs.
	provenGap = 0.9 * Precision
	// proofTie is the share of the incumbent's loss that a proof need not look for.
	proofTie = 1e-11
)

// BoundValue records that no route's value exceeds bound, which was computed
// with an error of at most rounding. Where that is large, no proof follows.
func (r *Run) BoundValue(bound, rounding float64) {
	loss := r.Instance.Ideal() - bound - rounding
	if r.Instance.integral {
		loss = math.Ceil(loss)
	}
	if !math.IsNaN(loss) {
		r.BoundLoss(max(0, loss))
	}
}

// BoundLoss records that no allowed route that misses no worth loses less than least.
func (r *Run) BoundLoss(least float64) { r.Bound(Merit{Loss: least}) }

// Bound records that no allowed route is better than a merit. One with a fault says that there is none.
func (r *Run) Bound(least Merit) {
	r.mu.Lock()
	defer r.mu.Unlock()
	if least.Loss > r.worstOpen*(1+Precision) && AllMust(r.Instance.Problem) || least.Fault > 0 {
		least = noRoute
	}
	if r.Instance.Compare(least, r.least) > 0 {
		r.least = least
	}
}

// MayHaveMoreWorth reports whether an allowed route could, for all that is known, miss less than a merit does.
func (r *Run) MayHaveMoreWorth(than Merit) bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return than.Missed > r.least.Missed+r.Instance.SameWorth
}

// noRoute is the bound of a problem that has no allowed route.
var noRoute = Merit{Fault: Closed, Loss: Closed}

// TriedAll records that every route has been offered.
func (r *Run) TriedAll() {
	_, best := r.Incumbent()
	best.Loss *= 1 - proofTie
	r.Bound(best)
}

// Cutoff is a value that a route must exceed to matter to a proof whose own
// error is at most rounding.
func (r *Run) Cutoff(rounding float64) float64 {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.Instance.integral && rounding < 0.001 {
		return r.best.value + 0.99
	}
	return r.best.value + proofTie*r.best.Loss
}

// Proven reports whether the bound has met the incumbent, or shows that no route can be flown.
func (r *Run) Proven() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.proven()
}

func (r *Run) proven() bool { return r.leastLoss(r.best.Merit) >= r.best.Loss*(1-provenGap) }

// leastLoss bounds the loss of the allowed routes with as much worth as a merit has. It is -Inf unless it is proved
// that none has more, and +Inf if there is none at all.
func (r *Run) leastLoss(of Merit) float64 {
	if r.least != noRoute && (of.Fault > 0 || of.Missed > r.least.Missed+r.Instance.SameWorth) {
		return math.Inf(-1)
	}
	return r.least.Loss
}
