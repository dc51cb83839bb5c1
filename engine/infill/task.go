package infill

import (
	"context"
	"fmt"
	"math"
	"sync/atomic"
	"time"

	"weft/engine/source"
)

// task is long work on a file, such as reading or slicing it. It outlives the
// evaluation that started it, since every keystroke ends an evaluation.
type task[Result any] struct {
	title    string // for the status line: "Slicing part.stl"
	stop     context.CancelFunc
	progress atomic.Uint64 // the bits of a float64
	done     chan struct{}
	result   Result
	err      error
}

// startTask runs work on a goroutine of its own. Work reports how far it has come, from 0 to 1.
func startTask[Result any](
	title string, work func(ctx context.Context, report func(done float64)) (Result, error),
) *task[Result] {
	ctx, stop := context.WithCancel(context.Background())
	t := &task[Result]{title: title, stop: stop, done: make(chan struct{})}
	go func() {
		defer close(t.done)
		defer stop()
		defer func() { // no caller can recover a panic on this goroutine
			if fault := recover(); fault != nil {
				t.err = fmt.Errorf("%s was stopped by a fault in Weft: %v", title, fault)
			}
		}()
		t.result, t.err = work(ctx, func(done float64) { t.progress.Store(math.Float64bits(done)) })
	}()
	return t
}

// finishedTask returns a task for work that was quick enough to do at once.
func finishedTask[Result any](result Result, err error) *task[Result] {
	t := &task[Result]{stop: func() {}, done: make(chan struct{}), result: result, err: err}
	close(t.done)
	return t
}

// wait returns the result, or ctx's cause if that ends first.
func (t *task[Result]) wait(ctx context.Context, progress source.Progress) (Result, error) {
	select {
	case <-t.done:
		return t.result, t.err
	default:
	}
	tick := time.NewTicker(50 * time.Millisecond)
	defer tick.Stop()
	for {
		progress.Report(t.title, math.Float64frombits(t.progress.Load()))
		select {
		case <-t.done:
			return t.result, t.err
		case <-ctx.Done():
			var nothing Result
			return nothing, context.Cause(ctx)
		case <-tick.C:
		}
	}
}
