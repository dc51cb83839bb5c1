package studio

import (
	"context"
	"sync"

	"weft/engine/source"
)

// Latest runs jobs one at a time, off the caller's goroutine. A new job cancels
// the running one and replaces any that waits. When idle it holds no goroutine.
// Any goroutine may use it.
type Latest[Job any] struct {
	run func(context.Context, Job)

	mu      sync.Mutex
	waiting *Job
	cancel  context.CancelCauseFunc // nil when idle
}

// NewLatest returns a worker that does its jobs with run.
func NewLatest[Job any](run func(context.Context, Job)) *Latest[Job] {
	return &Latest[Job]{run: run}
}

// Submit makes job the next to run.
func (l *Latest[Job]) Submit(job Job) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.waiting = &job
	if l.cancel != nil {
		l.cancel(nil)
		return
	}
	l.startNext()
}

// Queue is Submit, but lets the running job finish.
func (l *Latest[Job]) Queue(job Job) {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.waiting = &job
	if l.cancel == nil {
		l.startNext()
	}
}

// Cancel cancels the running job, with the cause source.ErrStopped, and drops the waiting one.
func (l *Latest[Job]) Cancel() {
	l.mu.Lock()
	defer l.mu.Unlock()
	l.waiting = nil
	if l.cancel != nil {
		l.cancel(source.ErrStopped)
	}
}

// startNext needs mu to be held.
func (l *Latest[Job]) startNext() {
	job := l.waiting
	l.waiting = nil
	l.cancel = nil
	if job == nil {
		return
	}
	ctx, cancel := context.WithCancelCause(context.Background())
	l.cancel = cancel
	go func() {
		l.run(ctx, *job)
		cancel(nil)
		l.mu.Lock()
		defer l.mu.Unlock()
		l.startNext()
	}()
}
