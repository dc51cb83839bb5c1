package device

import (
	"errors"
	"image/color"
	"io"
	"math"
	"strconv"

	"weft/assets"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/pdf"
)

// PDF draws on the pages of a PDF.
type PDF struct {
	document      *pdf.Document
	regular, bold *pdf.Font
	size          geom.Point // of a page

	// A point p of the drawing goes to origin + p*scale on the page.
	origin geom.Point
	scale  float64
	window geom.Rect // of the drawing; lines are cut off well outside it

	layers  []string // the operator that starts each nested size
	inLayer int
	content []byte
}

var _ drawing.Device = (*PDF)(nil)

func NewPDF(page geom.Point, title string) (*PDF, error) {
	d := &PDF{document: pdf.New(title, page.X/drawing.CmPerPoint, page.Y/drawing.CmPerPoint), size: page}
	var errRegular, errBold error
	d.regular, errRegular = d.document.AddFont(assets.RegularFont)
	d.bold, errBold = d.document.AddFont(assets.BoldFont)
	return d, errors.Join(errRegular, errBold)
}

func (d *PDF) AddSizeLayer(name string) { d.layers = append(d.layers, d.document.AddLayer(name)) }

func (d *PDF) BeginLayer(name string) { d.put(d.document.AddLayer(name)) }

func (d *PDF) EndLayer() { d.put("EMC") }

func (d *PDF) Finish(w io.Writer) error { return d.document.Finish(w) }

// NewPage draws a page, on which nothing shows within margin of the edge.
func (d *PDF) NewPage(margin float64, draw func()) {
	d.content = d.content[:0]
	inside := geom.Rect{Max: d.size}.Grow(-margin)
	d.View(geom.Rect{}, geom.Point{}, 1)
	d.put("q 1 j")
	d.putPath(drawing.Corners(inside))
	d.put("h W n")
	draw()
	d.Enter(drawing.Owner{})
	d.put("Q")
	d.document.AddPage(d.content)
}

// View puts the top left of window at a place on the page.
func (d *PDF) View(window geom.Rect, at geom.Point, scale float64) {
	d.origin, d.scale, d.window = at.Sub(window.Min.Mul(scale)), scale, window
}

func (d *PDF) Enter(by drawing.Owner) {
	if by.Size == d.inLayer {
		return
	}
	if d.inLayer > 0 {
		d.put("EMC")
	}
	if d.inLayer = by.Size; by.Size > 0 {
		d.put(d.layers[by.Size-1])
	}
}

func (d *PDF) put(operator string, numbers ...float64) {
	for _, n := range numbers {
		d.content = append(strconv.AppendFloat(d.content, math.Round(n*1000)/1000, 'f', -1, 64), ' ')
	}
	d.content = append(append(d.content, operator...), '\n')
}

// place returns a point of the drawing in the page's points, whose y runs up.
func (d *PDF) place(p geom.Point) (x, y float64) {
	p = d.origin.Add(p.Mul(d.scale))
	return p.X / drawing.CmPerPoint, (d.size.Y - p.Y) / drawing.CmPerPoint
}

func (d *PDF) putPath(path []geom.Point) {
	operator := "m"
	for _, p := range path {
		x, y := d.place(p)
		d.put(operator, x, y)
		operator = "l"
	}
}

func (d *PDF) putColour(operator string, c color.NRGBA) {
	d.put(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

func (d *PDF) setPen(p drawing.Pen, phase float64) {
	toPoints := d.scale / drawing.CmPerPoint
	d.putColour("RG", p.Colour)
	d.put("w [", p.Width*toPoints)
	for _, dash := range p.Dashes {
		d.put("", dash*toPoints)
	}
	d.put("]")
	d.put("d", phase*toPoints)
}

func (d *PDF) Line(path []geom.Point, closed bool, p drawing.Pen) {
	visibleRuns(path, closed, d.window.Grow(1/d.scale), p, func(run []geom.Point, whole bool, phase float64) {
		d.setPen(p, phase)
		if d.putPath(run); whole {
			d.put("s")
		} else {
			d.put("S")
		}
	})
}

func (d *PDF) FillPolygon(path []geom.Point, colour color.NRGBA) {
	d.putColour("rg", colour)
	d.putPath(path)
	d.put("f")
}

// Dot is a line of no length with a round cap.
func (d *PDF) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	d.setPen(drawing.Pen{Colour: colour, Width: 2 * radius}, 0)
	d.put("1 J")
	d.putPath([]geom.Point{at, at})
	d.put("S 0 J")
}

func (d *PDF) Text(t drawing.Text) {
	font := d.regular
	if t.Font.Bold {
		font = d.bold
	}
	along := geom.Direction(-t.Angle).Mul(max(t.Font.Size*d.scale/drawing.CmPerPoint, 0.01))
	x, y := d.place(t.Baseline(paint.Left))
	d.putColour("rg BT", t.Colour)
	d.put("Tm", along.X, along.Y, -along.Y, along.X, x, y)
	d.content = font.AppendShow(d.content, t.Words)
	d.put("ET")
}
