package core

import (
	"math"
	"slices"

	"sortie/solver"
)

// Closed is the length of a leg that cannot be flown.
var Closed = math.Inf(1)

// IsClosed reports whether a leg, or a sum of legs, cannot be flown.
func IsClosed(leg float64) bool { return leg > math.MaxFloat64 }

// IsOneRoute reports whether a problem is the paper's: one vehicle visits all targets in one flight, and no time
// of day matters. That has searches, a bound and a proof of its own.
func IsOneRoute(p solver.Problem) bool {
	v := p.Vehicles[0]
	isFree := len(p.Vehicles) == 1 && !v.HasLimit() && !slices.Contains(v.Serves, false)
	return isFree && len(p.Visits) > 0 && AllMust(p) && !IsTimed(p)
}

// AllMust reports whether no target may be left over.
func AllMust(p solver.Problem) bool {
	return !slices.ContainsFunc(p.Visits, func(v solver.Visit) bool { return !v.Must })
}

// HasWaits reports whether some target has a not-before time.
func HasWaits(p solver.Problem) bool {
	return slices.ContainsFunc(p.Visits, func(v solver.Visit) bool { return v.NotBefore > 0 })
}

// HasWindows reports whether some target has a not-before time or a due time.
func HasWindows(p solver.Problem) bool {
	return HasWaits(p) || slices.ContainsFunc(p.Visits, func(v solver.Visit) bool { return !IsClosed(v.Due) })
}

// IsTimed reports whether there is a window or an end.
func IsTimed(p solver.Problem) bool {
	return HasWindows(p) || slices.ContainsFunc(p.Vehicles, func(v solver.Vehicle) bool { return !IsClosed(v.Until) })
}

// HasLimits reports whether some vehicle may land between flights.
func HasLimits(p solver.Problem) bool {
	return slices.ContainsFunc(p.Vehicles, func(v solver.Vehicle) bool { return v.HasLimit() })
}

// HasClosedLegs looks at all tables.
func HasClosedLegs(p solver.Problem) bool {
	for _, table := range p.Legs {
		for a, row := range table {
			if slices.ContainsFunc(row[:a], IsClosed) || slices.ContainsFunc(row[a+1:], IsClosed) {
				return true
			}
		}
	}
	return false
}

// WorstOpenCost is no less than the cost of any solution that flies no closed leg.
func WorstOpenCost(p solver.Problem) float64 {
	var longest, stopover, start, stays float64
	for _, table := range p.Legs {
		for a, row := range table {
			for b, leg := range row {
				if leg > longest && !IsClosed(leg) && a != b {
					longest = leg
				}
			}
		}
	}
	for _, v := range p.Vehicles {
		stopover = max(stopover, v.Stopover()+v.Slowing)
		start = max(start, v.Ready)
	}
	for _, visit := range p.Visits {
		start = max(start, visit.NotBefore)
		stays += visit.Stay
	}
	finish := start + stays + float64(len(p.Visits)+2)*(2*longest+stopover) // with a landing between every two places
	return p.Speed * float64(len(p.Vehicles)) * finish
}

// WithoutLimits relaxes a problem of one vehicle to one route through all targets, which may call at the base where
// that is quicker. No solution that visits them all costs more in it.
func WithoutLimits(p solver.Problem) solver.Problem {
	v := p.Vehicles[0]
	legs := p.Legs[v.Legs]
	if v.HasLimit() {
		given := legs
		legs = make(solver.Matrix, len(given))
		for a, row := range given {
			legs[a] = make([]float64, len(row))
			toBase := solver.Leg(given, a, v.Base) + v.Stopover()
			for b, leg := range row {
				legs[a][b] = min(leg, toBase+solver.Leg(given, v.Base, b))
			}
		}
	}
	v.Legs, v.Serves, v.Limit, v.FirstLimit, v.Until = 0, nil, Closed, Closed, Closed
	p.Legs, p.Vehicles, p.Visits = []solver.Matrix{legs}, []solver.Vehicle{v}, slices.Clone(p.Visits)
	for i, visit := range p.Visits {
		p.Visits[i] = solver.Visit{Due: Closed, Must: true, First: visit.First, Last: visit.Last}
	}
	return p
}
