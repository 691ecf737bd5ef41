package controller

import (
	"context"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/planning"
)

// check is what is known about the mission's own plan, and so is kept through a preview.
type check struct {
	plan      *model.Plan
	findings  findings.List
	conflicts []findings.Conflict
	task      *Task
}

// Findings are those of the mission's plan, if that is current. They arrive as a Surveyed change.
func (c *Controller) Findings() findings.List { return c.check.findings }

// IsChecked reports whether the Findings have arrived. Until then no plan may be called safe.
func (c *Controller) IsChecked() bool { return c.HasPlan() && !c.check.task.Running() }

// Conflicts are where the vehicles of the mission's plan pass close. They arrive with the Findings.
func (c *Controller) Conflicts() []findings.Conflict { return c.check.conflicts }

func (c *Controller) checkPlan() {
	c.check.task.Drop()
	m := c.Mission()
	if m.Plan != c.check.plan { // else the old ones stay on show meanwhile
		c.check = check{plan: m.Plan}
	}
	plan, err := m.CurrentPlan()
	if err != nil {
		return
	}
	c.check.task = c.Start("Checking the plan", false, func(ctx context.Context, _ *Task) (func(), error) {
		found := check{plan: m.Plan, findings: findings.Of(ctx, m, plan)}
		found.conflicts, _ = findings.Conflicts(m, plan) // the findings say why a plan cannot be checked
		return func() {
			c.check = found
			c.notify(Surveyed)
		}, nil
	})
}

// Retime makes an edit of how the mission is flown, and gives a current plan's routes their new times. If that is
// quick, it solves again unless they were made by hand. then may be nil. Otherwise the routes are about to be
// exported: they stay if they can still be flown, and it is called once they have their times.
func (c *Controller) Retime(e model.Edit, then func()) error {
	m := c.Mission()
	edited, err := m.Apply(e)
	if err != nil || !c.HasPlan() || !edited.Plan.OutOfDate {
		if err = c.Do(e); err == nil && then != nil {
			then()
		}
		return err
	}
	c.Start("Timing the plan", true, func(ctx context.Context, _ *Task) (func(), error) {
		plan, err := planning.Retime(ctx, edited, *m.Plan)
		return func() {
			c.dropSearch()
			// Only a search can tell whether what was left over still has to be.
			stays := err == nil && (then != nil || plan.LeftOver == nil)
			if stays {
				e = model.Together(e.Name, e, model.Adopt(plan))
			}
			c.Try(e)
			if c.isQuick && (!stays || then == nil && !plan.Optimal && plan.ChangedFrom == nil) {
				c.Solve()
			}
			if then != nil {
				then()
			}
		}, nil
	})
	return nil
}
