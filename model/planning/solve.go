package planning

import (
	"context"
	"errors"
	"slices"
	"time"

	"sortie/model"
	"sortie/solver"
	"sortie/solver/search"
)

// Progress is a look at a solve that is still running.
type Progress struct {
	Best     model.Plan
	Done     float64 // estimated share of the run, from 0 to 1
	Activity Activity
	// Generations samples the run so far; see solver.Result.
	Generations []Activity
}

// Activity is what a solve is doing: its phase, its latest generation and the share of its proof that is done.
type Activity = solver.Activity

// The phases of an Activity.
const (
	Searching = solver.Searching
	Bounding  = solver.Bounding
	Proving   = solver.Proving
)

// Solve finds a plan under the mission's settings. If ctx ends during the
// search, the best plan so far is returned; if it ends before there is any,
// ctx's error is. progress may be nil; otherwise it is called on another
// goroutine, at most ten times a second and once at the end.
func Solve(ctx context.Context, m model.Mission, progress func(Progress)) (model.Plan, error) {
	started := time.Now()
	p, err := newProblem(ctx, m)
	if err == nil {
		err = p.checkReach(ctx)
	}
	if err != nil {
		return model.Plan{}, err
	}
	preparing := time.Since(started)
	options := m.Settings.Options()
	if m.Plan != nil && m.IsUnderway() { // only then, so that otherwise a seed always gives the same plan
		options.Start = p.solutionOf(*m.Plan)
	}
	if options.Time > 0 {
		options.Time = max(options.Time-preparing, options.Time/10, 1)
	}
	planOf := func(r solver.Result) model.Plan {
		plan := p.foundPlan(r)
		plan.Elapsed += preparing
		plan.ToBest += preparing
		return plan
	}
	if progress != nil {
		options.Progress = func(r solver.Result) {
			progress(Progress{Best: planOf(r), Done: r.Done, Activity: r.Activity, Generations: r.Generations})
		}
	}
	result, err := search.Solve(ctx, straightToFirst(p.Problem), options)
	if err != nil {
		return model.Plan{}, p.withAdvice(ctx, err)
	}
	return planOf(result), nil
}

func (p problem) foundPlan(r solver.Result) model.Plan {
	plan := p.planOf(r.Schedule)
	plan.Bound, plan.Optimal = r.Bound, r.Optimal
	plan.Method, plan.Seed, plan.Stopped = r.Method, p.mission.Settings.Seed, r.Stop
	plan.Elapsed, plan.ToBest = r.Elapsed, r.ToBest
	return plan
}

// Evaluate times and scores the targets that each vehicle visits, in their order, with
// the best landings. It fails if they break a rule. The plan claims no bound and no proof.
func Evaluate(ctx context.Context, m model.Mission, orders ...[]model.ID) (model.Plan, error) {
	var given model.Plan
	for vehicle, order := range orders {
		f := model.Flight{Vehicle: vehicle}
		for _, id := range order {
			f.Visits = append(f.Visits, model.Visit{Number: 1, Place: model.Place{ID: id}})
		}
		given.Schedule = append(given.Schedule, f)
		given.Stops = append(given.Stops, make([]model.Stop, len(order))...)
	}
	return Retime(ctx, m, given)
}

// Retime is a plan's routes with their times and figures for the mission as it is now. The landings stay
// where they still can. The plan keeps its proof and its bound only if the problem is the same.
func Retime(ctx context.Context, m model.Mission, old model.Plan) (model.Plan, error) {
	p, err := newProblem(ctx, m)
	if err != nil {
		return model.Plan{}, err
	}
	return p.retime(old)
}

func (p problem) retime(old model.Plan) (model.Plan, error) {
	solution := p.solutionOf(old)
	schedule, err := p.Schedule(solution)
	if err != nil {
		for vehicle, route := range solution {
			solution[vehicle] = p.RouteOf(vehicle, slices.Concat(route...))
		}
		schedule, err = p.Schedule(solution)
	}
	if len(schedule.Order) != len(old.Stops) {
		return model.Plan{}, errors.New("the routes do not hold each target once")
	}
	if err != nil {
		return model.Plan{}, p.explain(err)
	}
	plan := p.planOf(schedule)
	plan.Method, plan.Seed, plan.Stopped = old.Method, old.Seed, old.Stopped
	plan.Elapsed, plan.ToBest = old.Elapsed, old.ToBest
	if old.SolvedFor.Problem() == plan.SolvedFor.Problem() {
		plan.Bound, plan.Optimal = old.Bound, old.Optimal
	} else if plan.Stopped == solver.Proven {
		plan.Stopped = solver.Settled
	}
	if old.ChangedFrom != nil {
		original, err := p.retime(*old.ChangedFrom)
		plan.ChangedFrom = &original
		return plan, err
	}
	return plan, nil
}
