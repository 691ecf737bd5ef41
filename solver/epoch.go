package solver

import (
	"iter"
	"time"
)

// epoch is one whole run of a genetic algorithm, from founders to convergence.
//
// Work is counted in estimated nanoseconds of one core. The estimates are
// fixed, so that a run with no time limit does the same on every machine. With
// a deadline the clock hurries it on, so that it converges on a slow one too.
type epoch struct {
	run      *run
	work     float64
	deadline time.Time
	lingers  bool // until the deadline, even when its work is done
	// from and to are the shares of the whole run at which it starts and ends.
	from, to float64

	founderTime             time.Duration // for each; 0 for no limit
	started                 time.Time
	generation, generations int
}

const foundersShare = 0.15 // of an epoch's work or time

// expect shares the founders' time among so many.
func (e *epoch) expect(founders int) {
	if !e.deadline.IsZero() {
		turns := (founders + e.run.threads - 1) / e.run.threads
		e.founderTime = max(1, time.Duration(foundersShare*float64(time.Until(e.deadline))/float64(turns)))
	}
}

// stages divides the making of a founder, and yields the shares of it at which
// each stage starts and ends. A founder that is late skips some.
func (e *epoch) stages(count float64) iter.Seq2[float64, float64] {
	return func(yield func(from, to float64) bool) {
		started := time.Now()
		for stage := 0.0; stage < count && !e.run.stopped() && yield(stage/count, min(1, (stage+1)/count)); {
			if stage++; e.founderTime > 0 {
				stage = max(stage, count*float64(time.Since(started))/float64(e.founderTime))
			}
			e.report()
		}
	}
}

// begin starts the generations, of which the work affords about so many.
func (e *epoch) begin(generations int) {
	e.started, e.generations = time.Now(), max(1, generations)
	if limit := e.run.options.Generations; limit > 0 {
		e.generations = limit
	}
}

func (e *epoch) progress() (share float64) {
	if e.started.IsZero() {
		return 0
	}
	if !e.lingers {
		share = float64(e.generation) / float64(e.generations)
	}
	if !e.deadline.IsZero() {
		share = max(share, float64(time.Since(e.started))/float64(max(1, e.deadline.Sub(e.started))))
	}
	return min(1, share)
}

// next reports whether there is to be another generation.
func (e *epoch) next() bool {
	if e.progress() >= 1 || e.run.stopped() {
		return false
	}
	e.generation++
	return true
}

func (e *epoch) report() { e.run.advance(e.from + (e.to-e.from)*e.progress()) }
