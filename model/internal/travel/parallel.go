package travel

import (
	"runtime"
	"sync"
)

// inParallel calls work for each job on all cores. A panic is raised again on the
// caller's goroutine, where it can be caught.
func inParallel(jobs int, work func(job int)) {
	var group sync.WaitGroup
	reraise := make([]func(), runtime.GOMAXPROCS(0))
	for worker := range reraise {
		group.Go(func() {
			defer func() {
				if cause := recover(); cause != nil {
					reraise[worker] = func() { panic(cause) }
				}
			}()
			for job := worker; job < jobs; job += len(reraise) {
				work(job)
			}
		})
	}
	group.Wait()
	for _, again := range reraise {
		if again != nil {
			again()
		}
	}
}
