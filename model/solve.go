package model

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"sortie/model/internal/analysis"
	"sortie/model/internal/travel"
	"sortie/solver"
)

// Progress is a look at a solve that is still running.
type Progress struct {
	Best Plan
	Done float64 // estimated share of the run, from 0 to 1
}

// Solve finds a plan under the mission's settings. If ctx ends during the
// search, the best plan so far is returned; if it ends before there is any,
// ctx's error is. progress may be nil; otherwise it is called on another
// goroutine, at most ten times a second and once at the end.
func (m Mission) Solve(ctx context.Context, progress func(Progress)) (Plan, error) {
	started := time.Now()
	p, err := m.problem(ctx)
	if err != nil {
		return Plan{}, err
	}
	preparing := time.Since(started)
	options := m.Settings.options()
	options.Start = m.warmStart(p)
	if options.Time > 0 {
		options.Time = max(options.Time-preparing, options.Time/10, 1)
	}
	planOf := func(r solver.Result) Plan {
		plan := p.planOf(r, options.Seed)
		plan.Elapsed += preparing
		plan.ToBest += preparing
		return plan
	}
	if progress != nil {
		options.Progress = func(r solver.Result) { progress(Progress{planOf(r), r.Done}) }
	}
	result, err := solver.Solve(ctx, p.Problem, options)
	if err != nil {
		return Plan{}, m.withAdvice(err)
	}
	return planOf(result), nil
}

// Evaluate gives the figures for an order, which must hold each target once, keep the rules
// and need no closed leg. The plan claims no bound and no proof.
func (m Mission) Evaluate(ctx context.Context, order []ID) (Plan, error) {
	p, err := m.problem(ctx)
	if err != nil {
		return Plan{}, err
	}
	if indices := p.indicesOf(order); len(indices) == len(order) && len(order) == len(p.targets) {
		return p.evaluate(indices)
	}
	return Plan{}, errors.New("the order does not hold each target once")
}

func (p problem) planOf(r solver.Result, seed int64) Plan {
	plan := p.plan(r.Order, r.Score)
	plan.Bound, plan.Optimal = r.Bound, r.Optimal
	plan.Method, plan.Seed, plan.Stopped = r.Method, seed, r.Stop
	plan.Elapsed, plan.ToBest = r.Elapsed, r.ToBest
	return plan
}

func (p problem) evaluate(indices []int) (Plan, error) {
	if rule, broken := analysis.BrokenRule(p.Problem, indices); broken {
		return Plan{}, fmt.Errorf("the rules put “%s” before “%s”", p.targets[rule[0]].Name, p.targets[rule[1]].Name)
	}
	score := p.Score(indices)
	if travel.IsClosed(score.Cost) {
		return Plan{}, p.closedLegOf(indices)
	}
	return p.plan(indices, score), nil
}

// warmStart is the old plan's order, with the targets that it lacks at the end.
// It is for replanning only, so that otherwise a seed always gives the same plan.
func (m Mission) warmStart(p problem) []int {
	replanning := m.Underway != (Underway{}) || slices.ContainsFunc(m.Places, func(p Place) bool { return p.Visited })
	if m.Plan == nil || !replanning {
		return nil
	}
	order := m.Plan.Order()
	for _, t := range p.targets {
		order = append(order, t.ID)
	}
	return p.indicesOf(order)
}
