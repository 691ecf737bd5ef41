package genetic

import (
	"iter"
	"time"

	"sortie/solver/internal/core"
)

// Budget is what one epoch may spend. An epoch is a whole run of a genetic
// algorithm, from an initial population to convergence.
type Budget struct {
	Work float64 // see core.Second
	// Deadline, unless zero, hurries the epoch on, so that it converges on a slow machine too.
	Deadline time.Time
	// UntilDeadline keeps it going even when its work is done.
	UntilDeadline bool
	// DoneFrom and DoneTo are the shares of the whole run at which it starts and ends.
	DoneFrom, DoneTo float64
}

// epoch keeps track of a budget.
type epoch struct {
	Budget
	run *core.Run

	initialTime             time.Duration // for each individual of the initial population; 0 for no limit
	started                 time.Time     // the first generation
	generation, generations int
}

const usualInitialShare = 0.15

// shareInitialTime sets how long each individual of an initial population may take.
func (e *epoch) shareInitialTime(size int, initialShare float64) {
	if !e.Deadline.IsZero() {
		perThread := (size + e.run.Threads - 1) / e.run.Threads
		e.initialTime = max(1, time.Duration(initialShare*float64(time.Until(e.Deadline))/float64(perThread)))
	}
}

// stages divides the making of an initial individual, and yields the shares of it
// at which each stage starts and ends. If it runs late, some are skipped.
func (e *epoch) stages(count float64) iter.Seq2[float64, float64] {
	return func(yield func(from, to float64) bool) {
		started := time.Now()
		for stage := 0.0; stage < count && !e.run.Stopped(); {
			if !yield(stage/count, min(1, (stage+1)/count)) {
				return
			}
			stage++
			if e.initialTime > 0 {
				stage = max(stage, count*float64(time.Since(started))/float64(e.initialTime))
			}
			e.report()
		}
	}
}

// startGenerations takes the number that the work affords, unless the run has a limit of its own.
func (e *epoch) startGenerations(afforded int) {
	e.started = time.Now()
	e.generations = afforded
	if limit := e.run.Settings.Generations; limit > 0 {
		e.generations = limit
	}
}

// progress is the share of the generations, or of their time, that is over.
func (e *epoch) progress() (share float64) {
	if e.started.IsZero() {
		return 0
	}
	if !e.UntilDeadline {
		share = float64(e.generation) / float64(max(1, e.generations))
	}
	if !e.Deadline.IsZero() {
		share = max(share, float64(time.Since(e.started))/float64(max(1, e.Deadline.Sub(e.started))))
	}
	return min(1, share)
}

// nextGeneration counts one more, and returns false if there is to be none.
func (e *epoch) nextGeneration() bool {
	if e.progress() >= 1 || e.generations == 0 && !e.UntilDeadline || e.run.Stopped() {
		return false
	}
	e.generation++
	return true
}

func (e *epoch) report() { e.run.Advance(e.DoneFrom + (e.DoneTo-e.DoneFrom)*e.progress()) }
