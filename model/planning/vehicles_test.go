package planning_test

import (
	"cmp"
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/model/wording"
)

// fleetMission draws a mission of several vehicles with all that bears on the clock, and some of them under way.
func fleetMission(t *testing.T, rng *rand.Rand) model.Mission {
	t.Helper()
	m := scatteredMission(t, rng, model.Geographic, 4+rng.IntN(5))
	f, a := m.Flying, model.NewAircraft()
	a.Speed, a.TopSpeed, a.Climb = 20, float64(18+rng.IntN(8)), model.Set[float64](float64(rng.IntN(3)))
	f.WindFrom, f.WindSpeed = 360*rng.Float64(), 6*rng.Float64()
	a.Endurance, a.Reserve = time.Duration(rng.IntN(2))*70*time.Minute, model.Set[float64](0.2)
	f.Dwell, a.Turnaround = 20*time.Minute, model.Set(time.Duration(rng.IntN(600))*time.Second)
	m.Settings.Generations = 3
	ends := []model.Rules{{}, {}, {Open: true}, {Finish: m.Targets()[0].ID}}
	m = missiontest.Must(t, m, flying(f, a), model.SetVehicleCount(2+rng.IntN(2)),
		missiontest.HeightStep(float64(20*rng.IntN(2))),
		missiontest.Dwell(m.Targets()[1].ID, time.Minute), model.SetRules(ends[rng.IntN(len(ends))]))
	if rng.IntN(2) == 0 {
		return m
	}
	m = missiontest.Must(t, m, model.CorrectClock(10*time.Minute))
	for vehicle := range m.Vehicles {
		u := model.State{Located: rng.IntN(2) == 0, Elapsed: time.Duration(rng.IntN(900)) * time.Second}
		if u.Located {
			u.At, u.Left = somewhere(rng, model.Geographic), a.Endurance*4/5
		} else {
			u.Left = time.Duration(rng.IntN(2)) * a.Endurance / 3
		}
		m = missiontest.Must(t, m, model.SetState(vehicle, u))
	}
	return m
}

func TestAScheduleAddsUpAndKeepsItsReserves(t *testing.T) {
	rng, relaunches := rand.New(rand.NewPCG(17, 1)), 0
	for trial := range 60 {
		m := missiontest.Solved(t, fleetMission(t, rng))
		plan := *m.Plan
		stops := slices.DeleteFunc(m.Itinerary(plan), func(v model.Visit) bool { return v.Number == 0 })
		slices.SortStableFunc(stops, func(a, b model.Visit) int { return cmp.Compare(a.Arrival, b.Arrival) })
		for i, v := range stops {
			if stop := plan.Stops[i]; v.Place.ID != stop.Target || v.Vehicle != stop.Vehicle || v.Number != i+1 {
				t.Fatalf("trial %d: by the clock, stop %d is %+v, and not %+v", trial, i+1, v, stop)
			}
		}
		if len(stops) != len(m.Targets()) {
			t.Fatalf("trial %d: there are %d stops", trial, len(stops))
		}
		for _, f := range m.Flights(plan) {
			if f.Left.Seconds() < 0.2*m.Vehicles[0].Endurance.Seconds()-1e-3 || f.Start < m.Now {
				t.Fatalf("trial %d: a flight starts in the past, or uses its reserve: %+v", trial, f)
			}
			flown := f.Climb + f.Descent
			for _, v := range f.Visits {
				flown += v.Duration + v.Wait + v.Dwell
			}
			if (flown - f.Duration).Abs() > time.Millisecond {
				t.Fatalf("trial %d: the parts of %+v take %v", trial, f, flown)
			}
			relaunches += f.Number - 1
		}
	}
	if relaunches < 10 {
		t.Errorf("only %d flights follow another", relaunches)
	}
}

// pair is the rectangle at speed 1 with two vehicles: one takes School, and the other Dam and Mill.
func pair(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	m := missiontest.Rectangle(t)
	m.Vehicles[0].Speed = 1
	return missiontest.FlownAs(t, missiontest.Must(t, m, append([]model.Edit{model.SetVehicleCount(2)}, edits...)...),
		[]model.ID{school}, []model.ID{dam, mill})
}

func vehiclesOf(p model.Plan) (vehicles []int) {
	for _, stop := range p.Stops {
		vehicles = append(vehicles, stop.Vehicle)
	}
	return vehicles
}

