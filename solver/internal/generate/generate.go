// Package generate makes invented missions from a seed, for benchmarks and tests.
// Places lie in a square of 100 by 100, and ten voters vote. The speed is 1, and gamma the default.
package generate

import (
	"math"
	"math/rand/v2"

	"sortie/solver"
)

const voters = 10

// none is a closed leg, or no limit.
var none = math.Inf(1)

// Square makes a table with zeros on its diagonal.
func Square(size int, at func(i, j int) float64) [][]float64 {
	table := make([][]float64, size)
	for i := range table {
		table[i] = make([]float64, size)
		for j := range table[i] {
			if i != j {
				table[i][j] = at(i, j)
			}
		}
	}
	return table
}

// Uniform follows the paper: places anywhere, and for each pair any share of the votes.
func Uniform(n int, seed uint64) solver.Problem {
	rng := rand.New(rand.NewPCG(seed, uint64(n)))
	legs := legsBetween(scatter(n+1, rng))
	votes := Square(n, func(int, int) float64 { return float64(rng.IntN(voters + 1)) })
	for i := range n {
		for j := range i {
			votes[i][j] = voters - votes[j][i]
		}
	}
	return OneRoute(legs, votes)
}

// Panel has places anywhere, and voters who each rank them by a noisy view of one urgency.
func Panel(n int, seed uint64) solver.Problem {
	rng := rand.New(rand.NewPCG(seed, uint64(n)))
	legs := legsBetween(scatter(n+1, rng))
	return OneRoute(legs, rankings(n, rng))
}

// Towns is Panel with the places in clusters.
func Towns(n int, seed uint64) solver.Problem {
	rng := rand.New(rand.NewPCG(seed, uint64(n)))
	centres := scatter(max(2, int(math.Sqrt(float64(n))/2)), rng)
	places := make([]point, n+1)
	for i := range places {
		centre := centres[rng.IntN(len(centres))]
		places[i] = point{centre.x + 4*rng.NormFloat64(), centre.y + 4*rng.NormFloat64()}
	}
	return OneRoute(legsBetween(places), rankings(n, rng))
}

type point struct{ x, y float64 }

func scatter(count int, rng *rand.Rand) []point {
	places := make([]point, count)
	for i := range places {
		places[i] = point{100 * rng.Float64(), 100 * rng.Float64()}
	}
	return places
}

func legsBetween(at []point) [][]float64 {
	return Square(len(at), func(i, j int) float64 { return math.Hypot(at[i].x-at[j].x, at[i].y-at[j].y) })
}

func rankings(n int, rng *rand.Rand) [][]float64 {
	views := make([][voters]float64, n)
	for target := range views {
		urgency := rng.NormFloat64()
		for voter := range voters {
			views[target][voter] = urgency + rng.NormFloat64()
		}
	}
	return Square(n, func(i, j int) (votes float64) {
		for voter := range voters {
			if views[i][voter] > views[j][voter] {
				votes++
			}
		}
		return votes
	})
}
