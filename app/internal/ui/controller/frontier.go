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

// Sketch asks for a rough trade-off, unless the whole one has been asked for. Its plans arrive in the Frontier.
func (c *Controller) Sketch() {
	r := &c.review
	if r.curve.Done == 1 || r.curve.Running() {
		return
	}
	type answer = planning.Curve
	work := func(ctx context.Context, s *planning.Study, p model.Plan, report progress[answer]) (answer, error) {
		return s.TradeOff(ctx, &p, min(max(leastSketch, p.Elapsed), mostSketch), report)
	}
	askOfPlan(c, &r.sketch, work)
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
