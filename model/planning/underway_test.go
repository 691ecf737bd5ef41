package planning_test

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
)

func TestTickingOffMovesEveryVehicle(t *testing.T) {
	f, a := model.New(model.Planar).Flying, model.NewAircraft()
	a.Speed, a.Endurance, a.Turnaround = 1, time.Minute, model.Set(10*time.Second)
	m := pair(t, flying(f, a))
	m = missiontest.Must(t, m, planning.TickOff(m, school))
	// The first is over School. The second is 1 s short of Dam, and goes on from there.
	first := model.State{Located: true, At: model.Position{X: 0, Y: 3}, Over: school,
		Left: 57 * time.Second, Elapsed: 3 * time.Second}
	second := model.State{Located: true, At: model.Position{X: 4, Y: 0}, Over: dam,
		Left: 56 * time.Second, Elapsed: 4 * time.Second}
	if m.Now != 3*time.Second || m.Vehicle(0).State != first || m.Vehicle(1).State != second {
		t.Errorf("at %v: %+v and %+v", m.Now, m.Vehicle(0).State, m.Vehicle(1).State)
	}
	// What its crew reads now is 1 s more than it has at Dam.
	if read := missiontest.Must(t, m, model.SetEnduranceLeft(1,
		30*time.Second)); m.EnduranceLeft(1) != 57*time.Second ||
		read.Vehicle(1).State.Left != 29*time.Second || read.EnduranceLeft(1) != 30*time.Second {
		t.Errorf("got %+v", read.Vehicle(1).State)
	}
	// By the time of Mill the first has landed, at 6 s, and has a new battery 10 s later.
	m = missiontest.Must(t, m, planning.TickOff(m, dam, mill))
	first = model.State{Elapsed: 16 * time.Second, FlightsOver: 1}
	second = model.State{Located: true, At: model.Position{X: 4, Y: 3}, Over: mill,
		Left: 53 * time.Second, Elapsed: 7 * time.Second}
	if m.Now != 7*time.Second || m.Vehicle(0).State != first || m.Vehicle(1).State != second {
		t.Errorf("at %v: %+v and %+v", m.Now, m.Vehicle(0).State, m.Vehicle(1).State)
	}
	if _, err := m.Apply(model.SetEnduranceLeft(0, time.Minute)); err == nil {
		t.Error("the battery of the flight that is ending is taken for that of the next")
	}
}

func TestAVehicleThatIsOverdueWaitsOnItsBattery(t *testing.T) {
	f, a := model.New(model.Planar).Flying, model.NewAircraft()
	a.Speed, a.Endurance, f.Dwell = 1, time.Hour, time.Minute
	m := pair(t, flying(f, a))
	m = missiontest.Solved(t, missiontest.Must(t, m, planning.TickOff(m, dam, mill)))
	want := model.State{Located: true, At: model.Position{X: 0, Y: 3}, Over: school,
		Left: time.Hour - 127*time.Second, Elapsed: 127 * time.Second}
	if m.Vehicle(0).State != want || !hasFinding(m,
		"vehicle 1 is taken to have waited where it was for the last 2 min") {
		t.Errorf("got %+v and %q", m.Vehicle(0).State, findingsOf(m))
	}
	m = missiontest.Must(t, m, planning.TickOff(m, m.Plan.Order()...))
	if m.Now != 187*time.Second {
		t.Errorf("School is left at %v", m.Now)
	}
}

func TestAWithdrawnVehicleLeavesItsTargetsToTheOthers(t *testing.T) {
	m := missiontest.Solved(t, missiontest.Must(t, pair(t), model.SetVehicleCount(3), model.Withdraw(0, true)))
	if slices.Contains(m.Plan.Used(), 0) || len(m.Plan.Stops) != 3 ||
		!hasFinding(m, "taking no further part: vehicle 1") {
		t.Errorf("got %+v", m.Plan)
	}
	two := missiontest.Solved(t, pair(t))
	if m.Plan.Objective != two.Plan.Objective {
		t.Errorf("the other two score %v, and a fleet of two %v", m.Plan.Objective, two.Plan.Objective)
	}
	s, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	if _, err := s.Moved(*m.Plan, planning.Move{Target: dam}); err == nil ||
		err.Error() != "vehicle 1 is withdrawn or spare" {
		t.Errorf("got %v", err)
	}
	if _, err := planning.Solve(t.Context(), missiontest.Must(t, m, model.Withdraw(1, true), model.Withdraw(2, true)),
		nil); err == nil {
		t.Error("there is a plan with no vehicle")
	}
}

