package findings_test

import (
	"bytes"
	"context"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model"
	"sortie/model/findings"
	"sortie/model/internal/missiontest"
	"sortie/model/planning"
	"sortie/model/profile"
)

func findingsOf(m model.Mission) []string {
	return findings.Of(context.Background(), m, *m.Plan).Texts()
}

func hasFinding(m model.Mission, words string) bool {
	return slices.ContainsFunc(findingsOf(m), func(c string) bool { return strings.Contains(c, words) })
}

// crossing has two vehicles whose second legs cross at the same time, 0.015° north of the base.
func crossing(t *testing.T, edits ...model.Edit) model.Mission {
	t.Helper()
	at := func(east, north float64) model.Place {
		return model.Place{At: model.Position{X: 1.5 + east/100, Y: 42.5 + north/100}}
	}
	m := missiontest.Must(t, model.New(model.Geographic),
		model.AddPlaces(at(0, 0), at(-1, 1), at(1, 2), at(1, 1), at(-1, 2)), model.SetBase(1),
		model.ChangeAircraft(func(a *model.Aircraft) { a.Endurance = time.Hour }),
		model.SetVehicleCount(2), missiontest.HeightStep(0))
	return missiontest.FlownAs(t, missiontest.Must(t, m, edits...), []model.ID{2, 3}, []model.ID{4, 5})
}

func TestVehiclesThatCrossAreCloseUnlessTheyHaveTheirOwnHeights(t *testing.T) {
	m := crossing(t)
	conflicts, err := findings.Conflicts(m, *m.Plan)
	if err != nil || len(conflicts) != 1 {
		t.Fatalf("got %+v, %v", conflicts, err)
	}
	legs, c := m.Itinerary(*m.Plan), conflicts[0]
	if halfWay := legs[0].Arrival + legs[1].Duration/2; (c.When-halfWay).Abs() > time.Second/10 || c.Across > 0.1 ||
		m.Distance(c.At, model.Position{X: 1.5, Y: 42.515}) > 1 {
		t.Errorf("got %+v, want it at %v", c, halfWay)
	}
	if !hasFinding(m, "vehicle 1 and vehicle 2 come within 1 m") ||
		findings.Of(t.Context(), m, *m.Plan).Refusal() == nil {
		t.Errorf("got %q", findingsOf(m))
	}
	m = crossing(t, model.ChangeFlying(func(f *model.Flying) { f.HeightStep.IsSet = false }))
	if got := findings.Separation(m, *m.Plan); len(findingsOf(m)) > 0 || !strings.Contains(got, "no two vehicles") {
		t.Errorf("got %q and %q", got, findingsOf(m))
	}
}

func TestVehiclesThatCrossAtOtherTimesAreNotClose(t *testing.T) {
	m := crossing(t, missiontest.Dwell(2, time.Minute))
	if conflicts, err := findings.Conflicts(m, *m.Plan); err != nil || conflicts != nil {
		t.Errorf("got %+v, %v", conflicts, err)
	}
}

