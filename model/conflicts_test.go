package model

import (
	"bytes"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"
)

// crossing has two vehicles whose second legs cross at the same time, 0.015° north of the base.
func crossing(t *testing.T, edits ...Edit) Mission {
	t.Helper()
	at := func(east, north float64) Place { return Place{At: Position{1.5 + east/100, 42.5 + north/100}} }
	m := must(t, New(Geographic), AddPlaces(at(0, 0), at(-1, 1), at(1, 2), at(1, 1), at(-1, 2)), SetBase(1))
	return flownAs(t, must(t, m, append(edits, SetVehicles(2))...), []ID{2, 3}, []ID{4, 5})
}

func TestVehiclesThatCrossAreOfferedHeights(t *testing.T) {
	m := crossing(t)
	conflicts, err := m.Conflicts(*m.Plan)
	if err != nil || len(conflicts) != 1 {
		t.Fatalf("got %+v, %v", conflicts, err)
	}
	legs, c := m.Itinerary(*m.Plan), conflicts[0]
	if halfWay := legs[0].Arrival + legs[1].Duration/2; (c.When-halfWay).Abs() > time.Second/10 || c.Across > 0.1 ||
		m.Distance(c.At, Position{1.5, 42.515}) > 1 {
		t.Errorf("got %+v, want it at %v", c, halfWay)
	}
	if !hasCaution(m, "vehicles 1 and 2 come within 1 m") || !hasCaution(m, "from 60 to 75 m") {
		t.Errorf("got %q", m.Cautions(*m.Plan))
	}
	m = must(t, m, SetHeightStep(m.SafeHeightStep()))
	if got := m.Separation(*m.Plan); len(m.Cautions(*m.Plan)) > 0 || !strings.Contains(got, "no two vehicles") {
		t.Errorf("got %q and %q", got, m.Cautions(*m.Plan))
	}
}

func TestVehiclesThatCrossAtOtherTimesAreNotClose(t *testing.T) {
	m := crossing(t, SetDwell(2, time.Minute, true))
	if conflicts, err := m.Conflicts(*m.Plan); err != nil || conflicts != nil {
		t.Errorf("got %+v, %v", conflicts, err)
	}
}

