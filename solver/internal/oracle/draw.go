package oracle

import (
	"math"
	"slices"

	"sortie/solver"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/random"
)

// Draw is one route. It mixes zeros, ties, fractions, asymmetry and junk on the diagonals.
func Draw(rng *random.Source, fewest, most int) solver.Problem {
	n := fewest + rng.IntN(most-fewest+1)
	amounts := []func(i, j int) float64{
		func(int, int) float64 { return rng.Float64() * 100 },
		func(int, int) float64 { return float64(rng.IntN(11)) },
		func(int, int) float64 { return float64(rng.IntN(2)) },
		func(int, int) float64 { return float64(rng.IntN(4)) / 3 },
		func(int, int) float64 { return 0 },
	}
	legs := generate.Square(n+1, amounts[rng.IntN(len(amounts))])
	p := generate.OneRoute(legs, generate.Square(n, amounts[rng.IntN(len(amounts))]))
	p.Gamma = []float64{1, 0.37, 0.05, 20, 0}[rng.IntN(5)]
	for i := range n {
		p.Legs[0][i][i], p.Votes[i][i] = math.NaN(), 1e30
	}
	if rng.IntN(2) == 0 {
		mirror(p.Legs[0])
	}
	return p
}

// DrawWild is Draw with legs, votes and gamma from 1e-9 to 1e15: whole tables
// scaled, single outliers, many outliers, and closed legs.
func DrawWild(rng *random.Source, fewest, most int) solver.Problem {
	p := Draw(rng, max(2, fewest), most)
	wild := func() float64 { return math.Pow(10, float64(rng.IntN(9)*3-9)) }
	for _, table := range [][][]float64{p.Legs[0], p.Votes} {
		scale, size := wild(), len(table)
		switch rng.IntN(6) {
		case 0:
			change(table, rng, 1, func(v float64) float64 { return v * scale })
		case 1:
			change(table, rng, 0.3, func(v float64) float64 { return v * wild() })
		case 2:
			change(table, rng, 0.4, func(v float64) float64 { return v + scale })
		case 3:
			table[size-1][0] = 1e15
		case 4:
			table[size-1][size-2], table[size-2][size-1] = scale, scale
		}
	}
	if rng.IntN(3) == 0 {
		change(p.Legs[0], rng, 0.7*rng.Float64(), func(float64) float64 { return math.Inf(1) })
	}
	if rng.IntN(3) == 0 {
		mirror(p.Legs[0])
	}
	if rng.IntN(3) == 0 {
		p.Gamma = wild()
	}
	return p
}

func change(table [][]float64, rng *random.Source, share float64, to func(float64) float64) {
	for i, row := range table {
		for j := range row {
			if i != j && rng.Float64() < share {
				row[j] = to(row[j])
			}
		}
	}
}

func mirror(table [][]float64) {
	for a := range table {
		for b := range a {
			table[b][a] = table[a][b]
		}
	}
}

// DrawRules never contradicts itself.
func DrawRules(rng *random.Source, n int) (before [][2]int) {
	allowed := rng.Perm(n)
	for range rng.IntN(2 * n) {
		if i, j := rng.IntN(n), rng.IntN(n); i < j {
			before = append(before, [2]int{allowed[i], allowed[j]})
		}
	}
	return before
}

// DrawDay varies a problem from Draw or DrawWild with any of rules, first and last, stays, windows, worth, an end,
// limits, and up to so many vehicles. Those may be alike or not, and under way.
func DrawDay(p solver.Problem, rng *random.Source, mostVehicles int) solver.Problem {
	d := drawing{rng, 1}
	for _, leg := range slices.Concat(p.Legs[0]...) {
		if leg < 1e3 {
			d.unit = max(d.unit, math.Ceil(leg/4))
		}
	}
	if d.oneIn(3) {
		p.Before = DrawRules(rng, len(p.Visits))
	}
	p.Speed = []float64{1, 1, 12.5}[rng.IntN(3)]
	d.visits(p.Visits)
	p.Legs[0] = d.withPlaces(p.Legs[0])
	p.Legs = append(p.Legs, generate.Square(len(p.Legs[0]), func(int, int) float64 { return d.upTo(4) }))
	v, areAlike := d.vehicle(p), d.oneIn(2)
	p.Vehicles = []solver.Vehicle{v}
	for range rng.IntN(mostVehicles) {
		if !areAlike {
			v = d.vehicle(p)
		}
		p.Vehicles = append(p.Vehicles, v)
	}
	return p
}

// drawing draws times in whole numbers, so that they often tie.
type drawing struct {
	rng  *random.Source
	unit float64 // a short leg
}

func (d drawing) oneIn(count int) bool { return d.rng.IntN(count) == 0 }

func (d drawing) upTo(units int) float64 { return float64(d.rng.IntN(units*int(d.unit) + 1)) }

func (d drawing) visits(visits []solver.Visit) {
	stays, waits, dues, choice := d.oneIn(2), d.oneIn(3), d.oneIn(3), d.oneIn(2)
	for i := range visits {
		v := &visits[i]
		v.Worth = []float64{1, 1, 1, 0, 0.1, 0.2, 0.3, 5}[d.rng.IntN(8)]
		v.Must = !choice || d.oneIn(6)
		if stays {
			v.Stay = d.upTo(1)
		}
		if waits && d.oneIn(2) {
			v.NotBefore = d.upTo(12)
		}
		if dues && d.oneIn(2) {
			v.Due = v.NotBefore + d.upTo(12)
		}
	}
	if len(visits) > 1 && d.oneIn(4) {
		visits[0].First, visits[1].Last = d.oneIn(2), d.oneIn(2)
	}
}

// withPlaces adds two after the base.
func (d drawing) withPlaces(legs solver.Matrix) solver.Matrix {
	return generate.Square(len(legs)+2, func(a, b int) float64 {
		if max(a, b) < len(legs) {
			return legs[a][b]
		}
		return d.upTo(4)
	})
}

func (d drawing) vehicle(p solver.Problem) solver.Vehicle {
	v, n := p.Vehicles[0], len(p.Visits)
	if d.oneIn(2) {
		v.Climb, v.Descent, v.Turnaround, v.Slowing = d.upTo(1), d.upTo(1), d.upTo(2), float64(d.rng.IntN(2))
	}
	if d.oneIn(2) {
		v.Limit = v.Climb + v.Descent + 4*d.unit + d.upTo(8)
		v.FirstLimit = v.Limit
	}
	if d.oneIn(3) {
		v.Until = 4*d.unit + d.upTo(20)
	}
	if d.oneIn(2) {
		return v
	}
	v.Legs, v.Base, v.Ready = d.rng.IntN(2), n+d.rng.IntN(2), d.upTo(2)
	v.Start, v.End = v.Base, []int{v.Base, v.Base, n + 1, solver.Open}[d.rng.IntN(4)]
	v.Airborne = d.oneIn(3)
	if v.Airborne {
		v.Start = n + 2
	}
	if v.HasLimit() && d.oneIn(2) {
		v.FirstLimit = d.upTo(8)
	}
	if d.oneIn(3) {
		v.Serves = make([]bool, n)
		for target := range v.Serves {
			v.Serves[target] = !d.oneIn(4)
		}
	}
	return v
}
