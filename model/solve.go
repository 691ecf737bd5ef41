package model

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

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
	if options.Start = m.warmStart(p); options.Time > 0 {
		options.Time = max(options.Time-preparing, options.Time/10, 1)
	}
	planOf := func(r solver.Result) Plan {
		plan := p.planOf(r, options.Seed)
		plan.Elapsed, plan.ToBest = preparing+r.Elapsed, preparing+r.ToBest
		return plan
	}
	if progress != nil {
		options.Progress = func(r solver.Result) { progress(Progress{planOf(r), r.Done}) }
	}
	result, err := solver.Solve(ctx, p.Problem, options)
	if err != nil {
		return Plan{}, err
	}
	return planOf(result), nil
}

// Evaluate gives the figures for an order, which must hold each target once and keep the rules.
// The plan claims no bound and no proof.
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
	plan.Method, plan.Seed, plan.Stopped, plan.Elapsed, plan.ToBest = r.Method, seed, r.Stop, r.Elapsed, r.ToBest
	return plan
}

func (p problem) evaluate(indices []int) (Plan, error) {
	if rule, broken := p.brokenRule(indices); broken {
		return Plan{}, fmt.Errorf("the rules put “%s” before “%s”", p.targets[rule[0]].Name, p.targets[rule[1]].Name)
	}
	return p.plan(indices, p.Score(indices)), nil
}

func (p problem) brokenRule(order []int) (rule [2]int, broken bool) {
	position := positionsIn(order)
	for _, rule := range p.Before {
		if position[rule[0]] > position[rule[1]] {
			return rule, true
		}
	}
	return rule, false
}

// warmStart is the old plan's order, with the targets that it lacks at the end.
// It is for replanning only, so that otherwise a seed always gives the same plan.
func (m Mission) warmStart(p problem) []int {
	if m.Plan == nil || m.Underway == (Underway{}) && !slices.ContainsFunc(m.Places, func(p Place) bool { return p.Visited }) {
		return nil
	}
	order := m.Plan.Order()
	for _, t := range p.targets {
		order = append(order, t.ID)
	}
	return p.indicesOf(order)
}
