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

// printer writes a plan's pages.
type printer struct {
	*Plan
	*device.PDF
}

// WritePDF writes the pattern at true scale.
func (plan *Plan) WritePDF(ctx context.Context, w io.Writer, progress source.Progress) error {
	p := plan.Result
	if plan.Err != nil {
		return plan.Err
	}
	file, err := device.NewPDF(plan.page, plan.Title)
	if err != nil {
		return err
	}
	out := printer{Plan: plan, PDF: file}
	if len(p.Sizes) > 1 {
		for i := range p.Sizes {
			out.AddSizeLayer(artwork.SizesText(p.Sizes[i : i+1]))
		}
	}
	for _, coverPage := range plan.covers {
		out.NewPage(p.Options.Margin, func() { out.printCover(coverPage) })
	}
	for i, t := range plan.Tiles() {
		if err := ctx.Err(); err != nil {
			return err
		}
		progress.Report("Writing pages", float64(i)/float64(len(plan.Used)))
		out.NewPage(p.Options.Margin, func() { out.printTile(t, i) })
	}
	return out.Finish(w)
}

func (p printer) printCover(coverPage cover.Page) {
	margin := geom.Pt(p.Result.Options.Margin, p.Result.Options.Margin)
	window := geom.Rect{Max: p.page}
	p.View(window, margin, 1)
	coverPage.Play(p, p.style, window, coverPage.Lettering(p.style, window))
	if coverPage.MapArea == (geom.Rect{}) {
		return
	}
	whole := p.Bounds()
	scale := coverPage.MapArea.Size().X / whole.Size().X
	p.Enter(drawing.Owner{})
	p.View(whole, margin.Add(coverPage.MapArea.Min), scale)
	small := p.style
	small.Point, small.OnScreen = 0.45*drawing.CmPerPoint/scale, true
	for _, t := range p.Tiles() {
		p.FillPolygon(drawing.Corners(p.Frame(t)), paint.Hex(0xf1f2f4))
	}
	p.DrawFrames(p, small)
	p.DrawMiniature(p, small)
}

func (p printer) printTile(t layout.Tile, index int) {
	frame := p.Frame(t)
	window := frame.Grow(p.inset)
	p.View(window, geom.Point{}, 1)
	switch {
	case p.paper.IsProjector() && !p.NoGrid:
		p.printGrid(window)
	case p.paper.IsTiled():
		p.printJoins(t)
		p.printStamp(t, index)
	}
	p.Drawing.Play(p, p.style, window.Grow(-p.Result.Options.Margin), p.lettering)
}

// printGrid draws squares as large as the test square, on a layer of their own, to calibrate a projector by.
func (p printer) printGrid(window geom.Rect) {
	units, pitch := p.Result.Options.Units, 10.0
	if units == measure.Inch {
		pitch = 4 * float64(units)
	}
	p.BeginLayer("Grid")
	thin := p.style.Scaled(paint.Hex(0xa9c7f5), 0.5)
	for x := math.Ceil(window.Min.X/pitch) * pitch; x < window.Max.X; x += pitch {
		p.Line([]geom.Point{{X: x, Y: window.Min.Y}, {X: x, Y: window.Max.Y}}, false, thin)
	}
	for y := math.Ceil(window.Min.Y/pitch) * pitch; y < window.Max.Y; y += pitch {
		p.Line([]geom.Point{{X: window.Min.X, Y: y}, {X: window.Max.X, Y: y}}, false, thin)
	}
	p.note("Grid: "+units.Format(pitch), geom.Pt(0.6, -pitch/2), 1.4, paint.Left, 0)
	p.EndLayer()
}
