package controller

import (
	"slices"

	"sortie/model"
	"sortie/model/planning"
)

// tick is a target that was ticked off alone, and the mission's revision just after that.
type tick struct {
	target   model.ID
	history  *model.History
	revision int
}

// ToggleVisited ticks a target off, or takes its tick away. Taking away the very last
// thing done undoes it, so that a slip of the hand moves no clock and no vehicle.
func (c *Controller) ToggleVisited(target model.ID) {
	c.CommitTyping()
	switch place, _ := c.Mission().Place(target); {
	case !place.Visited:
		c.TickOff(target)
		c.lastTick = tick{target, c.history, c.history.Revision()}
	case c.lastTick == tick{target, c.history, c.history.Revision()}:
		c.Undo()
	default:
		c.Try(model.MarkVisited(target, false))
	}
}

// TickOffUpTo ticks off every vehicle's stops up to the time of a target's.
func (c *Controller) TickOffUpTo(target model.ID) {
	if plan := c.Mission().Plan; plan != nil {
		c.TickOff(plan.Order()[:plan.Positions()[target]]...)
	}
}

// TickOff marks targets as visited, and puts each vehicle at the last of its own, with the endurance
// and the time that the plan expects there.
func (c *Controller) TickOff(targets ...model.ID) {
	c.StopNow()
	m := c.Mission()
	targets = slices.DeleteFunc(slices.Clone(targets), func(id model.ID) bool {
		place, exists := m.Place(id)
		return !exists || place.Visited || m.IsBase(id) || id == m.Rules.Finish
	})
	c.Try(planning.TickOff(m, targets...))
	if !slices.Equal(c.Mission().Vehicles, m.Vehicles) {
		c.Tell("The time, the positions and the batteries are as the plan expects. Correct them before you solve.")
	}
}

// Ticked counts the stops of the plan on show that are ticked off.
func (c *Controller) Ticked() (count int) {
	plan, m := c.Plan(), c.Mission()
	if plan == nil {
		return 0
	}
	for _, stop := range plan.Stops {
		if place, _ := m.Place(stop.Target); place.Visited {
			count++
		}
	}
	return count
}

// IsFollowed reports whether the plan on show is being flown: some of its stops are ticked
// off. It is out of date for an export, but its routes and its times are still the crews'.
func (c *Controller) IsFollowed() bool { return c.Ticked() > 0 }

// StopsBefore counts the stops that were ticked off before a plan was made. Its own are numbered on from there.
func (c *Controller) StopsBefore(p model.Plan) int {
	for _, f := range p.Schedule {
		if first := f.Visits[0]; first.Number > 0 {
			return first.Number - p.Positions()[first.Place.ID]
		}
	}
	return 0
}

// StartAfresh forgets how far the mission has come.
func (c *Controller) StartAfresh() { c.Try(model.StartAfresh()) }
