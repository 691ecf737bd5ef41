package solver

import (
	"fmt"
	"testing"

	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
)

// withShortFlights lets a flight go a fifth further than to the furthest target and back.
func withShortFlights(generated core.Problem) Problem {
	furthest := 0.0
	for target, leg := range generated.Legs[0] {
		furthest = max(furthest, leg+generated.Legs[target][0])
	}
	generated.Flights = generate.FromBase(generated.Legs, 1.2*furthest)
	return balanced(generated)
}

func TestFourteenTargetsInSeveralFlightsAreProvenByDefault(t *testing.T) {
	p := withShortFlights(generate.Uniform(14, 1))
	proven := mustSolve(t.Context(), t, p, Options{})
	searched := mustSolve(t.Context(), t, p, Options{Method: Hybrid, Generations: 20})
	if !proven.Optimal || len(p.Landings(proven.Order)) == 0 || searched.Objective > proven.Objective+1e-6 {
		t.Errorf("the proof gave %+v, and the search %+v", proven, searched)
	}
}

// BenchmarkProofOfFlights solves three missions of each kind by the default method.
func BenchmarkProofOfFlights(b *testing.B) {
	const missions = 3
	kinds := []struct {
		name     string
		generate func(int, uint64) core.Problem
	}{{"uniform", generate.Uniform}, {"panel", generate.Panel}, {"towns", generate.Towns}}
	for _, targets := range []int{16, 18, 20} {
		for _, kind := range kinds {
			b.Run(fmt.Sprint(kind.name, "-", targets), func(b *testing.B) {
				proven := 0
				for i := range missions * b.N {
					p := withShortFlights(kind.generate(targets, uint64(i%missions)))
					res, err := Solve(b.Context(), p, Options{})
					if err != nil {
						b.Fatal(err)
					}
					if res.Optimal {
						proven++
					}
				}
				b.ReportMetric(b.Elapsed().Seconds()/float64(missions*b.N), "s/mission")
				b.ReportMetric(float64(proven)/float64(b.N), "proven")
			})
		}
	}
}
