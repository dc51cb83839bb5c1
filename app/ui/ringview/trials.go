package ringview

import (
	"context"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/internal/control"
	"weft/app/ui/internal/lull"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

// trials is the board beside a level's playfield: its verdict, and the level at its other difficulties and seeds.
type trials struct {
	*levelView
	sidebar  fyne.CanvasObject
	table    trialTable
	debug    *control.Button
	followed *patternizer.LevelResult // what the board is being worked out for
	lull     lull.Waiter              // belongs to the table's worker
}

func (t *trials) init(v *levelView) {
	*t = trials{levelView: v}
	t.table.init(v)
	t.table.Beside = true
	t.table.surface.Least = fyne.NewSize(boardWidth, 200)
	t.debug = control.Plain(control.Face{
		Label: "Debug this pattern",
		Icon:  theme.SearchIcon(),
		Tip:   "Open a copy of the Patternizer string at the cursor, as the level plays it",
	}, v.debugAction())
	t.debug.Hide()
	t.sidebar = container.NewStack(t.table.surface, container.NewBorder(nil, container.NewPadded(t.debug), nil, nil))
	t.paintBoard()
}

func (t *trials) offerDebugger(offered bool) {
	if offered == t.debug.Visible() {
		return
	}
	t.debug.Hidden = !offered
	t.sidebar.Refresh()
}

// follow starts to work out the board for what is now shown, and cancels the work before.
func (t *trials) follow() {
	level := t.level
	if !t.active {
		level = nil
		t.pack.stop()
	}
	if level == t.followed {
		return
	}
	t.followed = level
	t.pack.markStale()
	if level == nil || !level.IsFinished() {
		t.table.worker.Cancel()
		return
	}
	in := t.host.Input()
	t.table.worker.Submit(func(ctx context.Context) {
		t.lull.Do(ctx, func() { t.workOutBoard(ctx, level, in) })
	})
}

// workOutBoard runs on the table's worker.
func (t *trials) workOutBoard(ctx context.Context, level *patternizer.LevelResult, in source.Input) {
	update := func(change func()) {
		if ctx.Err() == nil {
			fyne.Do(func() { t.updateBoard(level, change) })
		}
	}
	timing := level.Run.Timing(ctx)
	update(func() {
		t.timing = knownTiming{run: level.Run, timing: &timing}
		t.table.Stale = true
		t.strip.paint()
	})
	var rows []patternizer.PackRow
	if level.Run.NoVerdict() == "" && !level.Run.Failed() {
		in.Overrides = []source.Setting{source.Override("level", level.Key())}
		// The level has just run, so what could go wrong here is among its problems already.
		_ = patternizer.TryPack(ctx, in.File, in, func(row patternizer.PackRow) { rows = append(rows, row) })
	}
	update(func() {
		t.table.Rows = rows
		t.table.Stale = false
	})
}

func (t *trials) updateBoard(about *patternizer.LevelResult, change func()) {
	if about == t.followed {
		change()
		t.paintBoard()
	}
}

func (t *trials) paintBoard() {
	table, timing := t.table.PackTable, t.timing
	table.Difficulty = t.difficulty()
	t.table.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		run := runOf(frame.Shown)
		ring.Board{Run: run, Timing: timing.of(run)}.Draw(frame.Canvas)
		table.Seed = run.Level.Seed
		spots := table.Draw(frame.Canvas)
		return func() { t.table.drawn, t.table.spots = table.Rows, spots }, nil
	})
}
