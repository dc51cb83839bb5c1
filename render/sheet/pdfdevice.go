package sheet

import (
	"errors"
	"image/color"
	"io"
	"math"
	"strconv"

	"weft/assets"
	"weft/engine/geom"
	"weft/render/paint"
	"weft/render/sheet/pdf"
)

// pdfDevice draws on the pages of a PDF.
type pdfDevice struct {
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

var _ device = (*pdfDevice)(nil)

func newPDFDevice(page geom.Point, title string) (*pdfDevice, error) {
	d := &pdfDevice{document: pdf.New(title, page.X/cmPerPoint, page.Y/cmPerPoint), size: page}
	var errRegular, errBold error
	d.regular, errRegular = d.document.AddFont(assets.RegularFont)
	d.bold, errBold = d.document.AddFont(assets.BoldFont)
	return d, errors.Join(errRegular, errBold)
}

func (d *pdfDevice) addSizeLayer(name string) { d.layers = append(d.layers, d.document.AddLayer(name)) }

func (d *pdfDevice) beginLayer(name string) { d.put(d.document.AddLayer(name)) }

func (d *pdfDevice) endLayer() { d.put("EMC") }

func (d *pdfDevice) finish(w io.Writer) error { return d.document.Finish(w) }

// newPage draws a page, on which nothing shows within margin of the edge.
func (d *pdfDevice) newPage(margin float64, draw func()) {
	d.content = d.content[:0]
	inside := geom.Rect{Max: d.size}.Grow(-margin)
	d.view(geom.Rect{}, geom.Point{}, 1)
	d.put("q 1 j")
	d.putPath(corners(inside))
	d.put("h W n")
	draw()
	d.enter(owner{})
	d.put("Q")
	d.document.AddPage(d.content)
}

// view puts the top left of window at a place on the page.
func (d *pdfDevice) view(window geom.Rect, at geom.Point, scale float64) {
	d.origin, d.scale, d.window = at.Sub(window.Min.Mul(scale)), scale, window
}

func (d *pdfDevice) enter(by owner) {
	if by.size == d.inLayer {
		return
	}
	if d.inLayer > 0 {
		d.put("EMC")
	}
	if d.inLayer = by.size; by.size > 0 {
		d.put(d.layers[by.size-1])
	}
}

func (d *pdfDevice) put(operator string, numbers ...float64) {
	for _, n := range numbers {
		d.content = append(strconv.AppendFloat(d.content, math.Round(n*1000)/1000, 'f', -1, 64), ' ')
	}
	d.content = append(append(d.content, operator...), '\n')
}

// place returns a point of the drawing in the page's points, whose y runs up.
func (d *pdfDevice) place(p geom.Point) (x, y float64) {
	p = d.origin.Add(p.Mul(d.scale))
	return p.X / cmPerPoint, (d.size.Y - p.Y) / cmPerPoint
}

func (d *pdfDevice) putPath(path []geom.Point) {
	operator := "m"
	for _, p := range path {
		x, y := d.place(p)
		d.put(operator, x, y)
		operator = "l"
	}
}

func (d *pdfDevice) putColour(operator string, c color.NRGBA) {
	d.put(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

func (d *pdfDevice) setPen(p pen, phase float64) {
	toPoints := d.scale / cmPerPoint
	d.putColour("RG", p.colour)
	d.put("w [", p.width*toPoints)
	for _, dash := range p.dashes {
		d.put("", dash*toPoints)
	}
	d.put("]")
	d.put("d", phase*toPoints)
}

func (d *pdfDevice) line(path []geom.Point, closed bool, p pen) {
	visibleRuns(path, closed, d.window.Grow(1/d.scale), p, func(run []geom.Point, whole bool, phase float64) {
		d.setPen(p, phase)
		if d.putPath(run); whole {
			d.put("s")
		} else {
			d.put("S")
		}
	})
}

func (d *pdfDevice) fill(path []geom.Point, colour color.NRGBA) {
	d.putColour("rg", colour)
	d.putPath(path)
	d.put("f")
}

// dot is a line of no length with a round cap.
func (d *pdfDevice) dot(at geom.Point, radius float64, colour color.NRGBA) {
	d.setPen(pen{colour: colour, width: 2 * radius}, 0)
	d.put("1 J")
	d.putPath([]geom.Point{at, at})
	d.put("S 0 J")
}

func (d *pdfDevice) text(t text) {
	font := d.regular
	if t.font.Bold {
		font = d.bold
	}
	along := geom.Direction(-t.angle).Mul(max(t.font.Size*d.scale/cmPerPoint, 0.01))
	x, y := d.place(t.baseline(paint.Left))
	d.putColour("rg BT", t.colour)
	d.put("Tm", along.X, along.Y, -along.Y, along.X, x, y)
	d.content = font.AppendShow(d.content, t.words)
	d.put("ET")
}
