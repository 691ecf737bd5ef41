package controller

import (
	"slices"

	"sortie/model"
)

// SelectedTargets lists the selected places that are neither a base nor the finish.
func (c *Controller) SelectedTargets() (targets []model.Place) {
	m := c.Mission()
	for _, id := range c.selection {
		if p, exists := m.Place(id); exists && !m.IsBase(id) && id != m.Rules.Finish {
			targets = append(targets, p)
		}
	}
	return targets
}

func (c *Controller) selectedTargetIDs() (ids []model.ID) {
	for _, p := range c.SelectedTargets() {
		ids = append(ids, p.ID)
	}
	return ids
}

// Routes is the plan on show as the map has it, or nil. One that is being ticked off is still the crews'.
func (c *Controller) Routes() *model.Plan {
	if !c.IsFollowed() {
		return c.Plan()
	}
	followed := *c.Plan()
	followed.OutOfDate = false
	return &followed
}

// ChangeSelectedTasks changes what is to be done at the selected targets.
func (c *Controller) ChangeSelectedTasks(change func(*model.Task)) {
	c.Adjust(model.ChangeTasks(change, c.selectedTargetIDs()...))
}

// LeaveOutSelection takes the selected targets out of the plan, or puts them back.
func (c *Controller) LeaveOutSelection(out bool) {
	c.setSelected("Leave out or include", model.LeaveOut, out)
}

// setSelected makes one step of undo of an edit to each selected target.
func (c *Controller) setSelected(name string, set func(model.ID, bool) model.Edit, to bool) {
	var edits []model.Edit
	for _, id := range c.selectedTargetIDs() {
		edits = append(edits, set(id, to))
	}
	c.Try(model.Together(name, edits...))
}

// ToggleSelectionVisited ticks the selected targets off, or takes their ticks away if all have one.
func (c *Controller) ToggleSelectionVisited() {
	switch ids := c.selectedTargetIDs(); {
	case len(ids) == 1:
		c.ToggleVisited(ids[0])
	case slices.ContainsFunc(c.SelectedTargets(), func(p model.Place) bool { return !p.Visited }):
		c.TickOff(ids...)
	default:
		c.setSelected("Take the tick away", model.MarkVisited, false)
	}
}
