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

// BoundLoss records that no route that can be flown loses less than least.
func (r *Run) BoundLoss(least float64) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.leastLoss = max(r.leastLoss, least)
	if r.leastLoss > r.worstOpen*(1+Precision) {
		r.leastLoss = Closed
	}
}

// TriedAll records that every route has been offered.
func (r *Run) TriedAll() {
	r.mu.Lock()
	loss := r.best.loss
	r.mu.Unlock()
	r.BoundLoss(loss * (1 - proofTie))
}

// Cutoff is a value that a route must exceed to matter to a proof whose own
// error is at most rounding.
func (r *Run) Cutoff(rounding float64) float64 {
	r.mu.Lock()
	defer r.mu.Unlock()
	if r.Instance.integral && rounding < 0.001 {
		return r.best.value + 0.99
	}
	return r.best.value + proofTie*r.best.loss
}

// Proven reports whether the bound has met the incumbent, or shows that no route can be flown.
func (r *Run) Proven() bool {
	r.mu.Lock()
	defer r.mu.Unlock()
	return r.proven()
}

func (r *Run) proven() bool { return r.leastLoss >= r.best.loss*(1-provenGap) }
