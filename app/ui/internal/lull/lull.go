// Package lull keeps slow work out of the way of typing. Work that the next key
// would cancel is wasted, and it leaves garbage to be collected during that key's frame.
package lull

import (
	"context"
	"time"
)

const (
	shortest = 40 * time.Millisecond  // lets the frame of a key go first
	longest  = 250 * time.Millisecond // is more than the gap between two keys
	// waitPerCost makes work of about 40 ms wait the longest, and leaves quick work to follow at once.
	waitPerCost = 6
)

// Waiter delays one kind of work by how long it took last time. It is for one goroutine at a time.
type Waiter struct{ cost time.Duration }

// Do does the work after a wait, unless ctx ends first.
func (w *Waiter) Do(ctx context.Context, work func()) {
	select {
	case <-ctx.Done():
		return
	case <-time.After(w.delay()):
	}
	started := time.Now()
	work()
	w.record(time.Since(started), ctx.Err() == nil)
}

func (w *Waiter) delay() time.Duration { return min(max(waitPerCost*w.cost, shortest), longest) }

// record takes work that was cut short to cost at least what it had used.
func (w *Waiter) record(used time.Duration, finished bool) {
	if finished || used > w.cost {
		w.cost = used
	}
}
