package controller

import (
	"context"
	"errors"

	"sortie/model"
	"sortie/model/planning"
)

// planAndStudy gives what a change by hand starts from, or says why none can be made now.
func (c *Controller) planAndStudy() (model.Plan, *planning.Study, error) {
	plan, err := c.Mission().CurrentPlan()
	switch {
	case err != nil:
	case c.Searching():
		err = errors.New("the search is still running")
	case c.review.study.Answer == nil:
		err = errors.New("the legs are still being measured; try again in a moment")
	}
	return plan, c.review.study.Answer, err
}

// Moved is the plan with a stop taken from one index to another.
func (c *Controller) Moved(from, to int) (model.Plan, error) {
	plan, study, err := c.planAndStudy()
	if err != nil {
		return plan, err
	}
	return study.Moved(plan, planning.MoveBeside(plan, from, to))
}

// movedPlan is the plan after a move. If there is none, it is nil and the notice says why.
func (c *Controller) movedPlan(move planning.Move) *model.Plan {
	plan, study, err := c.planAndStudy()
	if err == nil {
		plan, err = study.Moved(plan, move)
	}
	if err != nil {
		c.refuseMove(err)
		return nil
	}
	c.Tell("")
	return &plan
}

func (c *Controller) refuseMove(why error) { c.Tell("It cannot go there: " + why.Error() + ".") }

// PreviewMove shows the plan after a move, as while a stop is dragged.
func (c *Controller) PreviewMove(move planning.Move) { c.Preview(c.movedPlan(move)) }

// MakeMove changes the plan by hand, and selects the target.
func (c *Controller) MakeMove(move planning.Move) {
	if plan := c.movedPlan(move); plan != nil {
		c.chooseWith(*plan, move.Target)
	}
}

func (c *Controller) chooseWith(p model.Plan, selected model.ID) {
	c.Choose(p)
	c.Select(selected)
	c.followSelection()
}

// GiveTo moves a target to the position among a vehicle's stops at which the plan scores most.
func (c *Controller) GiveTo(target model.ID, vehicle int) {
	plan, study, err := c.planAndStudy()
	if err != nil {
		c.refuseMove(err)
		return
	}
	before := c.Mission().Plan
	c.Start("Moving the stop", true, func(ctx context.Context, _ *Task) (func(), error) {
		best, err := bestMove(ctx, study, plan, target, vehicle)
		return func() {
			switch {
			case before != c.Mission().Plan || c.Searching():
				c.refuseMove(errors.New("the plan has changed meanwhile"))
			case best == nil:
				c.refuseMove(err)
			default:
				c.chooseWith(*best, target)
			}
		}, nil
	})
}

// bestMove tries each position. If none is allowed, the error says what was wrong with the last.
func bestMove(
	ctx context.Context, study *planning.Study, plan model.Plan, target model.ID, vehicle int,
) (best *model.Plan, refusal error) {
	stops := 0
	for _, stop := range plan.Stops {
		if stop.Vehicle == vehicle {
			stops++
		}
	}
	for position := range stops + 1 {
		if ctx.Err() != nil {
			return nil, ctx.Err()
		}
		moved, err := study.Moved(plan, planning.Move{Target: target, Vehicle: vehicle, Position: position})
		if err != nil {
			refusal = err
		} else if best == nil || scoresMore(moved, *best) {
			best = &moved
		}
	}
	return best, refusal
}

// Choose makes another plan the mission's, and moves the balance to where it is the best.
func (c *Controller) Choose(p model.Plan) {
	if study := c.review.study.Answer; study != nil {
		c.dropSearch()
		balanced := study.Balanced(c.Mission().Settings, p)
		c.Try(model.Together("Change the plan", model.ChangeSettings(balanced), model.Adopt(p)))
	}
}
