package exact

import (
	"runtime"

	"sortie/solver"
	"sortie/solver/internal/bound"
	"sortie/solver/internal/core"
)

// MostTargets is the largest problem that Prove and BeamSearch take.
const MostTargets = bound.MostInSet

// Prove tightens the run's bound layer by layer, and offers it the best route.
// It returns false if it gave up because its states outgrew the memory, or its
// work would pass limit. Whether a proof came of it is for the run to say.
func Prove(run *core.Run, c *bound.Completion, limit float64) (fits bool) {
	if run.Stopped() {
		return true
	}
	run.Enter(solver.Proving)
	p := newProgramme(run, c, false)
	// A route either goes through a layer, or was cut off before it.
	tighten := func(l layer) { run.BoundValue(max(p.cutoff, l.bound)+p.in.MeanUtility, c.Rounding) }
	current, workBefore := p.firstLayer(), 0.0
	for visited := 1; visited < p.in.Targets && len(current.states) > 0; visited++ {
		tighten(current)
		run.AdvanceProof(float64(visited) / float64(p.in.Targets))
		states := len(current.states)
		if states > 1<<20 {
			runtime.GC() // or the layer before last would stay until the heap had doubled
		}
		next, built := p.extend(current)
		if run.Stopped() {
			return true
		}
		// The layers swell and shrink again, so one that still grows is far from the last.
		work, growth := float64(p.work.Load()), float64(len(next.states))/float64(states)
		if !built || work > limit || growth > 1 && work+(work-workBefore)*growth*growth*2 > limit {
			return false
		}
		current, workBefore = next, work
	}
	p.offerRoutes(current)
	tighten(current) // in the last layer a bound is a route's own value
	return true
}
