package model

import (
	"context"
	"errors"
	"slices"
	"time"
)

// Firmness is how a plan changes when one expert at a time is left out.
type Firmness struct {
	// Ranges has, for each stop, its earliest and latest index in the plan and the trials.
	Ranges [][2]int
	Trials []Trial
}

// Trial is the best plan found without one expert.
type Trial struct {
	Expert     string
	Order      []ID
	Difference float64 // the share of pairs that it orders otherwise than the plan
	Proven     bool
}

// Firmness solves the mission without each counted ballot in turn, as settings
// would then weigh the votes. It starts from the plan, so a tie changes nothing.
// progress may be nil.
func (s *Study) Firmness(ctx context.Context, plan Plan, settings Settings, progress func(f Firmness, done float64)) (f Firmness, err error) {
	ballots := slices.DeleteFunc(slices.Clone(s.mission.Ballots), func(b Ballot) bool { return b.LeftOut || b.Kind == Corrections })
	own := s.problem.indicesOf(plan.Order())
	if len(ballots) < 2 || len(own) < 2 {
		return f, errors.New("this needs two or more experts, each with a ballot, and two or more targets")
	}
	for at := range own {
		f.Ranges = append(f.Ranges, [2]int{at, at})
	}
	for i, b := range ballots {
		without, err := s.mission.Apply(LeaveOutExpert(b.Expert, true))
		if err != nil {
			return f, err
		}
		p := s.problem
		p.Votes = without.TallyOf(ctx, p.targets)
		p.Gamma = settings.gamma(p.Problem)
		result, err := s.resolve(ctx, p.Problem, own, max(300*time.Millisecond, min(2*time.Second, 10*time.Second/time.Duration(len(ballots)))))
		if err != nil {
			return f, err
		}
		trial, position := Trial{Expert: b.Expert, Difference: difference(own, result.Order), Proven: result.Optimal}, positionsIn(result.Order)
		f.Ranges = slices.Clone(f.Ranges)
		for at, target := range own {
			trial.Order = append(trial.Order, p.targets[result.Order[at]].ID)
			f.Ranges[at] = [2]int{min(f.Ranges[at][0], position[target]), max(f.Ranges[at][1], position[target])}
		}
		if f.Trials = append(slices.Clip(f.Trials), trial); progress != nil {
			progress(f, float64(i+1)/float64(len(ballots)))
		}
	}
	return f, nil
}
