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
)

const degree = math.Pi / 180

func scatteredMission(t testing.TB, rng *rand.Rand, frame model.Frame, n int) model.Mission {
	t.Helper()
	places := make([]model.Place, n+1)
	for i := range places {
		places[i].At = somewhere(rng, frame)
	}
	edits := []model.Edit{model.AddPlaces(places...), model.SetBase(1)}
	for _, expert := range []string{"A", "B", "C"} {
		var groups [][]model.ID
		for _, i := range rng.Perm(n) {
			groups = append(groups, []model.ID{model.ID(i + 2)})
		}
		edits = append(edits, model.PutBallots(model.RankingOf(expert, groups)))
	}
	m, err := model.New(frame).Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// somewhere is in a square some ten kilometres wide; a geographic one is on the date line.
func somewhere(rng *rand.Rand, frame model.Frame) model.Position {
	if frame == model.Planar {
		return model.Position{X: 10_000 * rng.Float64(), Y: 10_000 * rng.Float64()}
	}
	return model.Position{X: math.Remainder(179.9+0.2*rng.Float64(), 360), Y: 60 + 0.1*rng.Float64()}
}

func eachOrder(ids []model.ID, fixed int, visit func([]model.ID)) {
	if fixed == len(ids) {
		visit(ids)
	}
	for i := fixed; i < len(ids); i++ {
		ids[fixed], ids[i] = ids[i], ids[fixed]
		eachOrder(ids, fixed+1, visit)
		ids[fixed], ids[i] = ids[i], ids[fixed]
	}
}

func idsOf(places []model.Place) (ids []model.ID) {
	for _, p := range places {
		ids = append(ids, p.ID)
	}
	return ids
}

// byHand scores an order from the mission alone, or gives ok false if it breaks a rule.
func byHand(m model.Mission, order []model.ID) (distance, utility float64, ok bool) {
	at, r := m.StartOf(0).At, m.Rules
	for i, id := range order {
		p, _ := m.Place(id)
		distance, at = distance+m.Distance(at, p.At), p.At
		for _, later := range order[i+1:] {
			utility += m.Votes(id, later)
			if slices.Contains(r.Before, [2]model.ID{later, id}) || later == r.First || id == r.Last {
				return 0, 0, false
			}
		}
	}
	if end, _ := m.Place(max(m.Base, r.Finish)); !r.Open {
		distance += m.Distance(at, end.At)
	}
	return distance, utility, true
}

func TestRulesAndFinishesMatchBruteForce(t *testing.T) {
	rng := rand.New(rand.NewPCG(1, 1))
	for round := range 60 {
		r := model.Rules{Before: [][2]model.ID{{3, 4}, {4, 5}}[:rng.IntN(3)], First: model.ID(2 * rng.IntN(2)),
			Last: model.ID(6 * rng.IntN(2)),
			Open: round%3 == 1}
		if round%3 == 2 {
			r.Finish = 7
		}
		m := missiontest.Must(t, scatteredMission(t, rng, model.Planar, 7), model.SetRules(r))
		if round%2 == 0 {
			m = missiontest.Must(t, missiontest.Solved(t, m), model.MarkVisited(8, true),
				model.SetState(0, model.State{Located: true, At: somewhere(rng, model.Planar)}))
		}
		plan, best := missiontest.Solved(t, m).Plan, math.Inf(-1)
		eachOrder(idsOf(m.Targets()), 0, func(order []model.ID) {
			if distance, utility, ok := byHand(m, order); ok {
				best = max(best, plan.Gamma*utility-distance)
			}
		})
		distance, _, ok := byHand(m, plan.Order())
		if !ok || !plan.Optimal || math.Abs(plan.Objective-best) > 1e-6 || math.Abs(distance-plan.Distance) > 1e-6 {
			t.Fatalf("with %+v: %+v, want %v", r, plan, best)
		}
	}
}

func TestARuleHoldsThroughATargetThatIsLeftOut(t *testing.T) {
	m := missiontest.Must(t, missiontest.Rectangle(t),
		model.SetRules(model.Rules{Before: [][2]model.ID{{dam, mill}, {mill, school}}}), model.LeaveOut(mill, true))
	if order := missiontest.Solved(t, m).Plan.Order(); order[0] != dam {
		t.Error(order)
	}
}

func TestWhatCannotBeFlownIsNamed(t *testing.T) {
	slow := func(wind float64, endurance time.Duration) model.Edit {
		f, a := model.New(model.Planar).Flying, model.NewAircraft()
		f.WindSpeed, a.Speed, a.Endurance, a.Reserve = wind, 1, endurance, model.Set(0.25)
		return flying(f, a)
	}
	wall := func(x, y, width, height float64) model.Zone {
		return model.Zone{Outline: []model.Position{{X: x, Y: y}, {X: x + width, Y: y}, {X: x + width, Y: y + height},
			{X: x, Y: y + height}}}
	}
	circle := [][2]model.ID{{dam, mill}, {mill, school}, {school, dam}}
	walls := model.AddZones(wall(3, 2, 2, 0.5), wall(3, 3.5, 2, 0.5), wall(3, 2, 0.5, 2), wall(4.5, 2, 0.5, 2))
	breeze := slow(0.5, 0)
	for want, edit := range map[string]model.Edit{
		"“Dam” before “Mill” before “School” before “Dam”": model.SetRules(model.Rules{Before: circle}),
		"“Mill” is inside the keep-out zone “Fire”": model.AddZones(model.Zone{Name: "Fire",
			Outline: []model.Position{{X: 4, Y: 3.5}}, Radius: 1}),

		"“Dam” is first, but “Mill”": model.SetRules(model.Rules{Before: [][2]model.ID{{mill, dam}},
			First: dam}),
		"both first and last":                model.SetRules(model.Rules{First: dam, Last: dam}),
		"cannot fly against the wind":        slow(1, 0),
		"“Mill” is out of reach":             slow(0, 12*time.Second),
		"“Mill” is cut off":                  walls,
		"a table of legs cannot be combined": model.Together("", model.SetLegs(model.NewPairTable(nil)), breeze),
	} {
		m, err := missiontest.Rectangle(t).Apply(edit)
		if err == nil {
			_, err = planning.Solve(t.Context(), m, nil)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWindTriangleByHand(t *testing.T) {
	m := missiontest.Rectangle(t)
	m.Vehicles[0].Speed, m.Flying.WindFrom, m.Flying.WindSpeed = 5, 270, 3
	m = missiontest.Solved(t, m)
	// North and south at 4, east at 8 and west at 2.
	for i, want := range []time.Duration{750, 500, 750, 2000} {
		if got := m.Itinerary(*m.Plan)[i].Duration; got.Round(time.Microsecond) != want*time.Millisecond {
			t.Errorf("leg %d takes %v", i, got)
		}
	}
	if math.Abs(m.Plan.Cost-20) > 1e-9 || m.Plan.Distance != 14 {
		t.Errorf("cost %v over %v", m.Plan.Cost, m.Plan.Distance)
	}
}

func TestDetoursAreTheShortest(t *testing.T) {
	cup := []model.Position{{X: -1, Y: -2}, {X: 3, Y: -2}, {X: 3, Y: 2}, {X: -1, Y: 2}, {X: -1, Y: 1}, {X: 2, Y: 1},
		{X: 2, Y: -1}, {X: -1, Y: -1}}
	circle := func(y, radius float64) model.Zone {
		return model.Zone{Outline: []model.Position{{X: 5, Y: y}}, Radius: radius}
	}
	roundCup := math.Sqrt2 + 1 + 4 + math.Hypot(7, 2)
	roundOne := 2 * (4 + 3*math.Asin(0.6))
	roundTwo := 2 * (math.Sqrt(25-4+1) + 2*(math.Atan(0.2)+math.Asin(2/math.Sqrt(26))))
	for want, edit := range map[float64]model.Edit{
		roundCup:        model.AddZones(model.Zone{Outline: cup}),
		roundOne:        model.AddZones(circle(0, 3)),
		roundOne + 1e-9: model.Together("", model.AddZones(circle(0, 1)), model.SetMargin(2)),
		roundTwo:        model.AddZones(circle(1, 2), circle(-1, 2)),
	} {
		m := missiontest.Must(t, model.New(model.Planar), model.PlaceBase(model.Position{}),
			model.AddPlaces(model.Place{At: model.Position{X: 10, Y: 0}}), edit)
		if got := missiontest.Solved(t, m).Plan.Distance / 2; got < want-1e-6 || got > 1.002*want {
			t.Errorf("the way round is %v, want %v", got, want)
		}
	}
}

// drawZones makes stars, which are concave, and circles, free to overlap.
func drawZones(rng *rand.Rand, frame model.Frame, count int) (zones []model.Zone) {
	for i := range count {
		centre := somewhere(rng, frame)
		z := model.Zone{Outline: []model.Position{centre}, Radius: 200 + 500*rng.Float64()}
		if i%2 == 0 {
			var star []model.Position
			for corner := range 12 {
				star = append(star, model.New(frame).Boundary(model.Zone{Name: "", Outline: z.Outline,
					Radius: 100 + 900*rng.Float64()})[6*corner])
			}
			z = model.Zone{Outline: star}
		}
		zones = append(zones, z)
	}
	return zones
}

// clearOf leaves out the targets that the zones hold or cut off.
func clearOf(t testing.TB, m model.Mission) (model.Mission, bool) {
	for _, p := range m.Targets() {
		if _, err := planning.NewStudy(t.Context(), only(t, m, p.ID)); err != nil {
			m, _ = m.Apply(model.LeaveOut(p.ID, true))
		}
	}
	return m, len(m.Targets()) > 0
}

// depth is how far a point is within the margin of a zone, on a flat map of its own.
func depth(m model.Mission, z model.Zone, at model.Position) float64 {
	if z.IsCircle() {
		return z.Radius + m.Margin() - m.Distance(at, z.Outline[0])
	}
	local := func(p model.Position) (x, y float64) {
		distance, bearing := m.Frame.Surface().Measure(at, p)
		return distance * math.Sin(bearing*degree), distance * math.Cos(bearing*degree)
	}
	nearest, turned := math.Inf(1), 0.0
	for i, corner := range z.Outline {
		ax, ay := local(corner)
		bx, by := local(z.Outline[(i+1)%len(z.Outline)])
		share := max(0, min(1, -(ax*(bx-ax)+ay*(by-ay))/((bx-ax)*(bx-ax)+(by-ay)*(by-ay))))
		nearest = min(nearest, math.Hypot(ax+share*(bx-ax), ay+share*(by-ay)))
		turned += math.Atan2(ax*by-ay*bx, ax*bx+ay*by)
	}
	if math.Abs(turned) > 1 {
		return m.Margin() + nearest
	}
	return m.Margin() - nearest
}

func TestNoLegEntersAZoneAndNoFlightIsTooLong(t *testing.T) {
	rng, turns, split := rand.New(rand.NewPCG(2, 2)), 0, 0
	for round := range 16 {
		frame := []model.Frame{model.Planar, model.Geographic}[round%2]
		m := missiontest.Must(t, scatteredMission(t, rng, frame, 9), model.AddZones(drawZones(rng, frame, 12)...),
			model.SetMargin(float64(round/2%2*80)))
		m.Vehicles[0].Speed, m.Flying.Dwell = 20, 2*time.Minute
		m.Flying.WindFrom, m.Flying.WindSpeed = 360*rng.Float64(), float64(round%3*3)
		m, ok := clearOf(t, m)
		if !ok {
			continue
		}
		m.Vehicles[0].Endurance, m.Vehicles[0].Reserve = 40*time.Minute, model.Set(0.2)
		m = missiontest.Solved(t, m)
		flights := m.Flights(*m.Plan)
		for _, f := range flights {
			split += min(1, len(flights)-1)
			if f.Duration > 32*time.Minute || f.Visits[0].From.ID != m.Base ||
				f.Visits[len(f.Visits)-1].Place.ID != m.Base {
				t.Fatalf("a flight is %+v", f)
			}
			for _, v := range f.Visits {
				turns += len(v.Via)
				checkClear(t, m, v.Path())
			}
		}
	}
	if turns < 30 || split < 10 {
		t.Errorf("only %d turns and %d split flights were tried", turns, split)
	}
}

func checkClear(t *testing.T, m model.Mission, path []model.Position) {
	t.Helper()
	for i := 1; i < len(path); i++ {
		for _, at := range pointsAlong(m, path[i-1], path[i], 5) {
			for _, z := range m.Zones {
				if d := depth(m, z, at); d >= 0 {
					t.Fatalf("%v is %v inside %+v", at, d, z)
				}
			}
		}
	}
}

// pointsAlong halves the shortest line between two positions some times over.
func pointsAlong(m model.Mission, a, b model.Position, halvings int) []model.Position {
	if halvings == 0 {
		return []model.Position{a, b}
	}
	middle := model.Position{X: (a.X + b.X) / 2, Y: (a.Y + b.Y) / 2}
	if m.Frame == model.Geographic { // a geodesic bends towards the pole
		east := math.Remainder(b.X-a.X, 360)
		sin, cos := math.Sincos(middle.Y * degree)
		middle.X = math.Remainder(a.X+east/2-east*(b.Y-a.Y)*degree*sin/cos/4, 360)
		middle.Y += east * east * degree * sin * cos / 8
	}
	return append(pointsAlong(m, a, middle, halvings-1), pointsAlong(m, middle, b, halvings-1)[1:]...)
}

func BenchmarkLegsRoundZones(b *testing.B) {
	rng := rand.New(rand.NewPCG(3, 3))
	m, _ := scatteredMission(b, rng, model.Geographic,
		300).Apply(model.AddZones(drawZones(rng, model.Geographic, 20)...), model.SetMargin(50))
	m.Flying.WindSpeed = 5
	m, _ = clearOf(b, m)
	m = missiontest.Must(b, m, model.Delete(idsOf(m.Targets()[200:])...))
	for b.Loop() {
		if _, err := planning.NewStudy(b.Context(), m); err != nil {
			b.Fatal(err)
		}
	}
}

func only(t testing.TB, m model.Mission, target model.ID) model.Mission {
	others := slices.DeleteFunc(idsOf(m.Targets()), func(id model.ID) bool { return id == target })
	return missiontest.Must(t, m, model.Delete(others...))
}
