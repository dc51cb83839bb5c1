package sheet

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/render/paint"
)

// screenCamera is the part of a drawing that a screen shows.
type screenCamera struct {
	centre geom.Point
	Zoom   float64 // points to the centimetre
}

// place returns the point of the drawing that is at a place on a canvas of a size.
func (c screenCamera) place(at, size geom.Point) geom.Point {
	return c.centre.Add(at.Sub(size.Mul(0.5)).Mul(1 / c.Zoom))
}

// screen plays a drawing onto a canvas.
type screen struct {
	*paint.Canvas
	camera screenCamera
	window geom.Rect // the part of the drawing that is in view
	lit    func(owner) bool
	isLit  bool
}

func newScreen(c *paint.Canvas, camera screenCamera) *screen {
	size := geom.Pt(c.W, c.H)
	return &screen{Canvas: c, camera: camera, window: geom.Rect{Min: camera.place(geom.Point{}, size), Max: camera.place(size, size)}}
}

func (s *screen) style() style {
	return style{palette: s.Palette, point: 1 / s.camera.Zoom, weight: 1, onScreen: true}
}

// point returns where a point of the drawing is on the canvas.
func (s *screen) point(p geom.Point) geom.Point { return p.Sub(s.window.Min).Mul(s.camera.Zoom) }

func (s *screen) pixel(p geom.Point) geom.Point { return s.point(p).Mul(s.Scale) }

func (s *screen) enter(by owner) { s.isLit = s.lit != nil && s.lit(by) }

func (s *screen) line(path []geom.Point, closed bool, p pen) {
	toPixels := s.camera.Zoom * s.Scale
	b := brush{onto: s.Pixels, colour: p.colour, width: p.width * toPixels}
	for _, dash := range p.dashes {
		b.dashes = append(b.dashes, dash*toPixels)
	}
	visibleRuns(thinned(path, 0.08/toPixels), closed, s.window.Grow(8/s.camera.Zoom), p, func(run []geom.Point, whole bool, phase float64) {
		b.trace(moved(run, s.pixel), whole, phase*toPixels)
	})
}

func (s *screen) dot(at geom.Point, radius float64, colour color.NRGBA) {
	brush{onto: s.Pixels, colour: colour, width: 2 * radius * s.camera.Zoom * s.Scale}.segment(s.pixel(at), s.pixel(at))
}

func (s *screen) fill(outline geom.Polygon, colour color.NRGBA) {
	fillPolygon(s.Pixels, moved(thinned(outline, 0.3/s.camera.Zoom/s.Scale), s.pixel), colour)
}

func (s *screen) text(t text) {
	// Sizes go in steps, so that zooming reuses the glyphs that are cached.
	at, font := s.point(t.at), paint.Font{Size: math.Round(2*t.font.Size*s.camera.Zoom) / 2, Bold: t.font.Bold}
	if s.isLit {
		t.colour = s.Palette.Accent
	}
	if math.Abs(t.angle) < 0.01 {
		s.Text(t.words, at.X, at.Y, font, t.align, t.colour)
	} else {
		s.TurnedText(font.Fit(t.words, 600), at.X, at.Y, t.angle*math.Pi/180, font, t.align, t.colour)
	}
}

func (s *screen) box(r geom.Rect, colour color.NRGBA) {
	at, size := s.point(r.Min), r.Size().Mul(s.camera.Zoom)
	s.Box(at.X, at.Y, size.X, size.Y, colour)
}
