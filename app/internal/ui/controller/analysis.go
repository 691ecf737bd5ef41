package controller

import (
	"context"

	"sortie/model"
	"sortie/model/consensus"
)

// analysis is the experts' consensus, with the mission that it was, or is being, computed for.
type analysis struct {
	of        model.Mission
	consensus consensus.Consensus
	task      *Task
}

// Consensus is the experts' combined ranking. Just after an edit it may still be the old one.
func (c *Controller) Consensus() consensus.Consensus { return c.analysis.consensus }

func (c *Controller) analyse() {
	m := c.Mission()
	a := &c.analysis
	if m.HasSameVotes(a.of) {
		return
	}
	a.task.Drop()
	a.of = m
	a.task = c.Start("Counting the votes", false, func(ctx context.Context, _ *Task) (func(), error) {
		found := consensus.Of(ctx, m)
		return func() {
			a.consensus = found
			c.notify(Analysed)
		}, nil
	})
}
