package model

import (
	"cmp"
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
)

// fleetMission draws a mission of several vehicles with all that bears on the clock, and some of them under way.
func fleetMission(t *testing.T, rng *rand.Rand) Mission {
	t.Helper()
	m := scatteredMission(t, rng, Geographic, 4+rng.IntN(5))
	f := m.Flying
	f.Speed, f.TopSpeed, f.Climb = 20, float64(18+rng.IntN(8)), float64(rng.IntN(3))
	f.WindFrom, f.WindSpeed = 360*rng.Float64(), 6*rng.Float64()
	f.Endurance, f.Reserve = time.Duration(rng.IntN(2))*70*time.Minute, 0.2
	f.Dwell, f.Turnaround = 20*time.Minute, time.Duration(rng.IntN(600))*time.Second
	m.Settings.Generations = 3
	ends := []Rules{{}, {}, {Open: true}, {Finish: m.Targets()[0].ID}}
	m = must(t, m, SetFlying(f), SetVehicles(2+rng.IntN(2)), SetHeightStep(float64(20*rng.IntN(2))),
		SetDwell(m.Targets()[1].ID, time.Minute, true), SetRules(ends[rng.IntN(len(ends))]))
	if rng.IntN(2) == 0 {
		return m
	}
	m = must(t, m, SetElapsed(10*time.Minute))
	for vehicle := range m.Vehicles() {
		u := Underway{Located: rng.IntN(2) == 0, Elapsed: time.Duration(rng.IntN(900)) * time.Second}
		if u.Located {
			u.At, u.Left = somewhere(rng, Geographic), f.Endurance*4/5
		} else {
			u.Left = time.Duration(rng.IntN(2)) * f.Endurance / 3
		}
		m = must(t, m, SetUnderwayOf(vehicle, u))
	}
	return m
}

// costByTheClock works the cost of a fleet out from its timeline alone.
func costByTheClock(m Mission, p Plan) float64 {
	done, busy := make([]float64, m.Vehicles()), 0.0
	for vehicle := range done {
		flights, u := FlightsOf(m.Flights(p), vehicle), m.UnderwayOf(vehicle)
		if len(flights) == 0 {
			if u.Located {
				done[vehicle] = (u.Elapsed - m.Now()).Seconds()
			}
			continue
		}
		last := flights[len(flights)-1]
		legsEnd := last.End() - last.Descent
		busy += (legsEnd - u.Elapsed).Seconds()
		if !u.Located {
			busy -= m.climbSeconds()
		}
		done[vehicle] = (legsEnd - m.Now()).Seconds()
		if !m.Rules.Open {
			done[vehicle] += m.climbSeconds()
		}
	}
	for _, target := range m.Targets() {
		busy -= m.DwellAt(target).Seconds()
	}
	for _, end := range done {
		busy += 0.9 * (slices.Max(done) - end)
	}
	return busy * m.Speed()
}

func TestTheSolverAndTheTimelineOfAFleetKeepOneTime(t *testing.T) {
	rng, relaunches := rand.New(rand.NewPCG(17, 1)), 0
	for trial := range 60 {
		m := solved(t, fleetMission(t, rng))
		plan := *m.Plan
		stops := slices.DeleteFunc(m.Itinerary(plan), func(v Visit) bool { return v.Number == 0 })
		slices.SortStableFunc(stops, func(a, b Visit) int { return cmp.Compare(a.Arrival, b.Arrival) })
		for i, v := range stops {
			if stop := plan.Stops[i]; v.Place.ID != stop.Target || v.Vehicle != stop.Vehicle || v.Number != i+1 {
				t.Fatalf("trial %d: by the clock, stop %d is %+v, and not %+v", trial, i+1, v, stop)
			}
		}
		if want := costByTheClock(m, plan); len(stops) != len(m.Targets()) || math.Abs(plan.Cost-want) > 1e-3 {
			t.Fatalf("trial %d: the cost is %v, and by the clock %v", trial, plan.Cost, want)
		}
		for _, f := range m.Flights(plan) {
			if f.Left.Seconds() < 0.2*m.Flying.Endurance.Seconds()-1e-3 || f.Start < m.Now() {
				t.Fatalf("trial %d: a flight starts in the past, or uses its reserve: %+v", trial, f)
			}
			if climb := f.Altitude / m.Flying.Climb; f.Descent > 0 && math.Abs(f.Descent.Seconds()-climb) > 1e-6 {
				t.Fatalf("trial %d: the descent from %v m takes %v", trial, f.Altitude, f.Descent)
			}
			relaunches += f.Number - 1
		}
	}
	if relaunches < 10 {
		t.Errorf("only %d flights follow another", relaunches)
	}
}

