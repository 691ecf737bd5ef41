package hybrid

import (
	"math"

	"sortie/solver"
	"sortie/solver/internal/core"
	"sortie/solver/internal/exact"
)

// quickProof is the number of targets up to which a proof needs little help.
const quickProof = 21

// UsualWork is the most that a search gets when the caller sets no limit. It grows no more beyond
// about 1,000 targets, so that the largest problems take under a minute.
func UsualWork(p solver.Problem) float64 {
	hundreds := float64(len(p.Visits)) / 100
	if !core.IsOneRoute(p) {
		return max(0.03*core.Second, 7*core.Second*min(math.Pow(hundreds, 1.5), math.Pow(hundreds, 0.45), 2.8))
	}
	return max(0.03*core.Second, 4*core.Second*min(math.Pow(hundreds, 2.5), math.Pow(hundreds, 0.8), 7))
}

// FirstWork is that of the search before a proof, whose cost grows fast with
// any shortfall of the route that it starts from.
func FirstWork(p solver.Problem) float64 {
	if core.IsOneRoute(p) && len(p.Visits) > quickProof && len(p.Visits) <= exact.MostTargets {
		return UsualWork(p) / 3
	}
	return UsualWork(p) / 30
}

// firstShare is the most of a time limit that the first search may take. The bound gets half as much again.
func firstShare(targets int) float64 {
	if targets <= exact.MostTargets {
		return 0.25
	}
	return 0.08
}
