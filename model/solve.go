package model

import (
	"context"
	"errors"
	"fmt"
	"time"

	"sortie/model/internal/analysis"
	"sortie/model/internal/travel"
	"sortie/solver"
)

// Progress is a look at a solve that is still running.
type Progress struct {
	Best     Plan
	Done     float64 // estimated share of the run, from 0 to 1
	Activity solver.Activity
	// Generations samples the run so far; see solver.Result.
	Generations []solver.Activity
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
	if m.Plan != nil && m.IsUnderway() { // only then, so that otherwise a seed always gives the same plan
		options.Start = p.warmStart(*m.Plan)
		options.StartTours = p.warmTours(*m.Plan)
	}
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
		options.Progress = func(r solver.Result) {
			progress(Progress{Best: planOf(r), Done: r.Done, Activity: r.Activity, Generations: r.Generations})
		}
	}
	result, err := solver.Solve(ctx, p.Problem, options)
	if err != nil {
		return Plan{}, m.withAdvice(p, err)
	}
	return planOf(result), nil
}

// Evaluate gives the figures for an order, which must hold each target once, keep the rules
// and need no closed leg. The plan claims no bound and no proof. Several vehicles need EvaluateTours.
func (m Mission) Evaluate(ctx context.Context, order []ID) (Plan, error) {
	if m.hasFleet() {
		return Plan{}, errors.New("an order alone does not say which vehicle visits each target")
	}
	p, err := m.problem(ctx)
	if err != nil {
		return Plan{}, err
	}
	if indices := p.indicesOf(order); len(indices) == len(order) && len(order) == len(p.targets) {
		return p.evaluate(indices)
	}
	return Plan{}, errors.New("the order does not hold each target once")
}

// EvaluateTours is Evaluate for several vehicles, with a tour for each. Where the mission has an
// endurance, a tour with no Landings gets its cheapest ones.
func (m Mission) EvaluateTours(ctx context.Context, tours []Tour) (Plan, error) {
	if !m.hasFleet() || len(tours) != m.Vehicles() {
		return Plan{}, errors.New("there must be a tour for each of several vehicles")
	}
	p, err := m.problem(ctx)
	if err != nil {
		return Plan{}, err
	}
	var all []ID
	indexed := p.toursOf(tours)
	for vehicle, tour := range tours {
		all = append(all, tour.Targets...)
		if len(tour.Landings) == 0 {
			indexed[vehicle] = p.tourOf(vehicle, indexed[vehicle].Order)
		}
	}
	if len(all) != len(p.targets) || len(p.indicesOf(all)) != len(all) {
		return Plan{}, errors.New("the tours do not hold each target once")
	}
	return p.evaluateTours(indexed)
}

func (p problem) planOf(r solver.Result, seed int64) Plan {
	plan := p.plan(r.Order, p.fromSolver(r.Tours), r.Score)
	plan.Bound, plan.Optimal = r.Bound, r.Optimal
	plan.Method, plan.Seed, plan.Stopped = r.Method, seed, r.Stop
	plan.Elapsed, plan.ToBest = r.Elapsed, r.ToBest
	return plan
}

func (p problem) evaluate(indices []int) (Plan, error) {
	if rule, broken := analysis.BrokenRule(p.Problem, indices); broken {
		return Plan{}, p.ruleError(rule)
	}
	score := p.Score(indices)
	if travel.IsClosed(score.Cost) {
		return Plan{}, p.closedLegOf(indices)
	}
	return p.plan(indices, nil, score), nil
}

func (p problem) ruleError(rule [2]int) error {
	return fmt.Errorf("the rules put “%s” before “%s”", p.targets[rule[0]].Name, p.targets[rule[1]].Name)
}

// warmStart is an old plan's order, with the targets that it lacks at the end.
func (p problem) warmStart(old Plan) []int {
	order := old.Order()
	for _, t := range p.targets {
		order = append(order, t.ID)
	}
	return p.indicesOf(order)
}
