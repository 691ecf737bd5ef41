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

	// Displaced are the targets that its plan leaves over for the sake of a new must.
	Displaced []model.ID

	task   *Task
	must   model.ID // the target for whose sake it was started, if any
	notice string   // for when it ends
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
func (c *Controller) Solve() { c.run(&Search{}) }

func (c *Controller) run(s *Search) {
	c.CommitTyping()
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
		switch unmet, isUnmet := errors.AsType[planning.Unmet](err); {
		case err != nil && ctx.Err() != nil:
			return nil, nil
		case errors.Is(err, model.ErrNoStart):
			return func() { c.startNow(s) }, nil
		case isUnmet:
			return func() { c.reportUnmet(s.must, unmet) }, nil
		case err != nil:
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

// startNow gives the present time to a mission whose times of day need a start, and runs its search again.
func (c *Controller) startNow(s *Search) {
	start := time.Now().Add(-c.Mission().Now).Truncate(time.Minute)
	c.Try(model.ChangeFlying(func(f *model.Flying) { f.Start = start }))
	s.notice = "The start is now set to " + start.Format("15:04 on 2 January") + "; “Flight…” changes it."
	c.Tell(s.notice)
	c.run(s)
}

// adoptFound makes the search's plan the mission's, unless that has a better one.
func (c *Controller) adoptFound(found model.Plan) {
	s, m := c.search, c.Mission()
	if old, err := m.CurrentPlan(); err == nil && scoresMore(old, found) {
		c.Tell("The plan stays, as this run found a worse one: " + c.display.Totals(m, found) + ".")
		return
	}
	if s.must != 0 && m.Plan != nil {
		s.Displaced = planning.Displaced(*m.Plan, found)
		s.notice = displacement(m, s.must, s.Displaced)
	}
	c.Try(model.Adopt(found))
	c.Tell(s.notice)
}

func scoresMore(p, other model.Plan) bool {
	if p.Worth != other.Worth {
		return p.Worth > other.Worth
	}
	return p.Objective-other.Objective > 1e-9*(math.Abs(p.Cost)+p.Gamma*p.Utility)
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
