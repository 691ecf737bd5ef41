package model

import (
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"time"

	"sortie/model/internal/travel"
)

const degree = math.Pi / 180

func scatteredMission(t testing.TB, rng *rand.Rand, frame Frame, n int) Mission {
	t.Helper()
	places := make([]Place, n+1)
	for i := range places {
		places[i].At = somewhere(rng, frame)
	}
	edits := []Edit{AddPlaces(places...), SetBase(1)}
	for _, expert := range []string{"A", "B", "C"} {
		var groups [][]ID
		for _, i := range rng.Perm(n) {
			groups = append(groups, []ID{ID(i + 2)})
		}
		edits = append(edits, PutBallots(RankingOf(expert, groups)))
	}
	m, err := New(frame).Apply(edits...)
	if err != nil {
		t.Fatal(err)
	}
	return m
}

// somewhere is in a square some ten kilometres wide; a geographic one is on the date line.
func somewhere(rng *rand.Rand, frame Frame) Position {
	if frame == Planar {
		return Position{10_000 * rng.Float64(), 10_000 * rng.Float64()}
	}
	return Position{math.Remainder(179.9+0.2*rng.Float64(), 360), 60 + 0.1*rng.Float64()}
}

func eachOrder(ids []ID, fixed int, visit func([]ID)) {
	if fixed == len(ids) {
		visit(ids)
	}
	for i := fixed; i < len(ids); i++ {
		ids[fixed], ids[i] = ids[i], ids[fixed]
		eachOrder(ids, fixed+1, visit)
		ids[fixed], ids[i] = ids[i], ids[fixed]
	}
}

func idsOf(places []Place) (ids []ID) {
	for _, p := range places {
		ids = append(ids, p.ID)
	}
	return ids
}

