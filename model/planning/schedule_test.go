package planning_test

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/model/wording"
)

// battery is the rectangle at speed 1, with 12 s for its legs: the way round is 14.
func battery(t *testing.T) model.Mission {
	t.Helper()
	m := missiontest.Rectangle(t)
	f, a := m.Flying, model.NewAircraft()
	a.Speed, f.Altitude, a.Climb = 1, 6, model.Set[float64](2)
	a.Endurance, a.Turnaround = 18*time.Second, model.Set(time.Minute)
	return missiontest.Solved(t, missiontest.Must(t, m, flying(f, a)))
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
	if m.Plan.Distance != 18 || m.Plan.Cost != 18+60+6 || m.Plan.Duration() != 90*time.Second {
		t.Errorf("got %+v in %v", m.Plan, m.Plan.Duration())
	}
}

func TestAClimbThatUsesTheBatteryUpIsRefused(t *testing.T) {
	m := battery(t)
	m.Flying.Altitude = 3000
	if _, err := planning.Solve(t.Context(), m, nil); err == nil || !strings.Contains(err.Error(), "out of reach") {
		t.Errorf("got %v", err)
	}
}

func TestTheTopSpeedCapsATailwind(t *testing.T) {
	m := missiontest.Rectangle(t)
	m.Vehicles[0].Speed, m.Vehicles[0].TopSpeed = 5, 6
	m.Flying.WindFrom, m.Flying.WindSpeed = 270, 3
	m = missiontest.Solved(t, m)
	// North and south at 4, east at 6 and not 8, and west at 2.
	if want := 5 * (3.0/4 + 4.0/6 + 3.0/4 + 4.0/2); math.Abs(m.Plan.Cost-want) > 1e-9 || m.Plan.Distance != 14 {
		t.Errorf("cost %v over %v, want %v", m.Plan.Cost, m.Plan.Distance, want)
	}
}

func flownMission(t *testing.T, rng *rand.Rand) model.Mission {
	t.Helper()
	m := scatteredMission(t, rng, model.Geographic, 6)
	f, a := m.Flying, model.NewAircraft()
	a.Speed, a.TopSpeed, a.Climb = 20, float64(18+rng.IntN(8)), model.Set[float64](1+2*rng.Float64())
	f.WindFrom, f.WindSpeed = 360*rng.Float64(), 6*rng.Float64()
	a.Endurance, a.Reserve = 45*time.Minute, model.Set[float64](0.2)
	f.Dwell, a.Turnaround = 3*time.Minute, model.Set(time.Duration(rng.IntN(600))*time.Second)
	return missiontest.Solved(t, missiontest.Must(t, m, flying(f, a)))
}

func TestTheSolverAndTheTimelineKeepOneTime(t *testing.T) {
	rng, split := rand.New(rand.NewPCG(5, 5)), 0
	for range 12 {
		m := flownMission(t, rng)
		// All plans share the six stops and stays, one take-off and one landing.
		first, craft := m.Plan.Schedule[0], m.Vehicle(0).Craft()
		got := time.Duration((m.Plan.Cost/20+6*craft.Stop())*1e9) + first.Climb + first.Descent + 6*m.Flying.Dwell
		if want := m.Plan.Duration(); (got - want).Abs() > time.Millisecond {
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
		m = missiontest.Solved(t, m)
		before, finish, ticked := m.Flights(*m.Plan), m.Plan.Duration(), 1+round%5
		reached := m.Itinerary(*m.Plan)[slices.IndexFunc(m.Itinerary(*m.Plan),
			func(v model.Visit) bool { return v.Number == ticked })]
		for _, id := range m.Plan.Order()[:ticked] {
			m = missiontest.Must(t, m, planning.TickOff(m, id))
		}
		m = missiontest.Solved(t, m)
		after := m.Flights(*m.Plan)
		next := m.Itinerary(*m.Plan)[slices.IndexFunc(m.Itinerary(*m.Plan),
			func(v model.Visit) bool { return v.Number > 0 })]
		if got := m.Vehicles[0].State.Elapsed + m.Plan.Duration(); (got-finish).Abs() > 3*time.Second ||
			next.Number != ticked+1 {
			t.Errorf("round %d: it ends at %v, not %v, and goes on with stop %d", round, got, finish, next.Number)
		}
		flown := m.Vehicles[0].State.Elapsed - before[reached.Flight].Start
		if after[0].Number != reached.Flight+1 || flown+after[0].Duration > 36*time.Minute+3*time.Second {
			t.Errorf("round %d: flight %d takes %v after %v", round, after[0].Number, after[0].Duration, flown)
		}
	}
}

func TestARuleThatIsMetIsDropped(t *testing.T) {
	m := missiontest.Must(t, missiontest.Rectangle(t), model.SetRules(model.Rules{Before: [][2]model.ID{{dam, mill}}}),
		model.MarkVisited(dam, true))
	m = missiontest.Solved(t, missiontest.Must(t, m, model.SetRules(model.Rules{Before: m.Rules.Before, First: mill})))
	if words := wording.Rules(m); !slices.Equal(words, []string{"Mill first"}) || m.Plan.Stops[0].Target != mill {
		t.Errorf("got %q and %v", words, m.Plan.Order())
	}
}
