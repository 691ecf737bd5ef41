package model

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"
)

func TestTickingOffMovesEveryVehicle(t *testing.T) {
	f := defaultFlying()
	f.Speed, f.Endurance, f.Turnaround = 1, time.Minute, 10*time.Second
	m := must(t, pair(t, SetFlying(f)), TickOff(school))
	// The first is over School. The second is 1 s short of Dam, and goes on from there.
	first := Underway{Located: true, At: Position{0, 3}, Left: 57 * time.Second, Elapsed: 3 * time.Second}
	second := Underway{Located: true, At: Position{4, 0}, Left: 56 * time.Second, Elapsed: 4 * time.Second}
	if m.Now() != 3*time.Second || m.UnderwayOf(0) != first || m.UnderwayOf(1) != second {
		t.Errorf("at %v: %+v and %+v", m.Now(), m.UnderwayOf(0), m.UnderwayOf(1))
	}
	// What its crew reads now is 1 s more than it has at Dam.
	if read := must(t, m, SetEnduranceLeft(1, 30*time.Second)); m.EnduranceLeft(1) != 57*time.Second ||
		read.UnderwayOf(1).Left != 29*time.Second || read.EnduranceLeft(1) != 30*time.Second {
		t.Errorf("got %+v", read.UnderwayOf(1))
	}
	// By the time of Mill the first has landed, at 6 s, and has a new battery 10 s later.
	m = must(t, m, TickOff(dam, mill))
	first = Underway{Elapsed: 16 * time.Second, FlightsOver: 1}
	second = Underway{Located: true, At: Position{4, 3}, Left: 53 * time.Second, Elapsed: 7 * time.Second}
	if m.Now() != 7*time.Second || m.UnderwayOf(0) != first || m.UnderwayOf(1) != second {
		t.Errorf("at %v: %+v and %+v", m.Now(), m.UnderwayOf(0), m.UnderwayOf(1))
	}
	if _, err := m.Apply(SetEnduranceLeft(0, time.Minute)); err == nil {
		t.Error("the battery of the flight that is ending is taken for that of the next")
	}
}

func TestAVehicleThatIsOverdueWaitsOnItsBattery(t *testing.T) {
	f := defaultFlying()
	f.Speed, f.Endurance, f.Dwell = 1, time.Hour, time.Minute
	m := solved(t, must(t, pair(t, SetFlying(f)), TickOff(dam, mill)))
	want := Underway{Located: true, At: Position{0, 3}, Left: time.Hour - 127*time.Second, Elapsed: 127 * time.Second}
	if m.UnderwayOf(0) != want || !hasCaution(m, "vehicle 1 is taken to have waited in the air for the last 2 min") {
		t.Errorf("got %+v and %q", m.UnderwayOf(0), m.Cautions(*m.Plan))
	}
	m = must(t, m, TickOff(m.Plan.Order()...))
	if m.Now() != 187*time.Second {
		t.Errorf("School is left at %v", m.Now())
	}
}

func TestAWithdrawnVehicleLeavesItsTargetsToTheOthers(t *testing.T) {
	m := solved(t, must(t, pair(t), SetVehicles(3), Withdraw(0, true)))
	if len(m.Plan.Tours) != 3 || m.Plan.Tours[0].Targets != nil || len(m.Plan.Stops) != 3 ||
		!hasCaution(m, "vehicle 1 takes no further part") {
		t.Errorf("got %+v", m.Plan)
	}
	two := solved(t, pair(t))
	if m.Plan.Objective != two.Plan.Objective {
		t.Errorf("the other two score %v, and a fleet of two %v", m.Plan.Objective, two.Plan.Objective)
	}
	s, err := m.Study(t.Context())
	if err != nil {
		t.Fatal(err)
	}
	if _, err := s.MovedTo(*m.Plan, 0, 0, 0); err == nil || err.Error() != "vehicle 1 is withdrawn" {
		t.Errorf("got %v", err)
	}
	if _, err := must(t, m, Withdraw(1, true), Withdraw(2, true)).Solve(t.Context(), nil); err == nil {
		t.Error("there is a plan with no vehicle")
	}
}

