package sheet

import (
	"context"
	"io"
	"math"

	"weft/engine/geom"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/paint"
)

// printer writes a plan's pages.
type printer struct {
	*plan
	*pdfDevice
}

// WritePDF writes the pattern at true scale.
func (plan *plan) WritePDF(ctx context.Context, w io.Writer, progress source.Progress) error {
	p := plan.result
	if plan.err != nil {
		return plan.err
	}
	file, err := newPDFDevice(plan.page, plan.Title)
	if err != nil {
		return err
	}
	out := printer{plan, file}
	if len(p.Sizes) > 1 {
		for i := range p.Sizes {
			out.addSizeLayer(sizesText(p.Sizes[i : i+1]))
		}
	}
	for _, cover := range plan.covers {
		out.newPage(p.Options.Margin, func() { out.printCover(cover) })
	}
	for i, t := range plan.tiles() {
		if err := ctx.Err(); err != nil {
			return err
		}
		progress.Report("Writing pages", float64(i)/float64(len(plan.used)))
		out.newPage(p.Options.Margin, func() { out.printTile(t, i) })
	}
	return out.finish(w)
}

func (p printer) printCover(cover coverPage) {
	margin := geom.Pt(p.result.Options.Margin, p.result.Options.Margin)
	window := geom.Rect{Max: p.page}
	p.view(window, margin, 1)
	cover.play(p, p.style, window, cover.lettering(p.style, window))
	if cover.mapArea == (geom.Rect{}) {
		return
	}
	whole := p.bounds()
	scale := cover.mapArea.Size().X / whole.Size().X
	p.enter(owner{})
	p.view(whole, margin.Add(cover.mapArea.Min), scale)
	small := p.style
	small.point, small.onScreen = 0.45*cmPerPoint/scale, true
	for _, t := range p.tiles() {
		p.fill(corners(p.frame(t)), paint.Hex(0xf1f2f4))
	}
	p.drawFrames(p, small)
	p.drawMiniature(p, small)
}

func (p printer) printTile(t tile, index int) {
	frame := p.frame(t)
	window := frame.Grow(p.inset)
	p.view(window, geom.Point{}, 1)
	switch {
	case p.paper.isProjector() && !p.NoGrid:
		p.printGrid(window)
	case p.paper.isTiled():
		p.printJoins(t)
		p.printStamp(t, index)
	}
	p.drawing.play(p, p.style, window.Grow(-p.result.Options.Margin), p.lettering)
}

// printGrid draws squares as large as the test square, on a layer of their own, to calibrate a projector by.
func (p printer) printGrid(window geom.Rect) {
	units, pitch := p.result.Options.Units, 10.0
	if units == measure.Inch {
		pitch = 4 * float64(units)
	}
	p.beginLayer("Grid")
	thin := p.style.scaled(paint.Hex(0xa9c7f5), 0.5)
	for x := math.Ceil(window.Min.X/pitch) * pitch; x < window.Max.X; x += pitch {
		p.line([]geom.Point{{X: x, Y: window.Min.Y}, {X: x, Y: window.Max.Y}}, false, thin)
	}
	for y := math.Ceil(window.Min.Y/pitch) * pitch; y < window.Max.Y; y += pitch {
		p.line([]geom.Point{{X: window.Min.X, Y: y}, {X: window.Max.X, Y: y}}, false, thin)
	}
	p.note("Grid: "+units.Format(pitch), geom.Pt(0.6, -pitch/2), 1.4, paint.Left, 0)
	p.endLayer()
}
