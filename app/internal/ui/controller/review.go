package controller

import (
	"context"
	"errors"

	"sortie/model"
)

// Inquiry is a question about the mission that is answered in the background.
type Inquiry[T any] struct {
	Answer T // so far
	Done   float64
	Err    error
	task   *Task
}

// Running reports whether more of the answer is to come.
func (q *Inquiry[T]) Running() bool { return q.task.Running() }

// Stop keeps the answer so far.
func (q *Inquiry[T]) Stop() { q.task.Stop() }

// Stopped reports whether it was stopped before it had the whole answer.
func (q *Inquiry[T]) Stopped() bool { return q.task != nil && !q.Running() && q.Done < 1 }

// Forget drops the answer, so that the question is asked afresh.
func (q *Inquiry[T]) Forget() {
	task := q.task
	*q = Inquiry[T]{}
	task.Drop()
}

// ask starts the work, unless it has been started. Its error stays with the answer.
func (q *Inquiry[T]) ask(c *Controller, work func(ctx context.Context, report func(T, float64)) (T, error)) *Inquiry[T] {
	if q.task != nil {
		return q
	}
	q.task = c.Start("Studying the plan", false, func(ctx context.Context, t *Task) (func(), error) {
		answer, err := work(ctx, func(answer T, done float64) {
			t.Post(func() {
				q.Answer, q.Done = answer, min(done, 0.99)
				c.notify(Reviewed)
			})
		})
		stopped := ctx.Err() != nil
		return func() {
			if q.Answer = answer; !stopped {
				q.Done, q.Err = 1, err
			}
			c.notify(Reviewed)
		}, nil
	})
	return q
}

// Why is the case for one stop's position.
type Why struct {
	Shifts []model.Shift
	First  *model.Plan // the best plan that starts with it; nil until it is found
	Proven bool
}

// review is what has been asked about the mission and its plan. Nothing is
// worked out until it is asked for.
type review struct {
	of    model.Mission
	study Inquiry[*model.Study]
	curve Inquiry[model.Curve]

	plan         *model.Plan // what the rest is about
	verdict      Inquiry[model.Verdict]
	alternatives Inquiry[[]model.Alternative]
	firmness     Inquiry[model.Firmness]
	why          Inquiry[Why]
	whyStop      int

	preview *model.Plan
}

// forgetOutdated drops the answers that an edit has made wrong.
func (c *Controller) forgetOutdated() {
	m, r := c.Mission(), &c.review
	if !m.Fits(r.of) || m.Base == 0 {
		r.of = m
		r.study.Forget()
		r.curve.Forget()
	}
	if r.preview = nil; m.Plan != r.plan || r.study.task == nil {
		r.plan = m.Plan
		r.verdict.Forget()
		r.alternatives.Forget()
		r.firmness.Forget()
		r.why.Forget()
	}
	if m.Plan != nil && !m.Plan.OutOfDate {
		c.Study() // so that a stop can be dragged at once
	}
}

// Study is what the other questions wait for.
func (c *Controller) Study() *Inquiry[*model.Study] {
	m := c.Mission()
	return c.review.study.ask(c, func(ctx context.Context, _ func(*model.Study, float64)) (*model.Study, error) { return m.Study(ctx) })
}

// Curve asks for the trade-off, once there is a study.
func (c *Controller) Curve() *Inquiry[model.Curve] {
	study, plan := c.Study().Answer, c.Mission().Plan
	if study == nil {
		return &c.review.curve
	}
	return c.review.curve.ask(c, func(ctx context.Context, report func(model.Curve, float64)) (model.Curve, error) {
		return study.TradeOff(ctx, plan, 0, report)
	})
}

// KnownCurve is the trade-off if it is complete, or else nil.
func (c *Controller) KnownCurve() model.Curve {
	if c.review.curve.Done < 1 {
		return nil
	}
	return c.review.curve.Answer
}

// askOfPlan asks once there is a current plan and a study.
func askOfPlan[T any](c *Controller, q *Inquiry[T], work func(context.Context, *model.Study, model.Plan, func(T, float64)) (T, error)) *Inquiry[T] {
	plan, err := c.Mission().CurrentPlan()
	study := c.review.study.Answer
	if err != nil || study == nil {
		return q
	}
	return q.ask(c, func(ctx context.Context, report func(T, float64)) (T, error) { return work(ctx, study, plan, report) })
}

// Verdict asks how the plan treats the votes.
func (c *Controller) Verdict() *Inquiry[model.Verdict] {
	return askOfPlan(c, &c.review.verdict, func(ctx context.Context, s *model.Study, p model.Plan, _ func(model.Verdict, float64)) (model.Verdict, error) {
		return s.Verdict(ctx, p), nil
	})
}

// Alternatives asks for other good plans.
func (c *Controller) Alternatives() *Inquiry[[]model.Alternative] {
	return askOfPlan(c, &c.review.alternatives,
		func(ctx context.Context, s *model.Study, p model.Plan, report func([]model.Alternative, float64)) ([]model.Alternative, error) {
			return s.Alternatives(ctx, p, report)
		})
}

// Firmness asks how the plan changes without each expert.
func (c *Controller) Firmness() *Inquiry[model.Firmness] {
	settings := c.Mission().Settings
	return askOfPlan(c, &c.review.firmness,
		func(ctx context.Context, s *model.Study, p model.Plan, report func(model.Firmness, float64)) (model.Firmness, error) {
			return s.Firmness(ctx, p, settings, report)
		})
}

// Why asks about the plan's stop at an index.
func (c *Controller) Why(stop int) *Inquiry[Why] {
	if r := &c.review; stop != r.whyStop {
		r.whyStop = stop
		r.why.Forget()
	}
	return askOfPlan(c, &c.review.why, func(ctx context.Context, s *model.Study, p model.Plan, report func(Why, float64)) (Why, error) {
		why := Why{Shifts: s.Shifts(p, stop)}
		report(why, 0.2)
		first, proven, err := s.BestWithFirst(ctx, p, stop)
		if err == nil {
			why.First, why.Proven = &first, proven
		}
		return why, err
	})
}

// Preview shows another plan in place of the mission's, until it is called with
// nil or the mission changes.
func (c *Controller) Preview(p *model.Plan) {
	if p != c.review.preview {
		c.review.preview = p
		c.notify(Searched)
	}
}

// Previewing reports whether Plan is one that is only being looked at.
func (c *Controller) Previewing() bool { return c.review.preview != nil }

// Moved is the plan with a stop taken from one index to another.
func (c *Controller) Moved(from, to int) (model.Plan, error) {
	plan, err := c.Mission().CurrentPlan()
	if err != nil {
		return plan, err
	} else if c.review.study.Answer == nil {
		return plan, errors.New("the legs are still being measured; try again in a moment")
	}
	return c.review.study.Answer.Moved(plan, from, to)
}

// Choose makes another plan the mission's, and moves the balance to where it is the best.
func (c *Controller) Choose(p model.Plan) {
	if study := c.review.study.Answer; study != nil {
		c.dropSearch()
		c.Try(model.Together("Change the plan", model.ChangeSettings(study.Balanced(c.Mission().Settings, p)), model.Adopt(p)))
	}
}
