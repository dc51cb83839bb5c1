package ringview

import (
	"context"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"weft/app/ui/studio"
	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/render/ring"
)

const (
	stripHeight = 204
	zoomStep    = 1.25
)

// strip is the timeline. Its playhead is an object of its own, so that playing does not redraw it.
type strip struct {
	*view
	content  fyne.CanvasObject
	surface  *studio.Surface
	playhead *canvas.Rectangle
	window   ring.Window
	drawn    ring.Strip // the picture on the screen
}

func (s *strip) init(v *view) {
	*s = strip{view: v, surface: v.host.NewSurface(), playhead: canvas.NewRectangle(studio.Palette().Ink)}
	s.content = container.NewStack(s.surface, container.NewWithoutLayout(s.playhead))
	s.surface.Least = fyne.NewSize(200, stripHeight)
	s.surface.OnScroll = func(at fyne.Position, notches float64) {
		if s.ready() && s.editing.held() == nil {
			s.zoom(s.current().TimeAt(float64(at.X)), math.Pow(zoomStep, notches))
		}
	}
	s.paint()
}

func (s *strip) ready() bool { return s.run != nil && s.drawn.Run != nil }

// current returns the strip as it will next be drawn.
func (s *strip) current() ring.Strip {
	current := s.drawn
	current.Window = s.window
	current.Held = false
	return current
}

func (s *strip) paint() {
	window, known := s.window, s.timing
	highlight, held := s.editing.shown, s.editing.held()
	if held != nil {
		window = held.window
	}
	s.surface.Paint(func(_ context.Context, frame studio.Frame) (func(), error) {
		picture := ring.Strip{
			Run:    runOf(frame.Shown),
			Size:   geom.Pt(frame.Canvas.W, frame.Canvas.H),
			Window: window,
			Held:   held != nil,
			Focus:  focusOf(frame.Shown),
		}
		picture.Highlight = highlight.on(picture.Run)
		picture.Timing = known.of(picture.Run)
		if picture.Timing != nil {
			picture.Tightest = picture.Timing.Wall
		}
		picture.Draw(frame.Canvas)
		ink := frame.Canvas.Palette.Ink
		return func() {
			s.drawn = picture
			if s.playhead.FillColor != ink {
				s.playhead.FillColor = ink
				s.playhead.Refresh()
			}
			s.movePlayhead()
			s.editing.look()
		}, nil
	})
}

// movePlayhead follows the playfield, and scrolls a zoomed strip while it plays.
func (s *strip) movePlayhead() {
	if s.drawn.Run == nil || s.field.drawn.Run == nil {
		return
	}
	const width = 2
	time, plot := s.field.drawn.Time, s.drawn.Plot()
	if s.clock.isRunning() {
		s.reveal(time)
	}
	size := fyne.NewSize(width, float32(plot.Size().Y)+6)
	if span := s.drawn.Span(); time < span.From || time > span.To {
		size = fyne.Size{}
	}
	s.playhead.Resize(size)
	s.playhead.Move(fyne.NewPos(float32(s.drawn.X(time))-width/2, float32(plot.Min.Y)-3))
}

// reveal scrolls the strip, if need be, so that a time is in view near its left end.
func (s *strip) reveal(time float64) {
	if !s.ready() {
		return
	}
	if span := s.current().Span(); time < span.From || time > span.To {
		s.show(s.current().Shift(time - span.From - (span.To-span.From)/10))
	}
}

func (s *strip) show(window ring.Window) {
	if window != s.window {
		s.window = window
		s.paint()
	}
}

func (s *strip) showAll() { s.show(ring.Window{}) }

func (s *strip) zoom(about, factor float64) {
	if s.ready() {
		s.reveal(about)
		s.show(s.current().Zoom(about, factor))
	}
}

func (s *strip) click(at fyne.Position) {
	if !s.ready() {
		return
	}
	s.clock.pauseAt(s.drawn.TimeAt(float64(at.X)))
	if span, found := s.drawn.SpanAt(studio.PointOf(at)); found {
		s.host.Select(span)
	}
}

func (s *strip) pointer() *studio.Pointer { return &s.surface.Pointer }

// placeAt finds nothing on a zoomed strip while it plays, since it may scroll at any moment.
func (s *strip) placeAt(at fyne.Position) (*patternizer.Run, ring.Place) {
	if !s.ready() || s.clock.playing && s.window != (ring.Window{}) {
		return nil, ring.Place{}
	}
	place, isInPlot := s.drawn.PlaceAt(studio.PointOf(at))
	if !isInPlot {
		return nil, ring.Place{}
	}
	return s.drawn.Run, place
}

func (s *strip) timeAlong(at fyne.Position, _ int) float64 { return s.drawn.TimeAt(float64(at.X)) }

func (s *strip) drag(drag studio.Drag) {
	switch {
	case !s.ready():
	case drag.Secondary:
		s.show(s.current().Shift(s.drawn.TimeAt(0) - s.drawn.TimeAt(float64(drag.By.DX))))
	default:
		s.clock.pauseAt(s.drawn.TimeAt(float64(drag.At.X)))
	}
}
