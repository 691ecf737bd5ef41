package planning_test

import (
	"errors"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
)

func after(seconds time.Duration) model.Moment {
	return model.Moment{Kind: model.SinceStart, Time: seconds * time.Second}
}

func endAt(t model.Moment) model.Edit { return model.ChangeFlying(func(f *model.Flying) { f.End = t }) }

func due(id model.ID, t model.Moment) model.Edit {
	return model.ChangeTasks(func(task *model.Task) { task.Due = t }, id)
}

func musts(ids ...model.ID) model.Edit {
	return model.ChangeTasks(func(task *model.Task) { task.Must = true }, ids...)
}

// day is the rectangle at speed 1. There and back takes 6 s for School, 8 for Dam and 10 for Mill; all three take 14.
func day(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	m := missiontest.Must(t, missiontest.Rectangle(t), model.ChangeAircraft(func(a *model.Aircraft) { a.Speed = 1 }))
	return missiontest.Must(t, m, edits...)
}

func unmetOf(t *testing.T, m model.Mission) (unmet planning.Unmet, remedies []string) {
	t.Helper()
	if _, err := planning.Solve(t.Context(), m, nil); !errors.As(err, &unmet) {
		t.Fatalf("got %v", err)
	}
	for _, r := range unmet.Remedies {
		remedies = append(remedies, r.Words)
		missiontest.Solved(t, missiontest.Must(t, m, r.Edit))
	}
	return unmet, remedies
}

func TestWhatIsLeftOverHasItsReason(t *testing.T) {
	leaveOver := model.ChangeFlying(func(f *model.Flying) { f.LeaveOver = true })
	for want, edit := range map[model.Reason]model.Edit{
		model.OutOfReach: model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = 9 * time.Second }),
		model.DueTooSoon: due(mill, after(4)),
		model.NoVehicle:  model.ChangeTasks(func(task *model.Task) { task.Needs = "winch" }, mill),
	} {
		if unmet, _ := unmetOf(t, day(t, edit)); !unmet.CanLeaveOver || !slices.Equal(unmet.Targets, []model.ID{mill}) {
			t.Errorf("%s: %+v", want, unmet)
		}
		p := missiontest.Solved(t, day(t, edit, leaveOver)).Plan
		if !slices.Equal(p.LeftOver, []model.LeftOver{{Target: mill, Why: want}}) || p.Worth != 2 || !p.Optimal {
			t.Errorf("%s: %+v", want, p)
		}
	}
}

func TestTheMostWorthFitsBeforeTheEnd(t *testing.T) {
	crowded := model.ChangeTasks(func(task *model.Task) { task.Worth = model.Set(40.0) }, dam)
	m := missiontest.Solved(t, day(t, endAt(after(9)), crowded))
	if !slices.Equal(m.Plan.Order(), []model.ID{dam}) || m.Plan.LeftOver[0].Why != model.NoTimeLeft {
		t.Fatalf("got %+v", m.Plan)
	}
	var gains []string
	for _, gain := range planning.Gains(t.Context(), m) {
		gains = append(gains, gain.Words)
	}
	want := []string{"Another half hour would bring 2 more targets", "One more vehicle would bring 1 more target"}
	if !slices.Equal(gains, want) {
		t.Errorf("got %q", gains)
	}
	insisted := missiontest.Solved(t, missiontest.Must(t, m, musts(school)))
	if got := planning.Displaced(*m.Plan, *insisted.Plan); !slices.Equal(got, []model.ID{dam}) {
		t.Errorf("School displaces %v", got)
	}
	next, err := planning.Tomorrow(m)
	if err != nil || !slices.Equal(idsOf(next.Targets()), []model.ID{mill, school}) || next.Votes(school, mill) != 2 {
		t.Errorf("got %+v, %v", next, err)
	}
}

func TestMustsThatClashAreNamedWithTheSmallestChange(t *testing.T) {
	// Dam and School together take 12 s.
	unmet, remedies := unmetOf(t, day(t, endAt(after(8)), musts(dam, school)))
	if len(unmet.Targets) != 1 || unmet.CanLeaveOver ||
		!slices.Equal(remedies, []string{"End 5 s later", "Add a vehicle"}) {
		t.Errorf("got %+v", unmet)
	}
	_, remedies = unmetOf(t, day(t, due(dam, after(4)), due(school, after(3))))
	if len(remedies) != 2 || !strings.HasSuffix(remedies[0], "” due 5 s later") &&
		!strings.HasSuffix(remedies[0], "10 s later") {
		t.Errorf("got %q", remedies)
	}
}

