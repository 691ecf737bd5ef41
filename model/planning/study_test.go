package planning_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"sortie/model"
	"sortie/model/consensus"
	"sortie/model/planning"
)

// eachStudy runs a check on small solved missions, some with rules, weights and other ends.
func eachStudy(t *testing.T, check func(m model.Mission, s *planning.Study, plan model.Plan)) {
	t.Helper()
	for seed := range uint64(12) {
		m := scatteredMission(t, rand.New(rand.NewPCG(seed, 8)), []model.Frame{model.Planar, model.Geographic}[seed%2],
			6)
		rules := []model.Rules{{}, {Before: [][2]model.ID{{3, 2}}}, {Open: true, Last: 4}, {}}[seed%4]
		m, err := m.Apply(model.WeighExpert("A", 1+float64(seed%3)/2), model.SetRules(rules))
		if err != nil {
			t.Fatal(err)
		}
		plan, err := planning.Solve(t.Context(), m, nil)
		s, studyErr := planning.NewStudy(t.Context(), m)
		if err != nil || studyErr != nil {
			t.Fatal(err, studyErr)
		}
		check(m, s, plan)
	}
}

func same(a, b float64) bool { return math.Abs(a-b) <= 1e-8*(1+math.Abs(a)) }

func bestByHand(m model.Mission, gamma float64, allowed func([]model.ID) bool) float64 {
	best := math.Inf(-1)
	eachOrder(idsOf(m.Targets()), 0, func(order []model.ID) {
		if distance, utility, ok := byHand(m, order); ok && (allowed == nil || allowed(order)) {
			best = max(best, gamma*utility-distance)
		}
	})
	return best
}

func scoresAsItSays(m model.Mission, p model.Plan) bool {
	distance, utility, ok := byHand(m, p.Order())
	return ok && same(distance, p.Distance) && same(utility, p.Utility) && same(p.Gamma*utility-distance, p.Objective)
}

func TestEachPlanOfTheCurveIsWhatSolveGivesAtItsBalance(t *testing.T) {
	eachStudy(t, func(m model.Mission, s *planning.Study, plan model.Plan) {
		curve, err := s.TradeOff(t.Context(), &plan, 0, nil)
		if err != nil || !curve.Proven() || !same(curve[curve.BestAt(plan.Gamma)].Objective, plan.Objective) {
			t.Fatal(curve, err)
		}
		first, last := curve[0], curve[len(curve)-1]
		height := func(p model.Plan) float64 {
			return (p.Utility-first.Utility)/(last.Utility-first.Utility) - (p.Cost-first.Cost)/(last.Cost-first.Cost)
		}
		for _, p := range curve {
			m.Settings = s.Balanced(m.Settings, p)
			again, err := planning.Solve(t.Context(), m, nil)
			if err != nil || !scoresAsItSays(m, p) || !same(again.Gamma, p.Gamma) ||
				!same(again.Objective, p.Objective) {
				t.Errorf("the curve has %+v, and Solve gives %+v, %v", p, again, err)
			}
			if knee := curve.Knee(); knee >= 0 && height(p) > height(curve[knee])+1e-9 {
				t.Errorf("%+v stands above the knee", p)
			}
		}
		if !same(-first.Cost, bestByHand(m, 0, nil)) || !same(1e9*last.Utility-last.Cost, bestByHand(m, 1e9, nil)) {
			t.Errorf("the ends are %+v and %+v", first, last)
		}
	})
}

