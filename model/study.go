package model

import (
	"context"
	"slices"
	"time"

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
	return &Study{m, p}, nil
}

// Fits reports cheaply whether two states of a mission surely have the same
// places, legs, votes and rules, so that a Study of one serves the other.
func (m Mission) Fits(o Mission) bool {
	return m.HasSameVotes(o) && slices.Equal(m.Places, o.Places) && m.Frame == o.Frame && m.Legs == o.Legs && m.Rules.equal(o.Rules) &&
		len(m.Zones) == len(o.Zones) && (len(m.Zones) == 0 || &m.Zones[0] == &o.Zones[0]) && m.Margin == o.Margin &&
		m.Underway == o.Underway && m.Flying.fliesLike(o.Flying)
}

// problemOf weighs votes as a plan does.
func (s *Study) problemOf(plan Plan) problem {
	p := s.problem
	p.Gamma = plan.Gamma
	return p
}

// surelyQuick is the number of targets whose proof needs no time limit.
const surelyQuick = 12

// resolve searches a changed problem from an order, for at most some time.
func (s *Study) resolve(ctx context.Context, p solver.Problem, start []int, limit time.Duration) (solver.Result, error) {
	o := solver.Options{Seed: s.mission.Settings.Seed, Threads: s.mission.Settings.Threads, Start: start}
	if len(start) > surelyQuick {
		o.Time = limit
	}
	result, err := solver.Solve(ctx, p, o)
	if ctx.Err() != nil {
		return result, ctx.Err()
	}
	return result, err
}

// Gamma is the worth of a vote under the mission's settings.
func (s *Study) Gamma() float64 { return s.problem.Gamma }
