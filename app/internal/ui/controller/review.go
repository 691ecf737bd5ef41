package controller

import (
	"context"

	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/planning"
)

// Inquiry is an analysis of the mission that runs in the background, and keeps its answer until an
// edit outdates it.
type Inquiry[T any] struct {
	Answer T       // so far
	Done   float64 // progress, from 0 to 1
	Err    error
	task   *Task
}

// progress reports the answer so far, and the share of the work that is done.
type progress[T any] = func(answer T, done float64)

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
func (q *Inquiry[T]) ask(c *Controller, work func(context.Context, progress[T]) (T, error)) *Inquiry[T] {
	if q.task != nil {
		return q
	}
	q.task = c.Start("Studying the plan", false, func(ctx context.Context, t *Task) (func(), error) {
		answer, err := work(ctx, func(answer T, done float64) {
			t.Post(func() {
				q.Answer = answer
				q.Done = min(done, 0.99)
				c.notify(Reviewed)
			})
		})
		stopped := ctx.Err() != nil
		return func() {
			q.Answer = answer
			if !stopped {
				q.Done, q.Err = 1, err
			}
			c.notify(Reviewed)
		}, nil
	})
	return q
}

// Why explains one stop's position: what moving it would change, and what visiting it first would
// cost.
type Why struct {
	Shifts []planning.Shift
	First  *model.Plan // the best plan that starts with it; nil until it is found
	Proven bool
}

// review is what has been asked about the mission and its plan. Nothing is
// worked out until it is asked for.
type review struct {
	of    model.Mission
	study Inquiry[*planning.Study]
	curve Inquiry[planning.Curve]

	sketch   Inquiry[planning.Curve]
	solved   []model.Plan   // the solver's plans that the mission has had since the study began
	frontier planning.Curve // made when it is first asked for after a change

	plan     *model.Plan // what the rest is about
	verdict  Inquiry[consensus.Verdict]
	firmness Inquiry[planning.Firmness]
	why      Inquiry[Why]
	whyStop  int

	preview *model.Plan
}

// forgetOutdated drops the answers that an edit has made wrong.
func (c *Controller) forgetOutdated() {
	m := c.Mission()
	r := &c.review
	if !m.Fits(r.of) || m.Base == 0 {
		r.of = m
		r.study.Forget()
		r.curve.Forget()
		r.sketch.Forget()
		r.solved = nil
	}
	r.preview = nil
	if m.Plan != r.plan || r.study.task == nil {
		r.plan = m.Plan
		r.verdict.Forget()
		r.firmness.Forget()
		r.why.Forget()
		if p := m.Plan; p != nil && !p.OutOfDate && p.ChangedFrom == nil {
			r.solved = append(r.solved, *p)
		}
	}
	if m.Plan != nil && !m.Plan.OutOfDate {
		c.Study() // so that a stop can be dragged at once
	}
}

// Study starts measuring the legs and tallying the votes, which every other inquiry needs first.
func (c *Controller) Study() *Inquiry[*planning.Study] {
	m := c.Mission()
	return c.review.study.ask(c, func(ctx context.Context, _ func(*planning.Study, float64)) (*planning.Study, error) {
		return planning.NewStudy(ctx, m)
	})
}

// Curve asks for the trade-off, once there is a study.
func (c *Controller) Curve() *Inquiry[planning.Curve] {
	study, plan := c.Study().Answer, c.Mission().Plan
	if study == nil {
		return &c.review.curve
	}
	return c.review.curve.ask(c, func(ctx context.Context, report progress[planning.Curve]) (planning.Curve, error) {
		return study.TradeOff(ctx, plan, 0, report)
	})
}

// KnownCurve is the trade-off if it is complete, or else nil.
func (c *Controller) KnownCurve() planning.Curve {
	if c.review.curve.Done < 1 {
		return nil
	}
	return c.review.curve.Answer
}

// askOfPlan asks once there is a current plan and a study.
func askOfPlan[T any](
	c *Controller, q *Inquiry[T], work func(context.Context, *planning.Study, model.Plan, progress[T]) (T, error),
) *Inquiry[T] {
	plan, err := c.Mission().CurrentPlan()
	study := c.review.study.Answer
	if err != nil || study == nil {
		return q
	}
	return q.ask(c, func(ctx context.Context, report progress[T]) (T, error) {
		return work(ctx, study, plan, report)
	})
}

// Verdict asks how the plan treats the votes.
func (c *Controller) Verdict() *Inquiry[consensus.Verdict] {
	type answer = consensus.Verdict
	work := func(ctx context.Context, s *planning.Study, p model.Plan, _ progress[answer]) (answer, error) {
		return s.Verdict(ctx, p), nil
	}
	return askOfPlan(c, &c.review.verdict, work)
}

// Firmness asks how the plan changes without each expert.
func (c *Controller) Firmness() *Inquiry[planning.Firmness] {
	settings := c.Mission().Settings
	type answer = planning.Firmness
	work := func(ctx context.Context, s *planning.Study, p model.Plan, report progress[answer]) (answer, error) {
		return s.Firmness(ctx, p, settings, report)
	}
	return askOfPlan(c, &c.review.firmness, work)
}

// Why asks about the plan's stop at an index.
func (c *Controller) Why(stop int) *Inquiry[Why] {
	if r := &c.review; stop != r.whyStop {
		r.whyStop = stop
		r.why.Forget()
	}
	work := func(ctx context.Context, s *planning.Study, p model.Plan, report progress[Why]) (Why, error) {
		why := Why{Shifts: s.Shifts(p, stop)}
		report(why, 0.2)
		first, proven, err := s.BestWithFirst(ctx, p, stop)
		if err == nil {
			why.First, why.Proven = &first, proven
		}
		return why, err
	}
	return askOfPlan(c, &c.review.why, work)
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