// Ticking off one stop at a time must end where ticking them off together does, and the
// rest of the plan, flown on from there, must keep the times that it had.
func TestTickingOffKeepsToThePlansTimes(t *testing.T) {
	rng, compared := rand.New(rand.NewPCG(17, 4)), 0
	near := func(a, b time.Duration) bool { return (a - b).Abs() <= 4*time.Second } // clocks are rounded at each tick
	for trial := range 60 {
		m := solved(t, fleetMission(t, rng))
		done := m.Plan.Order()[:1+rng.IntN(len(m.Plan.Stops)-1)]
		together, singly := must(t, m, TickOff(done...)), m
		for _, id := range done {
			singly = must(t, singly, TickOff(id))
		}
		for vehicle := range m.Vehicles() {
			a, b := together.UnderwayOf(vehicle), singly.UnderwayOf(vehicle)
			if a.At != b.At || a.Withdrawn != b.Withdrawn || a.FlightsOver != b.FlightsOver ||
				!near(a.Elapsed, b.Elapsed) || !near(a.Left, b.Left) {
				t.Fatalf("trial %d, vehicle %d: together %+v, singly %+v", trial, vehicle, a, b)
			}
		}
		planned := m.Itinerary(*m.Plan)
		for _, f := range together.flightsAhead() {
			for _, v := range f.Visits {
				i := slices.IndexFunc(planned, func(old Visit) bool { return old.Place.ID == v.Place.ID })
				if v.Number > 0 && !near(v.Arrival, planned[i].Arrival) {
					t.Fatalf("trial %d: %+v was planned for %v", trial, v, planned[i].Arrival)
				}
				compared++
			}
		}
		if m.Flying.Endurance > 0 && (m.Rules.Open || m.Rules.Finish != 0) {
			continue // such a flight may be beyond reach of the base, from where there is no replanning
		}
		replanned := solved(t, together)
		for _, f := range replanned.Flights(*replanned.Plan) {
			if f.Start < together.Now() || f.Visits[0].From != together.StartOf(f.Vehicle) && f.Number == 1 {
				t.Fatalf("trial %d: at %v the new plan has %+v", trial, together.Now(), f)
			}
		}
	}
	if compared < 100 {
		t.Errorf("only %d legs were compared", compared)
	}
}

func TestAVehicleThatCannotReachTheBaseMayEndAtTheFinish(t *testing.T) {
	const near, far, finish = 2, 3, 4
	f := defaultFlying()
	f.Speed, f.Endurance = 1, 300*time.Second
	at := func(x float64) Place { return Place{At: Position{X: x}} }
	low := func(left time.Duration) Edit {
		return SetUnderway(Underway{Located: true, At: Position{X: 80}, Left: left})
	}
	alone := must(t, New(Planar), AddPlaces(at(0), at(90), at(10), at(100)), SetBase(1), SetFlying(f),
		SetRules(Rules{Finish: finish}), low(30*time.Second))
	m := solved(t, must(t, alone, SetVehicles(2)))
	if tours := m.Plan.Tours; !slices.Equal(tours[1].Targets[:1], []ID{far}) || m.Plan.Distance != 120 ||
		!m.Plan.Optimal || !hasCaution(m, "vehicle 1 has the endurance to reach") {
		t.Errorf("got %+v", m.Plan)
	}
	if _, err := alone.Solve(t.Context(), nil); err == nil || !strings.Contains(err.Error(), "leave targets out") {
		t.Errorf("with a target too far: %v", err)
	}
	for _, done := range [][]Edit{{LeaveOut(far, true)}, {LeaveOut(far, true), LeaveOut(near, true)}} {
		if m := solved(t, must(t, alone, done...)); m.Plan.Distance != 20 {
			t.Errorf("alone: %+v", m.Plan)
		}
	}
	_, err := must(t, alone, low(19*time.Second)).Solve(t.Context(), nil)
	if err == nil || !strings.Contains(err.Error(), "the base is out of reach") {
		t.Errorf("with neither in reach: %v", err)
	}
}
