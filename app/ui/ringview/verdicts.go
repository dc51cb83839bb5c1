package ringview

import (
	"context"
	"fmt"
	"slices"
	"strconv"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/ui/internal/control"
	"weft/app/ui/internal/lull"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

const boardWidth = 232

// verdicts is the board beside the playfield, and the Pool panel.
type verdicts struct {
	*view
	board, pool *studio.Surface
	sidebar     fyne.CanvasObject // the board, with its button
	mendButton  *control.Button
	poolScroll  *container.Scroll
	worker      *studio.Latest[func(context.Context)]
	lull        lull.Waiter // belongs to the worker

	input                 analysisInput // of the analysis that is wanted now
	analysis              analysis
	boardSpots, poolSpots []ring.Spot
}

func (v *verdicts) init(owner *view) {
	*v = verdicts{view: owner, board: owner.host.NewSurface(), pool: owner.host.NewSurface()}
	v.worker = owner.newWorker()
	v.board.Least = fyne.NewSize(boardWidth, 200)
	v.board.OnClick = v.clickBoard
	v.pool.OnClick = v.clickPool
	v.board.OnHover = func(at fyne.Position) { v.hover(v.boardSpots, at, describeCell) }
	v.pool.OnHover = func(at fyne.Position) { v.hover(v.poolSpots, at, v.describePair) }
	v.sidebar = v.withMendButton()
	v.poolScroll = container.NewScroll(v.pool)
	passWheel(v.pool, v.poolScroll)
	v.paintBoard()
	v.paintPool()
}

// follow starts an analysis of what is now shown, and cancels the one before.
func (v *verdicts) follow() {
	var input analysisInput
	if v.active && v.run != nil {
		input = analysisInput{result: v.result, run: v.run, pattern: v.result.PatternAt(v.cursor)}
		if len(v.run.Plays) == 1 {
			input.pattern = v.run.Plays[0].Pattern
		}
	}
	if input == v.input {
		return
	}
	v.input = input
	if input.run == nil {
		v.worker.Cancel()
		return
	}
	needsPairs := v.analysis.pairsOf != input.result
	v.worker.Submit(func(ctx context.Context) {
		update := func(change func(*analysis)) {
			if ctx.Err() == nil {
				fyne.Do(func() { v.update(input, change) })
			}
		}
		staleTimer := time.AfterFunc(staleAfter, func() { update(v.markStale) })
		defer staleTimer.Stop()
		v.lull.Do(ctx, func() { input.analyse(ctx, needsPairs, update) })
	})
}

// markStale marks the parts of the analysis that are of an earlier input.
func (v *verdicts) markStale(a *analysis) {
	if a.marginFor != v.input.run {
		a.margin = nil
		a.mend = knownMend{}
		a.timing = knownTiming{}
	}
	a.gridStale = a.gridFor != v.input
	a.pairsStale = a.pairsOf != v.input.result
}

// update applies a change to the analysis and repaints, unless the input has changed meanwhile.
func (v *verdicts) update(about analysisInput, change func(*analysis)) {
	if about != v.input {
		return
	}
	before := v.analysis
	change(&v.analysis)
	if before.timing != v.analysis.timing {
		v.timing = v.analysis.timing
		v.strip.paint()
	}
	if before.pairsOf != v.analysis.pairsOf || before.pairsStale != v.analysis.pairsStale {
		v.paintPool()
	}
	v.paintBoard()
}

func (v *verdicts) paintBoard() {
	known := v.analysis
	v.board.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		run := resultOf(frame.Shown).RunAt(frame.Cursor)
		board := ring.Board{Run: run, Margin: known.marginOf(run), Grid: known.grid, Stale: known.gridStale}
		board.Timing = known.timing.of(run)
		mend := known.mend.of(run)
		board.Mendable = mend.fix != nil
		board.Closed = mend.closed
		if pattern := known.gridFor.pattern; pattern != nil && len(run.Plays) != 1 {
			board.Subject = pattern.Name + ", alone"
		}
		spots := board.Draw(frame.Canvas)
		return func() {
			v.boardSpots = spots
			v.offer(mend.fix)
		}, nil
	})
}