func TestAWaitIsOnTheGroundForAFirstTargetAndInTheAirAfterIt(t *testing.T) {
	opens := func(id model.ID, seconds time.Duration) model.Edit {
		return model.ChangeTasks(func(task *model.Task) { task.NotBefore = after(seconds) }, id)
	}
	m := missiontest.FlownAs(t, day(t, opens(school, 10), opens(mill, 20)), []model.ID{school, mill, dam})
	f := m.Plan.Schedule[0]
	if f.Start != 7*time.Second || f.Visits[0].Wait != 0 || f.Visits[1].Wait != 6*time.Second ||
		f.End() != 27*time.Second {
		t.Errorf("got %+v", f)
	}
}

func TestATimeOfDayNeedsAStart(t *testing.T) {
	m := day(t, endAt(model.Moment{Kind: model.TimeOfDay, Time: 17 * time.Hour}))
	if _, err := planning.Solve(t.Context(), m, nil); !errors.Is(err, model.ErrNoStart) {
		t.Errorf("got %v", err)
	}
	m.Flying.Start = time.Date(2027, 3, 1, 18, 0, 0, 0, time.UTC)
	if _, err := planning.Solve(t.Context(), m, nil); err == nil || !strings.Contains(err.Error(), "before the start") {
		t.Errorf("got %v", err)
	}
}

func TestFirstDoesNotHoldUpTheOtherVehicles(t *testing.T) {
	p := missiontest.Solved(t, day(t, model.SetVehicleCount(3), model.SetRules(model.Rules{First: mill}))).Plan
	if !startsARoute(*p, mill) || len(p.Used()) != 3 || p.Finish() != 10*time.Second {
		t.Errorf("got %+v", p)
	}
}

func TestVehiclesThatCouldNeverBeUsedChangeNothing(t *testing.T) {
	few, many := missiontest.Solved(t, day(t, model.SetVehicleCount(3))),
		missiontest.Solved(t, day(t, model.SetVehicleCount(30)))
	if few.Plan.Score != many.Plan.Score || few.Plan.Gamma != missiontest.Solved(t, day(t)).Plan.Gamma {
		t.Errorf("3 give %+v, and 30 %+v", few.Plan.Score, many.Plan.Score)
	}
}

func TestThePapersGammaIsTheSameAtEachBalanceOfTheCurve(t *testing.T) {
	m := day(t, model.SetVehicleCount(2), model.ChangeAircraft(func(a *model.Aircraft) {
		a.Endurance = 11 * time.Second
	}))
	m.Settings.GammaRule = model.PaperGamma
	s, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	curve, err := s.TradeOff(t.Context(), nil, 0, nil)
	if err != nil || len(curve) == 0 {
		t.Fatal(curve, err)
	}
	for _, p := range curve {
		m.Settings = s.Balanced(m.Settings, p)
		if got := missiontest.Solved(t, m).Plan.Gamma; !same(got, p.Gamma) {
			t.Errorf("the curve has %v, and Solve %v", p.Gamma, got)
		}
	}
}

func TestACorrectedClockRunsTheBatteryDown(t *testing.T) {
	m := missiontest.Solved(t, day(t, model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = time.Minute })))
	m = missiontest.Must(t, m, planning.TickOff(m, school))
	late := missiontest.Must(t, m, model.CorrectClock(33*time.Second))
	early := missiontest.Must(t, late, model.CorrectClock(time.Second))
	if m.EnduranceLeft(0) != 57*time.Second || late.EnduranceLeft(0) != 27*time.Second ||
		early.EnduranceLeft(0) != 27*time.Second || late.Plan.Finish() != 44*time.Second {
		t.Errorf("got %v, %v and %v", m.EnduranceLeft(0), late.EnduranceLeft(0), early.EnduranceLeft(0))
	}
	if replan := missiontest.Solved(t, late).Plan; replan.Replaces != m.Plan.Code || replan.Code == m.Plan.Code {
		t.Errorf("%s replaces %q, and not %s", replan.Code, replan.Replaces, m.Plan.Code)
	}
	unknown := missiontest.Must(t, m, model.SetEnduranceLeft(0, 0))
	if _, err := planning.Solve(t.Context(), unknown, nil); err == nil ||
		!strings.Contains(err.Error(), "cannot be known") {
		t.Errorf("got %v", err)
	}
}