func startsARoute(p model.Plan, target model.ID) bool {
	return slices.ContainsFunc(p.Schedule, func(f model.Flight) bool {
		return f.Number == 1 && f.Visits[0].Place.ID == target
	})
}

func hasFinding(m model.Mission, words string) bool {
	return slices.ContainsFunc(findingsOf(m), func(c string) bool { return strings.Contains(c, words) })
}

func TestTwoVehiclesByHand(t *testing.T) {
	m := pair(t)
	p := *m.Plan
	// The first is back after 3 + 3, and waits 6 for the second's 4 + 3 + 5.
	want := []model.Stop{{Target: school}, {Target: dam, Vehicle: 1}, {Target: mill, Vehicle: 1}}
	if !slices.Equal(p.Stops, want) || p.Distance != 18 || !same(p.Cost, 18+0.9*6) || p.Utility != 5 {
		t.Errorf("got %+v", p)
	}
	var d wording.Display
	if got := d.Totals(m, p); got != "Length 18.0, 12 s with 2 vehicles, 56% of votes honoured" {
		t.Errorf("got %q", got)
	}
	if got := d.MeasureOf(m, p); got != (wording.Measure{Name: "Duration", Value: 0.2, Unit: "min", Text: "12 s"}) {
		t.Errorf("got %+v", got)
	}
	m.Vehicles[0].Speed, m.Vehicles[1].Speed = 0, 0
	m = missiontest.FlownAs(t, m, []model.ID{school}, []model.ID{dam, mill})
	if got := d.MeasureOf(m, *m.Plan); got != (wording.Measure{Name: "Longest route", Value: 12, Unit: "",
		Text: "12.0"}) || m.Plan.Cost != p.Cost {
		t.Errorf("with no speed: %+v", got)
	}
}

func TestAClosedLegIsNamedWithItsVehicle(t *testing.T) {
	m := withTable(t, pair(t), model.Pair{From: dam, To: mill, Value: closed})
	const want = "the leg from “Dam” to “Mill” is closed"
	if _, err := planning.Retime(t.Context(), m, *m.Plan); err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
	if p := missiontest.Solved(t, m).Plan; p.Distance != 18 {
		t.Errorf("got %+v", p)
	}
}

func TestAnEditOfOneVehicleLeavesTheOldMissionAlone(t *testing.T) {
	m := pair(t)
	next := missiontest.Must(t, m, planning.Locate(m, 1, model.Position{X: 1, Y: 1}), model.SetVehicleCount(3),
		model.StartAfresh())
	if m.IsUnderway() || len(m.Vehicles) != 2 || next.IsUnderway() || len(next.Vehicles) != 3 {
		t.Errorf("got %+v and %+v", m.Vehicles, next.Vehicles)
	}
}