// Ticking off one stop at a time must end where ticking them off together does, and the
// rest of the plan, flown on from there, must keep the times that it had.
func TestTickingOffKeepsToThePlansTimes(t *testing.T) {
	rng, compared := rand.New(rand.NewPCG(17, 4)), 0
	near := func(a, b time.Duration) bool { return (a - b).Abs() <= 4*time.Second } // clocks are rounded at each tick
	for trial := range 60 {
		m := missiontest.Solved(t, fleetMission(t, rng))
		done := m.Plan.Order()[:1+rng.IntN(len(m.Plan.Stops)-1)]
		together, singly := missiontest.Must(t, m, planning.TickOff(m, done...)), m
		for _, id := range done {
			singly = missiontest.Must(t, singly, planning.TickOff(singly, id))
		}
		for vehicle := range m.Vehicles {
			a, b := together.Vehicle(vehicle).State, singly.Vehicle(vehicle).State
			if a.At != b.At || a.Withdrawn != b.Withdrawn || a.FlightsOver != b.FlightsOver ||
				!near(a.Elapsed, b.Elapsed) || !near(a.Left, b.Left) {
				t.Fatalf("trial %d, vehicle %d: together %+v, singly %+v", trial, vehicle, a, b)
			}
		}
		for _, v := range m.Itinerary(*m.Plan) {
			if state := together.Vehicles[v.Vehicle].State; state.Located && state.At == v.Place.At && v.Number > 0 {
				if !near(state.Elapsed, v.Begin()) && !near(state.Elapsed, v.Leave()) {
					t.Fatalf("trial %d: %+v was planned as %+v", trial, state, v)
				}
				compared++
			}
		}
		if m.Vehicles[0].Endurance > 0 && (m.Rules.Open || m.Rules.Finish != 0) {
			continue // such a flight may be beyond reach of the base, from where there is no replanning
		}
		if slices.ContainsFunc(together.Vehicles, func(v model.Vehicle) bool {
			return v.State.Located && v.State.Elapsed < together.Now && v.Endurance > 0
		}) {
			continue // one that is overdue may have waited its battery away
		}
		replanned := missiontest.Solved(t, together)
		for _, f := range replanned.Flights(*replanned.Plan) {
			if f.Start < together.Now || f.Visits[0].From != together.StartOf(f.Vehicle) && f.Number == 1 {
				t.Fatalf("trial %d: at %v the new plan has %+v", trial, together.Now, f)
			}
		}
	}
	if compared < 60 {
		t.Errorf("only %d legs were compared", compared)
	}
}

func TestAVehicleThatCannotReachTheBaseMayEndAtTheFinish(t *testing.T) {
	const near, far, finish = 2, 3, 4
	f, a := model.New(model.Planar).Flying, model.NewAircraft()
	a.Speed, a.Endurance = 1, 300*time.Second
	at := func(x float64) model.Place { return model.Place{At: model.Position{X: x}} }
	low := func(left time.Duration) model.Edit {
		return model.SetState(0, model.State{Located: true, At: model.Position{X: 80}, Left: left})
	}
	alone := missiontest.Must(t, model.New(model.Planar), model.AddPlaces(at(0), at(90), at(10), at(100)),
		model.SetBase(1), flying(f, a),
		model.SetRules(model.Rules{Finish: finish}), low(30*time.Second))
	m := missiontest.Solved(t, missiontest.Must(t, alone, model.SetVehicleCount(2)))
	if m.Plan.Schedule[1].Visits[0].Place.ID != far || m.Plan.Distance != 120 ||
		!m.Plan.Optimal || !hasFinding(m, "vehicle 1 has the endurance to reach") {
		t.Errorf("got %+v", m.Plan)
	}
	if _, err := planning.Solve(t.Context(), alone, nil); err == nil ||
		!strings.Contains(err.Error(), "“Target 3” is out of reach") {
		t.Errorf("with a target too far: %v", err)
	}
	for _, done := range [][]model.Edit{{model.LeaveOut(far, true)},
		{model.LeaveOut(far, true), model.LeaveOut(near, true)}} {
		if m := missiontest.Solved(t, missiontest.Must(t, alone, done...)); m.Plan.Distance != 20 {
			t.Errorf("alone: %+v", m.Plan)
		}
	}
	_, err := planning.Solve(t.Context(), missiontest.Must(t, alone, low(19*time.Second)), nil)
	if err == nil || !strings.Contains(err.Error(), "the base is out of reach") {
		t.Errorf("with neither in reach: %v", err)
	}
}
func TestTheTimeNow(t *testing.T) {
	today := time.Date(2026, 3, 5, 12, 0, 0, 0, time.UTC)
	m := missiontest.Must(t, missiontest.Rectangle(t), model.CorrectClock(time.Hour), model.SetNow("23:30", today))
	if !m.Flying.Start.Equal(time.Date(2026, 3, 5, 22, 30, 0, 0, time.UTC)) {
		t.Errorf("the start is %v", m.Flying.Start)
	}
	if got := missiontest.Must(t, m, model.SetNow("00:15", today.AddDate(0, 1, 0))).Now; got != 105*time.Minute {
		t.Errorf("after midnight %v have passed", got)
	}
	if _, err := m.Apply(model.SetNow("22:00", today)); err == nil {
		t.Error("a time before the start was taken")
	}
}

