package ringview

import (
	"context"
	"time"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
)

const (
	// staleAfter is how long the last analysis stands in for a new one before it is shown as stale.
	staleAfter = 300 * time.Millisecond

	firstGridSides, lastGridSides = 3, 12
)

// analysisInput is what an analysis is of.
type analysisInput struct {
	result  *patternizer.Result
	run     *patternizer.Run
	pattern *patternizer.Pattern // of the grid
}

// analysis holds the results that take too long to work out with each keystroke. Each part stays
// until a newer one replaces it, so that typing does not make it flicker.
type analysis struct {
	margin    *patternizer.Margin
	marginFor *patternizer.Run
	timing    knownTiming
	mend      knownMend

	grid      patternizer.Grid
	gridFor   analysisInput
	gridStale bool

	pairs      [][]patternizer.Trial
	pairsOf    *patternizer.Result
	pairsStale bool
}

// knownTiming is the timing of a run that may since have been replaced.
type knownTiming struct {
	run    *patternizer.Run
	timing *patternizer.Timing
}

// of returns the timing to show beside a run. It is nil if the last one would contradict the run's verdict.
func (k knownTiming) of(run *patternizer.Run) *patternizer.Timing {
	if run.Failed() || run.Killer() != nil || run.NoVerdict() != "" {
		return nil
	}
	return k.timing
}

// marginOf returns the margin to show beside a run. It is nil if the last one would contradict the
// run's verdict.
func (a analysis) marginOf(run *patternizer.Run) *patternizer.Margin {
	if a.margin == nil || run.Failed() || (a.marginFor.Killer() == nil) != (run.Killer() == nil) {
		return nil
	}
	return a.margin
}

// newWorker returns a worker that runs the latest analysis, and reports a fault in it.
func (v *view) newWorker() *studio.Latest[func(context.Context)] {
	return studio.NewLatest(func(ctx context.Context, job func(context.Context)) {
		err := language.Guard(func() error {
			job(ctx)
			return nil
		})
		if err != nil {
			fyne.Do(func() { v.host.Notify(err.Error()) })
		}
	})
}

// analyse works out the parts of the analysis, quickest first, and hands each to update.
func (in analysisInput) analyse(ctx context.Context, needsPairs bool, update func(change func(*analysis))) {
	mend := knownMend{run: in.run}
	mend.fix, mend.closed = in.run.Mend(ctx)
	margin, timing := in.run.Margin(ctx), in.run.Timing(ctx)
	update(func(a *analysis) {
		a.timing = knownTiming{run: in.run, timing: &timing}
		a.mend = mend
		a.margin = &margin
		a.marginFor = in.run
	})

	var sides []int
	for count := firstGridSides; count <= lastGridSides; count++ {
		sides = append(sides, count)
	}
	var grid patternizer.Grid
	if in.result.IsRunnable(in.pattern) {
		grid = in.result.Grid(ctx, in.pattern, sides)
	}
	update(func(a *analysis) {
		a.grid = grid
		a.gridFor = in
		a.gridStale = false
	})

	if needsPairs && ctx.Err() == nil {
		pairs := in.result.Pairs(ctx, in.result.Level.Sides)
		update(func(a *analysis) {
			a.pairs = pairs
			a.pairsOf = in.result
			a.pairsStale = false
		})
	}
}
