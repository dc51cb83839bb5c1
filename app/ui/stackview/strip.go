package stackview

import (
	"context"
	"math"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/stack"
)

// handle is one of the things on the layer track that can be dragged.
type handle int

const (
	noHandle handle = iota
	firstHandle
	lastHandle
	layerHandle // the flat view's only one
)

// strip is the plot of angles, and the handles of the layer range. It passes the mouse on the curve to its editor.
type strip struct {
	*stackStudio
	surface     *studio.Surface
	drawn       stack.Strip
	drawnDesign *infill.Design
	held        handle
}

func newStrip(owner *stackStudio) *strip {
	s := &strip{stackStudio: owner, surface: owner.host.NewSurface()}
	s.surface.Least = fyne.NewSize(200, stack.StripHeight+40) // with room for the hint and the handles
	s.surface.OnPress = s.press
	s.surface.OnClick = s.click
	s.surface.OnDoubleClick = owner.editor.doubleClick
	s.surface.OnSecondaryClick = owner.editor.showMenu
	s.surface.OnHover = owner.editor.hover
	s.surface.OnLeave = owner.editor.leave
	s.surface.OnDrag = s.drag
	s.surface.OnDragEnd = func() {
		s.held = noHandle
		s.editor.drop()
	}
	s.surface.OnScroll = func(_ fyne.Position, notches float64) {
		s.step(s.topHandle(), int(math.Copysign(math.Ceil(math.Abs(notches)), notches)))
	}
	return s
}

func (s *strip) repaint() {
	view, editor := s.view, s.editor.state
	s.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		drawn := editor.Draw(frame.Canvas, frameOf(frame.Shown, view))
		return func() { s.drawn, s.drawnDesign = drawn, designOf(frame.Shown) }, nil
	})
}

func (s *strip) topHandle() handle {
	if s.view.Mode == stack.Flat {
		return layerHandle
	}
	return lastHandle
}

// press takes hold of a handle of the curve, or on the track of the nearer one there, which jumps to the pointer.
// In the flat view, a drag anywhere else goes through the layers.
func (s *strip) press(at fyne.Position) {
	s.held = noHandle
	layer, ok := s.drawn.LayerAt(float64(at.X))
	onTrack := s.drawn.OnTrack(float64(at.Y))
	if s.editor.press(at) || !ok || !onTrack && s.view.Mode != stack.Flat {
		return
	}
	s.held = s.topHandle()
	first, last := s.view.Range(s.layers())
	if s.held == lastHandle && (2*layer < first+last || first == s.layers()-1) {
		s.held = firstHandle
	}
	if onTrack {
		s.move(s.held, layer)
	}
}

func (s *strip) drag(drag studio.Drag) {
	s.editor.drag(drag)
	if layer, ok := s.drawn.LayerAt(float64(drag.At.X)); ok && s.held != noHandle {
		s.move(s.held, layer)
	}
}

func (s *strip) click(at fyne.Position) {
	s.held = noHandle
	if s.editor.click() {
		return
	}
	if layer, ok := s.drawn.LayerAt(float64(at.X)); ok && !s.drawn.OnTrack(float64(at.Y)) {
		s.selectOrigin(s.drawnDesign, stack.Hit{Layer: layer, Role: toolpath.Sparse})
		if s.view.Mode == stack.Flat {
			s.move(layerHandle, layer)
		}
	}
}

func (s *strip) step(h handle, by int) {
	first, last := s.view.Range(s.layers())
	if h == firstHandle {
		s.move(h, first+by)
	} else {
		s.move(h, last+by)
	}
}

// move puts a handle at a layer. It pushes the other one ahead of it.
func (s *strip) move(h handle, layer int) {
	top := s.layers() - 1
	if top < 0 {
		return
	}
	layer = min(max(layer, 0), top)
	v := &s.view
	switch h {
	case firstHandle:
		v.First = layer
		v.Last = max(v.Last, layer)
	case lastHandle:
		v.First = min(v.First, layer)
		v.Last = layer
		if layer == top {
			v.Last = math.MaxInt // so that it stays at the top of a model that grows
		}
	case layerHandle:
		v.Layer = layer
	}
	s.finishBuilding()
	s.picture.repaint(true)
	s.repaint()
}