func TestAVehicleThatClimbsThroughAnothersWayIsClose(t *testing.T) {
	f, a := model.New(model.Planar).Flying, model.NewAircraft()
	a.Speed, a.Climb = 10, model.Set[float64](1)
	// The first flies over the base at 60 m, 110 s from now. The second is then 60 m up, on its way to 75 m.
	m := missiontest.Must(t, model.New(model.Geographic),
		model.AddPlaces(model.Place{}, model.Place{At: model.Position{X: 0, Y: 0.01}},
			model.Place{At: model.Position{X: 0.01, Y: 0}}),
		model.SetBase(1), flying(f, a), model.SetVehicleCount(2), missiontest.HeightStep(15), model.SetState(0,
			model.State{Located: true, At: model.Position{X: 0, Y: -0.01}}),
		model.SetState(1, model.State{Elapsed: 50 * time.Second}))
	m = missiontest.FlownAs(t, m, []model.ID{2}, []model.ID{3})
	got, err := findings.Conflicts(m, *m.Plan)
	if err != nil || len(got) != 1 || (got[0].When-111*time.Second).Abs() > 2*time.Second ||
		findings.Of(t.Context(), m, *m.Plan).At(findings.Tell) == nil {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAPlanarMissionIsCheckedIfItHasASpeed(t *testing.T) {
	at := func(x, y float64) model.Place { return model.Place{At: model.Position{X: x, Y: y}} }
	m := missiontest.Must(t, model.New(model.Planar),
		model.AddPlaces(at(0, 0), at(-300, 400), at(300, 1200), at(300, 400), at(-300, 1200)),
		model.SetBase(1), model.SetVehicleCount(2))
	m = missiontest.FlownAs(t, m, []model.ID{2, 3}, []model.ID{4, 5})
	if got := findings.Separation(m, *m.Plan); !strings.Contains(got,
		"not checked for passing close: that needs a speed") {
		t.Errorf("got %q", got)
	}
	f, a := model.New(model.Planar).Flying, model.NewAircraft()
	a.Speed = 10
	m = missiontest.FlownAs(t, missiontest.Must(t, m, flying(f, a)), []model.ID{2, 3}, []model.ID{4, 5})
	got, err := findings.Conflicts(m, *m.Plan)
	if err != nil || len(got) != 1 || got[0].When.Round(time.Millisecond) != 100*time.Second ||
		m.Distance(got[0].At, model.Position{X: 0, Y: 800}) > 1e-6 {
		t.Errorf("got %+v, %v", got, err)
	}
	if !hasFinding(m, "come within 1 m") || !strings.Contains(findings.Separation(m, *m.Plan), "x and y to be metres") {
		t.Errorf("got %q and %q", findingsOf(m), findings.Separation(m, *m.Plan))
	}
}

func TestALegOfTheOldPlanIsSaidNotToBeChecked(t *testing.T) {
	m := crossing(t, missiontest.Dwell(2, time.Minute))
	if hasFinding(m, "old plan") {
		t.Errorf("before the start: %q", findingsOf(m))
	}
	// When the first leaves its first target, the second is a minute into its next leg.
	m = missiontest.Solved(t, missiontest.Must(t, m, planning.TickOff(m, 2, 4)))
	if !hasFinding(m, "vehicle 2 may still be flying a leg of the old plan") ||
		!strings.Contains(findings.Separation(m, *m.Plan), "of the old plan are not checked") {
		t.Errorf("got %q and %q", findingsOf(m), findings.Separation(m, *m.Plan))
	}
}

// levelAt is where a vehicle is at a time, if it is then on a straight leg or over a target.
func levelAt(flights []model.Flight, clock time.Duration) (at model.Position, ok bool) {
	for _, f := range flights {
		leaving := f.Start + f.Climb
		for _, v := range f.Visits {
			if clock >= leaving && clock < leaving+v.Duration+v.Dwell {
				share := min(1, float64(clock-leaving)/float64(v.Duration))
				from, to := v.From.At, v.Place.At
				return model.Position{X: from.X + share*(to.X-from.X), Y: from.Y + share*(to.Y-from.Y)}, true
			}
			leaving += v.Duration + v.Dwell
		}
	}
	return at, false
}

func TestConflictsAgreeWithALookAtEverySecond(t *testing.T) {
	rng, closeSeconds := rand.New(rand.NewPCG(17, 5)), 0
	for trial := range 30 {
		places := make([]model.Place, 9)
		for i := range places {
			places[i].At = model.Position{X: 0.008 * rng.Float64(), Y: 0.008 * rng.Float64()}
		}
		f, a := model.New(model.Planar).Flying, model.NewAircraft()
		a.Climb, f.Dwell, f.WindSpeed, f.WindFrom = model.Set[float64](3), 20*time.Second, 5, 360*rng.Float64()
		m := missiontest.Must(t, model.New(model.Geographic), model.AddPlaces(places...), model.SetBase(1),
			flying(f, a), model.SetVehicleCount(2),
			missiontest.HeightStep(0))
		m = missiontest.FlownAs(t, m, []model.ID{2, 3, 4, 5}, []model.ID{6, 7, 8, 9})
		conflicts, err := findings.Conflicts(m, *m.Plan)
		if err != nil {
			t.Fatal(err)
		}
		flights := m.Flights(*m.Plan)
		apart := func(clock time.Duration) (metres float64, awayFromBase bool) {
			a, aFlies := levelAt(model.FlightsOf(flights, 0), clock)
			b, bFlies := levelAt(model.FlightsOf(flights, 1), clock)
			if !aFlies || !bFlies {
				return math.NaN(), false
			}
			return m.Distance(a, b), max(m.Distance(a, places[0].At), m.Distance(b, places[0].At)) > 151
		}
		for _, c := range conflicts {
			if metres, _ := apart(c.When); math.Abs(metres-c.Across) > 0.1 || c.Across >= 50 {
				t.Errorf("trial %d: %+v, but they are %v m apart", trial, c, metres)
			}
		}
		for clock := time.Duration(0); clock < m.Plan.Duration(); clock += time.Second {
			metres, awayFromBase := apart(clock)
			covers := func(c findings.Conflict) bool {
				return c.Across <= metres+0.1 &&
					(c.When-clock).Abs() < time.Minute
			}
			if awayFromBase && metres < 49.9 {
				closeSeconds++
				if !slices.ContainsFunc(conflicts, covers) {
					t.Fatalf("trial %d: at %v they are %v m apart, which %+v misses", trial, clock, metres, conflicts)
				}
			}
		}
	}
	if closeSeconds < 30 {
		t.Errorf("only %d seconds were close", closeSeconds)
	}
}

// ridge writes an invented plain 256 m high, with a wall of 296 m some 340 m east of 1.5° east.
func ridge(t *testing.T) []string {
	t.Helper()
	row, path := bytes.Repeat([]byte{1, 0}, 1201), filepath.Join(t.TempDir(), "N42E001.hgt")
	row[2*605+1] = 40
	if err := os.WriteFile(path, bytes.Repeat(row, 1201), 0o600); err != nil {
		t.Fatal(err)
	}
	return []string{path}
}

func TestEachVehicleIsCheckedAgainstTheGroundAtItsOwnHeight(t *testing.T) {
	terrain := model.Terrain{Files: ridge(t), Clearance: 30}
	least := func(m model.Mission) (heights []float64) {
		for _, f := range m.Flights(*m.Plan) {
			over, err := profile.Of(t.Context(), m, f)
			if err != nil {
				t.Fatal(err)
			}
			heights = append(heights, over.Least)
		}
		return heights
	}
	m := crossing(t, model.SetTerrain(terrain), missiontest.HeightStep(15))
	if got := least(m); !slices.Equal(got, []float64{20, 35}) || !hasFinding(m, "an altitude of 70 m") {
		t.Errorf("level: %v, and %q", got, findingsOf(m))
	}
	terrain.Follow = true
	quick := model.ChangeAircraft(func(a *model.Aircraft) { a.Climb = model.Set(10.0) })
	together := crossing(t, model.SetTerrain(terrain), quick)
	apart := crossing(t, model.SetTerrain(terrain), quick, missiontest.HeightStep(30))
	if low, high := least(together), least(apart); high[0] != low[0] || math.Abs(high[1]-low[1]-30) > 1e-6 ||
		low[1] < 30 {
		t.Errorf("following: %v, and with heights %v", low, high)
	}
	if !hasFinding(together, "come within") || hasFinding(apart, "come within") {
		t.Errorf("got %q and %q", findingsOf(together), findingsOf(apart))
	}
}

func TestVehiclesAreFollowedRoundAZone(t *testing.T) {
	// Straight ways would pass 110 m apart, but both turn at the wall's northern end.
	at := func(east, north float64) model.Position { return model.Position{X: east / 1000, Y: north / 1000} }
	m := missiontest.Must(t, model.New(model.Geographic),
		model.AddPlaces(model.Place{At: at(-9, 9)}, model.Place{At: at(9, 0)}, model.Place{At: at(-9, 1)}),
		model.SetBase(1), model.SetVehicleCount(2), missiontest.HeightStep(0),
		model.SetState(0, model.State{Located: true, At: at(-9, 0)}),
		model.SetState(1, model.State{Located: true, At: at(9, 1)}))
	m = missiontest.FlownAs(t, m, []model.ID{2}, []model.ID{3})
	if hasFinding(m, "come within") {
		t.Errorf("with no zone: %q", findingsOf(m))
	}
	wall := model.Zone{Name: "Wall", Outline: []model.Position{at(0, 3), at(-1, -20), at(1, -20)}}
	m = missiontest.FlownAs(t, missiontest.Must(t, m, model.AddZones(wall)), []model.ID{2}, []model.ID{3})
	if got, err := findings.Conflicts(m, *m.Plan); err != nil || len(got) != 1 || m.Distance(got[0].At, at(0, 3)) > 60 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func flying(f model.Flying, a model.Aircraft) model.Edit {
	return model.Together("", model.SetFlying(f), model.ChangeAircraft(func(own *model.Aircraft) { *own = a }))
}
