package core

import (
	"context"
	"sync/atomic"
	"time"
)

// Second is a second of one core's work. Work is counted in estimated
// nanoseconds. The estimates are fixed, so that a run with no time limit does
// the same on every machine.
const Second = float64(time.Second)

// Clock tells the methods when to stop. It is safe on any goroutine.
type Clock struct {
	Started time.Time
	reasons atomic.Uint32
	release func()
}

// The reasons to stop, as bits.
const (
	ended      = 1 << iota // by the context or the time limit, for good
	outOfScale             // until the run has lowered its ceiling
)

// NewClock returns one that stops when ctx ends or, unless limit is 0, that long
// after it started. The caller must call Release.
func NewClock(ctx context.Context, started time.Time, limit time.Duration) *Clock {
	c := &Clock{Started: started}
	end := func() { c.reasons.Or(ended) }
	if ctx.Err() != nil {
		end()
	}
	unwatch := context.AfterFunc(ctx, end)
	c.release = func() { unwatch() }
	if limit > 0 {
		timer := time.AfterFunc(limit-time.Since(started), end)
		c.release = func() {
			unwatch()
			timer.Stop()
		}
	}
	return c
}

// Release frees the clock's timer.
func (c *Clock) Release() { c.release() }

// Stopped is cheap enough for inner loops.
func (c *Clock) Stopped() bool { return c.reasons.Load() != 0 }
