package planning

import (
	"context"
	"errors"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/internal/analysis"
)

// Verdict is how a plan treats the votes; see consensus.Judge.
func (s *Study) Verdict(ctx context.Context, plan model.Plan) consensus.Verdict {
	return consensus.Judge(ctx, s.problem.mission, s.problem.Votes, plan)
}

// Firmness is how a plan changes when one expert at a time is left out.
type Firmness struct {
	// Ranges has, for each stop, its earliest and latest index in the plan and the trials.
	Ranges [][2]int
	Trials []Trial
}

// Trial is the best plan found without one expert.
type Trial struct {
	Expert     string
	Order      []model.ID
	Difference float64 // the share of pairs that it orders otherwise than the plan
	Proven     bool

	ranking []int
}

// Firmness solves the mission without each counted ballot in turn, as settings
// would then weigh the votes. It starts from the plan, so a tie changes nothing.
// progress may be nil.
func (s *Study) Firmness(
	ctx context.Context, plan model.Plan, settings model.Settings, progress func(f Firmness, done float64),
) (f Firmness, err error) {
	uncounted := func(b model.Ballot) bool { return b.LeftOut || b.Kind == model.Corrections }
	ballots, own := slices.DeleteFunc(slices.Clone(s.problem.mission.Ballots), uncounted), s.rankingOf(plan)
	if len(ballots) < 2 || len(own) < 2 {
		return f, errors.New("this needs two or more experts, each with a ballot, and two or more targets")
	}
	for at := range own {
		f.Ranges = append(f.Ranges, [2]int{at, at})
	}
	limit := max(300*time.Millisecond, min(2*time.Second, 10*time.Second/time.Duration(len(ballots))))
	for i, b := range ballots {
		trial, err := s.trialWithout(ctx, b.Expert, plan, settings, limit)
		if err != nil {
			return f, err
		}
		// progress may still be reading the old lists.
		f.Trials = append(slices.Clip(f.Trials), trial)
		f.Ranges = slices.Clone(f.Ranges)
		position := analysis.Positions(trial.ranking)
		for at, target := range own {
			f.Ranges[at] = [2]int{min(f.Ranges[at][0], position[target]), max(f.Ranges[at][1], position[target])}
		}
		if progress != nil {
			progress(f, float64(i+1)/float64(len(ballots)))
		}
	}
	return f, nil
}

func (s *Study) trialWithout(
	ctx context.Context, expert string, plan model.Plan, settings model.Settings, limit time.Duration,
) (Trial, error) {
	without, err := s.problem.mission.Apply(model.LeaveOutExpert(expert, true))
	if err != nil {
		return Trial{}, err
	}
	p, own := s.problem, s.rankingOf(plan)
	p.Votes = without.TallyOf(ctx, p.targets)
	p.Gamma = p.gammaUnder(settings)
	result, err := s.search(ctx, p.Problem, p.solutionOf(plan), limit)
	if err != nil {
		return Trial{}, err
	}
	return Trial{
		Expert: expert, Order: p.idsOf(result.Order), Proven: result.Optimal,
		Difference: analysis.KendallDistance(own, rankingIn(result.Schedule)), ranking: rankingIn(result.Schedule),
	}, nil
}
