package model

import (
	"cmp"
	"context"
	"time"

	"sortie/model/internal/fingerprint"
	"sortie/solver"
)

// Study is a mission with its legs measured and its votes counted, ready for
// questions about its plans. It is safe on several goroutines at once. The plans
// that its methods take must be current ones of a mission that it Fits.
type Study struct {
	mission Mission
	problem problem
}

// Study fails where Solve would.
func (m Mission) Study(ctx context.Context) (*Study, error) {
	p, err := m.problem(ctx)
	if err != nil {
		return nil, err
	}
	// Its plans have gammas of their own, so Adopt ties them to the settings of that time.
	p.fingerprint.weighing = fingerprint.Sum{}
	return &Study{m, p}, nil
}

// Gamma is the worth of a vote under the mission's settings.
func (s *Study) Gamma() float64 { return s.problem.Gamma }

// problemOf weighs votes as a plan does.
func (s *Study) problemOf(plan Plan) problem {
	p := s.problem
	p.Gamma = plan.Gamma
	return p
}

func (s *Study) orderOf(plan Plan) []int { return s.problem.indicesOf(plan.Order()) }

// The numbers of targets whose proof needs no time limit, for one vehicle and for several.
const (
	surelyQuick      = 12
	surelyQuickFleet = 6
)

// search solves a changed problem from an order or some tours, for at most some time.
func (s *Study) search(
	ctx context.Context, p solver.Problem, start []int, tours []solver.Tour, limit time.Duration,
) (solver.Result, error) {
	settings := s.mission.Settings
	o := solver.Options{
		Seed: settings.Seed, Threads: settings.Threads, Start: start, StartTours: s.problem.forSolver(tours),
	}
	if len(start) > surelyQuick || p.Fleet != nil && len(start) > surelyQuickFleet {
		o.Time = limit
	}
	result, err := solver.Solve(ctx, p, o)
	if err := cmp.Or(ctx.Err(), err); err != nil {
		return result, err
	}
	result.Tours = s.problem.fromSolver(result.Tours)
	return result, nil
}
