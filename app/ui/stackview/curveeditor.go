package stackview

import (
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/stack"
)

// The least steps that a hand can be expected to make, in points. They decide how round the numbers are.
var usualGrain, fineGrain = geom.Pt(8, 3), geom.Pt(1.5, 0.5)

// curveEditor turns the mouse on the strip's plot into changes to the template.
type curveEditor struct {
	*stackStudio
	state      stack.Editor
	pickedSpan source.Span // the picked instruction, which stays picked while it is selected in the editor
	leftText   string      // the text as the last gesture left it, for which the axis is kept
	grip       *grip       // nil unless the button went down on a handle
}

// grip is a handle that the pointer holds, with the picture as it was at the press.
type grip struct {
	curve   *infill.Curve
	strip   stack.Strip
	handle  infill.Handle
	pressed geom.Point

	gesture *gesture.Gesture // nil until the pointer moves
	change  infill.Change
}

func newCurveEditor(s *stackStudio) *curveEditor {
	return &curveEditor{stackStudio: s, state: stack.Editor{Hovered: -1, Picked: -1}}
}

// grainOf returns what a step of so many points is on a strip.
func grainOf(strip stack.Strip, points geom.Point) infill.Place {
	from, to := strip.PlaceAt(geom.Point{}), strip.PlaceAt(points)
	return infill.Place{Height: to.Height - from.Height, Angle: math.Abs(to.Angle - from.Angle)}
}

// show changes how the curve is drawn.
func (e *curveEditor) show(change func(state *stack.Editor)) {
	before := e.state
	change(&e.state)
	if e.state != before {
		e.strip.repaint()
	}
}

// follow lets go of what held only for the text and the selection as a gesture left them.
func (e *curveEditor) follow() {
	if e.state.Dragging {
		return
	}
	e.show(func(state *stack.Editor) {
		if e.host.Selection() != e.pickedSpan {
			state.Picked = -1
		}
		if e.host.Input().Text != e.leftText {
			state.Before = stack.Strip{}
			state.Note = ""
		}
	})
}

func (e *curveEditor) hover(at fyne.Position) {
	number := -1
	e.strip.surface.Shape = nil
	if h, found := e.strip.drawn.HandleAt(studio.PointOf(at)); found {
		number = h.Number
		e.strip.surface.Shape = desktop.PointerCursor
	}
	e.show(func(state *stack.Editor) { state.Hovered = number })
}

func (e *curveEditor) leave() {
	e.show(func(state *stack.Editor) {
		state.Hovered = -1
		if !state.Dragging {
			state.Note = ""
		}
	})
}

// press reports whether it took hold of a handle.
func (e *curveEditor) press(at fyne.Position) bool {
	e.grip = nil
	e.show(func(state *stack.Editor) { state.Note = "" })
	h, found := e.strip.drawn.HandleAt(studio.PointOf(at))
	if found {
		e.grip = &grip{curve: e.strip.drawnDesign.Curve(), strip: e.strip.drawn, handle: h, pressed: studio.PointOf(at)}
	}
	return found
}

// click picks the handle that was pressed, and reports whether there was one.
func (e *curveEditor) click() bool {
	held := e.grip
	e.grip = nil
	if held != nil && held.curve.Text == e.host.Input().Text {
		e.pick(held.handle.Number, held.handle.Span)
	}
	return held != nil
}

// pick selects an instruction, and leaves the keyboard with the picture, for Delete.
func (e *curveEditor) pick(number int, span source.Span) {
	if span.Empty() {
		return
	}
	e.pickedSpan = span
	e.host.Window().Canvas().Unfocus()
	gesture.Reveal(e.host, span)
	e.show(func(state *stack.Editor) { state.Picked = number })
}

func (e *curveEditor) drag(drag studio.Drag) {
	g := e.grip
	if g == nil || g.gesture == nil && !e.begin() {
		return
	}
	from, at := g.strip.PlaceAt(g.pressed), g.strip.PlaceAt(studio.PointOf(drag.At))
	to := infill.Place{Height: g.handle.Height + at.Height - from.Height, Angle: g.handle.Angle + at.Angle - from.Angle}
	grain := usualGrain
	if drag.Secondary {
		grain = fineGrain
	}
	g.change = g.curve.Move(g.handle, to, grainOf(g.strip, grain))
	e.show(func(state *stack.Editor) {
		state.Beyond = g.strip.Beyond(at.Angle)
		state.Picked = g.change.Number
		state.Note = g.change.Note
	})
	g.gesture.Set(g.change.Text)
}

// begin starts the gesture of a drag, and reports whether it could.
func (e *curveEditor) begin() bool {
	g := e.grip
	g.gesture = gesture.Begin(e.host, g.curve.Text)
	if g.gesture == nil {
		e.grip = nil
		return false
	}
	g.gesture.OnAbandon = func() {
		e.release()
		e.leave() // the handle has gone back from under the pointer
	}
	e.pick(g.handle.Number, g.handle.Span)
	e.picture.reshaping.Store(true)
	e.show(func(state *stack.Editor) {
		state.Dragging = true
		state.Picked = g.handle.Number
		state.Before = g.strip
		state.Beyond = 0
	})
	return true
}

func (e *curveEditor) drop() {
	g := e.grip
	if g == nil || !g.gesture.Live() {
		return
	}
	g.gesture.End()
	e.release()
	e.conclude(g.change)
}

func (e *curveEditor) release() {
	e.grip = nil
	e.leftText = e.host.Input().Text
	e.picture.reshaping.Store(false)
	e.show(func(state *stack.Editor) { state.Dragging = false })
}

// apply makes the change of a click or a key, which was worked out on a curve.
func (e *curveEditor) apply(curve *infill.Curve, change infill.Change) {
	if gesture.Apply(e.host, curve.Text, change.Text) {
		e.leftText = change.Text
		e.show(func(state *stack.Editor) { state.Hovered = -1 })
		e.conclude(change)
	}
}

// conclude picks the instruction that was changed, and passes on what there is to say.
func (e *curveEditor) conclude(change infill.Change) {
	e.pick(change.Number, change.Span)
	e.show(func(state *stack.Editor) { state.Note = change.Note })
	if change.Note != "" {
		e.host.Notify(change.Note)
	}
}

// takeKey joins at the picked handle on Delete, and reports whether it had a use for the key.
func (e *curveEditor) takeKey(key fyne.KeyName) bool {
	if e.state.Picked < 0 || key != fyne.KeyDelete && key != fyne.KeyBackspace {
		return false
	}
	curve := e.design.Curve()
	if h, found := curve.Handle(e.state.Picked); found {
		e.apply(curve, curve.Join(h))
	}
	return true
}
