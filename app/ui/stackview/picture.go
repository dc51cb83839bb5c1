package stackview

import (
	"context"
	"math"
	"sync/atomic"
	"time"

	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/render/stack"
)

const (
	restAfterDraft = 150 * time.Millisecond
	// A full frame is good enough to type by, so its refinement waits out the gap between two keys.
	restAfterFull = 300 * time.Millisecond

	degreesPerPoint = 0.4
	zoomPerNotch    = 1.2
)

// picture is the 3D view of the beads, with its mouse controls.
type picture struct {
	*stackStudio
	surface  *studio.Surface
	renderer progressiveRenderer

	drawn       *stack.Picture
	drawnDesign *infill.Design

	reshaping atomic.Bool // a handle of the curve is held, so one design follows hard on another
	pressed   geom.Point
	hasAimed  bool // the present drag has set a direction
}

func newPicture(s *stackStudio) *picture {
	p := &picture{stackStudio: s, surface: s.host.NewSurface()}
	p.surface.Least = fyne.NewSize(200, 160)
	p.surface.OnPress = func(at fyne.Position) { p.pressed = studio.PointOf(at) }
	p.surface.OnDrag = p.drag
	p.surface.OnDragEnd = p.endAim
	p.surface.OnScroll = p.scroll
	p.surface.OnClick = p.click
	return p
}

func frameOf(shown studio.Shown, view stack.View) stack.Frame {
	frame := stack.NewFrame(designOf(shown), view, stack.Full)
	frame.Lit = stack.LitBy(frame.Design, shown.Cursor)
	return frame
}

// repaint draws the view as it is now. Moving says that another change is about to follow.
func (p *picture) repaint(moving bool) {
	view, pinned := p.view, p.comparison.pinned.Design
	goal, showsDirection := p.suggestions.goal, p.suggestions.showsDirection()
	p.nextRepaint.cancel()
	p.surface.Paint(func(ctx context.Context, frame studio.Frame) (func(), error) {
		wanted := frameOf(frame.Shown, view)
		wanted.Pinned = pinned
		isReshaped := p.reshaping.Load() && wanted.Design != p.renderer.last.Design
		drawn, quality, err := p.renderer.draw(ctx, frame.Canvas, wanted, moving || isReshaped)
		if err == nil && showsDirection {
			drawn.DrawDirection(frame.Canvas, goal.Direction)
		}
		return func() { p.appeared(drawn, wanted.Design, quality) }, err
	})
}

// appeared runs on the UI thread as a frame shows, and schedules the next one if any is due.
func (p *picture) appeared(drawn *stack.Picture, design *infill.Design, quality stack.Quality) {
	p.drawn, p.drawnDesign = drawn, design
	switch {
	case !p.active:
	case p.playing:
		p.nextRepaint.set(playFrame-time.Since(p.lastStep), p.playStep)
	case quality == stack.Draft:
		p.nextRepaint.set(restAfterDraft, func() { p.repaint(false) })
	case quality == stack.Full:
		p.nextRepaint.set(restAfterFull, func() { p.repaint(false) })
	}
}

func (p *picture) drag(drag studio.Drag) {
	if p.suggestions.aiming && !drag.Secondary {
		p.aim(drag)
		return
	}
	by := studio.PointOf(drag.By)
	if drag.Secondary || p.view.Mode == stack.Flat {
		p.view.Pan = p.view.Pan.Add(by)
	} else {
		p.view.Camera = p.view.Orbited(-by.X*degreesPerPoint, by.Y*degreesPerPoint)
	}
	p.repaint(true)
}

func (p *picture) scroll(at fyne.Position, notches float64) {
	centre := studio.PointOf(p.surface.Size()).Mul(0.5)
	if p.drawn != nil {
		centre = p.drawn.CentreNear(studio.PointOf(at))
	}
	p.view.Camera = p.view.Zoomed(math.Pow(zoomPerNotch, notches), studio.PointOf(at).Sub(centre))
	p.repaint(true)
}

func (p *picture) click(at fyne.Position) {
	if p.drawn == nil {
		return
	}
	if hit, found := p.drawn.Pick(studio.PointOf(at)); found {
		p.selectOrigin(p.drawnDesign, hit)
	}
}
