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

// Separate gives each vehicle a height of its own. The longer climbs change the times, so the plan's tours
// are timed afresh. It solves again where they can no longer be flown, or had a proof that is quick to repeat.
func (c *Controller) Separate() {
	if !c.CanSeparate() {
		return
	}
	m := c.Mission()
	raise := model.SetHeightStep(m.SafeHeightStep())
	raised, err := m.Apply(raise)
	if err != nil || !raised.Plan.OutOfDate {
		c.raiseVehicles(raise)
		return
	}
	c.Start("Timing the plan", true, func(ctx context.Context, _ *Task) (func(), error) {
		plan, err := retimed(ctx, raised, *m.Plan)
		return func() {
			if c.Mission().Plan != m.Plan || c.Searching() {
				return
			}
			c.dropSearch()
			if err == nil {
				raise = model.Together(raise.Name, raise, model.Adopt(plan))
			}
			c.raiseVehicles(raise)
			if err != nil || m.Plan.Optimal && c.isQuick {
				c.Solve()
			}
		}, nil
	})
}

func (c *Controller) raiseVehicles(raise model.Edit) {
	c.Try(raise)
	m := c.Mission()
	c.Tell("The vehicles fly at " + model.FormatNumber(m.AltitudeOf(0)) + " to " +
		model.FormatNumber(m.AltitudeOf(m.Vehicles()-1)) + " m. Check that the highest is allowed.")
}

// retimed is a plan's tours with their figures for another state of the mission. It claims no bound and no proof.
func retimed(ctx context.Context, m model.Mission, old model.Plan) (model.Plan, error) {
	plan, err := m.EvaluateTours(ctx, old.Tours)
	plan.Method, plan.Seed = old.Method, old.Seed
	if err != nil || old.ChangedFrom == nil {
		return plan, err
	}
	original, err := retimed(ctx, m, *old.ChangedFrom)
	plan.ChangedFrom = &original
	return plan, err
}
