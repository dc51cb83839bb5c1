// Package parallel spreads a loop over the processor's cores.
package parallel

import (
	"context"
	"runtime"
	"sync"
	"sync/atomic"
)

// For does the items 0 to count-1, in rising order but several at a time. Each
// goroutine calls newWorker once, so a worker can keep scratch memory of its own.
// For stops early when ctx ends, and then returns its error. A panic in a worker
// is raised again in the caller, where it can be recovered.
func For(ctx context.Context, count int, newWorker func() func(item int)) error {
	var (
		next     atomic.Int64
		panicked atomic.Pointer[any] // the value of a worker's panic
		group    sync.WaitGroup
	)
	run := func() {
		defer func() {
			if value := recover(); value != nil {
				panicked.Store(&value)
			}
		}()
		work := newWorker()
		for {
			item := int(next.Add(1)) - 1
			if item >= count || ctx.Err() != nil || panicked.Load() != nil {
				return
			}
			work(item)
		}
	}
	for range min(runtime.GOMAXPROCS(0), count) - 1 {
		group.Go(run)
	}
	run() // the caller's goroutine is a worker too
	group.Wait()
	if value := panicked.Load(); value != nil {
		panic(*value)
	}
	return ctx.Err()
}
