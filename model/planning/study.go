package planning

import (
	"cmp"
	"context"
	"slices"
	"time"

	"sortie/model"
	"sortie/solver"
	"sortie/solver/search"
)

// Study is a mission with its legs measured and its votes counted, ready for
// questions about its plans. It is safe on several goroutines at once. The plans
// that its methods take must be current ones of a mission that it Fits.
type Study struct{ problem problem }

// NewStudy fails where Solve would before it searches.
func NewStudy(ctx context.Context, m model.Mission) (*Study, error) {
	p, err := newProblem(ctx, m)
	if err == nil {
		err = p.checkReach(ctx)
	}
	if err != nil {
		return nil, err
	}
	p.fingerprint = p.fingerprint.AtAnyBalance()
	return &Study{p}, nil
}

// Gamma is the worth of a vote under the mission's settings.
func (s *Study) Gamma() float64 { return s.problem.Gamma }

// GammaUnder is the worth of a vote under other settings.
func (s *Study) GammaUnder(settings model.Settings) float64 { return s.problem.gammaUnder(settings) }

// problemOf weighs votes as a plan does.
func (s *Study) problemOf(plan model.Plan) problem {
	p := s.problem
	p.Gamma = plan.Gamma
	return p
}

// rankingOf lists every target: those that a plan visits in its order, and then those left over.
func (s *Study) rankingOf(plan model.Plan) (ranking []int) {
	for _, stop := range plan.Stops {
		ranking = append(ranking, s.problem.index[stop.Target])
	}
	for _, left := range plan.LeftOver {
		ranking = append(ranking, s.problem.index[left.Target])
	}
	return ranking
}

func rankingIn(schedule solver.Schedule) []int {
	return slices.Concat(schedule.Order, schedule.LeftOver)
}

// The numbers of targets whose proof needs no time limit, in a plain mission and in any other.
const (
	surelyQuickPlain = 12
	surelyQuick      = 6
)

// optionsWithin are for a search that answers a question about a plan. It has a time limit unless it is surely quick.
func (p problem) optionsWithin(limit time.Duration) solver.Options {
	o := solver.Options{Seed: p.mission.Settings.Seed, Threads: p.mission.Settings.Threads}
	if len(p.Visits) > surelyQuickPlain || len(p.Visits) > surelyQuick && !p.mission.IsPlain() {
		o.Time = limit
	}
	return o
}

// search solves a changed problem from a solution, for at most some time.
func (s *Study) search(
	ctx context.Context, p solver.Problem, start solver.Solution, limit time.Duration,
) (solver.Result, error) {
	o := s.problem.optionsWithin(limit)
	o.Start = start
	result, err := search.Solve(ctx, straightToFirst(p), o)
	return result, cmp.Or(ctx.Err(), err)
}
