package planning

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"slices"
	"time"

	"sortie/model"
	"sortie/model/internal/analysis"
	"sortie/model/wording"
	"sortie/solver"
)

// Move takes a target to a position among a vehicle's stops. Both count from 0, and any beyond the end is the end.
type Move struct {
	Target            model.ID
	Vehicle, Position int
}

// MoveBeside is the move by which the stop at one index takes another's turn: onto that
// one's vehicle, just before it if it is earlier in the plan, and else just after it.
func MoveBeside(plan model.Plan, from, to int) Move {
	move := Move{Target: plan.Stops[from].Target, Vehicle: plan.Stops[to].Vehicle}
	for i, stop := range plan.Stops[:to+1] {
		if stop.Vehicle == move.Vehicle && i != from && (i < to || to > from) {
			move.Position++
		}
	}
	return move
}

// Moved is the plan after a move, as changed by hand. The vehicles
// concerned land where that is best. The error says what forbids the move.
func (s *Study) Moved(plan model.Plan, move Move) (model.Plan, error) {
	p := s.problem
	switch {
	case p.targetOf(move.Target) < 0 || move.Position < 0:
		return model.Plan{}, errors.New("the plan has no such stop")
	case move.Vehicle < 0 || move.Vehicle >= len(p.mission.Vehicles):
		return model.Plan{}, fmt.Errorf("there is no vehicle %d", move.Vehicle+1)
	case !slices.Contains(p.team, move.Vehicle):
		return model.Plan{}, fmt.Errorf("%s is withdrawn or spare", wording.Vehicle(p.mission, move.Vehicle))
	}
	return s.byHand(plan, p.moved(p.solutionOf(plan), move))
}

func (p problem) moved(solution solver.Solution, move Move) solver.Solution {
	solution, target := slices.Clone(solution), p.targetOf(move.Target)
	for i, route := range solution {
		old := slices.Concat(route...)
		order := slices.DeleteFunc(slices.Clone(old), func(other int) bool { return other == target })
		if p.team[i] == move.Vehicle {
			order = slices.Insert(order, min(move.Position, len(order)), target)
		}
		if !slices.Equal(order, old) {
			solution[i] = p.RouteOf(i, order)
		}
	}
	return solution
}

// byHand marks another solution as changed by hand. If it is the solver's own, it gives that plan back.
func (s *Study) byHand(plan model.Plan, solution solver.Solution) (model.Plan, error) {
	if plan.ChangedFrom != nil {
		plan = *plan.ChangedFrom
	}
	p := s.problemOf(plan)
	schedule, err := p.Schedule(solution)
	if err != nil {
		return model.Plan{}, p.explain(err)
	}
	changed := p.planOf(schedule)
	if slices.Equal(changed.Stops, plan.Stops) && changed.Cost >= plan.Cost*(1-1e-12) {
		return plan, nil
	}
	changed.ChangedFrom = &plan
	changed.Bound = max(plan.Bound, changed.Objective)
	changed.Method = plan.Method
	changed.Seed = plan.Seed
	return changed, nil
}

// Shift is what moving one stop to another position would change.
type Shift struct {
	Effort, Utility float64 // more than the plan's; see wording.EffortOf
	Forbidden       bool
	Why             string // it is forbidden, in a few words
}

var briefViolations = map[solver.ViolationKind]string{
	solver.ClosedLeg: "a leg is closed", solver.OverLimit: "beyond the endurance", solver.Late: "misses a due time",
	solver.AfterEnd: "past the end", solver.NotServed: "that vehicle cannot",
}

// Shifts has one for each MoveBeside of the stop at an index. It takes O(n² log n), and O(n³) at worst with flights.
func (s *Study) Shifts(plan model.Plan, from int) []Shift {
	p, own := s.problem, s.rankingOf(plan)
	votes, solution := p.Votes, p.solutionOf(plan)
	p.Votes = nil // counting only those that change is quicker
	effortOf := func(schedule solver.Schedule) (finish float64) {
		for _, f := range schedule.Flights {
			finish = max(finish, f.End)
		}
		if wording.MeasuresTime(p.mission) {
			return finish
		}
		return finish * p.Speed
	}
	before, _ := p.Schedule(solution) // the plan is current
	shifts := make([]Shift, len(plan.Stops))
	for to := range shifts {
		after, err := p.Schedule(p.moved(solution, MoveBeside(plan, from, to)))
		shifts[to] = Shift{Utility: analysis.VotesGained(votes, own, rankingIn(after)), Forbidden: err != nil}
		if violation, is := errors.AsType[*solver.Violation](err); is {
			shifts[to].Why = cmp.Or(briefViolations[violation.Kind], "against the rules")
		} else if err == nil {
			shifts[to].Effort = effortOf(after) - effortOf(before)
		}
	}
	return shifts
}

// BestWithFirst searches for the best plan that visits the stop at an
// index first, and reports whether no other such plan can be better.
func (s *Study) BestWithFirst(ctx context.Context, plan model.Plan, index int) (model.Plan, bool, error) {
	p, first := s.problemOf(plan), s.rankingOf(plan)[index]
	if i := slices.IndexFunc(p.Before, func(rule [2]int) bool { return rule[1] == first }); i >= 0 {
		return model.Plan{}, false, fmt.Errorf("the rules put “%s” before it", p.targets[p.Before[i][0]].Name)
	}
	if i := slices.IndexFunc(p.Visits, func(v solver.Visit) bool { return v.First }); i >= 0 && i != first {
		return model.Plan{}, false, fmt.Errorf("the rules put “%s” first", p.targets[i].Name)
	}
	if p.Visits[first].Last && len(p.Visits) > 1 {
		return model.Plan{}, false, errors.New("the rules put it last")
	}
	p.Visits = slices.Clone(p.Visits)
	p.Visits[first].First, p.Visits[first].Must = true, true
	result, err := s.search(ctx, p.Problem, p.solutionOf(plan), 2*time.Second)
	if err != nil {
		return model.Plan{}, false, err
	}
	best, err := s.byHand(plan, result.Solution)
	return best, result.Optimal, err
}
