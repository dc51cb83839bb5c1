package studio

import (
	"context"
	"image"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"

	"weft/app/language"
	"weft/app/raster"
	"weft/render/paint"
)

// Frame is one picture to draw. The canvas holds an older frame, so cover all of it.
type Frame struct {
	Shown
	Canvas *paint.Canvas
}

// Painter draws a frame, off the UI thread, so it must use only the frame and
// its own copy of the view's state. It is called again whenever the result, the
// cursor, the size or the theme changes, one call at a time for each surface.
//
// ctx ends when a newer frame is wanted. A slow painter may then return ctx's
// error, to drop this one. The function that it returns, if not nil, runs on the
// UI thread as the frame appears: the place to keep what clicks are tested against.
type Painter func(ctx context.Context, frame Frame) (appeared func(), err error)

// Surface is a picture that is drawn off the UI thread, and always the newest one asked for.
type Surface struct {
	widget.BaseWidget
	Pointer

	// Least is the smallest size to lay it out at.
	Least fyne.Size

	feed     *Feed
	renderer *raster.Renderer
	worker   *Latest[request]
	view     view // guarded by feed.mu

	picture         *image.RGBA
	finished, spare chan *image.RGBA // from the worker, and back to it
	awaitedUntil    time.Time        // how long the window may wait for the next picture
}

// view is how a picture is to be drawn. With what is to be shown, it makes a request.
type view struct {
	painter Painter
	pixels  image.Point
	scale   float64
	palette paint.Palette
	hidden  bool // as a panel is behind another
}

type request struct {
	view
	shown Shown
}

func newSurface(feed *Feed) *Surface {
	s := &Surface{feed: feed, finished: make(chan *image.RGBA, 1), spare: make(chan *image.RGBA, 1)}
	s.renderer = raster.New(s.currentPicture)
	s.worker = NewLatest(s.draw)
	s.ExtendBaseWidget(s)
	return s
}

// Paint draws with painter from now on. Call it again whenever the view's state changes.
func (s *Surface) Paint(painter Painter) {
	view := s.measure()
	view.painter = painter
	s.feed.mu.Lock()
	defer s.feed.mu.Unlock()
	s.view = view
	s.request()
}

func (s *Surface) measure() view {
	pixels, scale := raster.Measure(s.Size())
	return view{pixels: pixels, scale: scale, palette: Palette(), hidden: s.Hidden}
}

// remeasure redraws if the size, the scale or the theme has changed, or it has come into view.
func (s *Surface) remeasure() {
	now := s.measure()
	if now.pixels != s.view.pixels || now.palette != s.view.palette || now.hidden != s.view.hidden {
		s.Paint(s.view.painter)
	}
}

// Hide also stops the drawing, until Show.
func (s *Surface) Hide() {
	s.BaseWidget.Hide()
	s.remeasure()
}

// request needs feed.mu to be held.
func (s *Surface) request() {
	inView := s.feed.active && !s.view.hidden && s.view.pixels.X > 0 && s.view.pixels.Y > 0
	if inView && s.feed.shown.Result != nil && s.view.painter != nil {
		s.worker.Submit(request{s.view, s.feed.shown})
	}
}

func (s *Surface) draw(ctx context.Context, r request) {
	pixels := s.blank(r.pixels)
	var appeared func()
	err := language.Guard(func() (err error) {
		appeared, err = r.painter(ctx, Frame{r.shown, paint.CanvasOn(pixels, r.scale, r.palette)})
		return err
	})
	if err != nil {
		s.recycle(pixels)
		if ctx.Err() == nil {
			fyne.Do(func() { s.feed.OnFault(err) })
		}
		return
	}
	s.finished <- pixels
	// Waiting keeps frames from queueing up faster than the window takes them.
	fyne.DoAndWait(func() {
		if s.takeFinished() {
			s.renderer.Refresh()
		}
		if appeared != nil {
			appeared()
		}
	})
}

// currentPicture is asked for as Fyne draws the window.
func (s *Surface) currentPicture(image.Point, float64) image.Image {
	s.remeasure()
	wait := time.Until(s.awaitedUntil)
	arrived := s.takeFinished()
	if !arrived && wait > 0 {
		select {
		case pixels := <-s.finished:
			s.swapIn(pixels)
		case <-time.After(wait):
		}
	}
	if s.picture == nil {
		return image.NewRGBA(image.Rect(0, 0, 1, 1))
	}
	return s.picture
}

func (s *Surface) takeFinished() bool {
	select {
	case pixels := <-s.finished:
		s.swapIn(pixels)
		return true
	default:
		return false
	}
}

func (s *Surface) swapIn(pixels *image.RGBA) {
	if s.picture != nil {
		s.recycle(s.picture)
	}
	s.picture = pixels
	s.awaitedUntil = time.Time{}
}

func (s *Surface) blank(size image.Point) *image.RGBA {
	select {
	case pixels := <-s.spare:
		if pixels.Rect.Size() == size {
			return pixels
		}
	default:
	}
	return image.NewRGBA(image.Rectangle{Max: size})
}

func (s *Surface) recycle(pixels *image.RGBA) {
	select {
	case s.spare <- pixels:
	default:
	}
}

// CreateRenderer implements fyne.Widget.
func (s *Surface) CreateRenderer() fyne.WidgetRenderer { return surfaceRenderer{s.renderer, s} }

type surfaceRenderer struct {
	*raster.Renderer
	surface *Surface
}

func (r surfaceRenderer) Layout(size fyne.Size) {
	r.Renderer.Layout(size)
	r.surface.remeasure()
}

func (r surfaceRenderer) MinSize() fyne.Size { return r.surface.Least }
func (r surfaceRenderer) Refresh()           { r.surface.remeasure() }
