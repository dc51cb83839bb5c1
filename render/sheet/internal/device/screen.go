package device

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
)

// Camera is the part of a drawing that a screen shows.
type Camera struct {
	Centre geom.Point
	Zoom   float64 // points to the centimetre
}

// Place returns the point of the drawing that is at a place on a canvas of a size.
func (c Camera) Place(at, size geom.Point) geom.Point {
	return c.Centre.Add(at.Sub(size.Mul(0.5)).Mul(1 / c.Zoom))
}

// Screen plays a drawing onto a canvas.
type Screen struct {
	*paint.Canvas
	Camera Camera
	Window geom.Rect // the part of the drawing that is in view
	Lit    func(drawing.Owner) bool
	isLit  bool
}

func NewScreen(c *paint.Canvas, camera Camera) *Screen {
	size := geom.Pt(c.W, c.H)
	return &Screen{Canvas: c, Camera: camera, Window: geom.Rect{Min: camera.Place(geom.Point{}, size), Max: camera.Place(size, size)}}
}

func (s *Screen) Style() drawing.Style {
	return drawing.Style{Palette: s.Palette, Point: 1 / s.Camera.Zoom, Weight: 1, OnScreen: true}
}

// Point returns where a point of the drawing is on the canvas.
func (s *Screen) Point(p geom.Point) geom.Point { return p.Sub(s.Window.Min).Mul(s.Camera.Zoom) }

func (s *Screen) pixel(p geom.Point) geom.Point { return s.Point(p).Mul(s.Scale) }

func (s *Screen) Enter(by drawing.Owner) { s.isLit = s.Lit != nil && s.Lit(by) }

func (s *Screen) Line(path []geom.Point, closed bool, p drawing.Pen) {
	toPixels := s.Camera.Zoom * s.Scale
	b := brush{onto: s.Pixels, colour: p.Colour, width: p.Width * toPixels}
	for _, dash := range p.Dashes {
		b.dashes = append(b.dashes, dash*toPixels)
	}
	visibleRuns(drawing.Thinned(path, 0.08/toPixels), closed, s.Window.Grow(8/s.Camera.Zoom), p, func(run []geom.Point, whole bool, phase float64) {
		b.trace(drawing.Moved(run, s.pixel), whole, phase*toPixels)
	})
}

func (s *Screen) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	brush{onto: s.Pixels, colour: colour, width: 2 * radius * s.Camera.Zoom * s.Scale}.segment(s.pixel(at), s.pixel(at))
}

func (s *Screen) FillPolygon(outline geom.Polygon, colour color.NRGBA) {
	fillPolygon(s.Pixels, drawing.Moved(drawing.Thinned(outline, 0.3/s.Camera.Zoom/s.Scale), s.pixel), colour)
}

func (s *Screen) Text(t drawing.Text) {
	// Sizes go in steps, so that zooming reuses the glyphs that are cached.
	at, font := s.Point(t.At), paint.Font{Size: math.Round(2*t.Font.Size*s.Camera.Zoom) / 2, Bold: t.Font.Bold}
	if s.isLit {
		t.Colour = s.Palette.Accent
	}
	if math.Abs(t.Angle) < 0.01 {
		s.Canvas.Text(t.Words, at.X, at.Y, font, t.Align, t.Colour)
	} else {
		s.TurnedText(font.Fit(t.Words, 600), at.X, at.Y, t.Angle*math.Pi/180, font, t.Align, t.Colour)
	}
}

func (s *Screen) FillRect(r geom.Rect, colour color.NRGBA) {
	at, size := s.Point(r.Min), r.Size().Mul(s.Camera.Zoom)
	s.Box(at.X, at.Y, size.X, size.Y, colour)
}
