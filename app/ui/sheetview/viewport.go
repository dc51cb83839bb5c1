package sheetview

import (
	"context"
	"math"
	"sync/atomic"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/app/ui/internal/gesture"
	"weft/app/ui/sheetview/internal/sketch"
	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet"
)

const (
	zoomPerNotch     = 1.2 // of the mouse wheel
	notchesPerButton = 2
)

// viewport is the main picture, and what the mouse does on it.
type viewport struct {
	*view
	content      fyne.CanvasObject
	surface      *studio.Surface
	picture      sheet.Picture  // all but the pattern, which comes with each frame
	scene        *sheet.Scene   // the frame on the screen; nil until there is one of the present view
	scenePattern *sheet.Pattern // what that frame is of
	measuring    bool           // clicks place the ruler, and do not select text
	tools        *tools

	pressedAt geom.Point
	overlay   atomic.Pointer[sheet.Overlay] // the painter takes the newest
	pulling   pull                          // nil unless the mouse is being dragged
}

func newViewport(v *view) *viewport {
	p := &viewport{view: v, surface: v.host.NewSurface()}
	p.surface.Least = fyne.NewSize(240, 160)
	p.surface.OnClick = func(at fyne.Position) { p.click(studio.PointOf(at)) }
	p.surface.OnSecondaryClick = func(_, _ fyne.Position) { p.tools.stop() }
	p.surface.OnPress = func(at fyne.Position) { p.pressedAt = studio.PointOf(at) }
	p.surface.OnDrag = p.drag
	p.surface.OnDragEnd = p.release
	p.surface.OnScroll = func(at fyne.Position, notches float64) {
		p.zoom(notches, studio.PointOf(at).Sub(studio.PointOf(p.surface.Size()).Mul(0.5)))
	}
	p.surface.OnHover = func(at fyne.Position) { p.hover(new(studio.PointOf(at))) }
	p.surface.OnLeave = func() { p.hover(nil) }
	p.tools = newTools(p)
	prompted := studio.Flush(p.tools.bar.content, p.surface, nil)
	p.content = container.NewBorder(nil, nil, p.tools.palette.content, nil, prompted)
	p.repaint()
	return p
}

// repaint asks for a new frame.
func (p *viewport) repaint() { p.surface.Paint(p.painter(nil)) }

// painter draws on another goroutine, from a copy of the picture. A pattern's first
// frame never waits for a layout. If that leaves it provisional, it asks for a second
// as it appears, which does wait, for that pattern alone. The next keystroke cancels it.
func (p *viewport) painter(awaited *sheet.Pattern) studio.Painter {
	snapshot := p.picture
	snapshot.LastLayouts = &p.layouts
	snapshot.Editable = p.tools.chosen == nil && !p.measuring
	return func(ctx context.Context, frame studio.Frame) (func(), error) {
		picture := snapshot
		picture.Pattern = patternOf(frame.Shown)
		picture.Overlay = p.overlay.Load()
		if picture.Pattern == awaited {
			if err := awaited.LayOut(ctx, picture.View); err != nil {
				return nil, err
			}
		}
		if !picture.Replay {
			text := picture.Text()
			picture.Lit = source.LineAt(text, min(max(frame.Cursor, 0), len(text)))
		}
		scene := picture.Draw(frame.Canvas)
		return func() { p.shown(picture, scene) }, nil
	}
}

// shown runs as a frame appears.
func (p *viewport) shown(picture sheet.Picture, scene sheet.Scene) {
	if p.picture.View != picture.View {
		return
	}
	p.scene = &scene
	p.scenePattern = picture.Pattern
	if scene.IsProvisional {
		p.surface.Paint(p.painter(picture.Pattern))
	}
	p.pageMap.await(picture.Pattern)
}

func (p *viewport) setView(view sheet.View) {
	if view == p.picture.View {
		return
	}
	p.tools.choose(nil)
	p.tools.palette.show(view == sheet.Construction)
	// Each view has its own coordinates, so the camera and the ruler start afresh.
	p.picture = sheet.Picture{View: view}
	p.scene = nil
	p.repaint()
	p.footer.resetControls()
	p.togglesChanged()
}

