package hybrid

import (
	"context"
	"math"
	"time"

	"sortie/solver/internal/bound"
	"sortie/solver/internal/brkga"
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
	if solveFleet(run) {
		return true
	}
	if run.Instance.Targets <= 1 {
		run.TriedAll()
	}
	if run.Instance.Problem.Flights != nil && !run.Proven() {
		solveWithoutLimits(ctx, run, proof)
	}
	fits = true
	run.InScale(func() {
		if !run.Proven() {
			fits = searchAndProve(run, proof)
		}
	})
	return fits
}

func searchAndProve(run *core.Run, proof Proof) (fits bool) {
	n, settings := run.Instance.Targets, run.Settings
	if run.Instance.Problem.Flights == nil {
		bound.Rough(run)
	}
	allowed := math.Inf(1)
	if settings.ByClock() {
		allowed = float64(settings.Time) * float64(run.Threads)
	}
	search := genetic.New(run)
	if settings.Generations > 0 {
		search.Evolve(genetic.Budget{Work: UsualWork(n) / 4, DoneTo: 0.9})
		return tryProof(run, proof, allowed)
	}
	first := genetic.Budget{Work: min(FirstWork(n), allowed/8), Deadline: run.Deadline(firstShare(n)), DoneTo: 0.05}
	search.Evolve(first)
	fits = tryProof(run, proof, allowed)
	if settings.ByClock() {
		searchUntil(run, search, run.Started.Add(settings.Time))
	} else if !run.Proven() && !run.Stopped() {
		// A short epoch that brings nothing says little of a long one, whose larger
		// population reaches other basins; so one runs until it has converged.
		search.Evolve(genetic.Budget{Work: 0.75 * UsualWork(n), DoneFrom: 0.15, DoneTo: 1})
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
	if solveFleet(run) {
		return
	}
	hasFlights := run.Instance.Problem.Flights != nil
	if run.Instance.Targets <= 1 {
		run.TriedAll()
	}
	if hasFlights && relax && !run.Proven() {
		solveWithoutLimits(ctx, run, proof)
	}
	run.InScale(func() {
		if !hasFlights && !run.Proven() {
			bound.Rough(run)
		}
		if !run.Proven() {
			genetic.New(run).Evolve(genetic.Budget{Work: work})
			tryProof(run, proof, allowed)
		}
	})
}

// solveWithoutLimits gives a run with limited flights its bound and a first
// route. If that route needs no landing, they may already meet.
func solveWithoutLimits(ctx context.Context, run *core.Run, proof Proof) {
	settings := run.Settings
	settings.Time /= 3
	settings.Progress = func(report core.Report) {
		run.Offer(report.Route)
		run.BoundLoss(report.LeastLoss)
		run.Advance(0)
	}
	clock := core.NewClock(ctx, time.Now(), settings.Time)
	free := core.NewRun(clock, run.Instance.Problem.WithoutLimits(), settings)
	defer free.Release()
	Solve(ctx, free, proof)
	settings.Progress(free.FinalReport())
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
	if in.Problem.Flights != nil {
		return proof == BoundOnly || exact.ProveFlights(run, proofWork)
	}
	run.Enter(core.Bounding)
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

// solveFleet runs the paper's algorithm on a problem with a fleet, and reports whether there is one.
func solveFleet(run *core.Run) bool {
	if run.Instance.Problem.Fleet != nil && run.Instance.Targets > 1 {
		run.Settings.Generations = 200
		brkga.Evolve(run, brkga.Parameters{Elite: 0.1, Immigrants: 0.2, Crossover: 0.7})
	}
	return run.Instance.Problem.Fleet != nil
}
