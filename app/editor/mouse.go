package editor

import (
	"math"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/editor/buffer"
	"weft/engine/geom"
	"weft/engine/source"
)

const (
	multiClickTime   = 450 * time.Millisecond
	multiClickReach  = 4 // points
	pointsPerNudge   = 4
	scrollMultiplier = 2
)

type mouse struct {
	pressedAt   fyne.Position
	pressedWhen time.Time
	clicks      int
	onDrag      func(to fyne.Position) // what the press began
	cursor      desktop.Cursor
}

// MouseDown implements desktop.Mouseable. Fyne's own double tap would delay every single one.
func (e *Editor) MouseDown(event *desktop.MouseEvent) {
	e.focus()
	at := event.Position
	offset := e.view.offsetAt(at)
	e.mouse.onDrag = nil
	if event.Button != desktop.MouseButtonPrimary {
		if !e.Selection().Span().Touches(offset) {
			e.moveTo(offset, false)
		}
		return
	}
	if e.clickCompletion(at) || e.grabScrollBar(at) {
		return
	}
	if event.Modifier&fyne.KeyModifierShortcutDefault != 0 && e.grabNumber(offset, at) {
		return
	}
	e.mouse.countClick(at)
	unit := e.selectionUnit(at)
	first := unit(offset)
	if event.Modifier&fyne.KeyModifierShift != 0 {
		first = buffer.At(e.Selection().Anchor).Span()
	}
	e.mouse.onDrag = func(to fyne.Position) {
		last := unit(e.view.offsetAt(to))
		selection := buffer.Selection{Anchor: first.Start, Cursor: max(first.End, last.End)}
		if last.Start < first.Start {
			selection = buffer.Selection{Anchor: first.End, Cursor: last.Start}
		}
		e.do(func() {
			e.text.Select(selection)
			e.view.keepOnRow(e.view.rows.row(e.view.rowAt(float64(to.Y))), selection.Cursor)
		})
	}
	e.mouse.onDrag(at)
}

func (m *mouse) countClick(at fyne.Position) {
	moved := math.Hypot(float64(at.X-m.pressedAt.X), float64(at.Y-m.pressedAt.Y))
	if moved > multiClickReach || time.Since(m.pressedWhen) > multiClickTime {
		m.clicks = 0
	}
	m.clicks = m.clicks%3 + 1 // a fourth click starts again
	m.pressedAt = at
	m.pressedWhen = time.Now()
}

// selectionUnit returns what a drag selects by: characters, words or lines.
func (e *Editor) selectionUnit(at fyne.Position) func(offset int) source.Span {
	switch {
	case e.mouse.clicks == 3 || float64(at.X) < e.view.gutter():
		return e.text.WholeLineAt
	case e.mouse.clicks == 2:
		return e.text.WordAt
	}
	return func(offset int) source.Span { return buffer.At(offset).Span() }
}

func (e *Editor) grabNumber(offset int, from fyne.Position) bool {
	n, ok := e.numberAt(offset)
	if !ok {
		return false
	}
	e.moveTo(n.span.End, false)
	e.mouse.onDrag = func(to fyne.Position) {
		rightAndUp := (to.X - from.X) - (to.Y - from.Y)
		e.rewrite(&n, int(rightAndUp/pointsPerNudge), "dragging a number")
	}
	return true
}

func (e *Editor) grabScrollBar(from fyne.Position) bool {
	for _, bar := range e.view.scrollBars() {
		if !bar.track.Contains(point(from)) {
			continue
		}
		grip := bar.thumb.Centre().Sub(point(from))
		if !bar.thumb.Contains(point(from)) {
			grip = geom.Point{} // a click on the track brings the middle of the thumb there
		}
		e.mouse.onDrag = func(to fyne.Position) {
			bar.centreThumbOn(point(to).Add(grip))
			e.Refresh()
		}
		e.mouse.onDrag(from)
		return true
	}
	return false
}

// MouseUp implements desktop.Mouseable.
func (e *Editor) MouseUp(*desktop.MouseEvent) { e.DragEnd() }

// Dragged implements fyne.Draggable.
func (e *Editor) Dragged(event *fyne.DragEvent) {
	if e.mouse.onDrag != nil {
		e.mouse.onDrag(event.Position)
	}
}

// DragEnd implements fyne.Draggable.
func (e *Editor) DragEnd() { e.mouse.onDrag = nil }

// Scrolled implements fyne.Scrollable. Shift turns the wheel sideways.
func (e *Editor) Scrolled(event *fyne.ScrollEvent) {
	dx, dy := -float64(event.Scrolled.DX)*scrollMultiplier, -float64(event.Scrolled.DY)*scrollMultiplier
	if e.shifted && dx == 0 {
		dx, dy = dy, 0
	}
	e.completion = completion{}
	e.view.scrollBy(dx, dy)
	e.Refresh()
}

// MouseIn implements desktop.Hoverable.
func (e *Editor) MouseIn(event *desktop.MouseEvent) { e.MouseMoved(event) }

// MouseOut implements desktop.Hoverable.
func (e *Editor) MouseOut() {}

// MouseMoved implements desktop.Hoverable: the pointer's shape says what a press would do.
func (e *Editor) MouseMoved(event *desktop.MouseEvent) {
	at := point(event.Position)
	e.mouse.cursor = desktop.TextCursor
	if at.X < e.view.gutter() || at.X > e.view.size.X-scrollBarReach || e.completionBox().Contains(at) {
		e.mouse.cursor = desktop.DefaultCursor
	} else if heldModifiers()&fyne.KeyModifierShortcutDefault != 0 {
		if _, ok := e.numberAt(e.view.offsetAt(event.Position)); ok {
			e.mouse.cursor = desktop.HResizeCursor
		}
	}
}

// Cursor implements desktop.Cursorable.
func (e *Editor) Cursor() desktop.Cursor {
	if e.mouse.cursor == nil {
		return desktop.TextCursor
	}
	return e.mouse.cursor
}

func heldModifiers() fyne.KeyModifier {
	if driver, ok := fyne.CurrentApp().Driver().(desktop.Driver); ok {
		return driver.CurrentKeyModifiers()
	}
	return 0
}
