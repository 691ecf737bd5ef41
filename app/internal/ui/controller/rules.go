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
