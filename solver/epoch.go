package solver

import "time"

// epoch is one whole run of a genetic algorithm, from founders to convergence.
// It lasts a number of generations or, if it has a deadline, until then.
//
// Work is counted in estimated nanoseconds of one core. The estimates are
// fixed, so that a run with no time limit does the same on every machine.
type epoch struct {
	run      *run
	work     float64
	deadline time.Time
	// from and to are the shares of the whole run at which it starts and ends.
	from, to float64

	started                 time.Time
	generation, generations int
}

// begin starts the generations, of which the work affords about so many.
func (e *epoch) begin(generations int) {
	e.started, e.generations = time.Now(), max(1, generations)
	if limit := e.run.options.Generations; limit > 0 {
		e.generations = limit
	}
}

func (e *epoch) progress() float64 {
	switch {
	case e.started.IsZero():
		return 0
	case e.deadline.IsZero():
		return float64(e.generation) / float64(e.generations)
	}
	return min(1, float64(time.Since(e.started))/float64(max(1, e.deadline.Sub(e.started))))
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
