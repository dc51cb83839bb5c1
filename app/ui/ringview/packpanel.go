package ringview

import (
	"context"
	"fmt"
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

// packPanel tries every level of the pack, once it is asked to.
type packPanel struct {
	*levelView
	content  fyne.CanvasObject
	table    trialTable
	button   *control.Button
	status   *widget.Label
	headings *studio.Surface // they stay in view as the table scrolls
	scroll   *container.Scroll

	checkedText string // what the table is of
	checking    bool
	checks      int // counts them, so that one that was stopped is not heard
}

func (p *packPanel) init(v *levelView) {
	*p = packPanel{levelView: v, status: widget.NewLabel("Every level, at each difficulty, over four seeds.")}
	p.status.Truncation = fyne.TextTruncateEllipsis
	p.table.init(v)
	p.button = control.Plain(checkFace(false), v.checkAction(p.toggle))
	p.scroll = container.NewVScroll(p.table.surface)
	passWheel(p.table.surface, p.scroll)
	p.headings = v.host.NewSurface()
	p.headings.Least = fyne.NewSize(packLeastWidth, ring.PackHeadingsHeight)
	controls := container.NewPadded(container.NewBorder(nil, nil, p.button, nil, p.status))
	p.content = studio.Flush(controls, studio.Flush(p.headings, p.scroll, nil), nil)
	p.paint()
}

func checkFace(checking bool) control.Face {
	if checking {
		return control.Face{Label: "Stop", Icon: theme.MediaStopIcon(), Tip: "Stop checking the pack"}
	}
	return control.Face{Label: "Check the pack", Icon: theme.MediaPlayIcon(), Tip: "Run and judge every level"}
}

// markStale fades the Pack panel once the script has changed by more than the settings that a replay writes.
func (p *packPanel) markStale() {
	stale := p.table.Rows != nil && withoutReplaySettings(p.host.Input().Text) != p.checkedText
	if stale != p.table.Stale {
		p.table.Stale = stale
		p.paint()
	}
}

func withoutReplaySettings(text string) string {
	for _, key := range []string{"difficulty", "seed", "level"} {
		text = patternizer.Marker.Set(text, key, "").Apply(text)
	}
	return text
}

func (p *packPanel) paint() {
	table := p.table.PackTable
	p.table.surface.Least = fyne.NewSize(packLeastWidth, float32(table.Height()))
	p.scroll.Refresh()
	p.headings.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		table.DrawHeadings(frame.Canvas)
		return nil, nil
	})
	p.table.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		spots := table.Draw(frame.Canvas)
		return func() { p.table.drawn, p.table.spots = table.Rows, spots }, nil
	})
}

func (p *packPanel) toggle() {
	if p.checking {
		p.stop()
		return
	}
	p.start()
}

// start tries every level, with the text as it is now, and shows the rows as they come.
func (p *packPanel) start() {
	p.host.ShowPanel(packTitle)
	p.setChecking(true, "Trying every level…")
	p.table.PackTable = ring.PackTable{}
	p.checkedText = withoutReplaySettings(p.host.Input().Text)
	p.paint()
	in, check := p.host.Input(), p.checks
	update := func(change func()) {
		fyne.Do(func() {
			if check == p.checks {
				change()
			}
		})
	}
	p.table.worker.Submit(func(ctx context.Context) {
		err := patternizer.TryPack(ctx, in.File, in, func(row patternizer.PackRow) {
			update(func() {
				p.table.Rows = append(slices.Clip(p.table.Rows), row)
				p.paint()
			})
		})
		update(func() {
			p.setChecking(false, packSummary(p.table.Rows, err))
			p.scroll.ScrollToOffset(fyne.NewPos(0, float32(p.table.FirstFailure())))
		})
	})
}

func (p *packPanel) stop() {
	if p.checking {
		p.table.worker.Cancel()
		p.setChecking(false, "Stopped before the last level.")
	}
}

func (p *packPanel) setChecking(checking bool, status string) {
	p.checking = checking
	p.checks++
	p.status.SetText(status)
	p.button.SetFace(checkFace(checking))
	p.content.Refresh()
}

func packSummary(rows []patternizer.PackRow, err error) string {
	if err != nil {
		return source.Sentence(err.Error())
	}
	return countVerdicts(rows) + mentionWarnings(rows)
}

// mentionWarnings keeps a tick from hiding that a level was, say, played for only a few seconds.
func mentionWarnings(rows []patternizer.PackRow) string {
	var levels []string
	for _, row := range rows {
		warned := slices.ContainsFunc(row.Trials, func(t patternizer.PackTrial) bool { return len(t.Warnings) > 0 })
		if warned && !slices.Contains(levels, row.Level) {
			levels = append(levels, row.Level)
		}
	}
	switch len(levels) {
	case 0:
		return ""
	case 1:
		return " " + levels[0] + " has a warning."
	}
	return fmt.Sprintf(" %s and %d more have warnings.", levels[0], len(levels)-1)
}

func countVerdicts(rows []patternizer.PackRow) string {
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
