// Package parallel runs the turns of a loop on several cores.
package parallel

import (
	"sync"
	"sync/atomic"
)

// For calls work for each job from 0 to jobs-1 on at most threads goroutines,
// and waits. worker, below threads, indexes scratch memory. A panic in a worker
// is raised again on the caller's goroutine, where it can be caught.
func For(threads, jobs int, work func(worker, job int)) {
	var (
		next    atomic.Int64
		group   sync.WaitGroup
		reraise atomic.Pointer[func()]
	)
	drain := func(worker int) {
		defer func() {
			if cause := recover(); cause != nil {
				next.Store(int64(jobs))
				again := func() { panic(cause) }
				reraise.Store(&again)
			}
		}()
		for job := int(next.Add(1)) - 1; job < jobs; job = int(next.Add(1)) - 1 {
			work(worker, job)
		}
	}
	for worker := 1; worker < min(threads, jobs); worker++ {
		group.Go(func() { drain(worker) })
	}
	drain(0)
	group.Wait()
	if again := reraise.Load(); again != nil {
		(*again)()
	}
}
