package controller

import (
	"context"
	"errors"
	"math"
	"time"

	"sortie/model"
	"sortie/model/planning"
)

// quickSolve is the longest that a solve may have taken for the next to start unasked.
const quickSolve = 3 * time.Second

// Search is a solve, under way or over.
type Search struct {
	Best        *model.Plan // nil until the first one
	Done        float64
	Activity    planning.Activity
	Generations []planning.Activity

	task *Task
	// better is the plan that the search replaced, if that scored more than the plan it found.
	better, found *model.Plan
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

// HasPlan reports whether the mission's plan is current, and no search is about to replace it.
func (c *Controller) HasPlan() bool {
	plan := c.Mission().Plan
	return plan != nil && !plan.OutOfDate && !c.Searching()
}

// Solve starts a search, in place of any that is under way.
func (c *Controller) Solve() {
	c.CommitTyping()
	s := &Search{better: c.BetterPlan()}
	c.dropSearch()
	if c.review.sketch.Running() {
		c.review.sketch.Forget() // the search gets the whole processor
	}
	m := c.Mission()
	c.search, c.review.preview = s, nil
	s.task = c.Start("Solving", false, func(ctx context.Context, t *Task) (func(), error) {
		plan, err := planning.Solve(ctx, m, func(p planning.Progress) {
			t.Post(func() {
				s.Best, s.Done = &p.Best, p.Done
				s.Activity, s.Generations = p.Activity, p.Generations
				c.notify(Searched)
			})
		})
		if errors.Is(err, context.Canceled) {
			return nil, nil
		} else if err != nil {
			return nil, err
		}
		wasStopped := ctx.Err() != nil
		return func() {
			c.isQuick = !wasStopped && plan.Elapsed < quickSolve
			c.adoptFound(plan)
		}, nil
	})
	c.notify(Searched)
}

// adoptFound makes the search's plan the mission's, and remembers the best before it if that scores more.
func (c *Controller) adoptFound(found model.Plan) {
	s := c.search
	if old := c.Mission().Plan; old != nil && !old.OutOfDate && (s.better == nil || scoresMore(*old, *s.better)) {
		s.better = old
	}
	if s.better != nil && !scoresMore(*s.better, found) {
		s.better = nil
	}
	c.Try(model.Adopt(found))
	s.found = c.Mission().Plan
	c.notify(Searched)
}

func scoresMore(p, other model.Plan) bool {
	if p.Worth != other.Worth {
		return p.Worth > other.Worth
	}
	return p.Objective-other.Objective > 1e-9*(math.Abs(p.Cost)+p.Gamma*p.Utility)
}

// BetterPlan is the plan that the last search replaced with a worse one, or nil. It is there
// until the planner has chosen between the two, or the plan has changed.
func (c *Controller) BetterPlan() *model.Plan {
	if s := c.search; s != nil && s.found == c.Mission().Plan && c.HasPlan() {
		return s.better
	}
	return nil
}

// KeepBetterPlan goes back to the BetterPlan, or with false keeps the plan that was found.
func (c *Controller) KeepBetterPlan(keep bool) {
	better := c.BetterPlan()
	if better == nil {
		return
	}
	c.search.better = nil
	if keep {
		c.dropSearch()
		c.Try(model.Together("Keep the better plan", model.Adopt(*better)))
	}
	c.notify(Searched)
}

// Adjust makes an edit. If that outdates a current plan or a search, and the last
// solve was quick, it solves again.
func (c *Controller) Adjust(e model.Edit) {
	solveAgain := c.isQuick && (c.HasPlan() || c.Searching())
	if solveAgain && c.Searching() {
		c.dropSearch()
	}
	c.Try(e)
	if solveAgain && !c.HasPlan() {
		c.Solve()
	}
	c.notify(Searched)
}

// wasFoundQuickly judges by a plan that was opened from a file, or nil, how long its mission takes to solve.
func wasFoundQuickly(p *model.Plan) bool {
	if p != nil && p.ChangedFrom != nil {
		p = p.ChangedFrom
	}
	return p != nil && p.Elapsed < quickSolve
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
	c.isQuick = false
	if best := c.search.Best; best != nil {
		c.adoptFound(*best)
	}
	c.notify(Searched)
}

func (c *Controller) dropSearch() {
	if c.search != nil {
		c.search.task.Drop()
		c.search = nil
	}
}
