package controller

import (
	"context"
	"slices"
	"strings"

	"sortie/model"
	"sortie/model/planning"
)

// SolveAfter makes an edit, and solves unless the plan is still current, however long that takes.
func (c *Controller) SolveAfter(e model.Edit) {
	c.Try(e)
	if !c.HasPlan() {
		c.Solve()
	}
}

// MakeMust marks a target as one that is never left over, solves, and says what it displaces.
func (c *Controller) MakeMust(target model.ID) {
	c.Try(makeMust(target))
	c.Select(target)
	c.run(&Search{must: target})
}

func makeMust(target model.ID) model.Edit {
	return model.Together("Make it a must", model.ChangeTasks(func(t *model.Task) { t.Must = true }, target))
}

// reportUnmet first takes back a new must that cannot be met, so that trying one loses no plan. A remedy sets it again.
func (c *Controller) reportUnmet(must model.ID, u planning.Unmet) {
	if again := makeMust(must); slices.Equal(u.Targets, []model.ID{must}) && c.UndoName() == again.Name {
		c.Undo()
		for i, remedy := range u.Remedies {
			u.Remedies[i].Edit = model.Together(again.Name, again, remedy.Edit)
		}
	}
	c.OnUnmet(u)
}

func displacement(m model.Mission, must model.ID, displaced []model.ID) string {
	names := make([]string, len(displaced))
	for i, id := range displaced {
		names[i] = m.NameOf(id)
	}
	if len(names) == 0 {
		names = []string{"nothing"}
	}
	return m.NameOf(must) + " is now a must, and displaces " + strings.Join(names, ", ") + "."
}

// FindGains searches in the background for what more time or another vehicle would bring.
func (c *Controller) FindGains(found func([]planning.Gain)) *Task {
	m := c.Mission()
	return c.Start("Trying changes", true, func(ctx context.Context, _ *Task) (func(), error) {
		gains := planning.Gains(ctx, m)
		return func() { found(gains) }, nil
	})
}
