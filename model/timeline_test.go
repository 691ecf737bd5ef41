package model

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/solver"
)

// battery is the rectangle at speed 1, with 12 s for its legs: the way round is 14.
func battery(t *testing.T) Mission {
	t.Helper()
	m := rectangle(t)
	f := m.Flying
	f.Speed, f.Altitude, f.Climb = 1, 6, 2
	f.Endurance, f.Turnaround = 18*time.Second, time.Minute
	return solved(t, must(t, m, SetFlying(f)))
}

func TestTimelineByHand(t *testing.T) {
	m := battery(t)
	flights := m.Flights(*m.Plan)
	// School and home are 3 + 3, and Mill, Dam and home 5 + 3 + 4. Each flight has 3 s up and 3 s down.
	var got []float64
	for _, f := range flights {
		got = append(got, f.Start.Seconds(), f.Visits[0].Arrival.Seconds(), f.Duration.Seconds(), f.Left.Seconds())
	}
	if want := []float64{0, 6, 12, 6, 72, 80, 18, 0}; !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
	if m.Plan.Distance != 18 || m.Plan.Cost != 18+60+6 || m.Duration(*m.Plan) != 90*time.Second {
		t.Errorf("got %+v in %v", m.Plan, m.Duration(*m.Plan))
	}
}

func TestAClimbThatUsesTheBatteryUpIsRefused(t *testing.T) {
	m := battery(t)
	m.Flying.Altitude = 3000
	if _, err := m.Solve(t.Context(), nil); err == nil || !strings.Contains(err.Error(), "climb") {
		t.Errorf("got %v", err)
	}
}

func TestTheTopSpeedCapsATailwind(t *testing.T) {
	m := rectangle(t)
	m.Flying.Speed, m.Flying.TopSpeed = 5, 6
	m.Flying.WindFrom, m.Flying.WindSpeed = 270, 3
	m = solved(t, m)
	// North and south at 4, east at 6 and not 8, and west at 2.
	if want := 5 * (3.0/4 + 4.0/6 + 3.0/4 + 4.0/2); math.Abs(m.Plan.Cost-want) > 1e-9 || m.Plan.Distance != 14 {
		t.Errorf("cost %v over %v, want %v", m.Plan.Cost, m.Plan.Distance, want)
	}
}

func flownMission(t *testing.T, rng *rand.Rand) Mission {
	t.Helper()
	m := scatteredMission(t, rng, Geographic, 6)
	f := m.Flying
	f.Speed, f.TopSpeed, f.Climb = 20, float64(18+rng.IntN(8)), 1+2*rng.Float64()
	f.WindFrom, f.WindSpeed = 360*rng.Float64(), 6*rng.Float64()
	f.Endurance, f.Reserve = 45*time.Minute, 0.2
	f.Dwell, f.Turnaround = 3*time.Minute, time.Duration(rng.IntN(600))*time.Second
	return solved(t, must(t, m, SetFlying(f)))
}

func TestTheSolverAndTheTimelineKeepOneTime(t *testing.T) {
	rng, split := rand.New(rand.NewPCG(5, 5)), 0
	for range 12 {
		m := flownMission(t, rng)
		// All plans share the six stays, one climb and one descent.
		got := durationOf(m.Plan.Cost/m.Speed()+2*m.climbSeconds()) + 6*m.Flying.Dwell
		if want := m.Duration(*m.Plan); (got - want).Abs() > time.Millisecond {
			t.Errorf("the cost stands for %v, and the timeline takes %v", got, want)
		}
		for i, f := range m.Flights(*m.Plan) {
			split += i
			if f.Left < 9*time.Minute-time.Millisecond {
				t.Errorf("a flight ends with %v", f.Left)
			}
		}
	}
	if split < 6 {
		t.Errorf("only %d flights followed another", split)
	}
}

