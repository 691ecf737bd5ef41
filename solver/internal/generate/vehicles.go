package generate

import (
	"math"
	"math/rand/v2"
	"slices"

	"sortie/solver"
)

// OneRoute is the paper's problem. The legs have the base first, and are rearranged in place. Votes may be nil.
func OneRoute(legs, votes solver.Matrix) solver.Problem {
	n := len(legs) - 1
	for _, row := range legs {
		toBase := row[0]
		copy(row, row[1:])
		row[n] = toBase
	}
	p := solver.Problem{
		Legs: []solver.Matrix{append(legs[1:], legs[0])}, Votes: votes, Speed: 1,
		Visits:   slices.Repeat([]solver.Visit{{Due: none, Worth: 1, Must: true}}, n),
		Vehicles: []solver.Vehicle{{Start: n, Base: n, End: n, Until: none, Limit: none, FirstLimit: none}},
	}
	p.Gamma = p.DefaultGamma()
	return p
}

// WithFleet gives one route's problem some alike vehicles, a stay at each target, and a limit, which may be +Inf.
func WithFleet(p solver.Problem, vehicles int, stay, limit float64) solver.Problem {
	v := p.Vehicles[0]
	v.Limit, v.FirstLimit = limit, limit
	p.Vehicles, p.Visits = slices.Repeat([]solver.Vehicle{v}, vehicles), slices.Clone(p.Visits)
	for i := range p.Visits {
		p.Visits[i].Stay = stay
	}
	return p
}

// Furthest is the longest leg from the base.
func Furthest(p solver.Problem) float64 { return slices.Max(p.Legs[0][len(p.Visits)]) }

// WithDay gives a problem an end that leaves time for roughly two thirds of the targets, and a worth of 1 to 5 for
// each. A third get a due time, and half of those also a not-before time if there are to be waits.
func WithDay(p solver.Problem, waits bool, seed uint64) solver.Problem {
	rng, n := rand.New(rand.NewPCG(seed, 1)), float64(len(p.Visits))
	end := 100 + (45*math.Sqrt(n)+0.6*n*p.Visits[0].Stay)/float64(len(p.Vehicles))
	p.Vehicles, p.Visits = slices.Clone(p.Vehicles), slices.Clone(p.Visits)
	for i := range p.Vehicles {
		p.Vehicles[i].Until = end
	}
	for i := range p.Visits {
		v := &p.Visits[i]
		v.Must, v.Worth = false, float64(1+rng.IntN(5))
		if rng.IntN(3) == 0 {
			v.Due = end * (0.25 + 0.75*rng.Float64())
			if rng.IntN(2) == 0 && waits {
				v.NotBefore = v.Due - end/4
			}
		}
	}
	return p
}

// WithTeam gives one route's problem five unlike vehicles at two bases, the second at its first target. Only two
// serve every tenth target, one starts late, and one is slow and has no limit.
func WithTeam(p solver.Problem) solver.Problem {
	n, given := len(p.Visits), p.Legs[0]
	p = WithFleet(p, 5, 2, none)
	p.Legs, p.Speed = nil, 0
	common := make([]bool, n)
	for target := range common {
		common[target] = target%10 != 0
	}
	for i, kind := range []struct{ speed, limit, ready float64 }{
		{1.5, 220, 0}, {1, 160, 0}, {1.1, 150, 0}, {1.2, 180, 60}, {0.5, none, 0},
	} {
		p.Legs = append(p.Legs, Square(n+2, func(a, b int) float64 { return given[a%(n+1)][b%(n+1)] / kind.speed }))
		p.Speed += kind.speed / 5
		v := &p.Vehicles[i]
		v.Legs, v.Limit, v.FirstLimit, v.Ready, v.Turnaround = i, kind.limit, kind.limit, kind.ready, 10
		v.Start, v.Base, v.End = n+i%2, n+i%2, n+i%2
		if i%3 != 0 {
			v.Serves = common
		}
	}
	return p
}
