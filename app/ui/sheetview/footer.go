package sheetview

import (
	"context"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet"
)

// footer is the bar below the picture: the page map, and the slider that replays the draft line by line.
type footer struct {
	*view
	content    fyne.CanvasObject
	caption    *studio.Surface
	slider     *widget.Slider // from 0, for no steps, to 1, for the whole draft
	steps      []source.Span  // the lines of the replay; nil outside one
	stepsShown int
}

func newFooter(v *view) *footer {
	f := &footer{view: v, caption: v.host.NewSurface(), slider: widget.NewSlider(0, 1)}
	f.caption.Least = fyne.NewSize(120, 26)
	f.slider.Step = 0.002
	f.slider.OnChanged = f.slide
	f.resetControls()
	back := control.Plain(control.Face{Icon: theme.NavigateBackIcon(), Tip: "Replay the line before"}, f.backAction())
	next := control.Plain(control.Face{Icon: theme.NavigateNextIcon(), Tip: "Replay the next line"}, f.nextAction())
	controls := container.NewBorder(nil, nil, back, next, f.slider)
	replay := container.New(layout.NewCustomPaddedLayout(8, 6, 0, 10), container.NewVBox(f.caption, controls))
	bar := container.NewBorder(nil, nil, v.pageMap.surface, nil, replay)
	f.content = studio.Flush(widget.NewSeparator(), bar, nil)
	return f
}

func (f *footer) backAction() studio.Action {
	return studio.Action{Label: "Previous Line", Shortcut: studio.Alt(fyne.KeyComma), Do: func() { f.step(-1) }}
}

func (f *footer) nextAction() studio.Action {
	return studio.Action{Label: "Next Line", Shortcut: studio.Alt(fyne.KeyPeriod), Do: func() { f.step(1) }}
}

func (f *footer) isReplaying() bool { return f.steps != nil }

// allSteps returns the lines of the present replay, or of one that started now.
func (f *footer) allSteps() []source.Span {
	if !f.isReplaying() && f.pattern != nil {
		return f.pattern.Steps()
	}
	return f.steps
}

// slide follows the slider. Its far end is the whole draft, outside any replay.
func (f *footer) slide(position float64) {
	if position > 1-f.slider.Step/2 {
		f.stop()
		return
	}
	f.showStep(int(position * float64(len(f.allSteps())+1)))
	f.setSlider(position) // changing to the construction view resets the slider
}

// step goes forwards or back by some lines. Outside a replay, it starts one at the first or the last line.
func (f *footer) step(by int) {
	count := len(f.allSteps())
	switch {
	case !f.isReplaying() && by < 0:
		f.goTo(count)
	case !f.isReplaying():
		f.goTo(1)
	case f.stepsShown+by > count:
		f.stop()
	default:
		f.goTo(max(f.stepsShown+by, 0))
	}
}

// goTo shows a step, and moves the slider to it.
func (f *footer) goTo(step int) {
	f.showStep(step)
	if f.isReplaying() {
		f.setSlider(float64(f.stepsShown) / float64(len(f.steps)+1))
	}
}

func (f *footer) showStep(step int) {
	steps := f.allSteps()
	if len(steps) == 0 {
		return
	}
	f.viewport.setView(sheet.Construction)
	f.steps = steps
	f.stepsShown = min(step, len(steps))
	var line source.Span
	words := "point 0, where every draft starts"
	if f.stepsShown > 0 {
		line = steps[f.stepsShown-1]
		words = line.Of(f.pattern.Text())
	}
	f.viewport.picture.Replay = true
	f.viewport.picture.Lit = line
	f.viewport.repaint()
	f.setCaption(fmt.Sprintf("Step %d of %d", f.stepsShown, len(steps)), words)
}

func (f *footer) stop() {
	f.viewport.picture.Replay = false
	f.viewport.repaint()
	f.resetControls()
}

// resetControls shows the controls as they are outside a replay.
func (f *footer) resetControls() {
	f.steps = nil
	f.setSlider(1)
	f.setCaption("Replay", "drag back to see the draft built, line by line")
}

func (f *footer) setSlider(position float64) {
	f.slider.Value = position // SetValue would call slide
	f.slider.Refresh()
}

func (f *footer) setCaption(title, words string) {
	const margin, gap = 10, 10
	bold, plain := paint.Font{Size: 13, Bold: true}, paint.Font{Size: 12}
	f.caption.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		c := frame.Canvas
		wordsLeft := margin + bold.Width(title) + gap
		c.Flood(c.Palette.Panel)
		c.Text(title, margin, c.H/2, bold, paint.Left, c.Palette.Ink)
		c.Text(plain.Fit(words, c.W-wordsLeft), wordsLeft, c.H/2, plain, paint.Left, c.Palette.Muted)
		return nil, nil
	})
}
