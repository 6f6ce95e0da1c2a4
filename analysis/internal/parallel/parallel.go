// Package parallel runs numbered jobs on a fixed number of goroutines.
package parallel

import (
	"context"
	"sync"
	"sync/atomic"
)

// Each calls job for every i from 0 to n-1 on at most workers goroutines, and
// waits for them. Each goroutine has its own worker number, from 0 to
// workers-1, so that a job can reuse scratch memory.
//
// Jobs are handed out in order, and none starts after a failure or once ctx is
// done. Every job below a failing one has therefore run, and Each returns the
// error of the lowest failing i: the message does not depend on timing. If ctx
// is done, Each returns its error instead.
func Each(ctx context.Context, workers, n int, job func(worker, i int) error) error {
	var (
		next     atomic.Int64
		stopped  atomic.Bool
		mutex    sync.Mutex
		failure  error
		failedAt = n
		group    sync.WaitGroup
	)
	for worker := range min(max(workers, 1), n) {
		group.Go(func() {
			for !stopped.Load() && ctx.Err() == nil {
				i := int(next.Add(1) - 1)
				if i >= n {
					return
				}
				if err := job(worker, i); err != nil {
					stopped.Store(true)
					mutex.Lock()
					if i < failedAt {
						failure, failedAt = err, i
					}
					mutex.Unlock()
				}
			}
		})
	}
	group.Wait()
	if err := ctx.Err(); err != nil {
		return err
	}
	return failure
}
