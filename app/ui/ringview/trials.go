package ringview

import (
	"context"
	"fmt"
	"path/filepath"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

const packLeastWidth = 300

// trials is the board beside a level's playfield, with the level at its other difficulties and
// seeds, and the Pack panel, which has the same for every level once it is asked to.
type trials struct {
	*levelView
	sidebar, panel fyne.CanvasObject
	own, pack      trialTable
	debug, check   *control.Button
	status         *widget.Label
	headings       *studio.Surface // of the Pack panel, which stay in view
	scroll         *container.Scroll

	followed    *patternizer.LevelResult // what the board is being worked out for
	checkedText string                   // what the Pack panel is of
	checking    bool
	checks      int // counts them, so that one that was stopped is not heard
}

// trialTable is a table with the work that fills it.
type trialTable struct {
	ring.PackTable
	surface *studio.Surface
	worker  *studio.Latest[func(context.Context)]
	// The picture on the screen.
	drawn []patternizer.PackRow
	spots []ring.Spot
}

func (t *trials) init(v *levelView) {
	*t = trials{levelView: v, status: widget.NewLabel("Every level, at each difficulty, over four seeds.")}
	t.status.Truncation = fyne.TextTruncateEllipsis
	t.own.Beside = true
	for _, table := range []*trialTable{&t.own, &t.pack} {
		table.surface = v.host.NewSurface()
		table.worker = v.newWorker()
		table.surface.OnClick = func(at fyne.Position) { t.click(table, at) }
		table.surface.OnHover = func(at fyne.Position) { t.hover(table.spots, at, table.describe) }
	}
	t.own.surface.Least = fyne.NewSize(boardWidth, 200)
	t.debug = control.Plain(control.Face{
		Label: "Debug this pattern",
		Icon:  theme.SearchIcon(),
		Tip:   "Open a copy of the Patternizer string at the cursor, as the level plays it",
	}, v.debugAction())
	t.debug.Hide()
	t.sidebar = container.NewStack(t.own.surface, container.NewBorder(nil, container.NewPadded(t.debug), nil, nil))
	t.check = control.Plain(checkFace(false), v.checkAction(t.toggleCheck))
	t.scroll = container.NewVScroll(t.pack.surface)
	passWheel(t.pack.surface, t.scroll)
	t.headings = v.host.NewSurface()
	t.headings.Least = fyne.NewSize(packLeastWidth, ring.PackHeadingsHeight)
	controls := container.NewPadded(container.NewBorder(nil, nil, t.check, nil, t.status))
	t.panel = studio.Flush(controls, studio.Flush(t.headings, t.scroll, nil), nil)
	t.paintBoard()
	t.paintPack()
}

func checkFace(checking bool) control.Face {
	if checking {
		return control.Face{Label: "Stop", Icon: theme.MediaStopIcon(), Tip: "Stop checking the pack"}
	}
	return control.Face{Label: "Check the pack", Icon: theme.MediaPlayIcon(), Tip: "Run and judge every level"}
}

func (t *trials) offerDebugger(offered bool) {
	if offered == t.debug.Visible() {
		return
	}
	t.debug.Hidden = !offered
	t.sidebar.Refresh()
}

func (t *trials) isThisLevel(row patternizer.PackRow) bool { return row.Key == t.level.Key() }

// follow starts to work out the board for what is now shown, and cancels the work before.
func (t *trials) follow() {
	level := t.level
	if !t.active {
		level = nil
		t.stopCheck()
	}
	if level == t.followed {
		return
	}
	t.followed = level
	t.markPackStale()
	if level == nil || !level.IsFinished() {
		t.own.worker.Cancel()
		return
	}
	in := t.host.Input()
	t.own.worker.Submit(func(ctx context.Context) {
		if !waitForLull(ctx) {
			return
		}
		update := func(change func()) {
			if ctx.Err() == nil {
				fyne.Do(func() { t.updateBoard(level, change) })
			}
		}
		timing := level.Run.Timing(ctx)
		update(func() {
			t.timing = knownTiming{run: level.Run, timing: &timing}
			t.own.Stale = true
			t.strip.paint()
		})
		var rows []patternizer.PackRow
		if level.Run.NoVerdict() == "" && !level.Run.Failed() {
			in.Overrides = []source.Setting{source.Override("level", level.Key())}
			// The level has just run, so what could go wrong here is among its problems already.
			_ = patternizer.TryPack(ctx, in.File, in, func(row patternizer.PackRow) { rows = append(rows, row) })
		}
		update(func() { t.own.Rows, t.own.Stale = rows, false })
	})
}

// markPackStale fades the Pack panel once the script has changed by more than the settings that a replay writes.
func (t *trials) markPackStale() {
	stale := t.pack.Rows != nil && withoutReplaySettings(t.host.Input().Text) != t.checkedText
	if stale != t.pack.Stale {
		t.pack.Stale = stale
		t.paintPack()
	}
}

func withoutReplaySettings(text string) string {
	for _, key := range []string{"difficulty", "seed", "level"} {
		text = patternizer.Marker.Set(text, key, "").Apply(text)
	}
	return text
}

func (t *trials) updateBoard(about *patternizer.LevelResult, change func()) {
	if about == t.followed {
		change()
		t.paintBoard()
	}
}

func (t *trials) paintBoard() {
	table, timing := t.own.PackTable, t.timing
	table.Difficulty = t.difficulty()
	t.own.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		run := runOf(frame.Shown)
		ring.Board{Run: run, Timing: timing.of(run)}.Draw(frame.Canvas)
		table.Seed = run.Level.Seed
		spots := table.Draw(frame.Canvas)
		return func() { t.own.drawn, t.own.spots = table.Rows, spots }, nil
	})
}

