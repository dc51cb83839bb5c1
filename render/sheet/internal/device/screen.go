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
	Centre geom.Point // the point of the drawing that is in the middle of the canvas
	Zoom   float64    // points to the centimetre
}

// ToDrawing returns the point of the drawing that is at a position on a canvas of a size.
func (c Camera) ToDrawing(position, canvasSize geom.Point) geom.Point {
	return c.Centre.Add(position.Sub(canvasSize.Mul(0.5)).Mul(1 / c.Zoom))
}

// Screen renders a drawing on a canvas.
type Screen struct {
	Canvas *paint.Canvas
	Zoom   float64   // points to the centimetre
	Window geom.Rect // the part of the drawing that is in view
	// IsHighlighted chooses the text to draw in the accent colour. It may be nil.
	IsHighlighted func(drawing.Owner) bool

	highlighting bool // whether the present owner is highlighted
}

// NewScreen returns a device that shows on a canvas what a camera sees.
func NewScreen(c *paint.Canvas, camera Camera) *Screen {
	size := geom.Pt(c.W, c.H)
	return &Screen{
		Canvas: c,
		Zoom:   camera.Zoom,
		Window: geom.Rect{Min: camera.ToDrawing(geom.Point{}, size), Max: camera.ToDrawing(size, size)},
	}
}

// Style returns the style in which lines and labels keep their size on the canvas at any zoom.
func (s *Screen) Style() drawing.Style {
	return drawing.Style{Palette: s.Canvas.Palette, Point: 1 / s.Zoom, Weight: 1, KeepLegible: true}
}

// ClipWindow returns the window with a border, so that the cut ends of thick lines are out of sight.
func (s *Screen) ClipWindow() geom.Rect {
	const border = 8 // in points
	return s.Window.Grow(border / s.Zoom)
}

// ToCanvas returns where a point of the drawing is on the canvas, in points.
func (s *Screen) ToCanvas(p geom.Point) geom.Point { return p.Sub(s.Window.Min).Mul(s.Zoom) }

func (s *Screen) toPixel(p geom.Point) geom.Point { return s.ToCanvas(p).Mul(s.Canvas.Scale) }

// SetOwner implements drawing.Device.
func (s *Screen) SetOwner(owner drawing.Owner) {
	s.highlighting = s.IsHighlighted != nil && s.IsHighlighted(owner)
}

// Polyline implements drawing.Device.
func (s *Screen) Polyline(path []geom.Point, pen drawing.Pen) { s.stroke(run{points: path}, pen) }

// Polygon implements drawing.Device.
func (s *Screen) Polygon(path []geom.Point, pen drawing.Pen) {
	s.stroke(run{points: path, closed: true}, pen)
}

func (s *Screen) stroke(whole run, pen drawing.Pen) {
	const tolerance = 0.08 // in pixels
	pixelsPerCm := s.Zoom * s.Canvas.Scale
	b := brush{pixels: s.Canvas.Pixels, colour: pen.Colour, width: pen.Width * pixelsPerCm}
	for _, dash := range pen.Dashes {
		b.dashes = append(b.dashes, dash*pixelsPerCm)
	}
	whole.points = geom.Path(whole.points).Simplified(tolerance / pixelsPerCm)
	whole.clip(s.ClipWindow(), pen, func(visible run) {
		b.drawRun(run{
			points:    drawing.Transform(visible.points, s.toPixel),
			closed:    visible.closed,
			dashPhase: visible.dashPhase * pixelsPerCm,
		})
	})
}

// Dot implements drawing.Device.
func (s *Screen) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	b := brush{pixels: s.Canvas.Pixels, colour: colour, width: 2 * radius * s.Zoom * s.Canvas.Scale}
	b.drawSegment(s.toPixel(at), s.toPixel(at))
}

// Text implements drawing.Device.
func (s *Screen) Text(t drawing.Text) {
	const longestTurned = 600 // in points
	at := s.ToCanvas(t.At)
	// Sizes are rounded to half a point, so that zooming reuses the cached glyphs.
	font := paint.Font{Size: math.Round(2*t.Font.Size*s.Zoom) / 2, Bold: t.Font.Bold}
	if s.highlighting {
		t.Colour = s.Canvas.Palette.Accent
	}
	if math.Abs(t.Angle) < 0.01 {
		s.Canvas.Text(t.Words, at.X, at.Y, font, t.Align, t.Colour)
		return
	}
	radians := t.Angle * math.Pi / 180
	s.Canvas.TurnedText(font.Fit(t.Words, longestTurned), at.X, at.Y, radians, font, t.Align, t.Colour)
}

// FillPolygon tints the inside of an outline with a translucent colour.
func (s *Screen) FillPolygon(outline geom.Polygon, colour color.NRGBA) {
	const tolerance = 0.3 // in pixels
	simplified := geom.Path(outline).Simplified(tolerance / s.Zoom / s.Canvas.Scale)
	fillPolygon(s.Canvas.Pixels, drawing.Transform(simplified, s.toPixel), colour)
}

// FillRect fills a rectangle of the drawing.
func (s *Screen) FillRect(r geom.Rect, colour color.NRGBA) {
	at, size := s.ToCanvas(r.Min), r.Size().Mul(s.Zoom)
	s.Canvas.Box(at.X, at.Y, size.X, size.Y, colour)
}