func TestAVehicleWithATableGoesOnFromThePlaceThatItHasReached(t *testing.T) {
	m := missiontest.Solved(t, withTable(t, day(t), model.Pair{From: school, To: mill, Value: 4.5}))
	m = missiontest.FlownAs(t, m, []model.ID{school, mill, dam})
	m = missiontest.Solved(t, missiontest.Must(t, m, planning.TickOff(m, school)))
	if first := m.Plan.Schedule[0].Visits[0]; first.Place.ID != mill || first.Arrival != 7500*time.Millisecond {
		t.Errorf("got %+v", first)
	}
	lost := missiontest.Must(t, m, planning.Locate(m, 0, model.Position{X: 1, Y: 1}))
	if _, err := planning.Solve(t.Context(), lost, nil); err == nil ||
		!strings.Contains(err.Error(), "one of the places") {
		t.Errorf("got %v", err)
	}
}

func TestAVehicleThatNeedsItsReserveIsSentStraightHome(t *testing.T) {
	m := day(t, model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance, a.Reserve = time.Minute, model.Set(0.25) }),
		model.SetState(0, model.State{Located: true, At: model.Position{X: -10}, Left: 12 * time.Second}))
	m = missiontest.Solved(t, m)
	if home := m.Plan.Schedule[0]; len(home.Visits) != 1 || home.Left != 2*time.Second || len(m.Plan.Stops) != 3 ||
		!hasFinding(m, "needs its reserve") {
		t.Errorf("got %+v", m.Plan)
	}
}

func TestWhatHasPassedLeavesTargetsOver(t *testing.T) {
	leaveOver := model.ChangeFlying(func(f *model.Flying) { f.LeaveOver = true })
	later := model.AdvanceClock(time.Minute)
	p := missiontest.Solved(t, day(t, leaveOver, due(mill, after(30)), later)).Plan
	if !slices.Equal(p.LeftOver, []model.LeftOver{{Target: mill, Why: model.DueTooSoon}}) {
		t.Errorf("after the due time: %+v", p.LeftOver)
	}
	if unmet, _ := unmetOf(t, day(t, endAt(after(30)), musts(mill), later)); len(unmet.Targets) == 0 {
		t.Errorf("after the end: %+v", unmet)
	}
}

func TestMoreEnduranceLeftThanTheWholeIsRefused(t *testing.T) {
	m := day(t, model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = time.Minute }))
	m = missiontest.Must(t, m, planning.Locate(m, 0, model.Position{X: 1, Y: 1}), model.SetEnduranceLeft(0, time.Hour))
	if _, err := planning.Solve(t.Context(), m, nil); err == nil || !strings.Contains(err.Error(), "whole endurance") {
		t.Errorf("got %v", err)
	}
}

func TestAVehicleInTheAirDoesNotLandBeforeTheFirstTarget(t *testing.T) {
	m := day(t, model.SetVehicleCount(2), model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = time.Minute }))
	m.Settings.GammaRule, m.Settings.Gamma = model.FixedGamma, 1e6 // and most votes want Dam late
	m = missiontest.Must(t, m, model.SetRules(model.Rules{First: dam}))
	m = missiontest.Must(t, m, planning.Locate(m, 0, model.Position{X: 4.1}), model.SetEnduranceLeft(0, 5*time.Second))
	if got := missiontest.Solved(t, m).Plan.Order(); got[0] != dam {
		t.Errorf("the order is %v", got)
	}
}