func TestTheVerdictCountsEachPair(t *testing.T) {
	eachStudy(t, func(m model.Mission, s *planning.Study, plan model.Plan) {
		v, order, overruled := s.Verdict(t.Context(), plan), plan.Order(), 0
		honoured := map[string]float64{}
		for i, a := range order {
			for _, b := range order[i+1:] {
				against := m.Votes(b, a) > m.Votes(a, b)
				if against {
					overruled++
				}
				if slices.Contains(v.Overruled,
					consensus.Contest{Earlier: b, Later: a, For: m.Votes(b, a), Against: m.Votes(a, b)}) != against ||
					consensus.Overrules(m, plan.Positions(), b, a) != against ||
					consensus.Overrules(m, plan.Positions(), a, b) {
					t.Errorf("%d before %d is misjudged", a, b)
				}
				for _, ballot := range m.Ballots {
					honoured[ballot.Expert] += m.BallotVotes(ballot, a, b) / 15
				}
			}
		}
		strongestFirst := slices.IsSortedFunc(v.Overruled, func(a, b consensus.Contest) int {
			return int(2 * (b.For - b.Against - a.For + a.Against))
		})
		if v.AllOverruled != overruled || len(v.Overruled) != overruled || !strongestFirst || len(v.Experts) != 3 ||
			slices.ContainsFunc(v.Experts, func(e consensus.ExpertShare) bool {
				return !same(e.Share,
					honoured[e.Expert])
			}) {
			t.Errorf("got %+v, want %d and %v", v, overruled, honoured)
		}
	})
}

func TestShiftsAndMovesByHandCostWhatTheySay(t *testing.T) {
	eachStudy(t, func(m model.Mission, s *planning.Study, plan model.Plan) {
		for from := range plan.Stops {
			for to, shift := range s.Shifts(plan, from) {
				distance, utility, ok := byHand(m,
					slices.Insert(slices.Delete(plan.Order(), from, from+1), to, plan.Order()[from]))
				changed, err := s.Moved(plan, planning.MoveBeside(plan, from, to))
				if shift.Forbidden == ok || (err == nil) != ok {
					t.Fatalf("%d to %d: %+v, %v", from, to, shift, err)
				} else if !ok {
					continue
				}
				back, _ := s.Moved(changed, planning.MoveBeside(changed, to, from))
				if !same(plan.Cost+shift.Effort, distance) || !same(plan.Utility+shift.Utility, utility) ||
					!scoresAsItSays(m, changed) ||
					changed.Optimal != (from == to) || (changed.ChangedFrom == nil) != (from == to) || !back.Optimal {
					t.Errorf("%d to %d: %+v, %+v", from, to, shift, changed)
				}
			}
		}
	})
}

func TestTheBestPlanWithAStopFirst(t *testing.T) {
	eachStudy(t, func(m model.Mission, s *planning.Study, plan model.Plan) {
		for index, id := range plan.Order() {
			want := bestByHand(m, plan.Gamma, func(order []model.ID) bool { return order[0] == id })
			got, proven, err := s.BestWithFirst(t.Context(), plan, index)
			if math.IsInf(want, -1) != (err != nil) || err == nil &&
				(!proven || got.Order()[0] != id || !same(got.Objective, want) || !scoresAsItSays(m, got)) {
				t.Errorf("got %+v, %v, want %v", got, err, want)
			}
		}
	})
}

func opposedShare(a, b []model.ID) (share float64) {
	for i, earlier := range a {
		for _, later := range a[i+1:] {
			if slices.Index(b, earlier) > slices.Index(b, later) {
				share += 1.0 / 15
			}
		}
	}
	return share
}

func TestFirmnessSolvesWithoutEachExpert(t *testing.T) {
	eachStudy(t, func(m model.Mission, s *planning.Study, plan model.Plan) {
		f, err := s.Firmness(t.Context(), plan, m.Settings, nil)
		if err != nil || len(f.Trials) != 3 {
			t.Fatal(f, err)
		}
		for _, trial := range f.Trials {
			without, _ := m.Apply(model.LeaveOutExpert(trial.Expert, true))
			got, err := planning.Evaluate(t.Context(), without, trial.Order)
			if err != nil || !trial.Proven || !same(got.Objective, bestByHand(without, got.Gamma, nil)) ||
				!same(trial.Difference, opposedShare(trial.Order, plan.Order())) {
				t.Errorf("got %+v, %v", trial, err)
			}
		}
		for at, id := range plan.Order() {
			taken := []int{at}
			for _, trial := range f.Trials {
				taken = append(taken, slices.Index(trial.Order, id))
			}
			if f.Ranges[at] != [2]int{slices.Min(taken), slices.Max(taken)} {
				t.Errorf("the range of %v is %v", taken, f.Ranges[at])
			}
		}
	})
}
