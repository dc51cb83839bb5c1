package ringview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/ring"
)

// Distances, in points.
const (
	reach     = 3 // how far from a thin ring the pointer still picks it
	snap      = 2 // how far from the pointer a dragged ring may land, for the sake of a round number
	handShake = 4 // how far the pointer may stray in a click
)

// ringPicture is the strip or the playfield, as it is on the screen.
type ringPicture interface {
	pointer() *studio.Pointer
	// placeAt returns the run and the place at a point. The run is nil where nothing can be edited now.
	placeAt(at fyne.Position) (*patternizer.Run, ring.Place)
	// timeAlong returns the time on a side that is level with a point.
	timeAlong(at fyne.Position, side int) float64
	// click and drag do what the mouse does where it does not edit.
	click(at fyne.Position)
	drag(drag studio.Drag)
}

// editing lets the mouse change rings. It is a mode, and off at first, since the same
// clicks and drags otherwise select and seek, and must not change the text by accident.
type editing struct {
	*view
	on bool

	over    ringPicture // the one that the pointer is on, or nil
	at      fyne.Position
	aim     aim   // what is there
	grabbed *grab // nil unless the button went down on something
	shown   highlight
	hinted  bool // the status line says what a click would do
}

// aim is the side of a ring that the pointer is on. With no ring, it is on nothing, or on a wall of Lua's.
type aim struct {
	run     *patternizer.Run
	ring    *patternizer.Ring
	place   ring.Place
	toggle  patternizer.Change // what a click would do
	refusal error              // or why it would do nothing
}

// grab is a press on a ring, which becomes a click or a drag.
type grab struct {
	aim
	from    fyne.Position
	dragged bool
	gesture *gesture.Gesture
	move    func(time, snap float64) patternizer.Change
	edit    source.Edit // the latest
	held    heldView
}

// heldView is what the pictures show throughout a drag, since fitting them to the run would move the ring.
type heldView struct {
	window ring.Window
	time   float64
}

// highlight is what to draw over the pictures.
type highlight struct {
	run     *patternizer.Run // the one that hovered is for
	hovered *ring.Highlight
	dragged *patternizer.Ring // it is found again in each run, so that a step of a drag costs no frame of its own
}

// on returns what to draw over a run, or nil. The painters call it.
func (h highlight) on(run *patternizer.Run) *ring.Highlight {
	if h.run == run {
		return h.hovered
	}
	if h.dragged == nil {
		return nil
	}
	if now := h.dragged.In(run); now != nil {
		return &ring.Highlight{Time: now.Time, Until: now.Until}
	}
	return nil
}

// attach gives a picture's mouse to the editing, which passes on what it has no use for.
func (e *editing) attach(picture ringPicture) {
	pointer := picture.pointer()
	pointer.OnHover = func(at fyne.Position) { e.hover(picture, at) }
	pointer.OnLeave = func() { e.hover(nil, fyne.Position{}) }
	pointer.OnPress = func(at fyne.Position) { e.press(picture, at) }
	pointer.OnClick = func(at fyne.Position) { e.click(picture, at) }
	pointer.OnSecondaryClick = func(at, _ fyne.Position) { picture.click(at) }
	pointer.OnDrag = func(drag studio.Drag) { e.drag(picture, drag) }
	pointer.OnDragEnd = func() { e.drop(picture) }
}

func (e *editing) toggle() {
	if e.run.IsLevel() {
		e.host.Notify("A level's walls are made by its Lua, so only the text can change them. " +
			"Debug this pattern opens a copy of a Patternizer string, whose rings can be edited.")
		return
	}
	if e.on {
		e.stop()
		return
	}
	e.clock.pauseAt(e.clock.now())
	e.on = true
	e.togglesChanged()
	e.host.Notify("Click a side of a ring to open or close it, or drag the ring to change the wait before it. " +
		"A right click selects its text.")
}

func (e *editing) stop() {
	if !e.on {
		return
	}
	if e.grabbed != nil {
		e.grabbed.gesture.Abandon()
	}
	e.on = false
	e.grabbed = nil
	e.look()
	e.togglesChanged()
}