// byHand scores an order from the mission alone, or gives ok false if it breaks a rule.
func byHand(m Mission, order []ID) (distance, utility float64, ok bool) {
	at, r := m.Start().At, m.Rules
	for i, id := range order {
		p, _ := m.Place(id)
		distance, at = distance+m.Distance(at, p.At), p.At
		for _, later := range order[i+1:] {
			utility += m.Votes(id, later)
			if slices.Contains(r.Before, [2]ID{later, id}) || later == r.First || id == r.Last {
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
		r := Rules{Before: [][2]ID{{3, 4}, {4, 5}}[:rng.IntN(3)], First: ID(2 * rng.IntN(2)), Last: ID(6 * rng.IntN(2)),
			Open: round%3 == 1}
		if round%3 == 2 {
			r.Finish = 7
		}
		m := must(t, scatteredMission(t, rng, Planar, 7), SetRules(r))
		if round%2 == 0 {
			m = must(t, solved(t, m), MarkVisited(8, true),
				SetUnderway(Underway{Located: true, At: somewhere(rng, Planar)}))
		}
		plan, best := solved(t, m).Plan, math.Inf(-1)
		eachOrder(idsOf(m.Targets()), 0, func(order []ID) {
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
	m := must(t, rectangle(t), SetRules(Rules{Before: [][2]ID{{dam, mill}, {mill, school}}}), LeaveOut(mill, true))
	if order := solved(t, m).Plan.Order(); order[0] != dam {
		t.Error(order)
	}
}

func TestWhatCannotBeFlownIsNamed(t *testing.T) {
	flying := func(change func(*Flying)) Edit {
		f := defaultFlying()
		f.Speed = 1
		change(&f)
		return SetFlying(f)
	}
	wall := func(x, y, width, height float64) Zone {
		return Zone{Outline: []Position{{x, y}, {x + width, y}, {x + width, y + height}, {x, y + height}}}
	}
	circle := [][2]ID{{dam, mill}, {mill, school}, {school, dam}}
	walls := AddZones(wall(3, 2, 2, 0.5), wall(3, 3.5, 2, 0.5), wall(3, 2, 0.5, 2), wall(4.5, 2, 0.5, 2))
	breeze := flying(func(f *Flying) { f.WindSpeed = 0.5 })
	for want, edit := range map[string]Edit{
		"“Dam” before “Mill” before “School” before “Dam”": SetRules(Rules{Before: circle}),
		"“Mill” is inside the keep-out zone “Fire”":        AddZones(Zone{"Fire", []Position{{4, 3.5}}, 1}),

		"“Dam” is first, but “Mill”":         SetRules(Rules{Before: [][2]ID{{mill, dam}}, First: dam}),
		"both first and last":                SetRules(Rules{First: dam, Last: dam}),
		"cannot fly against the wind":        flying(func(f *Flying) { f.WindSpeed = 1 }),
		"“Mill” is out of reach":             flying(func(f *Flying) { f.Endurance, f.Reserve = 12*time.Second, 0.25 }),
		"“Mill” is cut off":                  walls,
		"a table of legs cannot be combined": Together("", SetLegs(NewPairTable(nil)), breeze),
	} {
		m, err := rectangle(t).Apply(edit)
		if err == nil {
			_, err = m.Solve(t.Context(), nil)
		}
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}

func TestWindTriangleByHand(t *testing.T) {
	m := rectangle(t)
	m.Flying.Speed, m.Flying.WindFrom, m.Flying.WindSpeed = 5, 270, 3
	m = solved(t, m)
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
	cup := []Position{{-1, -2}, {3, -2}, {3, 2}, {-1, 2}, {-1, 1}, {2, 1}, {2, -1}, {-1, -1}}
	circle := func(y, radius float64) Zone { return Zone{Outline: []Position{{5, y}}, Radius: radius} }
	roundCup := math.Sqrt2 + 1 + 4 + math.Hypot(7, 2)
	roundOne := 2 * (4 + 3*math.Asin(0.6))
	roundTwo := 2 * (math.Sqrt(25-4+1) + 2*(math.Atan(0.2)+math.Asin(2/math.Sqrt(26))))
	for want, edit := range map[float64]Edit{
		roundCup:        AddZones(Zone{Outline: cup}),
		roundOne:        AddZones(circle(0, 3)),
		roundOne + 1e-9: Together("", AddZones(circle(0, 1)), SetMargin(2)),
		roundTwo:        AddZones(circle(1, 2), circle(-1, 2)),
	} {
		m := must(t, New(Planar), PlaceBase(Position{}), AddPlaces(Place{At: Position{10, 0}}), edit)
		if got := solved(t, m).Plan.Distance / 2; got < want-1e-6 || got > 1.002*want {
			t.Errorf("the way round is %v, want %v", got, want)
		}
	}
}

// drawZones makes stars, which are concave, and circles, free to overlap.
func drawZones(rng *rand.Rand, frame Frame, count int) (zones []Zone) {
	for i := range count {
		centre := somewhere(rng, frame)
		z := Zone{Outline: []Position{centre}, Radius: 200 + 500*rng.Float64()}
		if i%2 == 0 {
			var star []Position
			for corner := range 12 {
				star = append(star, New(frame).Boundary(Zone{"", z.Outline, 100 + 900*rng.Float64()})[6*corner])
			}
			z = Zone{Outline: star}
		}
		zones = append(zones, z)
	}
	return zones
}

// clearOf leaves out the targets that the zones hold or cut off.
func clearOf(t testing.TB, m Mission) (Mission, bool) {
	for _, p := range m.Targets() {
		if _, err := m.networkOf(t.Context(), []Place{m.Start(), p}); err != nil {
			m, _ = m.Apply(LeaveOut(p.ID, true))
		}
	}
	return m, len(m.Targets()) > 0
}

// depth is how far a point is within the margin of a zone, on a flat map of its own.
func depth(m Mission, z Zone, at Position) float64 {
	if z.IsCircle() {
		return z.Radius + m.Margin - m.Distance(at, z.Outline[0])
	}
	local := func(p Position) (x, y float64) {
		distance, bearing := m.measure(at, p)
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
		return m.Margin + nearest
	}
	return m.Margin - nearest
}

func TestNoLegEntersAZoneAndNoFlightIsTooLong(t *testing.T) {
	rng, turns, split := rand.New(rand.NewPCG(2, 2)), 0, 0
	for round := range 16 {
		frame := []Frame{Planar, Geographic}[round%2]
		m := must(t, scatteredMission(t, rng, frame, 9), AddZones(drawZones(rng, frame, 12)...),
			SetMargin(float64(round/2%2*80)))
		m.Flying.Speed, m.Flying.Dwell = 20, 2*time.Minute
		m.Flying.WindFrom, m.Flying.WindSpeed = 360*rng.Float64(), float64(round%3*3)
		m, ok := clearOf(t, m)
		if !ok {
			continue
		}
		m.Flying.Endurance, m.Flying.Reserve = 40*time.Minute, 0.2
		m = solved(t, m)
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

func checkClear(t *testing.T, m Mission, path []Position) {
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
func pointsAlong(m Mission, a, b Position, halvings int) []Position {
	if halvings == 0 {
		return []Position{a, b}
	}
	middle := Position{(a.X + b.X) / 2, (a.Y + b.Y) / 2}
	if m.Frame == Geographic { // a geodesic bends towards the pole
		east := math.Remainder(b.X-a.X, 360)
		sin, cos := math.Sincos(middle.Y * degree)
		middle.X = math.Remainder(a.X+east/2-east*(b.Y-a.Y)*degree*sin/cos/4, 360)
		middle.Y += east * east * degree * sin * cos / 8
	}
	return append(pointsAlong(m, a, middle, halvings-1), pointsAlong(m, middle, b, halvings-1)[1:]...)
}

func BenchmarkLegsRoundZones(b *testing.B) {
	rng := rand.New(rand.NewPCG(3, 3))
	m, _ := scatteredMission(b, rng, Geographic, 300).Apply(AddZones(drawZones(rng, Geographic, 20)...), SetMargin(50))
	m.Flying.WindSpeed = 5
	m, _ = clearOf(b, m)
	places := append([]Place{m.Start()}, m.Targets()[:200]...)
	for b.Loop() {
		network, err := m.networkOf(b.Context(), places)
		if err != nil {
			b.Fatal(err)
		}
		travel.Costs(b.Context(), network)
	}
}