func (v *verdicts) paintPool() {
	table := ring.Pairs{Trials: v.analysis.pairs, Stale: v.analysis.pairsStale}
	if result := v.analysis.pairsOf; result != nil {
		table.Sides = result.Level.Sides
		for _, p := range result.Patterns {
			table.Names = append(table.Names, p.Name)
		}
	}
	if least := fyne.NewSize(float32(table.Size().X), float32(table.Size().Y)); least != v.pool.Least {
		v.pool.Least = least
		v.poolScroll.Refresh()
	}
	v.pool.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		spots := table.Draw(frame.Canvas)
		return func() { v.poolSpots = spots }, nil
	})
}

// passWheel lets the wheel move the scroller that a surface is in. The surface would otherwise take it.
func passWheel(surface *studio.Surface, scroll *container.Scroll) {
	const pointsPerNotch = 44
	surface.OnScroll = func(_ fyne.Position, notches float64) {
		scroll.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, float32(notches*pointsPerNotch))})
	}
}

func spotAt(spots []ring.Spot, at fyne.Position) (ring.Spot, bool) {
	i := slices.IndexFunc(spots, func(spot ring.Spot) bool { return spot.Area.Contains(studio.PointOf(at)) })
	if i < 0 {
		return ring.Spot{}, false
	}
	return spots[i], true
}

// hover describes the cell under the pointer in the status line, once.
func (v *view) hover(spots []ring.Spot, at fyne.Position, describe func(ring.Spot) string) {
	spot, found := spotAt(spots, at)
	if !found {
		v.hovered = ""
	} else if text := describe(spot); text != v.hovered {
		v.hovered = text
		v.host.Notify(text)
	}
}

func describeTrial(trial patternizer.Trial) string {
	if trial.Verdict == patternizer.Beatable && trial.Unlinked != "" {
		return "beatable without the unlinked " + trial.Unlinked
	}
	return [...]string{
		patternizer.Excluded:   "#restrict keeps it out",
		patternizer.Beatable:   "beatable",
		patternizer.Unbeatable: "unbeatable; ",
		patternizer.Faulty:     "an error; ",
	}[trial.Verdict] + trial.Reason
}

func describeCell(spot ring.Spot) string {
	level := spot.Trial.Level
	return fmt.Sprintf("%d sides, mirror %d, seed %d: %s. Click to load it.",
		level.Sides, level.Mirror, level.Seed, describeTrial(spot.Trial))
}

func (v *verdicts) describePair(spot ring.Spot) string {
	patterns := v.analysis.pairsOf.Patterns
	if max(spot.Row, spot.Col) >= len(patterns) {
		return ""
	}
	return fmt.Sprintf("%s, then %s: %s.", patterns[spot.Row].Name, patterns[spot.Col].Name, describeTrial(spot.Trial))
}

func (v *verdicts) clickBoard(at fyne.Position) {
	if spot, found := spotAt(v.boardSpots, at); found {
		v.load(spot.Trial.Level)
	} else if v.run != nil && ring.VerdictArea(boardWidth).Contains(studio.PointOf(at)) {
		v.goToCriticalWall()
	}
}

// load writes a cell's level into the text.
func (v *verdicts) load(level patternizer.Level) {
	settings := []source.Setting{
		source.Override("sides", strconv.Itoa(level.Sides)),
		source.Override("mirror", strconv.Itoa(level.Mirror)),
	}
	if len(v.analysis.grid.Seeds) > 1 {
		settings = append(settings, source.Override("seed", strconv.Itoa(level.Seed)))
	}
	if v.result.Shows() == patternizer.PoolName && v.analysis.gridFor.pattern != nil {
		settings = append(settings, source.Override("show", v.analysis.gridFor.pattern.Name))
	}
	v.set(settings...)
}

func (v *verdicts) clickPool(at fyne.Position) {
	if spot, found := spotAt(v.poolSpots, at); found && v.analysis.pairsOf == v.result {
		if spot.Trial.Verdict > patternizer.Beatable {
			v.host.Select(spot.Trial.Span)
		}
		v.host.Notify(v.describePair(spot))
	}
}
