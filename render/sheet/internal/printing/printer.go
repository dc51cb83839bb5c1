package printing

import (
	"context"
	"io"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/cover"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// The colours of what is printed besides the pattern.
var (
	sheetMarkColour = paint.Hex(0x8a8f98)
	diamondColour   = paint.Hex(0x7fb2ff)
	gridColour      = paint.Hex(0xa9c7f5)
	mapPaperColour  = paint.Hex(0xf1f2f4)
)

// printer draws the pages of a plan.
type printer struct {
	*Plan
	out *device.PDF
}

// WritePDF writes the cover and the tiles at true scale, with a layer for each nested size.
func (p *Plan) WritePDF(ctx context.Context, w io.Writer, progress source.Progress) error {
	if p.Err != nil {
		return p.Err
	}
	out, err := device.NewPDF(p.pageSize, p.job.Title)
	if err != nil {
		return err
	}
	if sizes := p.result.Sizes; len(sizes) > 1 {
		for i := range sizes {
			out.AddSizeLayer(artwork.SizesText(sizes[i : i+1]))
		}
	}
	pages := printer{Plan: p, out: out}
	margin := p.result.Options.Margin
	for _, page := range p.covers {
		out.AddPage(margin, func() { pages.printCover(page) })
	}
	for i, tile := range p.Tiles() {
		if err := ctx.Err(); err != nil {
			return err
		}
		progress.Report("Writing pages", float64(i)/float64(len(p.Used)))
		out.AddPage(margin, func() { pages.printTile(tile, i+1) })
	}
	return out.Finish(w)
}

func (p printer) printCover(page cover.Page) {
	origin := geom.Pt(p.result.Options.Margin, p.result.Options.Margin)
	window := geom.Rect{Max: p.pageSize}
	p.out.SetView(window, origin, 1)
	page.Render(p.out, p.style, window)
	drawing.RenderText(p.out, p.style, window, page.Typeset(p.style, window))
	if page.MapArea != (geom.Rect{}) {
		p.printMap(origin.Add(page.MapArea.Min), page.MapArea.Size().X)
	}
}

// printMap prints the assembly map at a width, with its top left corner at a position on the page.
func (p printer) printMap(position geom.Point, width float64) {
	const lineScale = 0.45 // of the lines and text on the map, against those on the tiles
	bounds := p.Bounds()
	scale := width / bounds.Size().X
	style := p.style
	style.Point = lineScale * drawing.CmPerPoint / scale
	style.KeepLegible = true

	p.out.SetOwner(drawing.Owner{}) // the frames are on no size's layer
	p.out.SetView(bounds, position, scale)
	for _, tile := range p.Tiles() {
		p.out.FillPolygon(drawing.Corners(p.Frame(tile)), mapPaperColour)
	}
	p.DrawMap(p.out, style)
}

func (p printer) printTile(tile layout.Tile, sheetNumber int) {
	page := p.Frame(tile).Grow(p.trimInset)
	p.out.SetView(page, geom.Point{}, 1)
	switch {
	case p.paper.IsProjector() && !p.job.NoGrid:
		p.out.AddLayer("Grid", func() { p.printGrid(page) })
	case p.paper.IsTiled():
		p.printTrimLines(tile)
		p.printSheetLabel(tile, sheetNumber)
	}
	printable := page.Grow(-p.result.Options.Margin)
	p.Drawing.Render(p.out, p.style, printable)
	drawing.RenderText(p.out, p.style, printable, p.texts)
}

// printGrid draws squares as large as the test square, to calibrate a projector by.
func (p printer) printGrid(page geom.Rect) {
	units := p.result.Options.Units
	spacing := 10.0
	if units == measure.Inch {
		spacing = 4 * float64(units)
	}
	pen := p.style.NewPen(gridColour, 0.5)
	for x := math.Ceil(page.Min.X/spacing) * spacing; x < page.Max.X; x += spacing {
		p.printLine(geom.Pt(x, page.Min.Y), geom.Pt(x, page.Max.Y), pen)
	}
	for y := math.Ceil(page.Min.Y/spacing) * spacing; y < page.Max.Y; y += spacing {
		p.printLine(geom.Pt(page.Min.X, y), geom.Pt(page.Max.X, y), pen)
	}
	p.printNote("Grid: "+units.Format(spacing), geom.Pt(0.6, -spacing/2), paint.Font{Size: 1.4})
}

func (p printer) printLine(from, to geom.Point, pen drawing.Pen) {
	p.out.Polyline([]geom.Point{from, to}, pen)
}

// printNote prints level, grey text that starts at a point.
func (p printer) printNote(words string, at geom.Point, font paint.Font) {
	p.out.Text(drawing.Text{Words: words, At: at, Font: font, Colour: sheetMarkColour})
}
