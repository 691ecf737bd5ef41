package routing

import (
	"math"
	"slices"
	"testing"
	"time"

	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/oracle"
	"sortie/solver/internal/random"
)

// The running sums and the insertion sort must follow the plan through every kind of step and its undoing.
func TestAStepChangesTheLossByWhatItPredicts(t *testing.T) {
	clock := core.NewClock(t.Context(), time.Now(), 0)
	defer clock.Release()
	compared := 0
	for seed := range int64(60) {
		rng := random.New(seed, 0)
		p := oracle.Constrain(oracle.Draw(rng, 2, 25), rng)
		p.Before, p.Fleet = nil, oracle.DrawFleet(rng, p)
		in := core.NewInstance(p, math.Inf(1), 1)
		anyRoute := func() core.Route { return p.Share(core.RouteOf(rng.Perm(p.Targets()))) }
		a := NewAnnealer(NewNetwork(in, 0, 1, clock))
		a.Load(anyRoute(), rng)
		offset := in.Loss(a.store(nil)) - a.current.loss
		a.Dissolve()
		a.Inherit(anyRoute(), p.Targets()/2)
		for range 200 {
			a.step(50 * rng.Float64())
			route := a.store(nil)
			order, _ := p.Flown(route)
			if !core.IsOrder(order, p.Targets()) {
				t.Fatalf("seed %d: %v does not hold each target once", seed, route)
			}
			if a.current.overrun > 0 {
				continue
			}
			compared++
			if got, want := a.current.loss+offset, in.Loss(route); math.Abs(got-want) > 1e-6 {
				t.Fatalf("seed %d: %v is taken to lose %v, and loses %v", seed, route, got, want)
			}
		}
	}
	if compared < 9000 {
		t.Errorf("only %d plans kept their limits", compared)
	}
}

func TestAStepThatIsGivenUpLeavesThePlanAsItWas(t *testing.T) {
	clock := core.NewClock(t.Context(), time.Now(), 0)
	defer clock.Release()
	legs := generate.Panel(40, 1).Legs
	p := core.Problem{Legs: legs, Flights: generate.FromBase(legs, 2.5*slices.Max(legs[0]))}
	a, rng := NewAnnealer(NewNetwork(core.NewInstance(p, math.Inf(1), 1), 0, 1, clock)), random.New(1, 0)
	a.Load(core.RouteOf(rng.Perm(p.Targets())), rng)
	const steps, tolerated = 1000, 1
	givenUp := 0
	for step := range steps {
		before := a.store(nil)
		if a.ruinAndRecreate(node(1+step%p.Targets()), tolerated) {
			tried := a.value()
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