// Ticking stops off one by one and solving again must give the rest of the same plan: at
// gamma 0 the rest of a best plan is a best plan for the rest.
func TestReplanningCarriesOn(t *testing.T) {
	rng := rand.New(rand.NewPCG(6, 6))
	for round := range 12 {
		m := flownMission(t, rng)
		m.Settings.Balance = 0
		m = solved(t, m)
		before, finish, ticked := m.Flights(*m.Plan), m.Duration(*m.Plan), 1+round%5
		reached := m.Itinerary(*m.Plan)[slices.IndexFunc(m.Itinerary(*m.Plan),
			func(v Visit) bool { return v.Number == ticked })]
		for _, id := range m.Plan.Order()[:ticked] {
			m = must(t, m, TickOff(id))
		}
		m = solved(t, m)
		after := m.Flights(*m.Plan)
		next := m.Itinerary(*m.Plan)[slices.IndexFunc(m.Itinerary(*m.Plan), func(v Visit) bool { return v.Number > 0 })]
		if got := m.Underway.Elapsed + m.Duration(*m.Plan); (got-finish).Abs() > 3*time.Second ||
			next.Number != ticked+1 {
			t.Errorf("round %d: it ends at %v, not %v, and goes on with stop %d", round, got, finish, next.Number)
		}
		flown := m.Underway.Elapsed - before[reached.Flight].Start
		if after[0].Number != reached.Flight+1 || flown+after[0].Duration > 36*time.Minute+3*time.Second {
			t.Errorf("round %d: flight %d takes %v after %v", round, after[0].Number, after[0].Duration, flown)
		}
	}
}

func TestARuleThatIsMetIsDropped(t *testing.T) {
	m := must(t, rectangle(t), SetRules(Rules{Before: [][2]ID{{dam, mill}}}), TickOff(dam))
	m = solved(t, must(t, m, SetRules(Rules{Before: m.Rules.Before, First: mill})))
	if words := m.RuleWords(); !slices.Equal(words, []string{"Mill first"}) || m.Plan.Stops[0].Target != mill {
		t.Errorf("got %q and %v", words, m.Plan.Order())
	}
}

func TestTheTimeNow(t *testing.T) {
	today := time.Date(2026, 3, 5, 12, 0, 0, 0, time.UTC)
	m := must(t, rectangle(t), SetUnderway(Underway{Elapsed: time.Hour}), SetNow("23:30", today))
	if !m.Flying.Start.Equal(time.Date(2026, 3, 5, 22, 30, 0, 0, time.UTC)) {
		t.Errorf("the start is %v", m.Flying.Start)
	}
	if got := must(t, m, SetNow("00:15", today.AddDate(0, 1, 0))).Underway.Elapsed; got != 105*time.Minute {
		t.Errorf("after midnight %v have passed", got)
	}
	if _, err := m.Apply(SetNow("22:00", today)); err == nil {
		t.Error("a time before the start was taken")
	}
}

func TestUnsafeFiguresAreCautioned(t *testing.T) {
	safe := flownMission(t, rand.New(rand.NewPCG(5, 5)))
	for want, change := range map[string]func(m *Mission){
		"":                 func(*Mission) {},
		"--turnaround":     func(m *Mission) { m.Flying.Turnaround = 0 },
		"--climb":          func(m *Mission) { m.Flying.Climb, m.Flying.Altitude = 0, 3000 },
		"--endurance-left": func(m *Mission) { m.Underway = Underway{Located: true, At: m.Places[1].At} },
		"--margin":         func(m *Mission) { m.Zones = []Zone{{"Mast", []Position{{179, 60}}, 10}} },
	} {
		m := safe
		change(&m)
		m = solved(t, m)
		got := m.Cautions(*m.Plan)
		if !strings.Contains(strings.Join(got, ""), want) || len(got) != min(1, len(want)) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
	if m := battery(t); !strings.Contains(strings.Join(m.Cautions(*m.Plan), ""), "flight 2 ends with only 0 s") {
		t.Errorf("got %q", m.Cautions(*m.Plan))
	}
}

func TestAProofOfSeveralFlightsDoesNotBlameMemory(t *testing.T) {
	plan := Plan{Stopped: solver.OutOfMemory, Route: []Leg{{}, {}}}
	if caveat := plan.Caveat(); !strings.Contains(caveat, "memory") {
		t.Errorf("one flight: %q", caveat)
	}
	plan.Route[1].Flight = 1
	if caveat := plan.Caveat(); strings.Contains(caveat, "memory") || !strings.Contains(caveat, "several flights") {
		t.Errorf("two flights: %q", caveat)
	}
}