func sentenceOf(reason error) string { return source.Sentence(reason.Error()) + "." }

// held returns the view to keep while a ring is being dragged, or else nil.
func (e *editing) held() *heldView {
	if e.grabbed == nil || !e.grabbed.gesture.Live() {
		return nil
	}
	return &e.grabbed.held
}

func (e *editing) hover(picture ringPicture, at fyne.Position) {
	e.over, e.at = picture, at
	if !e.look() {
		return
	}
	hint := e.aim.hint()
	if hint != "" || e.hinted {
		e.host.Notify(hint)
	}
	e.hinted = hint != ""
}

// hint says what a click would do, or is "" if it would not edit.
func (a aim) hint() string {
	switch {
	case a.refusal != nil:
		return sentenceOf(a.refusal)
	case a.ring == nil:
		return ""
	case a.toggle.Adds:
		return "Click to close: " + a.toggle.Note
	}
	return "Click to open: " + a.toggle.Note
}

// look finds what is under the pointer and highlights it. It reports whether that has changed.
// The pictures call it as each frame appears.
func (e *editing) look() (changed bool) {
	if e.held() != nil {
		return false
	}
	var now aim
	if e.on && e.over != nil {
		now.run, now.place = e.over.placeAt(e.at)
	}
	if now.run != nil {
		now.ring, now.refusal = now.run.RingAt(now.place.Time, reach*now.place.PerPoint, now.place.Side)
	}
	if e.over != nil {
		e.over.pointer().Shape = nil
		if now.ring != nil {
			e.over.pointer().Shape = desktop.PointerCursor
		}
	}
	if now.isSameAs(e.aim) {
		e.aim.place = now.place
		return false
	}
	var shown highlight
	if now.ring != nil {
		now.toggle, now.refusal = now.ring.Toggle(now.place.Side)
		shown.run = now.run
		shown.hovered = &ring.Highlight{
			Time:  now.ring.Time,
			Until: now.ring.Until,
			Walls: now.toggle.Walls,
			Adds:  now.toggle.Adds,
		}
	}
	e.aim = now
	e.show(shown)
	return true
}

func (a aim) isSameAs(other aim) bool {
	if a.ring == nil || other.ring == nil {
		return a.ring == other.ring && (a.refusal == nil) == (other.refusal == nil)
	}
	return *a.ring == *other.ring && a.place.Side == other.place.Side
}

func (e *editing) show(shown highlight) {
	if shown != e.shown {
		e.shown = shown
		e.strip.paint()
		e.field.paint()
	}
}

func (e *editing) press(picture ringPicture, at fyne.Position) {
	e.over, e.at = picture, at
	e.grabbed = nil
	e.hinted = false
	e.look()
	if e.aim.ring != nil || e.aim.refusal != nil {
		e.grabbed = &grab{aim: e.aim, from: at}
	}
}

func (e *editing) click(picture ringPicture, at fyne.Position) {
	g := e.grabbed
	e.grabbed = nil
	switch {
	case g == nil && e.on && e.clock.playing && picture == &e.field:
		e.clock.pauseAt(e.field.drawn.Time)
		e.host.Notify("Paused, so that the rings can be edited.")
	case g == nil:
		picture.click(at)
	case g.refusal != nil:
		picture.click(at)
		e.host.Notify(sentenceOf(g.refusal))
	case e.apply(g.run, g.toggle.Edit):
		e.host.Notify(g.toggle.Note)
	}
}

// apply makes an edit of a run's text as one undo step, and shows it. It reports whether it could.
func (v *view) apply(run *patternizer.Run, edit source.Edit) bool {
	if !gesture.Apply(v.host, run.Text(), edit.Apply(run.Text())) {
		return false
	}
	v.revealEdit(edit)
	return true
}

// revealEdit selects what an edit wrote, without the spaces round it.
func (v *view) revealEdit(edit source.Edit) {
	written := source.TrimSpace(edit.Text)
	start := edit.Span.Start + strings.Index(edit.Text, written)
	gesture.Reveal(v.host, source.Span{Start: start, End: start + len(written)})
}