func TestAFleetOutOfRangeIsRefused(t *testing.T) {
	for want, edit := range map[string]model.Edit{
		"from 1 to 30": model.SetVehicleCount(31), "number of vehicles": model.SetVehicleCount(0),
		"0 to 1,000 metres": missiontest.HeightStep(math.NaN()), "no vehicle 3": model.Withdraw(2, true),
	} {
		if _, err := pair(t).Apply(edit); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestUnusedVehiclesAreNamed(t *testing.T) {
	m := missiontest.FlownAs(t, missiontest.Must(t, missiontest.Rectangle(t), model.SetVehicleCount(4)), nil,
		[]model.ID{dam, mill, school}, nil, nil)
	if !slices.Equal(m.Plan.Used(), []int{1}) ||
		!hasFinding(m, "no target in this plan: vehicle 1, vehicle 3, vehicle 4") {
		t.Errorf("got %q", findingsOf(m))
	}
}

func TestRulesGoByTheClockAcrossVehicles(t *testing.T) {
	m := pair(t)
	m = missiontest.Must(t, m, model.SetRules(model.Rules{Before: [][2]model.ID{{dam, school}}}))
	if _, err := planning.Retime(t.Context(), m, *m.Plan); err == nil ||
		!strings.Contains(err.Error(), "“Dam” before") {
		t.Errorf("got %v", err)
	}
	if at := missiontest.Solved(t, m).Plan.Positions(); at[dam] > at[school] {
		t.Errorf("got %v", at)
	}
}

func TestAVehicleWithNothingLeftToVisitFliesHome(t *testing.T) {
	m := pair(t)
	m = missiontest.Solved(t, missiontest.Must(t, m, planning.TickOff(m, school, dam, mill)))
	flights := m.Flights(*m.Plan)
	if len(flights) != 1 || flights[0].Vehicle != 1 || flights[0].End() != 12*time.Second || m.Plan.Distance != 5 {
		t.Errorf("got %+v", flights)
	}
}

func TestShiftsAndMovesAmongVehiclesCostWhatTheySay(t *testing.T) {
	rng := rand.New(rand.NewPCG(17, 2))
	for range 12 {
		m := fleetMission(t, rng)
		m.Rules.Before = [][2]model.ID{{m.Targets()[0].ID, m.Targets()[1].ID}}
		m = missiontest.Solved(t, m)
		plan := *m.Plan
		s, err := planning.NewStudy(t.Context(), m)
		if err != nil {
			t.Fatal(err)
		}
		for from, stop := range plan.Stops {
			for to, shift := range s.Shifts(plan, from) {
				changed, err := s.Moved(plan, planning.MoveBeside(plan, from, to))
				if shift.Forbidden != (err != nil) {
					t.Fatalf("%d to %d: %+v, %v", from, to, shift, err)
				} else if err != nil {
					continue
				}
				longer := (changed.Duration() - plan.Duration()).Seconds()
				moved := changed.Stops[changed.Positions()[stop.Target]-1]
				if math.Abs(shift.Effort-longer) > 1e-3 || !same(plan.Utility+shift.Utility, changed.Utility) ||
					moved.Vehicle != plan.Stops[to].Vehicle || changed.Optimal && changed.ChangedFrom != nil {
					t.Fatalf("%d to %d takes %v s longer: %+v, %+v", from, to, longer, shift, changed)
				}
			}
		}
	}
}

func TestAStopIsMovedToAnotherVehicleAndBack(t *testing.T) {
	m := pair(t)
	s, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	changed, err := s.Moved(*m.Plan, planning.Move{Target: mill, Position: 9})
	if err != nil || !slices.Equal(vehiclesOf(changed), []int{0, 1, 0}) || changed.Distance != 12+8 ||
		wording.Quality(changed) != "Changed by hand" {
		t.Fatalf("got %+v, %v", changed, err)
	}
	if back, err := s.Moved(changed, planning.Move{Target: mill, Vehicle: 1, Position: 1}); err != nil ||
		back.ChangedFrom != nil || back.Cost != m.Plan.Cost {
		t.Errorf("got %+v, %v", back, err)
	}
}

func TestEveryQuestionAboutAFleetsPlanHasAPlanThatCanBeFlown(t *testing.T) {
	rng := rand.New(rand.NewPCG(17, 3))
	m := scatteredMission(t, rng, model.Geographic, 5)
	m.Vehicles[0].Endurance, m.Flying.Dwell = 45*time.Minute, 10*time.Minute
	m = missiontest.Solved(t, missiontest.Must(t, m, model.SetVehicleCount(2)))
	s, err := planning.NewStudy(t.Context(), m)
	if err != nil {
		t.Fatal(err)
	}
	plans, curveErr := s.TradeOff(t.Context(), m.Plan, 0, nil)
	first, _, firstErr := s.BestWithFirst(t.Context(), *m.Plan, 4)
	firmness, firmErr := s.Firmness(t.Context(), *m.Plan, m.Settings, nil)
	if err := errors.Join(curveErr, firstErr, firmErr); err != nil {
		t.Fatal(err)
	}
	if len(plans) < 2 || !startsARoute(first, m.Plan.Stops[4].Target) ||
		len(firmness.Trials) != 3 {
		t.Fatalf("got %d plans, %+v, and %+v", len(plans), first, firmness)
	}
	for _, p := range append(plans, first) {
		fresh, err := planning.Retime(t.Context(), m, p)
		if err != nil || !slices.Equal(fresh.Stops, p.Stops) || fresh.Cost != p.Cost || fresh.Utility != p.Utility {
			t.Errorf("%+v is worked out again as %+v, %v", p, fresh, err)
		}
	}
}
func findingsOf(m model.Mission) []string {
	return findings.Of(context.Background(), m, *m.Plan).Texts()
}
