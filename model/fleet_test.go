package model

import (
	"cmp"
	"math"
	"math/rand/v2"
	"slices"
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
