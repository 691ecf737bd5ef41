package controller

import (
	"context"
	"errors"
	"time"

	"sortie/model"
)

// Search is a solve, under way or over.
type Search struct {
	Best  *model.Plan // nil until the first one
	Done  float64
	Trace []Sample
	task  *Task
}

// Sample is a point of the convergence plot.
type Sample struct {
	At               time.Duration
	Objective, Bound float64
}

// Search is the latest solve of this mission, or nil.
func (c *Controller) Search() *Search { return c.search }

// Searching reports whether a solve is under way.
func (c *Controller) Searching() bool { return c.search != nil && c.search.task.Running() }

// Plan is the one to show: a preview, the best so far during a search, or else the
// mission's. It may be nil.
func (c *Controller) Plan() *model.Plan {
	if c.Previewing() {
		return c.review.preview
	} else if c.Searching() && c.search.Best != nil {
		return c.search.Best
	}
	return c.Mission().Plan
}

// Solve starts a search, in place of any that is under way.
func (c *Controller) Solve() {
	c.CommitTyping()
	c.dropSearch()
	m := c.Mission()
	s := &Search{}
	c.search, c.review.preview = s, nil
	s.task = c.Start("Solving", false, func(ctx context.Context, t *Task) (func(), error) {
		plan, err := m.Solve(ctx, func(p model.Progress) {
			t.Post(func() {
				s.Best, s.Done = &p.Best, p.Done
				s.Trace = append(s.Trace, Sample{p.Best.Elapsed, p.Best.Objective, p.Best.Bound})
				c.notify(Searched)
			})
		})
		if errors.Is(err, context.Canceled) {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		return func() { c.Try(model.Adopt(plan)) }, nil
	})
	c.notify(Searched)
}

// Stop ends the search, which keeps the best plan so far.
func (c *Controller) Stop() {
	if c.search != nil {
		c.search.task.Stop()
	}
}

// StopNow is Stop without the wait: it takes the plan last reported.
func (c *Controller) StopNow() {
	if !c.Searching() {
		return
	}
	c.search.task.Drop()
	if best := c.search.Best; best != nil {
		c.Try(model.Adopt(*best))
	}
	c.notify(Searched)
}

func (c *Controller) dropSearch() {
	if c.search != nil {
		c.search.task.Drop()
		c.search = nil
	}
}
