package model

import (
	"context"
	"errors"
	"math"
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
	if options.Time > 0 {
		options.Time = max(options.Time-preparing, options.Time/10, 1)
	}
	planOf := func(r solver.Result) Plan {
		plan := p.plan(r.Order, r.Score)
		plan.Bound, plan.Optimal = r.Bound, r.Optimal
		plan.Method, plan.Seed, plan.Stopped = r.Method, options.Seed, r.Stop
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

// Evaluate gives the figures for an order, which must hold each target once.
// The plan claims no bound and no proof.
func (m Mission) Evaluate(ctx context.Context, order []ID) (Plan, error) {
	p, err := m.problem(ctx)
	if err != nil {
		return Plan{}, err
	}
	index := m.positionsOf(p.targets)
	indices := make([]int, 0, len(order))
	for _, id := range order {
		if id > 0 && int(id) < len(index) && index[id] >= 0 {
			indices = append(indices, index[id])
			index[id] = -1
		}
	}
	if len(indices) != len(order) || len(order) != len(p.targets) {
		return Plan{}, errors.New("the order does not hold each target once")
	}
	return p.plan(indices, p.Score(indices)), nil
}

// problem is a mission as the solver sees it, and the way back from its numbers.
type problem struct {
	solver.Problem
	targets  []Place
	allVotes float64
}

func (m Mission) problem(ctx context.Context) (problem, error) {
	base, ok := m.Place(m.Base)
	if !ok {
		return problem{}, errors.New("the mission has no base; choose the place where the route starts and ends")
	}
	p := problem{targets: m.Targets()}
	var err error
	if p.Legs, err = m.legTable(ctx, append([]Place{base}, p.targets...)); err != nil {
		return problem{}, err
	}
	p.Votes = m.TallyOf(ctx, p.targets)
	for _, row := range p.Votes {
		for _, votes := range row {
			p.allVotes += votes
		}
	}
	p.Gamma = m.Settings.gamma(p.Problem)
	return p, ctx.Err()
}

func (p problem) plan(order []int, score solver.Score) Plan {
	plan := Plan{
		Objective: score.Objective, Utility: score.Utility, Cost: score.Cost, Distance: score.Cost,
		Gamma: p.Gamma, AllVotes: p.allVotes, Bound: math.Inf(1),
	}
	at := 0
	for _, i := range order {
		plan.Stops = append(plan.Stops, Stop{Target: p.targets[i].ID, Leg: p.Legs[at][i+1]})
		at = i + 1
	}
	if at != 0 {
		plan.Return = p.Legs[at][0]
	}
	return plan
}