func TestAVehicleThatClimbsThroughAnothersWayIsClose(t *testing.T) {
	f := defaultFlying()
	f.Speed, f.Climb = 10, 1
	// The first flies over the base at 60 m, 110 s from now. The second is then 60 m up, on its way to 75 m.
	m := must(t, New(Geographic), AddPlaces(Place{}, Place{At: Position{0, 0.01}}, Place{At: Position{0.01, 0}}),
		SetBase(1), SetFlying(f), SetVehicles(2), SetHeightStep(15), Locate(0, Position{0, -0.01}),
		SetUnderwayOf(1, Underway{Elapsed: 50 * time.Second}))
	m = flownAs(t, m, []ID{2}, []ID{3})
	got, err := m.Conflicts(*m.Plan)
	if err != nil || len(got) != 1 || got[0].When.Truncate(time.Second) != 110*time.Second {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAPlanarMissionIsCheckedIfItHasASpeed(t *testing.T) {
	at := func(x, y float64) Place { return Place{At: Position{x, y}} }
	m := must(t, New(Planar), AddPlaces(at(0, 0), at(-300, 400), at(300, 1200), at(300, 400), at(-300, 1200)),
		SetBase(1), SetVehicles(2))
	m = flownAs(t, m, []ID{2, 3}, []ID{4, 5})
	if got := m.Separation(*m.Plan); !strings.Contains(got, "not checked for passing close: that needs a speed") {
		t.Errorf("got %q", got)
	}
	f := defaultFlying()
	f.Speed = 10
	m = flownAs(t, must(t, m, SetFlying(f)), []ID{2, 3}, []ID{4, 5})
	got, err := m.Conflicts(*m.Plan)
	if err != nil || len(got) != 1 || got[0].When.Round(time.Millisecond) != 100*time.Second ||
		m.Distance(got[0].At, Position{0, 800}) > 1e-6 {
		t.Errorf("got %+v, %v", got, err)
	}
	if !hasCaution(m, "come within 1 m") || !strings.Contains(m.Separation(*m.Plan), "x and y to be metres") {
		t.Errorf("got %q and %q", m.Cautions(*m.Plan), m.Separation(*m.Plan))
	}
}

func TestALegOfTheOldPlanIsSaidNotToBeChecked(t *testing.T) {
	m := crossing(t, SetDwell(2, time.Minute, true))
	if hasCaution(m, "old plan") {
		t.Errorf("before the start: %q", m.Cautions(*m.Plan))
	}
	// When the first leaves its first target, the second is a minute into its next leg.
	m = solved(t, must(t, m, TickOff(2, 4)))
	if !hasCaution(m, "vehicle 2 may still be flying a leg of the old plan") ||
		!strings.Contains(m.Separation(*m.Plan), "of the old plan are not checked") {
		t.Errorf("got %q and %q", m.Cautions(*m.Plan), m.Separation(*m.Plan))
	}
}

// levelAt is where a vehicle is at a time, if it is then on a straight leg or over a target.
func levelAt(flights []Flight, clock time.Duration) (at Position, ok bool) {
	for _, f := range flights {
		leaving := f.Start + f.Climb
		for _, v := range f.Visits {
			if clock >= leaving && clock < leaving+v.Duration+v.Dwell {
				share := min(1, float64(clock-leaving)/float64(v.Duration))
				from, to := v.From.At, v.Place.At
				return Position{from.X + share*(to.X-from.X), from.Y + share*(to.Y-from.Y)}, true
			}
			leaving += v.Duration + v.Dwell
		}
	}
	return at, false
}

func TestConflictsAgreeWithALookAtEverySecond(t *testing.T) {
	rng, closeSeconds := rand.New(rand.NewPCG(17, 5)), 0
	for trial := range 30 {
		places := make([]Place, 9)
		for i := range places {
			places[i].At = Position{0.008 * rng.Float64(), 0.008 * rng.Float64()}
		}
		f := defaultFlying()
		f.Climb, f.Dwell, f.WindSpeed, f.WindFrom = 3, 20*time.Second, 5, 360*rng.Float64()
		m := must(t, New(Geographic), AddPlaces(places...), SetBase(1), SetFlying(f), SetVehicles(2))
		m = flownAs(t, m, []ID{2, 3, 4, 5}, []ID{6, 7, 8, 9})
		conflicts, err := m.Conflicts(*m.Plan)
		if err != nil {
			t.Fatal(err)
		}
		flights := m.Flights(*m.Plan)
		apart := func(clock time.Duration) (metres float64, awayFromBase bool) {
			a, aFlies := levelAt(FlightsOf(flights, 0), clock)
			b, bFlies := levelAt(FlightsOf(flights, 1), clock)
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
		for clock := time.Duration(0); clock < m.Duration(*m.Plan); clock += time.Second {
			metres, awayFromBase := apart(clock)
			covers := func(c Conflict) bool { return c.Across <= metres+0.1 && (c.When-clock).Abs() < time.Minute }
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
	terrain := Terrain{Files: ridge(t), Clearance: 30}
	least := func(m Mission) (heights []float64) {
		for _, f := range m.Flights(*m.Plan) {
			profile, err := m.ProfileOf(t.Context(), f)
			if err != nil {
				t.Fatal(err)
			}
			heights = append(heights, profile.Least)
		}
		return heights
	}
	m := crossing(t, SetTerrain(terrain), SetHeightStep(15))
	if got := least(m); !slices.Equal(got, []float64{20, 35}) || !hasCaution(m, "70 m for vehicle 1") {
		t.Errorf("level: %v, and %q", got, m.Cautions(*m.Plan))
	}
	terrain.Follow = true
	together := crossing(t, SetTerrain(terrain))
	apart := must(t, together, SetHeightStep(together.SafeHeightStep()))
	if low, high := least(together), least(apart); high[0] != low[0] || !same(high[1], low[1]+30) || low[1] < 30 {
		t.Errorf("following: %v, and with heights %v", low, high)
	}
	if !hasCaution(together, "come within") || hasCaution(apart, "come within") {
		t.Errorf("got %q and %q", together.Cautions(*m.Plan), apart.Cautions(*m.Plan))
	}
}

func TestFollowedTerrainTakesEachVehicleAsLongAsItsOwnPath(t *testing.T) {
	f := defaultFlying()
	f.Climb = 0.5
	m := crossing(t, SetFlying(f), SetTerrain(Terrain{Files: ridge(t), Clearance: 50, Follow: true}), SetHeightStep(30))
	profile, err := m.Profile(t.Context(), *m.Plan)
	if err != nil {
		t.Fatal(err)
	}
	for i, f := range m.Flights(*m.Plan) {
		legs := profile.Flights[i].Legs
		from := legs[0].Samples[0]
		seconds := 2 * (from.Height - from.Ground) / 0.5
		for _, leg := range legs {
			for _, s := range leg.Samples {
				if s.Waypoint {
					seconds += max((s.Along-from.Along)/15, math.Abs(s.Height-from.Height)/0.5)
					from = s
				}
			}
		}
		if math.Abs(f.Duration.Seconds()-seconds) > 0.01 || seconds < f.Distance/15+4*f.Altitude+30 {
			t.Errorf("vehicle %d takes %v, and its path %v s", f.Vehicle, f.Duration, seconds)
		}
	}
}

func TestVehiclesAreFollowedRoundAZone(t *testing.T) {
	// Straight ways would pass 110 m apart, but both turn at the wall's northern end.
	at := func(east, north float64) Position { return Position{east / 1000, north / 1000} }
	m := must(t, New(Geographic), AddPlaces(Place{At: at(-9, 9)}, Place{At: at(9, 0)}, Place{At: at(-9, 1)}),
		SetBase(1), SetVehicles(2), Locate(0, at(-9, 0)), Locate(1, at(9, 1)))
	m = flownAs(t, m, []ID{2}, []ID{3})
	if hasCaution(m, "come within") {
		t.Errorf("with no zone: %q", m.Cautions(*m.Plan))
	}
	wall := Zone{Name: "Wall", Outline: []Position{at(0, 3), at(-1, -20), at(1, -20)}}
	m = flownAs(t, must(t, m, AddZones(wall)), []ID{2}, []ID{3})
	if got, err := m.Conflicts(*m.Plan); err != nil || len(got) != 1 || m.Distance(got[0].At, at(0, 3)) > 30 {
		t.Errorf("got %+v, %v", got, err)
	}
}