// pair is the rectangle at speed 1 with two vehicles: one takes School, and the other Dam and Mill.
func pair(t *testing.T, edits ...Edit) Mission {
	t.Helper()
	m := rectangle(t)
	m.Flying.Speed = 1
	return flownAs(t, must(t, m, append([]Edit{SetVehicles(2)}, edits...)...), []ID{school}, []ID{dam, mill})
}

func flownAs(t *testing.T, m Mission, orders ...[]ID) Mission {
	t.Helper()
	var tours []Tour
	for _, order := range orders {
		tours = append(tours, Tour{Targets: order})
	}
	plan, err := m.EvaluateTours(t.Context(), tours)
	if err != nil {
		t.Fatal(err)
	}
	return must(t, m, Adopt(plan))
}

func hasCaution(m Mission, words string) bool {
	return slices.ContainsFunc(m.Cautions(*m.Plan), func(c string) bool { return strings.Contains(c, words) })
}

func TestTwoVehiclesByHand(t *testing.T) {
	m := pair(t)
	p := *m.Plan
	// The first is back after 3 + 3, and waits 6 for the second's 4 + 3 + 5.
	want := []Stop{{school, 3, 0}, {dam, 4, 1}, {mill, 3, 1}}
	if !slices.Equal(p.Stops, want) || p.Distance != 18 || !same(p.Cost, 18+0.9*6) || p.Utility != 5 {
		t.Errorf("got %+v", p)
	}
	var d Display
	if got := d.Totals(m, p); got != "Length 18.0, 12 s with 2 vehicles, 56% of votes honoured" {
		t.Errorf("got %q", got)
	}
	if got := d.MeasureOf(m, p); got != (Measure{"Duration", 0.2, "min", "12 s"}) {
		t.Errorf("got %+v", got)
	}
	m.Flying.Speed = 0
	m = flownAs(t, m, []ID{school}, []ID{dam, mill})
	if got := d.MeasureOf(m, *m.Plan); got != (Measure{"Longest route", 12, "", "12.0"}) || m.Plan.Cost != p.Cost {
		t.Errorf("with no speed: %+v", got)
	}
}

