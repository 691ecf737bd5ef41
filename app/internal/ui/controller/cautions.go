package controller

import (
	"context"

	"sortie/model"
)

// cautions is what speaks against the mission's own plan, and so is kept through a preview.
type cautions struct {
	words     []string
	conflicts []model.Conflict
	task      *Task
}

// Cautions are those of the mission's plan, if that is current. With terrain or
// several vehicles they take time, and arrive as a Surveyed change.
func (c *Controller) Cautions() []string { return c.cautions.words }

// Conflicts are where the vehicles of the mission's plan pass close. They arrive with the Cautions.
func (c *Controller) Conflicts() []model.Conflict { return c.cautions.conflicts }

func (c *Controller) findCautions() {
	c.cautions.task.Drop()
	c.cautions = cautions{}
	m := c.Mission()
	plan, err := m.CurrentPlan()
	if err != nil {
		return
	}
	if !c.HasTerrain() && m.Vehicles() == 1 {
		c.cautions.words = m.Cautions(plan)
		return
	}
	c.cautions.task = c.Start("Checking the plan", false, func(context.Context, *Task) (func(), error) {
		found := cautions{words: m.Cautions(plan)}
		found.conflicts, _ = m.Conflicts(plan) // the cautions say why a plan cannot be checked
		return func() {
			c.cautions = found
			c.notify(Surveyed)
		}, nil
	})
}

// CanSeparate reports whether vehicles pass close, and have no heights of their own yet.
func (c *Controller) CanSeparate() bool {
	m := c.Mission()
	return c.HasPlan() && len(c.Conflicts()) > 0 && m.Fleet.HeightStep < m.SafeHeightStep()
}

// Separate gives each vehicle a height of its own. Where the longer climbs outdate the plan it solves
// again, but a plan that was changed by hand keeps its tours if they can still be flown.
func (c *Controller) Separate() {
	before := c.Mission()
	c.Try(model.SetHeightStep(before.SafeHeightStep()))
	m := c.Mission()
	switch {
	case c.HasPlan() || before.Plan == nil:
	case before.Plan.ChangedFrom == nil:
		c.Solve()
	default:
		c.retime(*before.Plan)
	}
	c.Tell("The vehicles now fly at " + model.FormatNumber(m.AltitudeOf(0)) + " to " +
		model.FormatNumber(m.AltitudeOf(m.Vehicles()-1)) + " m. Check that the highest is allowed.")
}

// retime works the figures of a plan that was changed by hand out afresh, for the mission as it is now.
func (c *Controller) retime(byHand model.Plan) {
	m := c.Mission()
	c.Start("Timing the plan", true, func(ctx context.Context, _ *Task) (func(), error) {
		plan, err := m.EvaluateTours(ctx, byHand.Tours)
		original, originalErr := m.EvaluateTours(ctx, byHand.ChangedFrom.Tours)
		original.Method, original.Seed = byHand.Method, byHand.Seed
		plan.Method, plan.Seed = byHand.Method, byHand.Seed
		plan.ChangedFrom = &original
		return func() {
			switch {
			case c.Mission().Plan != m.Plan || c.Searching():
			case err != nil || originalErr != nil:
				c.Tell("The plan as changed by hand cannot be flown at these heights. Solve again, or undo.")
			default:
				c.Try(model.Adopt(plan))
			}
		}, nil
	})
}
