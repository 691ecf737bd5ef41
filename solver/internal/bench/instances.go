package main

import (
	"fmt"
	"math"

	"sortie/solver"
	"sortie/solver/internal/generate"
)

// instance is a problem with the value to reach, or NaN.
type instance struct {
	name      string
	reference float64
	load      func() solver.Problem
	value     func(solver.Result) float64 // nil for the objective
}

func byWorth(r solver.Result) float64 { return r.Worth }

func byFinish(r solver.Result) (value float64) {
	for _, flight := range r.Flights {
		value = min(value, -flight.End)
	}
	return value
}

var kinds = map[string]func(n int, seed uint64) solver.Problem{
	"uniform": generate.Uniform, "panel": generate.Panel, "towns": generate.Towns,
}

// withFleet takes the endurance in round trips to the furthest target.
func withFleet(p solver.Problem, vehicles int, reach float64) solver.Problem {
	return generate.WithFleet(p, vehicles, 2, reach*2*(generate.Furthest(p)+1))
}

// generatedInstances have no reference values.
func generatedInstances(seed uint64) (all []instance) {
	type problem = solver.Problem
	none := math.Inf(1)
	day := func(p problem, waits bool) problem { return generate.WithDay(p, waits, seed) }
	for _, shape := range []struct {
		name  string
		of    func(problem) problem
		value func(solver.Result) float64
	}{
		{"route", func(p problem) problem { return p }, nil},
		{"flights", func(p problem) problem { return withFleet(p, 1, 1.3) }, nil},
		{"long-flights", func(p problem) problem { return withFleet(p, 1, 4) }, nil},
		{"vehicles", func(p problem) problem { return withFleet(p, 3, none) }, nil},
		{"vehicles-flights", func(p problem) problem { return withFleet(p, 3, 1.05) }, nil},
		{"team", generate.WithTeam, nil},
		{"due", func(p problem) problem { return day(withFleet(p, 1, none), false) }, byWorth},
		{"due-flights", func(p problem) problem { return day(withFleet(p, 1, 1.05), false) }, byWorth},
		{"windows", func(p problem) problem { return day(withFleet(p, 3, none), true) }, byWorth},
		{"team-windows", func(p problem) problem { return day(generate.WithTeam(p), true) }, byWorth},
	} {
		for _, n := range []int{8, 12, 16, 18, 20, 24, 30, 50, 100, 300, 1000, 2000} {
			for _, kind := range []string{"uniform", "panel", "towns"} {
				load := func() problem { return shape.of(kinds[kind](n, seed)) }
				all = append(all, instance{fmt.Sprintf("%s/%s-%d", shape.name, kind, n), math.NaN(), load, shape.value})
			}
		}
	}
	return all
}
