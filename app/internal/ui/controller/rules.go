package controller

import (
	"slices"

	"sortie/model"
)

// ChangeRules edits a copy of the rules, and reports a contradiction itself.
func (c *Controller) ChangeRules(change func(*model.Rules)) {
	r := c.Mission().Rules
	r.Before = slices.Clone(r.Before)
	change(&r)
	c.Try(model.SetRules(r))
}

// TickOffUpTo marks the plan's stops up to a target as visited, and puts the vehicle there.
func (c *Controller) TickOffUpTo(target model.ID) {
	m := c.Mission()
	order := []model.ID{target}
	if m.Plan != nil && slices.Contains(m.Plan.Order(), target) {
		order = m.Plan.Order()[:slices.Index(m.Plan.Order(), target)+1]
	}
	var edits []model.Edit
	for _, id := range order {
		if place, ok := m.Place(id); ok && id != m.Base && id != m.Rules.Finish {
			edits = append(edits, model.MarkVisited(id, true))
			m.Underway.Located, m.Underway.At = m.Legs == nil, place.At
		}
	}
	c.Try(model.Together("Tick off", append(edits, model.SetUnderway(m.Underway))...))
}

// StartAfresh forgets how far the mission has come.
func (c *Controller) StartAfresh() {
	edits := []model.Edit{model.SetUnderway(model.Underway{})}
	for _, p := range c.Mission().Places {
		if p.Visited {
			edits = append(edits, model.MarkVisited(p.ID, false))
		}
	}
	c.Try(model.Together("Start afresh", edits...))
}
