package studiotest

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// Hold implements gesture.Host.
func (h *Host) Hold(g *gesture.Gesture) {
	h.gesture.Abandon()
	h.gesture = g
}

// Propose implements gesture.Host.
func (h *Host) Propose(text string) {
	h.history.Propose(text)
	h.followHistory()
}

// Accept implements gesture.Host.
func (h *Host) Accept() { h.history.Accept() }

// Withdraw implements gesture.Host.
func (h *Host) Withdraw() {
	h.history.Withdraw()
	h.followHistory()
}

// Reveal implements gesture.Host.
func (h *Host) Reveal(span source.Span) {
	h.Selected = span
	h.show()
}

// Undo takes back one step, and reports whether there was one.
func (h *Host) Undo() bool {
	undone := h.history.Undo()
	h.followHistory()
	return undone
}

// Press presses a key while no control has the keyboard, and reports whether the picture took it.
func (h *Host) Press(key fyne.KeyName) (taken bool) {
	if h.gesture.TakeKey(key) {
		return true
	}
	taker, ok := h.Studio.(gesture.KeyTaker)
	return ok && taker.TakeKey(key)
}

func leftButtonAt(at fyne.Position) *desktop.MouseEvent {
	return &desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: at}, Button: desktop.MouseButtonPrimary}
}

// Click moves the pointer to a place on a surface, and clicks there.
func Click(surface *studio.Surface, at fyne.Position) {
	event := leftButtonAt(at)
	surface.MouseMoved(event)
	surface.MouseDown(event)
	surface.MouseUp(event)
	surface.Tapped(&event.PointEvent)
}

// Pull presses at the first place and moves through the rest. The surface's DragEnd lets go.
func Pull(surface *studio.Surface, from fyne.Position, through ...fyne.Position) {
	surface.MouseMoved(leftButtonAt(from))
	surface.MouseDown(leftButtonAt(from))
	for _, at := range through {
		surface.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: at}})
	}
}
