package controller

import (
	"context"

	"sortie/model"
)

// analysis is the consensus, and the mission that it is or will be about.
type analysis struct {
	of        model.Mission
	consensus model.Consensus
	task      *Task
}

// Consensus sums the votes up. Just after an edit it may still be the one before.
func (c *Controller) Consensus() model.Consensus { return c.analysis.consensus }

func (c *Controller) analyse() {
	m, a := c.Mission(), &c.analysis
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
