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

// The operators of a PDF content stream that are used here.
const (
	opSaveState      = "q"
	opRestoreState   = "Q"
	opRoundJoins     = "1 j"
	opRoundCaps      = "1 J"
	opButtCaps       = "0 J"
	opLineWidth      = "w"
	opDashPattern    = "d"
	opStrokeColour   = "RG"
	opFillColour     = "rg"
	opMoveTo         = "m"
	opLineTo         = "l"
	opStroke         = "S"
	opCloseAndStroke = "s"
	opFill           = "f"
	opCloseAndClip   = "h W n"
	opBeginText      = "BT"
	opTextMatrix     = "Tm"
	opEndText        = "ET"
	opEndLayer       = "EMC"
)

// PDF renders drawings on the pages of a PDF, which all have one size.
type PDF struct {
	document      *pdf.Document
	regular, bold *pdf.Font
	pageSize      geom.Point

	// A point p of the drawing goes to origin + p*scale on the page.
	origin geom.Point
	scale  float64
	window geom.Rect // the part of the drawing that is on the page

	sizeLayers []string // for each nested size, the operator that starts its layer
	openSize   int      // the size whose layer is open, numbered as in drawing.Owner
	content    []byte   // the content stream of the page being drawn
}

// NewPDF starts a document. The page size is in centimetres.
func NewPDF(pageSize geom.Point, title string) (*PDF, error) {
	document := pdf.New(title, pageSize.X/drawing.CmPerPoint, pageSize.Y/drawing.CmPerPoint)
	regular, errRegular := document.AddFont(assets.RegularFont)
	bold, errBold := document.AddFont(assets.BoldFont)
	if err := errors.Join(errRegular, errBold); err != nil {
		return nil, err
	}
	return &PDF{document: document, regular: regular, bold: bold, pageSize: pageSize}, nil
}

// AddSizeLayer adds the layer for the next nested size. Each size needs one before its marks are drawn.
func (d *PDF) AddSizeLayer(name string) {
	d.sizeLayers = append(d.sizeLayers, d.document.AddLayer(name))
}

// AddLayer puts what draw draws on a new layer, which a viewer can hide.
func (d *PDF) AddLayer(name string, draw func()) {
	d.emit(d.document.AddLayer(name))
	draw()
	d.emit(opEndLayer)
}

// AddPage adds a page with what draw draws. Nothing shows within margin of its edge.
func (d *PDF) AddPage(margin float64, draw func()) {
	d.content = d.content[:0]
	d.SetView(geom.Rect{}, geom.Point{}, 1)
	d.emit(opSaveState + " " + opRoundJoins)
	d.emitPath(drawing.Corners(geom.Rect{Max: d.pageSize}.Grow(-margin)))
	d.emit(opCloseAndClip)
	draw()
	d.SetOwner(drawing.Owner{}) // closes any open layer
	d.emit(opRestoreState)
	d.document.AddPage(d.content)
}

// Finish writes the document. Nothing may be added afterwards.
func (d *PDF) Finish(w io.Writer) error { return d.document.Finish(w) }

// SetView shows a window of the drawing at a scale, with its top left corner at a position on the page.
func (d *PDF) SetView(window geom.Rect, position geom.Point, scale float64) {
	d.origin = position.Sub(window.Min.Mul(scale))
	d.scale = scale
	d.window = window
}

// SetOwner implements drawing.Device. Each nested size is a layer.
func (d *PDF) SetOwner(owner drawing.Owner) {
	if owner.Size == d.openSize {
		return
	}
	if d.openSize > 0 {
		d.emit(opEndLayer)
	}
	d.openSize = owner.Size
	if owner.Size > 0 {
		d.emit(d.sizeLayers[owner.Size-1])
	}
}

// Polyline implements drawing.Device.
func (d *PDF) Polyline(path []geom.Point, pen drawing.Pen) { d.stroke(run{points: path}, pen) }

// Polygon implements drawing.Device.
func (d *PDF) Polygon(path []geom.Point, pen drawing.Pen) {
	d.stroke(run{points: path, closed: true}, pen)
}

func (d *PDF) stroke(whole run, pen drawing.Pen) {
	const border = 1 // centimetres on the page, which keeps the cut ends of lines out of sight
	whole.clip(d.window.Grow(border/d.scale), pen, func(visible run) {
		d.emitPen(pen, visible.dashPhase)
		d.emitPath(visible.points)
		if visible.closed {
			d.emit(opCloseAndStroke)
		} else {
			d.emit(opStroke)
		}
	})
}

// Dot implements drawing.Device. A dot is a line of no length with round caps.
func (d *PDF) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	d.emitPen(drawing.Pen{Colour: colour, Width: 2 * radius}, 0)
	d.emit(opRoundCaps)
	d.emitPath([]geom.Point{at, at})
	d.emit(opStroke + " " + opButtCaps)
}

// Text implements drawing.Device.
func (d *PDF) Text(t drawing.Text) {
	const smallestFont = 0.01 // in points; a smaller size could round to a singular matrix
	font := d.regular
	if t.Font.Bold {
		font = d.bold
	}
	xAxis := geom.Direction(-t.Angle).Mul(max(t.Font.Size*d.scale/drawing.CmPerPoint, smallestFont))
	x, y := d.toPage(t.Baseline(paint.Left))
	d.emitColour(opFillColour+" "+opBeginText, t.Colour)
	d.emit(opTextMatrix, xAxis.X, xAxis.Y, -xAxis.Y, xAxis.X, x, y)
	d.content = font.AppendShow(d.content, t.Words)
	d.emit(opEndText)
}

// FillPolygon fills the inside of an outline with an opaque colour.
func (d *PDF) FillPolygon(outline []geom.Point, colour color.NRGBA) {
	d.emitColour(opFillColour, colour)
	d.emitPath(outline)
	d.emit(opFill)
}

// toPage returns a point of the drawing in PDF's coordinates, which are in points with y running up.
func (d *PDF) toPage(p geom.Point) (x, y float64) {
	p = d.origin.Add(p.Mul(d.scale))
	return p.X / drawing.CmPerPoint, (d.pageSize.Y - p.Y) / drawing.CmPerPoint
}

// emit writes one line of the content stream: the operands, to three decimals, and then the operator.
func (d *PDF) emit(operator string, operands ...float64) {
	for _, n := range operands {
		d.content = append(strconv.AppendFloat(d.content, math.Round(n*1000)/1000, 'f', -1, 64), ' ')
	}
	d.content = append(append(d.content, operator...), '\n')
}

func (d *PDF) emitPath(path []geom.Point) {
	operator := opMoveTo
	for _, p := range path {
		x, y := d.toPage(p)
		d.emit(operator, x, y)
		operator = opLineTo
	}
}

func (d *PDF) emitColour(operator string, c color.NRGBA) {
	d.emit(operator, float64(c.R)/255, float64(c.G)/255, float64(c.B)/255)
}

func (d *PDF) emitPen(pen drawing.Pen, dashPhase float64) {
	pointsPerCm := d.scale / drawing.CmPerPoint
	d.emitColour(opStrokeColour, pen.Colour)
	// The dash pattern's operands are an array in brackets, and the phase.
	d.emit(opLineWidth+" [", pen.Width*pointsPerCm)
	for _, dash := range pen.Dashes {
		d.emit("", dash*pointsPerCm)
	}
	d.emit("]")
	d.emit(opDashPattern, dashPhase*pointsPerCm)
}
