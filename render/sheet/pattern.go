// Package sheet draws a draft on the screen, and exports it as PDF, SVG and
// DXF. All four are rendered from the same drawings, so that they cannot
// disagree.
//
// It is the front for the packages in its internal folder. Each imports only
// those above it in this list:
//
//   - drawing is the display list, and the interface of an output.
//   - room finds clear space for labels.
//   - artwork turns a draft into drawings.
//   - layout arranges drawings, and cuts them into tiles.
//   - cloth lays the pieces out on folded cloth.
//   - device has the outputs.
//   - cover lays out the printed cover.
//   - printing plans the sheets, and writes them as a PDF.
//   - preview draws what only the screen shows.
package sheet

import (
	"context"
	"slices"
	"sync"

	"weft/engine/draft"
	"weft/engine/source"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/cloth"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
	"weft/render/sheet/internal/printing"
)

// Pattern is an evaluated draft with its drawings, each made when it is first
// needed. Any goroutine may use it.
type Pattern struct {
	*draft.Result
	// Diagnostics are the result's own, and warnings of pieces that do not fit the cloth.
	Diagnostics source.Diagnostics

	construction func() *drawing.Drawing
	pieces       func() []artwork.Figure
	piecesInRows func() *drawing.Drawing // for the Pieces view
	pages        *lazy[printing.Plan]    // on the draft's own paper
	cloth        *lazy[cutting]
}

// NewPattern wraps a result.
func NewPattern(r *draft.Result) *Pattern {
	const gap, aspect = 4, 1.45
	p := &Pattern{Result: r, Diagnostics: slices.Concat(r.Diagnostics, cloth.Warnings(r))}
	p.construction = sync.OnceValue(func() *drawing.Drawing { return artwork.Construction(r) })
	p.pieces = sync.OnceValue(func() []artwork.Figure { return artwork.Pieces(r) })
	// Rows keep the script's order. Tightly packed pieces would jump about as the user types.
	p.piecesInRows = sync.OnceValue(func() *drawing.Drawing {
		return layout.InRows(artwork.Labelled(p.pieces()), gap, aspect)
	})
	p.pages = newLazy(func(ctx context.Context) *printing.Plan { return p.layOutPages(ctx, Job{}) })
	p.cloth = newLazy(p.layOutCloth)
	return p
}

// Steps returns, in order, the lines of script that draw something in the construction.
func (p *Pattern) Steps() []source.Span {
	d := p.Main
	var steps []source.Span
	for _, point := range d.Points[1:] {
		steps = append(steps, point.Span)
	}
	for _, line := range d.Lines {
		steps = append(steps, line.Span)
	}
	for _, guide := range d.ExtLines {
		steps = append(steps, guide.Span)
	}
	for _, curve := range d.Curves {
		steps = append(steps, curve.Span)
	}
	for _, piece := range d.Pieces {
		steps = append(steps, piece.Span)
		for _, dart := range piece.Darts {
			steps = append(steps, dart.Span)
		}
		for _, mark := range piece.Marks {
			steps = append(steps, mark.Span)
		}
	}
	slices.SortFunc(steps, func(a, b source.Span) int { return a.Start - b.Start })
	return slices.Compact(steps)
}
