package routing

import (
	"math"
	"slices"
	"testing"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

func annealerFor(p solver.Problem, rng *random.Source) *Annealer {
	run := core.NewRun(&core.Clock{}, p, solver.Options{}, nil)
	a := NewAnnealer(NewNetwork(run))
	start, _ := run.Incumbent()
	a.Load(start, ForObjective, rng)
	a.Calibrate()
	return a
}

// The running sums, the times and the insertion sort must follow the plan through every kind of step and its undoing.
func TestAPlanIsRatedAsTheScheduleHasIt(t *testing.T) {
	compared := 0
	for seed := range int64(300) {
		rng := random.New(seed, 0)
		p := oracle.DrawDay(oracle.Draw(rng, 2, 14), rng, 3)
		if core.IsOneRoute(p) || len(p.Vehicles) > 1 && p.Legs[0][0][1] != math.Trunc(p.Legs[0][0][1]) {
			continue // sums of thirds may tie in one order of adding, and not in another
		}
		a, offset := annealerFor(p, rng), math.NaN()
		if len(a.focus) == 0 {
			continue
		}
		if a.HasLandings() {
			a.Dissolve()
		}
		a.Inherit(a.in.Share(core.RouteOf(rng.Perm(a.in.Targets))), a.in.Targets/2)
		for range 200 {
			a.step(50*rng.Float64(), 0)
			route := a.store(nil)
			s, err := p.Schedule(route.Solution())
			if (err == nil) != (a.current.Fault == 0) {
				t.Fatalf("seed %d: %v is taken to have a fault of %v, and has %v", seed, route, a.current.Fault, err)
			}
			if err != nil || len(s.Flights) == 0 {
				continue
			}
			got, want := p.Speed*a.current.Loss, a.in.Merit(route)
			if math.IsNaN(offset) {
				offset = want.Loss - got
			}
			if math.Abs(got+offset-want.Loss) > 1e-6 || math.Abs(a.current.Missed-want.Missed) > 1e-9 {
				t.Fatalf("seed %d: %v is rated %+v, and has %+v less %v", seed, route, a.current, want, offset)
			}
			compared++
		}
	}
	if compared < 10000 {
		t.Errorf("only %d plans were allowed", compared)
	}
}

func TestAStepThatIsGivenUpLeavesThePlanAsItWas(t *testing.T) {
	p := generate.Panel(40, 1)
	p.Gamma = 0
	a := annealerFor(generate.WithFleet(p, 1, 0, 2.5*generate.Furthest(p)), random.New(1, 0))
	const steps, tolerated = 1000, 1
	givenUp := 0
	for step := range steps {
		before := a.store(nil)
		if a.ruinAndRecreate(node(1+step%len(p.Visits)), tolerated) {
			tried := a.rate()
			if lost := tried.charged() - a.current.charged(); lost > tolerated+1e-6 {
				t.Fatalf("step %d was finished, and loses %v", step, lost)
			}
			a.accept(tried)
			continue
		}
		givenUp++
		if after := a.store(nil); !slices.Equal(after, before) {
			t.Fatalf("step %d turned %v into %v", step, before, after)
		}
	}
	if givenUp == 0 || givenUp == steps {
		t.Errorf("%d steps were given up", givenUp)
	}
}
