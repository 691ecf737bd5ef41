package solver

import (
	"errors"
	"fmt"
	"math"
	"slices"
	"testing"

	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

func withVehicles(p Problem, count int) Problem {
	var v Vehicle
	if p.Flights != nil {
		v.FirstLimit = p.Flights.Limit
	}
	p.Fleet = &Fleet{Vehicles: slices.Repeat([]Vehicle{v}, count), Stay: make([]float64, len(p.Legs))}
	return p
}

// onALine has the base at 0.
func onALine(targets ...float64) Problem {
	at := append([]float64{0}, targets...)
	return Problem{Legs: generate.Square(len(at), func(i, j int) float64 { return math.Abs(at[i] - at[j]) })}
}

func TestToursAreJudgedByTheClock(t *testing.T) {
	p := withVehicles(onALine(10, 20, -10, -15), 3)
	p.Fleet.Stay[3] = 6
	p.Votes, p.Gamma = [][]float64{{0, 0, 1, 0}, {0, 0, 0, 2}, {0, 0, 0, 0}, {0, 4, 0, 0}}, 1
	// The first two arrive together at 10, and then at 21 and 20. They are done at 36, 40 and 0.
	order, got := p.ScoreTours([]Tour{{Order: []int{2, 3}}, {Order: []int{0, 1}}, {}})
	cost := 30 + 40 + 0.9*(4+40)
	if !slices.Equal(order, []int{2, 0, 1, 3}) || got.Utility != 2 || math.Abs(got.Cost-cost) > 1e-9 {
		t.Errorf("the order is %v, with %+v", order, got)
	}
}

func TestAVehicleCannotLandToWasteTime(t *testing.T) {
	p := onALine(10, 20, -20)
	p.Flights = (*Flights)(generate.FromBase(p.Legs, 40))
	p = withVehicles(p, 2)
	for landings, want := range map[[2]int]bool{{1, 2}: false, {2, 2}: true, {1, 1}: false} {
		tour := Tour{Order: []int{0, 1, 2}, Landings: slices.Compact(landings[:])}
		if _, s := p.ScoreTours([]Tour{tour, {}}); core.IsClosed(s.Cost) == want {
			t.Errorf("%+v costs %v", tour, s.Cost)
		}
	}
	if got := p.TourOf(0, []int{0, 1, 2}); !slices.Equal(got.Landings, []int{2}) {
		t.Errorf("the cheapest tour is %+v", got)
	}
}

// checkedLoss holds a fleet's result to the oracle's reading of its tours.
func checkedLoss(t *testing.T, p core.Problem, res Result) float64 {
	t.Helper()
	order, got := oracle.FleetOutcome(p, convertTours[core.Tour](res.Tours))
	if !slices.Equal(order, res.Order) || core.IsClosed(got.Cost) || !oracle.Same(got.Cost, res.Cost) {
		t.Fatalf("%+v is flown as %v at a cost of %v", res, order, got.Cost)
	}
	return got.Loss(p.Gamma)
}

func eachFleet(t *testing.T, count, most int, check func(*testing.T, core.Problem, oracle.Outcomes)) {
	if testing.Short() {
		count /= 25
	}
	for seed := range count {
		rng, draw := random.New(int64(seed), 1), oracle.Draw
		if seed%3 == 0 {
			draw = oracle.DrawWild
		}
		p := oracle.Constrain(draw(rng, 0, most), rng)
		p.Fleet = oracle.DrawFleet(rng, p)
		t.Run(fmt.Sprint(seed), func(t *testing.T) { check(t, p, oracle.BruteForceFleet(p)) })
	}
}

func TestAFleetsProofIsWhatBruteForceFinds(t *testing.T) {
	eachFleet(t, 400, 5, func(t *testing.T, p core.Problem, all oracle.Outcomes) {
		res, err := Solve(t.Context(), public(p), Options{})
		if len(all) == 0 {
			checkProvedNone(t, err)
			return
		} else if err != nil {
			t.Fatal(err)
		}
		if loss, least := checkedLoss(t, p, res), all.LeastLoss(p.Gamma); !res.Optimal || !oracle.Same(loss, least) {
			t.Fatalf("%+v loses %v, and the best %v", res, loss, least)
		}
	})
}

func TestAFleetsSearchesKeepTheRulesAndClaimNoBound(t *testing.T) {
	eachFleet(t, 100, 4, func(t *testing.T, p core.Problem, all oracle.Outcomes) {
		for _, method := range []Method{Hybrid, Paper} {
			res, err := Solve(t.Context(), public(p), Options{Method: method, Generations: 2})
			if errors.Is(err, ErrNoRoute) && (p.HasClosedLegs() || len(all) == 0) {
				continue
			} else if err != nil {
				t.Fatal(err)
			}
			best := oracle.Same(checkedLoss(t, p, res), all.LeastLoss(p.Gamma))
			if (!res.Optimal || !best) && !math.IsInf(res.Bound, 1) {
				t.Fatalf("%s claims %+v", method, res)
			}
		}
	})
}

func TestAFleetsCurveHoldsTheBestToursForEveryGamma(t *testing.T) {
	for seed := range uint64(3) {
		p := withVehicles(balanced(generate.Uniform(5, seed)), 2)
		all := oracle.BruteForceFleet(p.internal())
		curve, err := TradeOff(t.Context(), p, Options{}, nil)
		if err != nil {
			t.Fatal(err)
		}
		var found oracle.Outcomes
		for _, c := range curve {
			_, outcome := oracle.FleetOutcome(p.internal(), convertTours[core.Tour](c.Tours))
			found = append(found, outcome)
		}
		for gamma := 0.01; gamma < 1000; gamma *= 1.5 {
			if got, want := found.LeastLoss(gamma), all.LeastLoss(gamma); !oracle.Same(got, want) {
				t.Errorf("seed %d, gamma %v: the least loss is %v, not %v", seed, gamma, want, got)
			}
		}
	}
}

func TestTheSearchAloneFindsWhatIsProvenForFlightsAndFleets(t *testing.T) {
	if testing.Short() {
		t.Skip("too slow under the race detector")
	}
	for seed := range uint64(3) {
		for name, p := range map[string]Problem{
			"flights":  withShortFlights(generate.Uniform(14, seed)),
			"vehicles": withVehicles(balanced(generate.Uniform(8, seed)), 3),
			"both":     withVehicles(withShortFlights(generate.Panel(8, seed)), 2),
		} {
			p.Before = [][2]int{{5, 1}, {1, 3}}
			proven, err := Solve(t.Context(), p, Options{})
			searched, searchErr := Solve(t.Context(), p, Options{Method: Hybrid})
			if err != nil || searchErr != nil || !proven.Optimal || searched.Objective < proven.Objective-1e-6 {
				t.Errorf("%s, seed %d: %v and %v; the proof gave %+v, and the search %+v",
					name, seed, err, searchErr, proven.Score, searched.Score)
			}
		}
	}
}

func TestAFleetsPlanDependsOnTheSeedAndNotOnTheThreads(t *testing.T) {
	p := withVehicles(withShortFlights(generate.Towns(20, 1)), 3)
	one, err := Solve(t.Context(), p, Options{Method: Hybrid, Generations: 3, Threads: 1})
	two, twoErr := Solve(t.Context(), p, Options{Method: Hybrid, Generations: 3, Threads: 2})
	same := slices.Equal(one.Order, two.Order) && slices.Equal(one.Generations, two.Generations)
	if err != nil || twoErr != nil || !same {
		t.Errorf("%v, %v: one thread gave %+v, and two %+v", err, twoErr, one, two)
	}
}