func TestUnlikeVehiclesKeepToTheirBasesAbilitiesAndTables(t *testing.T) {
	const camp = 5
	m := day(t, model.AddPlaces(model.Place{Name: "Camp", At: model.Position{X: 5, Y: 3}}),
		model.ChangeTasks(func(task *model.Task) { task.Needs = "Thermal" }, mill),
		model.ChangeTasks(func(task *model.Task) { task.Needs = "stretcher" }, dam))
	roads := withTable(t, m, model.Pair{From: base, To: dam, Value: 60},
		model.Pair{From: dam, To: base, Value: 90}).Legs
	hawk, car := m.Vehicles[0], model.Vehicle{CallSign: "Car", Aircraft: model.NewAircraft(), Can: "stretcher",
		Legs: roads}
	hawk.Base, hawk.Can, hawk.From, car.Kind = camp, "zoom, thermal", after(100), model.Ground
	m = missiontest.FlownAs(t, missiontest.Must(t, m, model.SetVehicles(hawk, car)), []model.ID{mill, school},
		[]model.ID{dam})
	flown, driven := m.Plan.Schedule[0], m.Plan.Schedule[1]
	if flown.Visits[0].From.ID != camp || flown.Visits[0].Arrival != 101*time.Second ||
		flown.Visits[2].Place.ID != camp ||
		driven.Duration != 150*time.Second || driven.Altitude != 0 || driven.Distance != 8 {
		t.Errorf("got %+v", m.Plan.Schedule)
	}
	_, err := planning.Evaluate(t.Context(), m, []model.ID{school}, []model.ID{dam, mill})
	if err == nil || err.Error() != "“Mill” needs Thermal, which Car lacks" {
		t.Errorf("got %v", err)
	}
}

func TestATableInMinutesGivesArrivals(t *testing.T) {
	m := missiontest.Must(t, withTable(t, missiontest.Rectangle(t)), model.SetLegUnit(time.Minute))
	if p := missiontest.Solved(t, m).Plan; p.Duration() != 14*time.Minute || !same(p.Cost, 14) {
		t.Errorf("got %+v", p)
	}
}

func TestReachShrinksInWind(t *testing.T) {
	m := day(t, model.ChangeAircraft(func(a *model.Aircraft) { a.Speed, a.Endurance = 5, 10*time.Second }))
	m.Flying.WindSpeed = 3
	// North at 2 and back at 8 gives 16; east and back at 4 gives 20.
	outline := planning.Reach(m, 0)
	if math.Abs(outline[0].Y-16) > 1e-9 || math.Abs(outline[18].X-20) > 1e-9 || planning.Reach(day(t), 0) != nil {
		t.Errorf("got %v", outline)
	}
}

func TestNewTimesKeepAProofOnlyWhereTheyDecideNothing(t *testing.T) {
	for vehicles, proven := range map[int]bool{1: true, 2: false} {
		old := missiontest.Solved(t, day(t, model.SetVehicleCount(vehicles)))
		m := missiontest.Must(t, old, missiontest.Dwell(mill, time.Minute))
		p, err := planning.Retime(t.Context(), m, *old.Plan)
		if err != nil || !m.Plan.OutOfDate || p.Optimal != proven || p.Duration() < time.Minute {
			t.Errorf("with %d: %+v, %v", vehicles, p, err)
		}
	}
}

func TestAnAircraftsFiguresLeaveACarAlone(t *testing.T) {
	m := day(t, model.SetVehicleCount(2))
	m.Vehicles[1].Kind = model.Ground
	m = missiontest.Must(t, m, model.ChangeAircraft(func(a *model.Aircraft) { a.Speed = 20 }))
	if drone, car := m.Vehicles[0].Speed, m.Vehicles[1].Speed; drone != 20 || car != 1 {
		t.Errorf("the drone has a speed of %v, and the car %v", drone, car)
	}
}
