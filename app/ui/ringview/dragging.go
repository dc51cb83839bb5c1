package ringview

import (
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/source"
)

func (e *editing) drag(picture ringPicture, drag studio.Drag) {
	if drag.Secondary && e.held() == nil { // a second button does not take over a ring that is being dragged
		e.grabbed = nil
	}
	g := e.grabbed
	if g == nil {
		picture.drag(drag)
		return
	}
	e.at = drag.At
	if !g.dragged && studio.PointOf(drag.At).Dist(studio.PointOf(g.from)) > handShake {
		g.dragged = true
		e.beginDrag(picture, g)
	}
	if !g.gesture.Live() {
		return
	}
	moved := picture.timeAlong(drag.At, g.place.Side) - g.place.Time
	change := g.move(g.ring.Time+moved, snap*g.place.PerPoint)
	e.host.Notify(change.Note)
	if change.Edit == g.edit {
		return
	}
	isFirst := g.edit == source.Edit{}
	g.edit = change.Edit
	g.gesture.Set(change.Edit.Apply(g.run.Text()))
	if isFirst && g.gesture.Live() {
		e.revealEdit(change.Edit)
	}
}

func (e *editing) beginDrag(picture ringPicture, g *grab) {
	err := g.refusal
	if g.ring != nil {
		g.move, err = g.ring.Mover()
	}
	if err != nil {
		e.host.Notify(sentenceOf(err))
		return
	}
	e.clock.pauseAt(e.field.drawn.Time)
	g.held = heldView{window: e.strip.drawn.Span(), time: e.clock.now()}
	g.gesture = gesture.Begin(e.host, g.run.Text())
	if g.gesture == nil {
		return
	}
	g.gesture.OnAbandon = func() {
		e.host.Notify("")
		e.letGo()
	}
	if picture == &e.strip {
		picture.pointer().Shape = desktop.HResizeCursor
	}
	e.show(highlight{dragged: g.ring})
}

func (e *editing) drop(picture ringPicture) {
	g := e.grabbed
	if g != nil && !g.dragged { // the hand only shook
		e.click(picture, g.from)
		return
	}
	e.grabbed = nil
	if g == nil || !g.gesture.Live() {
		return
	}
	g.gesture.End()
	e.letGo()
	if g.edit != (source.Edit{}) {
		e.revealEdit(g.edit)
	}
}

// letGo lets the pictures fit the run again.
func (e *editing) letGo() {
	e.aim = aim{}
	e.show(highlight{})
}
