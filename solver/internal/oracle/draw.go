package oracle

import (
	"math"

	"sortie/solver/internal/core"
	"sortie/solver/internal/generate"
	"sortie/solver/internal/random"
)

// Draw mixes zeros, ties, fractions, asymmetry and junk on the diagonals.
func Draw(rng *random.Source, fewest, most int) core.Problem {
	n := fewest + rng.IntN(most-fewest+1)
	amounts := []func(i, j int) float64{
		func(int, int) float64 { return rng.Float64() * 100 },
		func(int, int) float64 { return float64(rng.IntN(11)) },
		func(int, int) float64 { return float64(rng.IntN(2)) },
		func(int, int) float64 { return float64(rng.IntN(4)) / 3 },
		func(int, int) float64 { return 0 },
	}
	p := core.Problem{
		Legs:  generate.Square(n+1, amounts[rng.IntN(len(amounts))]),
		Votes: generate.Square(n, amounts[rng.IntN(len(amounts))]),
		Gamma: []float64{1, 0.37, 0.05, 20, 0}[rng.IntN(5)],
	}
	for i := range n {
		p.Legs[i+1][i+1], p.Votes[i][i] = math.NaN(), 1e30
	}
	if rng.IntN(2) == 0 {
		mirror(p.Legs)
	}
	return p
}

// DrawWild is Draw with legs, votes and gamma from 1e-9 to 1e15: whole tables
// scaled, single outliers, many outliers, and closed legs.
func DrawWild(rng *random.Source, fewest, most int) core.Problem {
	p := Draw(rng, max(2, fewest), most)
	wild := func() float64 { return math.Pow(10, float64(rng.IntN(9)*3-9)) }
	for _, table := range [][][]float64{p.Legs, p.Votes} {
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
		change(p.Legs, rng, 0.7*rng.Float64(), func(float64) float64 { return core.Closed })
	}
	if rng.IntN(3) == 0 {
		mirror(p.Legs)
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
	core.EachPair(len(table), func(a, b int) { table[a][b] = table[b][a] })
}

// Constrain gives half of the problems rules, and a third limited flights.
func Constrain(p core.Problem, rng *random.Source) core.Problem {
	if rng.IntN(2) == 0 {
		p.Before = DrawRules(rng, p.Targets())
	}
	if rng.IntN(3) == 0 {
		p.Flights = drawFlights(rng, p.Legs)
	}
	return p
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

func drawFlights(rng *random.Source, legs [][]float64) *core.Flights {
	f := generate.FromBase(legs, 1)
	for i := 1; i < len(legs); i++ {
		f.Stay[i] = rng.Float64()
		if trip := f.FromDepot[i] + f.Stay[i] + f.ToDepot[i]; !core.IsClosed(trip) {
			f.Limit = max(f.Limit, trip)
		}
	}
	f.Limit *= 1.001 + rng.Float64()
	f.FirstLimit = f.Limit
	if rng.IntN(2) == 0 { // under way, and bound elsewhere
		f.FirstLimit *= rng.Float64()
		f.ToDepot[0] = f.FirstLimit * rng.Float64()
		f.FromDepot[0] = f.Limit * rng.Float64()
	}
	return f
}
