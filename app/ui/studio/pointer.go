package studio

import (
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/engine/geom"
)

// PointOf turns a position, a size or a movement into the painter's terms.
func PointOf(v fyne.Vector2) geom.Point {
	x, y := v.Components()
	return geom.Pt(float64(x), float64(y))
}

// Drag is one movement of the mouse with a button down. Positions are in the
// same points as the painter's canvas.
type Drag struct {
	At        fyne.Position
	By        fyne.Delta
	Secondary bool // the right or middle button, or Shift held: pan, where a plain drag does something else
}

// Pointer turns a surface's mouse events into callbacks, any of which may be nil.
type Pointer struct {
	OnPress func(at fyne.Position) // the left button goes down
	OnClick func(at fyne.Position) // and comes up without a drag
	// OnDoubleClick takes the place of a second OnClick that follows at once, in the same place.
	OnDoubleClick func(at fyne.Position)
	// OnSecondaryClick is the right button's click. It is also given the place in the window, for a menu.
	OnSecondaryClick func(at, inWindow fyne.Position)

	OnDrag    func(drag Drag)
	OnDragEnd func()
	OnScroll  func(at fyne.Position, notches float64) // positive is away from the user: zoom in
	OnHover   func(at fyne.Position)
	OnLeave   func()

	// Shape is the pointer's, which shows what a press would do. Nil is the usual arrow.
	Shape desktop.Cursor

	lastClick click
	held      desktop.MouseButton
	shifted   bool
	dragging  bool
	lastPlace fyne.Position
}

type click struct {
	at   fyne.Position
	when time.Time
}

// handShake is how far the pointer may stray, in points, in a click or between the two of a double click.
const handShake = 4

func isSamePlace(a, b fyne.Position) bool { return PointOf(a).Dist(PointOf(b)) <= handShake }

// scrollPerNotch is how far Fyne scrolls for one click of a mouse wheel.
const scrollPerNotch = 25

// MouseDown implements desktop.Mouseable.
func (p *Pointer) MouseDown(e *desktop.MouseEvent) {
	p.held = e.Button
	p.shifted = e.Modifier&fyne.KeyModifierShift != 0
	p.lastPlace = e.Position
	if e.Button == desktop.MouseButtonPrimary && p.OnPress != nil {
		p.OnPress(e.Position)
	}
}

// MouseUp implements desktop.Mouseable.
func (p *Pointer) MouseUp(e *desktop.MouseEvent) {
	if p.held != desktop.MouseButtonSecondary {
		return
	}
	clicked := !p.dragging
	p.DragEnd()
	if clicked && p.OnSecondaryClick != nil {
		p.OnSecondaryClick(e.Position, e.AbsolutePosition)
	}
}

// Tapped implements fyne.Tappable. It tells double clicks itself, since Fyne would hold back every single one.
func (p *Pointer) Tapped(e *fyne.PointEvent) {
	last := p.lastClick
	p.lastClick = click{at: e.Position, when: time.Now()}
	again := time.Since(last.when) < fyne.CurrentApp().Driver().DoubleTapDelay() && isSamePlace(last.at, e.Position)
	switch {
	case again && p.OnDoubleClick != nil:
		p.lastClick = click{}
		p.OnDoubleClick(e.Position)
	case p.OnClick != nil:
		p.OnClick(e.Position)
	}
}

// Cursor implements desktop.Cursorable.
func (p *Pointer) Cursor() desktop.Cursor {
	if p.Shape == nil {
		return desktop.DefaultCursor
	}
	return p.Shape
}

// Dragged implements fyne.Draggable.
func (p *Pointer) Dragged(e *fyne.DragEvent) { p.dragTo(e.Position) }

func (p *Pointer) dragTo(at fyne.Position) {
	by := fyne.NewDelta(at.X-p.lastPlace.X, at.Y-p.lastPlace.Y)
	p.dragging = true
	p.lastPlace = at
	if p.OnDrag != nil {
		p.OnDrag(Drag{At: at, By: by, Secondary: p.shifted || p.held != desktop.MouseButtonPrimary})
	}
}

// DragEnd implements fyne.Draggable.
func (p *Pointer) DragEnd() {
	wasDragging := p.dragging
	p.held = 0
	p.dragging = false
	if wasDragging && p.OnDragEnd != nil {
		p.OnDragEnd()
	}
}

// Scrolled implements fyne.Scrollable.
func (p *Pointer) Scrolled(e *fyne.ScrollEvent) {
	if p.OnScroll != nil {
		p.OnScroll(e.Position, float64(e.Scrolled.DY)/scrollPerNotch)
	}
}

// MouseIn implements desktop.Hoverable.
func (p *Pointer) MouseIn(e *desktop.MouseEvent) { p.MouseMoved(e) }

// MouseMoved implements desktop.Hoverable.
func (p *Pointer) MouseMoved(e *desktop.MouseEvent) {
	switch {
	case p.held == desktop.MouseButtonSecondary: // Fyne sends no drags for this button
		if p.dragging || !isSamePlace(p.lastPlace, e.Position) {
			p.dragTo(e.Position)
		}
	case p.OnHover != nil:
		p.OnHover(e.Position)
	}
}

// MouseOut implements desktop.Hoverable.
func (p *Pointer) MouseOut() {
	if p.held == desktop.MouseButtonSecondary {
		p.DragEnd()
	}
	if p.OnLeave != nil {
		p.OnLeave()
	}
}
