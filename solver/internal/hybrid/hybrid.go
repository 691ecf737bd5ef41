package hybrid

import (
	"context"
	"math"
	"time"

	"sortie/solver"
	"sortie/solver/internal/bound"
	"sortie/solver/internal/core"
	"sortie/solver/internal/exact"
	"sortie/solver/internal/genetic"
)

// Proof says how hard to try for one.
type Proof int

// The efforts.
const (
	BoundOnly Proof = iota // a proof only if the bound gives it
	IfQuick                // if it looks to take a few seconds at most
	Insist                 // with no limit but the run's time and the memory
)

// Solve works on a run until it is proven, settled or stopped. ctx is the run's
// own. It returns false if a proof was wanted and out of reach.
func Solve(ctx context.Context, run *core.Run, proof Proof) (fits bool) {
	settleIfTrivial(run)
	limitIsSlack := isOneVehicleWithLimits(run) && tryWithoutLimits(ctx, run, proof)
	fits = true
	run.InScale(func() {
		if !run.Proven() {
			fits = searchAndProve(run, proof, limitIsSlack)
		}
	})
	return fits
}

// settleIfTrivial proves a run with too few targets for a search.
func settleIfTrivial(run *core.Run) {
	switch in := run.Instance; {
	case in.Targets > 1:
	case !in.IsOneRoute:
		exact.ProveDay(run, math.Inf(1))
	default:
		run.TriedAll()
	}
}

// searchAndProve leaves out the long search if that has been made already.
func searchAndProve(run *core.Run, proof Proof, searched bool) (fits bool) {
	p, n, settings := run.Instance.Problem, run.Instance.Targets, run.Settings
	if run.Instance.IsOneRoute {
		bound.Rough(run)
	}
	allowed := math.Inf(1)
	if settings.ByClock() {
		allowed = float64(settings.Time) * float64(run.Threads)
	}
	search := genetic.New(run)
	if settings.Generations > 0 {
		search.Evolve(genetic.Budget{Work: UsualWork(p) / 4, DoneTo: 0.9})
		return tryProof(run, proof, allowed)
	}
	first := genetic.Budget{Work: min(FirstWork(p), allowed/8), Deadline: run.Deadline(firstShare(n)), DoneTo: 0.05}
	search.Evolve(first)
	fits = tryProof(run, proof, allowed)
	if settings.ByClock() {
		searchUntil(run, search, run.Started.Add(settings.Time))
	} else if !searched && !run.Proven() && !run.Stopped() {
		// A short epoch that brings nothing says little of a long one, whose larger
		// population reaches other basins; so one runs until it has converged.
		search.Evolve(genetic.Budget{Work: 0.75 * UsualWork(p), DoneFrom: 0.15, DoneTo: 1})
	}
	return fits
}

func searchUntil(run *core.Run, search genetic.Search, deadline time.Time) {
	for left := time.Until(deadline); left > 0 && !run.Stopped() && !run.Proven(); left = time.Until(deadline) {
		work := float64(left) * float64(run.Threads)
		search.Evolve(genetic.Budget{Work: work, Deadline: deadline, UntilDeadline: true})
	}
}

// Brief is one search of some work, and a try for a proof within the work
// allowed. With limited flights it has a bound only if relax is set, as that
// costs a whole Solve. ctx is the run's own.
func Brief(ctx context.Context, run *core.Run, proof Proof, work, allowed float64, relax bool) {
	settleIfTrivial(run)
	if relax && isOneVehicleWithLimits(run) {
		tryWithoutLimits(ctx, run, proof)
	}
	run.InScale(func() {
		if run.Instance.IsOneRoute && !run.Proven() {
			bound.Rough(run)
		}
		if !run.Proven() {
			genetic.New(run).Evolve(genetic.Budget{Work: work})
			tryProof(run, proof, allowed)
		}
	})
}

// tryProof tightens the bound, and searches for a proof if one is wanted. It
// returns false if that is out of reach of the memory, or of the work allowed.
func tryProof(run *core.Run, proof Proof, allowed float64) (fits bool) {
	in := run.Instance
	if run.Proven() || run.Stopped() {
		return true
	}
	n := float64(in.Targets)
	boundWork := min(0.4*core.Second+n*1e6, allowed/float64(run.Threads)/6)
	proofWork := min(6*core.Second, allowed/3)
	if proof == Insist && in.Targets <= exact.MostTargets {
		boundWork, proofWork = 2*boundWork, math.Inf(1)
	}
	if !in.IsOneRoute {
		return proof == BoundOnly || exact.ProveDay(run, proofWork)
	}
	run.Enter(solver.Bounding)
	rounds := int(min(boundWork/bound.RoundCost(in), 1.5*n*n))
	relaxation := bound.Optimise(run, rounds, run.Deadline(1.5*firstShare(in.Targets)))
	if run.Proven() || run.Stopped() || proof == BoundOnly {
		return true
	}
	if in.Targets > exact.MostTargets || bound.CompletionCost(in.Targets) > proofWork/10 {
		return false
	}
	completion := bound.NewCompletion(relaxation, run.Clock)
	// Moves find their way badly among rules and one-way legs, where the bound is at its best.
	if in.Targets > quickProof && (in.Rules.Any() || !in.Symmetric) {
		exact.BeamSearch(run, completion, min(2*core.Second, proofWork/2))
	}
	return exact.Prove(run, completion, proofWork)
}
