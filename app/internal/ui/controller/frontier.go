package controller

import (
	"context"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/planning"
)

// A sketch takes at most as long as the plan did, within these limits.
const (
	leastSketch = 2 * time.Second
	mostSketch  = 15 * time.Second
)

// Sketch asks for a rough trade-off, unless the whole one has been asked for or a search is under way.
// Its plans arrive in the Frontier. It reports whether more are to come.
func (c *Controller) Sketch() (pending bool) {
	r := &c.review
	if c.Searching() || r.curve.Done == 1 {
		return false
	}
	if r.curve.Running() {
		return true
	}
	study, plan := c.Study().Answer, c.Mission().Plan
	if study == nil {
		return r.study.Running()
	}
	return r.sketch.ask(c, func(ctx context.Context, report progress[planning.Curve]) (planning.Curve, error) {
		limit := leastSketch
		if plan != nil {
			limit = min(max(limit, plan.Elapsed), mostSketch)
		}
		return study.TradeOff(ctx, plan, limit, report)
	}).Running()
}

// Frontier is all that is known of the trade-off: the plans of the Curve, of the Sketch and of each
// solve, less those that another beats on both counts. It is empty until there is a curve or a sketch.
func (c *Controller) Frontier() planning.Curve {
	r := &c.review
	if r.frontier == nil && r.study.Answer != nil && len(r.curve.Answer)+len(r.sketch.Answer) > 0 {
		r.frontier = r.study.Answer.Frontier(slices.Concat(r.curve.Answer, r.sketch.Answer, r.solved))
	}
	return r.frontier
}

// Landmark is a plan of the Frontier that has a name.
type Landmark struct {
	Name   string
	Plan   model.Plan
	Chosen bool // it has the figures of the mission's plan
}

// Landmarks are the shortest plan, the balanced one and the most agreed, less any that the mission's own plan beats.
func (c *Controller) Landmarks() (landmarks []Landmark) {
	curve, study := c.Frontier(), c.review.study.Answer
	own, err := c.Mission().CurrentPlan()
	for i, p := range curve {
		name := curve.Label(i)
		if name == "" {
			continue
		}
		matched := err == nil && study.IsAsGood(own, p)
		if !matched || study.IsAsGood(p, own) {
			landmarks = append(landmarks, Landmark{name, p, matched})
		}
	}
	return landmarks
}

// ExpectedAt is the best plan of the Frontier for a balance, or nil if it has none yet.
func (c *Controller) ExpectedAt(balance float64) *model.Plan {
	curve, settings := c.Frontier(), c.Mission().Settings
	if len(curve) == 0 {
		return nil
	}
	settings.Balance = balance
	return &curve[curve.BestAt(c.review.study.Answer.GammaUnder(settings))]
}
