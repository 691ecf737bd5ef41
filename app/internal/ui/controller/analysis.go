package controller

import (
	"context"

	"sortie/model"
)

// analysis is the experts' consensus, with the mission that it was, or is being, computed for.
type analysis struct {
	of        model.Mission
	consensus model.Consensus
	task      *Task
}

// Consensus is the experts' combined ranking. Just after an edit it may still be the old one.
func (c *Controller) Consensus() model.Consensus { return c.analysis.consensus }

func (c *Controller) analyse() {
	m := c.Mission()
	a := &c.analysis
	if m.HasSameVotes(a.of) {
		return
	}
	a.task.Drop()
	a.of = m
	a.task = c.Start("Counting the votes", false, func(ctx context.Context, _ *Task) (func(), error) {
		consensus := m.Consensus(ctx)
		return func() {
			a.consensus = consensus
			c.notify(Analysed)
		}, nil
	})
}
