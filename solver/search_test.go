package solver

import (
	"math"
	"slices"
	"testing"
	"time"

	"pgregory.net/rapid"
)

func begun(t *testing.T, p Problem) *run {
	t.Helper()
	r := newRun(t.Context(), p, Options{Method: Exact})
	t.Cleanup(r.release)
	r.begin()
	return r
}

func TestEachMoveGainsWhatItPredicts(t *testing.T) {
	shapes := map[[3]bool]int{}
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 2, 25)
		in, rng := newInstance(p, 2), newRandom(rapid.Int64().Draw(rt, "moves"), 0)
		whole := routeOf(rng.permutation(in.n))
		part := whole[rng.below(in.n/3+1) : len(whole)-rng.below(in.n/3+1)]
		var s stretch
		s.load(in, part)
		s.findNear()
		for range 150 {
			m, ok := s.propose(rng.below(s.size), dice(rng.next()))
			if !ok {
				continue
			}
			before, predicted := p.Score(whole.order()).Objective, s.legGain(m)+s.innerGain(m)
			s.apply(m)
			s.store(part)
			// The stretch rounds its legs and margins to about one part in ten million.
			if gain := p.Score(whole.order()).Objective - before; math.Abs(gain-predicted) > 1e-6*(in.heaviestRow+100) || !isPermutation(whole.order(), in.n) {
				rt.Fatalf("%+v gains %v, not %v", m, gain, predicted)
			}
			shapes[[3]bool{m.b == m.c, m.c == m.d, m.turn != turnNeither}]++
		}
	})
	if len(shapes) != 4 {
		t.Errorf("the kinds of move tried were %v", shapes)
	}
}

func TestAssembledToursAreToursOfTheirLength(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 5, 60)
		p.Gamma = 0
		search, rng := newTourSearch(begun(t, p)), newRandom(1, 0)
		mother, father := search.tourOf(routeOf(rng.permutation(search.n))), search.tourOf(search.founder(rng))
		for range 5 {
			mother = search.assembler[0].bestChild(search, rng, mother, father, search.countLegs([]tour{mother, father}))
			if order := search.routeOf(mother).order(); !isPermutation(order, search.n) || !near(p.Score(order).Cost, mother.length) {
				rt.Fatalf("%v is no tour of length %v", order, mother.length)
			}
		}
	})
}

// subsets is the plain dynamic programme, an oracle for sizes beyond brute force.
func subsets(p Problem) float64 {
	n := p.targets()
	best, top := slices.Repeat([]float64{math.Inf(-1)}, n<<n), math.Inf(-1)
	for visited := 1; visited < 1<<n; visited++ {
		for last := range n {
			if visited>>last&1 == 0 {
				continue
			}
			before, value := visited&^(1<<last), math.Inf(-1)
			if before == 0 {
				value = -p.Legs[0][last+1]
			}
			gain := 0.0
			for other := range n {
				if before>>other&1 == 1 {
					value, gain = max(value, best[before*n+other]-p.Legs[other+1][last+1]), gain+p.Gamma*p.Votes[other][last]
				}
			}
			if best[visited*n+last] = value + gain; visited == 1<<n-1 {
				top = max(top, value+gain-p.Legs[last+1][0])
			}
		}
	}
	return top
}

// The proof starts here from a random route, so that no good one can hide a
// bound that prunes too much.
func TestBoundsHoldAndTheProofFindsTheOptimumAlone(t *testing.T) {
	rapid.Check(t, func(rt *rapid.T) {
		p := drawProblem(rt, 2, 12)
		r, want := begun(t, p), subsets(p)
		x := r.upperBound(rapid.SampledFrom([]int{0, 5, 200}).Draw(rt, "rounds"))
		for _, bound := range []float64{r.roughBound(), r.bound} {
			if bound < want && !near(bound, want) {
				rt.Fatalf("the bound %v is below the optimum %v", bound, want)
			}
		}
		if res := r.finish(r.search(newRemainder(x, r.stopped), math.Inf(1))); !res.Optimal || !near(res.Objective, want) {
			rt.Fatalf("proved %+v, want %v", res, want)
		}
	})
}

func TestAProofOfManyRangesMatchesThePlainProgramme(t *testing.T) {
	p := scattered(16, 5)
	r := begun(t, p)
	if res := r.finish(r.search(newRemainder(r.upperBound(0), r.stopped), math.Inf(1))); !res.Optimal || !near(res.Objective, subsets(p)) {
		t.Errorf("proved %v, want %v", res.Objective, subsets(p))
	}
}

func TestAProofThatGivesUpClaimsOnlyABound(t *testing.T) {
	p := scattered(15, 6)
	r := begun(t, p)
	if res := r.finish(r.search(newRemainder(r.upperBound(50), r.stopped), 1e6)); res.Optimal || res.Stop != OutOfMemory || res.Bound < subsets(p) {
		t.Errorf("got %+v", res)
	}
	if res := mustSolve(t.Context(), t, scattered(70, 1), Options{Method: Exact, Generations: 1}); res.Optimal || res.Stop != OutOfMemory || math.IsInf(res.Bound, 0) {
		t.Errorf("beyond the reach of a proof: %+v", res)
	}
}

func TestALateFounderSkipsStages(t *testing.T) {
	r := newRun(t.Context(), Problem{}, Options{})
	defer r.release()
	stages := func(e *epoch) (shares [][2]float64) {
		e.expect(2)
		for from, to := range e.stages(4) {
			shares = append(shares, [2]float64{from, to})
			for started := time.Now(); time.Since(started) == 0; { // until the clock has moved
				continue
			}
		}
		return shares
	}
	all := [][2]float64{{0, 0.25}, {0.25, 0.5}, {0.5, 0.75}, {0.75, 1}}
	if got := stages(&epoch{run: r}); !slices.Equal(got, all) {
		t.Errorf("with no deadline the stages are %v", got)
	}
	if got := stages(&epoch{run: r, deadline: time.Now()}); !slices.Equal(got, all[:1]) {
		t.Errorf("after the deadline the stages are %v", got)
	}
}