// camera returns the camera in use. While the view is fitted, that is the last frame's, if there has been one.
func (p *viewport) camera() (sheet.Camera, bool) {
	if p.picture.Camera.Zoom == 0 && p.scene != nil {
		return p.scene.Camera, true
	}
	return p.picture.Camera, p.picture.Camera.Zoom != 0
}

func (p *viewport) setCamera(camera sheet.Camera) {
	p.picture.Camera = camera
	p.repaint()
}

// holdCamera keeps the picture from fitting itself to a draft that a gesture is changing.
func (p *viewport) holdCamera() {
	camera, _ := p.camera()
	p.setCamera(camera)
}

func (p *viewport) pan(by geom.Point) {
	if camera, ok := p.camera(); ok {
		p.picture.Pointer = nil
		p.setCamera(camera.Panned(by))
	}
}

func (p *viewport) zoom(notches float64, fromMiddle geom.Point) {
	if camera, ok := p.camera(); ok {
		p.setCamera(camera.Zoomed(math.Pow(zoomPerNotch, notches), fromMiddle))
	}
}

func (p *viewport) zoomIn() { p.zoom(notchesPerButton, geom.Point{}) }

func (p *viewport) zoomOut() { p.zoom(-notchesPerButton, geom.Point{}) }

func (p *viewport) fit() { p.setCamera(sheet.Camera{}) }

// hover takes the place of the pointer, or nil once it has left.
func (p *viewport) hover(at *geom.Point) {
	p.surface.Shape = p.pointerShape(at)
	if p.tools.chosen != nil {
		p.tools.hover(at)
		return
	}
	// Over empty paper the pointer is forgotten, so that moving it there costs no frames.
	rulerFollows := len(p.picture.Ruler) == 1
	if at != nil && !rulerFollows && (p.scene == nil || !p.scene.Describes(*at)) {
		at = nil
	}
	if at != nil || p.picture.Pointer != nil {
		p.picture.Pointer = at
		p.repaint()
	}
}

func (p *viewport) pointerShape(at *geom.Point) desktop.Cursor {
	if p.tools.chosen != nil || p.measuring {
		return desktop.CrosshairCursor
	}
	if at != nil && p.scene != nil {
		if handle, _, ok := p.scene.HandleAt(*at); ok && handle.IsMovable() {
			return desktop.PointerCursor
		}
	}
	return nil
}

// aimAt returns where a place on the canvas is on the draft. There must be a scene.
func (p *viewport) aimAt(place geom.Point) sketch.Aim {
	return sketch.Aim{At: p.scene.ToDrawing(place), Zoom: p.scene.Camera.Zoom}
}

func (p *viewport) click(at geom.Point) {
	if p.scene == nil {
		return
	}
	switch span := p.scene.SourceAt(at); {
	case p.tools.chosen != nil:
		p.tools.click(p.aimAt(at))
	case p.measuring:
		p.placeRulerEnd(p.scene.Snap(at))
	case !span.Empty():
		p.host.Select(span)
	}
}

// placeRulerEnd finishes the ruler if it has one end, and otherwise starts a new one.
func (p *viewport) placeRulerEnd(end geom.Point) {
	if ruler := p.picture.Ruler; len(ruler) == 1 {
		p.picture.Ruler = []geom.Point{ruler[0], end}
		p.picture.Pointer = nil
	} else {
		p.picture.Ruler = []geom.Point{end}
	}
	p.repaint()
}

func (p *viewport) toggleRuler() {
	p.tools.choose(nil)
	p.measuring = !p.measuring
	p.picture.Ruler = nil
	if p.measuring {
		p.host.Notify("Click two points to measure between them.")
	}
	p.repaint()
	p.togglesChanged()
}

// showLineAt puts the editor's cursor at an offset, unless it is on that line already.
func (p *viewport) showLineAt(offset int) {
	if !source.LineAt(p.host.Input().Text, offset).Touches(p.host.Selection().Start) || !p.host.Selection().Empty() {
		gesture.Reveal(p.host, source.Span{Start: offset, End: offset})
	}
}