func TestALowerVehicleTakesOffLaterAndKeepsItsOwnTimes(t *testing.T) {
	f := defaultFlying()
	f.Speed, f.Altitude, f.Climb, f.Endurance = 1, 4, 2, time.Minute
	m := pair(t, SetFlying(f), SetHeightStep(6))
	var got []float64
	for _, f := range m.Flights(*m.Plan) {
		got = append(got, f.Altitude, f.Start.Seconds(), f.Visits[0].Arrival.Seconds())
		got = append(got, f.End().Seconds(), f.Left.Seconds())
	}
	// Both are at their heights after 5 s.
	if want := []float64{4, 3, 8, 13, 50, 10, 0, 9, 22, 38}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestWhatDecidesWhoArrivesFirstOutdatesAFleetsPlan(t *testing.T) {
	flying := func(change func(*Flying)) Edit {
		f := pair(t).Flying
		change(&f)
		return SetFlying(f)
	}
	climbs := flying(func(f *Flying) { f.Climb = 2 })
	for name, c := range map[string]struct {
		mission  Mission
		edit     Edit
		outdates bool
	}{
		"a stay":                {pair(t), SetDwell(dam, time.Second, true), true},
		"the speed":             {pair(t), flying(func(f *Flying) { f.Speed = 2 }), true},
		"a climb rate":          {pair(t), climbs, true},
		"another vehicle":       {pair(t), SetVehicles(3), true},
		"one vehicle's clock":   {pair(t), SetUnderwayOf(1, Underway{Elapsed: time.Second}), true},
		"one's position":        {pair(t), Locate(1, Position{1, 1}), true},
		"heights, with a climb": {pair(t, climbs), SetHeightStep(15), true},
		"heights, with none":    {pair(t), SetHeightStep(15), false},
		"the clock of all":      {pair(t), SetElapsed(time.Hour), false},
	} {
		if got := must(t, c.mission, c.edit).Plan.OutOfDate; got != c.outdates {
			t.Errorf("after a change of %s, out of date is %v", name, got)
		}
	}
}

func TestAClosedLegIsNamedWithItsVehicle(t *testing.T) {
	m := withTable(t, pair(t), Pair{dam, mill, closed})
	const want = "for vehicle 2, the leg from “Dam” to “Mill” is closed"
	if _, err := m.EvaluateTours(t.Context(), m.Plan.Tours); err == nil || err.Error() != want {
		t.Errorf("got %v", err)
	}
	if p := solved(t, m).Plan; p.Distance != 18 {
		t.Errorf("got %+v", p)
	}
}

func TestAnEditOfOneVehicleLeavesTheOldMissionAlone(t *testing.T) {
	m := pair(t)
	next := must(t, m, Locate(1, Position{1, 1}), SetVehicles(3), StartAfresh())
	if m.IsUnderway() || m.Vehicles() != 2 || next.IsUnderway() || next.Vehicles() != 3 {
		t.Errorf("got %+v and %+v", m.Fleet, next.Fleet)
	}
}

func TestAFleetOutOfRangeIsRefused(t *testing.T) {
	for want, edit := range map[string]Edit{
		"from 1 to 30": SetVehicles(31), "number of vehicles": SetVehicles(0),
		"0 to 1,000 metres": SetHeightStep(math.NaN()), "no vehicle 3": Locate(2, Position{}),
	} {
		if _, err := pair(t).Apply(edit); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestUnusedVehiclesAreNamed(t *testing.T) {
	m := flownAs(t, must(t, rectangle(t), SetVehicles(4)), nil, []ID{dam, mill, school}, nil, nil)
	if !slices.Equal(m.Unused(*m.Plan), []int{0, 2, 3}) ||
		!hasCaution(m, "vehicles 1, 3 and 4 have no target in this plan") {
		t.Errorf("got %q", m.Cautions(*m.Plan))
	}
}

func TestRulesGoByTheClockAcrossVehicles(t *testing.T) {
	m := pair(t)
	m = must(t, m, SetRules(Rules{Before: [][2]ID{{dam, school}}}))
	if _, err := m.EvaluateTours(t.Context(), m.Plan.Tours); err == nil ||
		!strings.Contains(err.Error(), "“Dam” before") {
		t.Errorf("got %v", err)
	}
	if at := solved(t, m).Plan.Positions(); at[dam] > at[school] {
		t.Errorf("got %v", at)
	}
}

func TestAVehicleWithNothingLeftToVisitFliesHome(t *testing.T) {
	m := solved(t, must(t, pair(t), TickOff(school, dam, mill)))
	flights := m.Flights(*m.Plan)
	if len(flights) != 1 || flights[0].Vehicle != 1 || flights[0].End() != 12*time.Second || m.Plan.Distance != 5 {
		t.Errorf("got %+v", flights)
	}
}

func TestShiftsAndMovesAmongVehiclesCostWhatTheySay(t *testing.T) {
	rng := rand.New(rand.NewPCG(17, 2))
	for range 12 {
		m := fleetMission(t, rng)
		m.Rules.Before = [][2]ID{{m.Targets()[0].ID, m.Targets()[1].ID}}
		m = solved(t, m)
		plan := *m.Plan
		s, err := m.Study(t.Context())
		if err != nil {
			t.Fatal(err)
		}
		for from, stop := range plan.Stops {
			for to, shift := range s.Shifts(plan, from) {
				changed, err := s.Moved(plan, from, to)
				if shift.Forbidden != (err != nil) {
					t.Fatalf("%d to %d: %+v, %v", from, to, shift, err)
				} else if err != nil {
					continue
				}
				longer := (m.Duration(changed) - m.Duration(plan)).Seconds()
				moved := changed.Stops[changed.Positions()[stop.Target]-1]
				if math.Abs(shift.Cost/m.Speed()-longer) > 1e-3 || !same(plan.Utility+shift.Utility, changed.Utility) ||
					moved.Vehicle != plan.Stops[to].Vehicle || changed.Optimal && changed.ChangedFrom != nil {
					t.Fatalf("%d to %d takes %v s longer: %+v, %+v", from, to, longer, shift, changed)
				}
			}
		}
	}
}

func TestAStopIsMovedToAnotherVehicleAndBack(t *testing.T) {
	m := pair(t)
	s, err := m.Study(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	changed, err := s.MovedTo(*m.Plan, 2, 0, 9)
	if err != nil || !slices.Equal(changed.Tours[0].Targets, []ID{school, mill}) || changed.Distance != 12+8 ||
		changed.Quality() != "Changed by hand" {
		t.Fatalf("got %+v, %v", changed, err)
	}
	if back, err := s.MovedTo(changed, 2, 1, 1); err != nil || back.ChangedFrom != nil || back.Cost != m.Plan.Cost {
		t.Errorf("got %+v, %v", back, err)
	}
}

func TestACurveOfSeveralVehiclesHasNoPlanThatIsLaterWithFewerVotes(t *testing.T) {
	m := pair(t)
	plan := func(cost, seconds, votes float64) Plan {
		return Plan{Cost: cost, Utility: votes, Route: []Leg{{To: m.Base, Cost: seconds}}}
	}
	curve := Curve{plan(10, 7, 1), plan(11, 9, 3), plan(13, 8, 5), plan(20, 12, 6)}
	votesOf := func(c Curve) (votes []float64) {
		for _, p := range c {
			votes = append(votes, p.Utility)
		}
		return votes
	}
	if got := votesOf(m.withoutBeaten(curve, 0)); !slices.Equal(got, []float64{1, 5, 6}) {
		t.Errorf("got %v", got)
	}
	if got := m.withoutBeaten(curve, 0.75); len(got) != 4 {
		t.Errorf("the mission's own plan is not among %v", votesOf(got))
	}
}

func TestEveryQuestionAboutAFleetsPlanHasAPlanThatCanBeFlown(t *testing.T) {
	rng := rand.New(rand.NewPCG(17, 3))
	m := scatteredMission(t, rng, Geographic, 5)
	m.Flying.Endurance, m.Flying.Dwell = 45*time.Minute, 10*time.Minute
	m = solved(t, must(t, m, SetVehicles(2)))
	s, err := m.Study(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	plans, curveErr := s.TradeOff(t.Context(), m.Plan, 0, nil)
	first, _, firstErr := s.BestWithFirst(t.Context(), *m.Plan, 4)
	others, othersErr := s.Alternatives(t.Context(), *m.Plan, nil)
	firmness, firmErr := s.Firmness(t.Context(), *m.Plan, m.Settings, nil)
	if err := errors.Join(curveErr, firstErr, othersErr, firmErr); err != nil {
		t.Fatal(err)
	}
	if len(plans) < 2 || first.Stops[0].Target != m.Plan.Stops[4].Target ||
		len(others) == 0 || len(firmness.Trials) != 3 {
		t.Fatalf("got %d plans, %+v, %d others and %+v", len(plans), first, len(others), firmness)
	}
	for _, other := range others {
		plans = append(plans, other.Plan)
	}
	for _, p := range append(plans, first) {
		fresh, err := m.EvaluateTours(t.Context(), p.Tours)
		if err != nil || !slices.Equal(fresh.Stops, p.Stops) || fresh.Cost != p.Cost || fresh.Utility != p.Utility {
			t.Errorf("%+v is worked out again as %+v, %v", p, fresh, err)
		}
	}
}
