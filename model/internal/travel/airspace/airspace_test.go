package airspace

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func length(a, b Point) float64 { return math.Hypot(a.X-b.X, a.Y-b.Y) }

func spaceOf(t *testing.T, obstacles []Obstacle, places ...Point) *Space {
	t.Helper()
	inTurn := func(jobs int, work func(int)) {
		for job := range jobs {
			work(job)
		}
	}
	s, err := New(t.Context(), Task{Obstacles: obstacles, Places: places, Cost: length, InParallel: inTurn})
	if err != nil {
		t.Fatal(err)
	}
	return s
}

func wall(left, bottom, right, top float64) Obstacle {
	return Obstacle{Ring: []Point{{left, bottom}, {right, bottom}, {right, top}, {left, top}}, Clearance: 1e-6,
		Sharp: true}
}

func TestTheWayGoesRoundTheNearerEndOfAWall(t *testing.T) {
	s := spaceOf(t, []Obstacle{wall(4, -9, 6, 3)}, Point{0, 0}, Point{10, 0}, Point{0, 5})
	if cost, blocked := s.Detour(0, 1); !blocked || math.Abs(cost-(5+2+5)) > 1e-4 || len(s.Turns(0, 1)) != 2 {
		t.Errorf("got %v by %v", cost, s.Turns(0, 1))
	}
	if _, blocked := s.Detour(0, 2); blocked || s.Turns(0, 2) != nil {
		t.Error("a free way is blocked")
	}
}

func TestAPlaceThatIsWalledInHasNoWay(t *testing.T) {
	walls := []Obstacle{wall(-2, -2, 2, -1), wall(-2, 1, 2, 2), wall(-2, -2, -1, 2), wall(1, -2, 2, 2)}
	if cost, _ := spaceOf(t, walls, Point{0, 0}, Point{10, 0}).Detour(0, 1); !math.IsInf(cost, 1) {
		t.Errorf("got %v", cost)
	}
	if index := NewIndex(walls); index.Holder(Point{0, 0}) != -1 || index.Holder(Point{0, 1.5}) != 1 {
		t.Error("the wrong wall holds a point")
	}
}

// Among circles, the distance from a centre tells whether a point is clear, with no help from the package.
func TestWaysAmongCirclesAreClearAndCostTheirLength(t *testing.T) {
	rng, detours := rand.New(rand.NewPCG(1, 1)), 0
	somewhere := func() Point { return Point{100 * rng.Float64(), 100 * rng.Float64()} }
	for range 30 {
		var circles []Obstacle
		for range 12 {
			circles = append(circles, Obstacle{Ring: []Point{somewhere()}, Clearance: 2 + 7*rng.Float64()})
		}
		isInside := func(p Point) bool {
			return slices.ContainsFunc(circles, func(c Obstacle) bool {
				return length(p, c.Ring[0]) < c.Clearance-1e-9
			})
		}
		from, to := Point{-20, somewhere().Y}, Point{120, somewhere().Y}
		s := spaceOf(t, circles, from, to)
		path, flown := slices.Concat([]Point{from}, s.Turns(0, 1), []Point{to}), 0.0
		for i, b := range path[1:] {
			a := path[i]
			flown += length(a, b)
			for step := range 500 {
				share := float64(step) / 500
				if at := (Point{a.X + share*(b.X-a.X), a.Y + share*(b.Y-a.Y)}); isInside(at) {
					t.Fatalf("%v enters a circle at %v", path, at)
				}
			}
		}
		there, blocked := s.Detour(0, 1)
		back, _ := s.Detour(1, 0)
		if blocked && (math.Abs(there-flown) > 1e-9 || math.Abs(there-back) > 1e-9) {
			t.Errorf("it costs %v and %v back, and is %v long", there, back, flown)
		}
		detours += min(1, len(path)-2)
	}
	if detours < 15 {
		t.Errorf("only %d ways were blocked", detours)
	}
}

func TestSimplifyingLosesNothingThatAnObstacleHeld(t *testing.T) {
	rng := rand.New(rand.NewPCG(2, 2))
	rough := Obstacle{Clearance: 1}
	for corner := range 5000 {
		sin, cos := math.Sincos(2 * math.Pi * float64(corner) / 5000)
		radius := 1000 + rng.Float64()
		rough.Ring = append(rough.Ring, Point{radius * sin, radius * cos})
	}
	beside := Point{1100, 0}
	simpler, widened := simplify(t.Context(), []Obstacle{rough}, []Point{beside})
	index := NewIndex(simpler)
	if len(simpler[0].Ring) > pointsToShare || widened == 0 || index.Holder(beside) >= 0 {
		t.Errorf("%d corners are left, %v wider", len(simpler[0].Ring), widened)
	}
	for _, corner := range rough.Ring {
		if index.Holder(corner) < 0 {
			t.Fatalf("%v is no longer held", corner)
		}
	}
}
