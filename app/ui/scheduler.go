package ui

import (
	"context"
	"sync"
	"time"

	"fyne.io/fyne/v2"

	"weft/engine/source"
)

// scheduler is the workspace.Scheduler of a window. It calls back on the UI thread, until it is stopped.
type scheduler struct {
	status *statusBar
	ctx    context.Context
	cancel context.CancelCauseFunc
	jobs   sync.WaitGroup
}

func newScheduler(status *statusBar) *scheduler {
	ctx, cancel := context.WithCancelCause(context.Background())
	return &scheduler{status: status, ctx: ctx, cancel: cancel}
}

// stop cancels the jobs, and ends the callbacks.
func (s *scheduler) stop() { s.cancel(source.ErrStopped) }

func (s *scheduler) onUIThread(do func()) {
	if s.ctx.Err() != nil {
		return
	}
	fyne.Do(func() {
		if s.ctx.Err() == nil {
			do()
		}
	})
}

func (s *scheduler) After(delay time.Duration, do func()) {
	time.AfterFunc(delay, func() { s.onUIThread(do) })
}

func (s *scheduler) Background(work func() error, done func(error)) {
	go func() {
		err := work()
		s.onUIThread(func() { done(err) })
	}()
}

func (s *scheduler) Job(work func(context.Context, source.Progress) error, done func(error)) {
	ctx, cancel := context.WithCancelCause(s.ctx)
	job := &task{cancel: func() { cancel(source.ErrStopped) }}
	progress, finish := throttled(func(name string, done float64) { s.status.showTask(job, name, done) })
	s.jobs.Add(1)
	s.Background(func() error {
		defer s.jobs.Done()
		defer job.cancel()
		defer finish()
		err := work(ctx, progress)
		if err != nil && ctx.Err() != nil {
			return context.Canceled
		}
		return err
	}, func(err error) {
		s.status.endTask(job)
		done(err)
	})
}