func (t *trials) paintPack() {
	table := t.pack.PackTable
	t.pack.surface.Least = fyne.NewSize(packLeastWidth, float32(table.Height()))
	t.scroll.Refresh()
	t.headings.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		table.DrawHeadings(frame.Canvas)
		return nil, nil
	})
	t.pack.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		spots := table.Draw(frame.Canvas)
		return func() { t.pack.drawn, t.pack.spots = table.Rows, spots }, nil
	})
}

func (t *trials) toggleCheck() {
	if t.checking {
		t.stopCheck()
		return
	}
	t.checkPack()
}

// checkPack tries every level, with the text as it is now, and shows the rows as they come.
func (t *trials) checkPack() {
	t.host.ShowPanel(packTitle)
	t.setChecking(true, "Trying every level…")
	t.pack.PackTable = ring.PackTable{}
	t.checkedText = withoutReplaySettings(t.host.Input().Text)
	t.paintPack()
	in, check := t.host.Input(), t.checks
	update := func(change func()) {
		fyne.Do(func() {
			if check == t.checks {
				change()
			}
		})
	}
	t.pack.worker.Submit(func(ctx context.Context) {
		err := patternizer.TryPack(ctx, in.File, in, func(row patternizer.PackRow) {
			update(func() {
				t.pack.Rows = append(slices.Clip(t.pack.Rows), row)
				t.paintPack()
			})
		})
		update(func() {
			t.setChecking(false, packSummary(t.pack.Rows, err))
			t.scroll.ScrollToOffset(fyne.NewPos(0, float32(t.pack.FirstFailure())))
		})
	})
}

func (t *trials) stopCheck() {
	if t.checking {
		t.pack.worker.Cancel()
		t.setChecking(false, "Stopped before the last level.")
	}
}

func (t *trials) setChecking(checking bool, status string) {
	t.checking = checking
	t.checks++
	t.status.SetText(status)
	t.check.SetFace(checkFace(checking))
	t.panel.Refresh()
}

func packSummary(rows []patternizer.PackRow, err error) string {
	if err != nil {
		return source.Sentence(err.Error())
	}
	counts := map[patternizer.Verdict]int{}
	for _, row := range rows {
		for _, trial := range row.Trials {
			counts[trial.Verdict]++
		}
	}
	deadEnds, failures := counts[patternizer.Unbeatable], counts[patternizer.Faulty]
	switch {
	case failures > 0:
		return fmt.Sprintf("%s and %s.", source.Plural(failures, "error"), source.Plural(deadEnds, "dead end"))
	case deadEnds > 0:
		return source.Plural(deadEnds, "dead end") + ". Click a red cell to replay it."
	case counts[patternizer.Excluded] > 0:
		return fmt.Sprintf("No dead end; %d with no verdict.", counts[patternizer.Excluded])
	}
	return "No dead end in " + source.Plural(counts[patternizer.Beatable], "run") + "."
}

func (t *trials) click(table *trialTable, at fyne.Position) {
	if spot, found := spotAt(table.spots, at); found {
		row := table.drawn[spot.Row]
		t.host.Notify(table.describe(spot))
		if row.Trials[spot.Col].Settings != nil {
			t.open(row, row.Trials[spot.Col])
		}
	} else if table.Beside && t.run != nil && ring.VerdictArea(boardWidth).Contains(studio.PointOf(at)) {
		t.clickVerdict()
	}
}

func (table *trialTable) describe(spot ring.Spot) string {
	row := table.drawn[spot.Row]
	return describePackTrial(row, row.Trials[spot.Col])
}

func describePackTrial(row patternizer.PackRow, trial patternizer.PackTrial) string {
	run := fmt.Sprintf("%s at %s, seed %d", row.Level, patternizer.Number(row.Difficulty), trial.Seed)
	place := fmt.Sprintf("%s line %d", filepath.Base(trial.Path), trial.Line)
	switch trial.Verdict {
	case patternizer.Beatable:
		return run + ": beatable. Click to play it."
	case patternizer.Excluded:
		return fmt.Sprintf("%s: no verdict, since %s (%s).", run, trial.Reason, place)
	}
	return fmt.Sprintf("%s: at %s, %s: %s.", run, patternizer.Seconds(trial.Time), place, trial.Reason)
}
