package controller

import (
	"slices"

	"sortie/model"
	"sortie/model/planning"
)

// ChangeRules edits a copy of the rules, and reports a contradiction itself.
func (c *Controller) ChangeRules(change func(*model.Rules)) {
	r := c.Mission().Rules
	r.Before = slices.Clone(r.Before)
	change(&r)
	c.Try(model.SetRules(r))
}

// TickOffUpTo ticks off the plan's stops up to a target.
func (c *Controller) TickOffUpTo(target model.ID) {
	m := c.Mission()
	order := []model.ID{target}
	if m.Plan != nil && slices.Contains(m.Plan.Order(), target) {
		order = m.Plan.Order()[:slices.Index(m.Plan.Order(), target)+1]
	}
	c.TickOff(order...)
}

// TickOff marks targets as visited, and puts each vehicle at the last of its own, with the endurance
// and the time that the plan expects there.
func (c *Controller) TickOff(targets ...model.ID) {
	m := c.Mission()
	targets = slices.DeleteFunc(slices.Clone(targets), func(id model.ID) bool {
		place, exists := m.Place(id)
		return !exists || place.Visited || m.IsBase(id) || id == m.Rules.Finish
	})
	c.Try(planning.TickOff(m, targets...))
	if !slices.Equal(c.Mission().Vehicles, m.Vehicles) {
		c.Tell("The time, the positions and the batteries are as the plan expects. Correct them, then solve.")
	}
}

// StopsBefore counts the stops that were ticked off before a plan was made. Its own are numbered on from there.
func (c *Controller) StopsBefore(p model.Plan) int {
	for _, v := range c.Mission().Itinerary(p) {
		if v.Number > 0 {
			return v.Number - p.Positions()[v.Place.ID]
		}
	}
	return 0
}

// StartAfresh forgets how far the mission has come.
func (c *Controller) StartAfresh() { c.Try(model.StartAfresh()) }
