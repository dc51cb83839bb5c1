package sheetview

import (
	"weft/app/ui/internal/gesture"
	"weft/app/ui/sheetview/internal/sketch"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet"
)

// pull is one drag of the mouse on the picture, from its first movement until the button comes up.
type pull interface {
	move(drag studio.Drag)
	release()
}

func (p *viewport) drag(drag studio.Drag) {
	if p.pulling == nil {
		p.pulling = p.choosePull(drag)
	}
	p.pulling.move(drag)
}

func (p *viewport) release() {
	if pulling := p.pulling; pulling != nil {
		p.pulling = nil
		pulling.release()
	}
}

// choosePull decides by what was under the pointer as the button went down.
func (p *viewport) choosePull(drag studio.Drag) pull {
	if drag.Secondary || p.scene == nil {
		return panPull{p}
	}
	if p.tools.chosen != nil {
		return &toolPull{viewport: p}
	}
	handle, shownAt, ok := p.scene.HandleAt(p.pressedAt)
	switch {
	case !ok:
		return panPull{p}
	case !handle.IsMovable():
		return newRefusedPull(p, handle)
	}
	return newHandlePull(p, handle, shownAt)
}

func (p *viewport) setOverlay(overlay *sheet.Overlay) {
	if p.overlay.Swap(overlay) != nil || overlay != nil {
		p.picture.Pointer = nil
		p.repaint()
	}
}

// follow shows one step of a gesture. A new text brings a frame anyway, and the overlay does not cost a second.
func (p *viewport) follow(g *gesture.Gesture, text string, overlay *sheet.Overlay) {
	if g.Live() && text != p.host.Input().Text && p.picture.Pointer == nil {
		p.overlay.Store(overlay)
	} else {
		p.setOverlay(overlay)
	}
	g.Set(text)
}

// panPull moves the picture.
type panPull struct{ *viewport }

func (p panPull) move(drag studio.Drag) { p.pan(studio.PointOf(drag.By)) }
func (p panPull) release()              { p.tools.bar.takeKeyboard() }

// refusedPull says, for as long as it lasts, why a point does not move.
type refusedPull struct{ *viewport }

func newRefusedPull(p *viewport, handle draft.Handle) refusedPull {
	why := handle.WhyFixed()
	p.host.Notify(why)
	p.setOverlay(&sheet.Overlay{Points: []geom.Point{handle.At}, Readout: why, Pointer: handle.At})
	return refusedPull{p}
}

func (refusedPull) move(studio.Drag) {}
func (p refusedPull) release()       { p.setOverlay(nil) }

// handlePull drags a point, or a curve's handle.
type handlePull struct {
	*viewport
	handle  draft.Handle
	offset  geom.Point // from the pointer to the handle, so that the handle does not jump
	before  *draft.Result
	gesture *gesture.Gesture
	// lastSound is the last text that was drawn without an error. A drop that would leave one falls back to it.
	lastSound string
}

func newHandlePull(p *viewport, handle draft.Handle, shownAt geom.Point) *handlePull {
	before := p.scenePattern.Result
	h := &handlePull{
		viewport:  p,
		handle:    handle,
		offset:    shownAt.Sub(p.scene.ToDrawing(p.pressedAt)),
		before:    before,
		gesture:   gesture.Begin(p.host, before.Text()),
		lastSound: before.Text(),
	}
	if h.gesture.Live() {
		h.gesture.OnAbandon = func() { p.setOverlay(nil) }
		p.holdCamera()
		p.showLineAt(handle.Span.Start)
	}
	return h
}

func (h *handlePull) move(drag studio.Drag) {
	if !h.gesture.Live() || h.scene == nil {
		return
	}
	h.noteSound()
	aim := h.aimAt(studio.PointOf(drag.At))
	if move, ok := h.handle.MoveTo(aim.At.Add(h.offset), aim.Grain()); ok {
		h.follow(h.gesture, move.Text, &sheet.Overlay{Readout: move.Words, Pointer: aim.At})
	}
}

func (h *handlePull) noteSound() {
	if !h.pattern.Diagnostics.HasErrors() {
		h.lastSound = h.pattern.Text()
	}
}

func (h *handlePull) release() {
	h.setOverlay(nil)
	if !h.gesture.Live() {
		return
	}
	h.noteSound()
	if in := h.host.Input(); in.Text != h.lastSound {
		if _, err := sketch.Evaluate(in, h.before, in.Text); err != nil {
			h.gesture.Set(h.lastSound)
			h.host.Notify("It stops short of there, where " + err.Error() + ".")
		}
	}
	h.gesture.End()
}

// toolPull draws with a tool in one stroke: the press is its first click, and the release its second.
// Once the tool has had a click, a drag pans.
type toolPull struct {
	*viewport
	at             geom.Point
	hasLeft, draws bool
}

func (t *toolPull) move(drag studio.Drag) {
	const shakyClick = 5 // in points
	t.at = studio.PointOf(drag.At)
	if t.scene == nil || !t.hasLeft && t.at.Dist(t.pressedAt) < shakyClick {
		return
	}
	if !t.hasLeft {
		t.hasLeft = true
		t.draws = t.tools.beginStroke(t.aimAt(t.pressedAt))
	}
	if t.draws {
		t.tools.hover(&t.at)
	} else {
		t.pan(studio.PointOf(drag.By))
	}
}

func (t *toolPull) release() {
	switch {
	case !t.hasLeft:
		t.click(t.pressedAt)
	case t.draws && t.tools.gesture.Live():
		t.click(t.at)
	}
	t.tools.bar.takeKeyboard()
}
