package lull

import (
	"context"
	"testing"
	"testing/synctest"
	"time"
)

func TestWorkWaitsByWhatItCostLastTime(t *testing.T) {
	synctest.Test(t, func(t *testing.T) { // whose clock is not the real one
		const ms = time.Millisecond
		var w Waiter
		for i, step := range []struct {
			wait, cost time.Duration
			cutShort   bool
		}{
			{wait: shortest, cost: 10 * ms},
			{wait: 60 * ms, cost: 1 * ms, cutShort: true},
			{wait: 60 * ms, cost: 100 * ms, cutShort: true},
			{wait: longest, cost: 1 * ms},
			{wait: shortest},
		} {
			ctx, cancel := context.WithCancel(t.Context())
			asked, waited := time.Now(), time.Duration(0)
			w.Do(ctx, func() {
				waited = time.Since(asked)
				time.Sleep(step.cost)
				if step.cutShort {
					cancel()
				}
			})
			cancel()
			if waited != step.wait {
				t.Errorf("step %d waited %v, want %v", i, waited, step.wait)
			}
		}
	})
}

func TestWorkThatIsCancelledAsItWaitsIsNotDone(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	new(Waiter).Do(ctx, func() { t.Error("it was done") })
}
