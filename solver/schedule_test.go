package solver_test

import (
	"errors"
	"math"
	"slices"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

var none = math.Inf(1)

// onALine has the base at 0.
func onALine(vehicles int, limit float64, targets ...float64) solver.Problem {
	at := append([]float64{0}, targets...)
	legs := generate.Square(len(at), func(i, j int) float64 { return math.Abs(at[i] - at[j]) })
	return generate.WithFleet(generate.OneRoute(legs, nil), vehicles, 0, limit)
}

func TestVehiclesAreJudgedByTheClock(t *testing.T) {
	p := onALine(3, none, 10, 20, -10, -15)
	p.Visits[2].Stay = 6
	p.Votes, p.Gamma = solver.Matrix{{0, 0, 1, 0}, {0, 0, 0, 2}, {0, 0, 0, 0}, {0, 4, 0, 0}}, 1
	// The first two arrive together at 10, and then at 21 and 20. They are done at 36, 40 and 0.
	s, err := p.Schedule(solver.Solution{{{2, 3}}, {{0, 1}}, nil})
	cost := 30 + 40 + 0.9*(4+40)
	if err != nil || !slices.Equal(s.Order, []int{2, 0, 1, 3}) || s.Utility != 2 || !oracle.Same(s.Cost, cost) {
		t.Errorf("got %+v, %v", s, err)
	}
}

func TestAVehicleWaitsOnTheGroundBeforeAFlightAndElseInTheAir(t *testing.T) {
	p := onALine(1, 100, 10, 20, -30, 99)
	p.Speed, p.Votes = 2, solver.Matrix{{0, 0, 0, 1}, {0, 0, 0, 0}, {0, 0, 0, 0}, {8, 0, 0, 0}}
	p.Visits[0].NotBefore, p.Visits[1].NotBefore, p.Visits[3].Must = 50, 70, false
	v := &p.Vehicles[0]
	v.Climb, v.Descent, v.Turnaround, v.Slowing = 3, 4, 5, 1
	s, err := p.Schedule(solver.Solution{{{0, 1}, {2}}})
	stop := func(target int, arrival, start float64) solver.Stop {
		return solver.Stop{Target: target, Arrival: arrival, Start: start, Leave: start}
	}
	want := []solver.Flight{
		{From: 4, To: 4, TakeOff: 36, End: 94, Stops: []solver.Stop{stop(0, 50, 50), stop(1, 61, 70)}},
		{From: 4, To: 4, TakeOff: 99, End: 167, Stops: []solver.Stop{stop(2, 133, 133)}},
	}
	same := func(a, b solver.Flight) bool {
		return a.To == b.To && a.TakeOff == b.TakeOff && a.End == b.End && slices.Equal(a.Stops, b.Stops)
	}
	if err != nil || !slices.EqualFunc(s.Flights, want, same) || !slices.Equal(s.LeftOver, []int{3}) {
		t.Errorf("got %+v, %v", s, err)
	}
	if s.Worth != 3 || s.Utility != 1 || s.Cost != 2*(167-3*1-3-4) {
		t.Errorf("got %+v", s.Score)
	}
}

func TestEachViolationIsNamed(t *testing.T) {
	type problem = *solver.Problem
	type violation = solver.Violation
	for _, c := range []struct {
		spoil func(problem)
		want  violation
	}{
		{func(p problem) { p.Legs[0][0][1] = none },
			violation{Kind: solver.ClosedLeg, Target: 1, Other: 0}},
		{func(p problem) { p.Vehicles[0].FirstLimit = 35 },
			violation{Kind: solver.OverLimit, Target: 1, Seconds: 5}},
		{func(p problem) { p.Visits[1].Due = 18 },
			violation{Kind: solver.Late, Target: 1, Seconds: 2}},
		{func(p problem) { p.Vehicles[0].Until = 79 },
			violation{Kind: solver.AfterEnd, Target: -1, Seconds: 1}},
		{func(p problem) { p.Vehicles[0].Serves = []bool{true, true, false, true} },
			violation{Kind: solver.NotServed, Target: 2}},
		{func(p problem) { p.Before = [][2]int{{1, 0}} },
			violation{Kind: solver.BrokenRule, Target: 1, Other: 0, Seconds: 10}},
		{func(p problem) { p.Before = [][2]int{{3, 0}} },
			violation{Kind: solver.BrokenRule, Target: 3, Other: 0}},
		{func(p problem) { p.Visits[2].First = true },
			violation{Kind: solver.NotFirst, Target: 2}},
		{func(p problem) { p.Visits[1].Last = true },
			violation{Kind: solver.NotLast, Target: 1}},
		{func(p problem) { p.Visits[3].Must = true },
			violation{Kind: solver.MissedMust, Vehicle: -1, Target: 3}},
		{func(p problem) { p.Vehicles[0].FirstLimit = 80 },
			violation{Kind: solver.NeedlessLanding, Target: 2}},
		{func(p problem) { p.Vehicles = slices.Repeat(p.Vehicles, 2) },
			violation{Kind: solver.Malformed, Vehicle: -1, Target: -1}},
	} {
		p := onALine(1, 40, 10, 20, -20, 99)
		p.Visits[3].Must = false
		c.spoil(&p)
		s, err := p.Schedule(solver.Solution{{{0, 1}, {2}}})
		var got *solver.Violation
		if !errors.As(err, &got) || *got != c.want || len(s.Order) != 3 {
			t.Errorf("got %+v, want %+v", s, c.want)
		}
	}
}

func TestFirstGoesToTheVehicleThatIsThereSoonestAndHoldsUpNoOther(t *testing.T) {
	p := onALine(2, none, 10, 50)
	p.Visits[1].First, p.Vehicles[0].Ready = true, 1
	if _, err := p.Schedule(solver.Solution{{{0}}, {{1}}}); err != nil {
		t.Error(err)
	}
	if _, err := p.Schedule(solver.Solution{{{1}}, {{0}}}); err == nil {
		t.Error("the later vehicle may take it")
	}
	p.Vehicles[1].Until = 99 // too soon to be back
	if _, err := p.Schedule(solver.Solution{{{1}}, {{0}}}); err != nil {
		t.Error(err)
	}
}

func TestScheduleAndRouteOfAgreeWithTheOracle(t *testing.T) {
	allowedCount := 0
	for seed := range int64(2000) {
		rng := random.New(seed, 0)
		p := oracle.DrawDay(oracle.Draw(rng, 1, 5), rng, 1)
		order, least := rng.Perm(len(p.Visits)), none
		for landings := range 2 << len(order) {
			solution := solver.Solution{oracle.WithLandings(order, landings)}
			want, _, allowed := oracle.Judge(p, solution)
			got, err := p.Schedule(solution)
			if allowed != (err == nil) || allowed && !oracle.Same(got.Cost, want.Cost) {
				t.Fatalf("seed %d: %v has %+v, want %+v", seed, solution, got, want)
			}
			if allowed {
				least = min(least, want.Cost)
				allowedCount++
			}
		}
		mayWait := slices.ContainsFunc(p.Visits, func(v solver.Visit) bool { return v.NotBefore > 0 })
		got, err := p.Schedule(solver.Solution{p.RouteOf(0, order)})
		if least < none && !mayWait && (err != nil || !oracle.Same(got.Cost, least)) {
			t.Fatalf("seed %d: the landings give %+v, and the best a cost of %v", seed, got, least)
		}
	}
	if allowedCount < 500 {
		t.Errorf("only %d solutions were allowed", allowedCount)
	}
}
