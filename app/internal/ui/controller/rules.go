package controller

import (
	"slices"
	"time"

	"sortie/model"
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
		return !exists || place.Visited || id == m.Base || id == m.Rules.Finish
	})
	c.Try(model.TickOff(targets...))
	switch next := c.Mission(); {
	case next.Now() == m.Now() && next.UnderwayOf(0) == m.UnderwayOf(0):
	case next.Vehicles() > 1:
		c.Tell("Each vehicle is put where the plan expects it. Correct that on the Rules tab, then solve.")
	case next.UnderwayOf(0).Left > 0:
		c.Tell("The plan expects " + model.FormatDuration(next.UnderwayOf(0).Left.Truncate(time.Second)) +
			" of endurance to be left. Correct that and the time now on the Rules tab, then solve.")
	case next.Now() > 0:
		c.Tell("The time now is the plan's expectation. Correct it on the Rules tab, then solve.")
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
