package travel

import (
	"context"
	"math"
	"runtime"

	"sortie/solver/parallel"
)

// Network is the ways between some places, which are numbered from 0. It is safe
// on several goroutines at once.
type Network interface {
	// Size is the number of places.
	Size() int
	// Symmetric reports whether every leg is known to cost the same both ways.
	Symmetric() bool
	// Cost is the time of the best way, as a length: the airspeed times the seconds. So it
	// equals Distance in still air, and needs no speed there. It is +Inf if the way is closed.
	Cost(from, to int) float64
	// Distance is the length of that way, and Via its turning points.
	Distance(from, to int) float64
	Via(from, to int) []Position
}

// Closed is the cost of a leg which cannot be flown.
var Closed = math.Inf(1)

// IsClosed reports whether a cost is that of a leg which cannot be flown.
func IsClosed(cost float64) bool { return math.IsInf(cost, 1) }

// Costs tabulates a network, row to column, on all cores. If ctx ends first, the
// table is incomplete.
func Costs(ctx context.Context, n Network) [][]float64 {
	costs, symmetric := NewSquare(n.Size()), n.Symmetric()
	inParallel(n.Size(), func(i int) {
		if ctx.Err() != nil {
			return
		}
		for j := range i {
			costs[i][j] = n.Cost(i, j)
			if symmetric {
				costs[j][i] = costs[i][j]
			} else {
				costs[j][i] = n.Cost(j, i)
			}
		}
	})
	return costs
}

// NewSquare makes a table of zeros in one block of memory.
func NewSquare(size int) [][]float64 {
	cells := make([]float64, size*size)
	rows := make([][]float64, size)
	for i := range rows {
		rows[i] = cells[i*size:][:size:size]
	}
	return rows
}

func inParallel(jobs int, work func(job int)) {
	parallel.For(runtime.GOMAXPROCS(0), jobs, func(_, job int) { work(job) })
}
