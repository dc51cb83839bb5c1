// Package printing plans how a pattern lies on paper, and writes the plan as a
// PDF: the cover, and then each sheet with its trim lines and matching marks.
// The preview shows the same plan.
package printing

import (
	"cmp"
	"errors"
	"fmt"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/cover"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// longestPage is the longest side that PDF viewers accept, which is 200 inches.
const longestPage = 508

var errPageTooLong = errors.New("the pattern is longer than the limit of 508 cm for one PDF page; " +
	"tile it, as with // @paper a0")

// Job says what to print.
type Job struct {
	Title        string
	Construction bool   // the construction is printed, even though there may be pieces
	Paper        string // a choice of the paper setting; "" for the draft's own
	NoGrid       bool   // leaves out the projector's grid
}

// Plan is how a pattern lies on paper.
type Plan struct {
	// Err says why the pattern cannot be printed. If it is set, the plan has only a Summary.
	Err     error
	Drawing *drawing.Drawing // all that is printed on the tiles, as if they were taped together
	layout.Tiling

	job       Job
	result    *draft.Result
	paper     layout.Paper
	style     drawing.Style
	texts     []drawing.Text // the text of Drawing
	pageSize  geom.Point     // in portrait or landscape, as the plan has it
	trimInset float64        // from the edge of a page to its trim line
	covers    []cover.Page
}

// NewPlan arranges the drawings of a draft on the job's paper, in portrait or in
// landscape, whichever takes fewer sheets.
func NewPlan(r *draft.Result, drawings []*drawing.Drawing, job Job) *Plan {
	blank := Plan{
		job:    job,
		result: r,
		paper:  layout.PaperNamed(cmp.Or(job.Paper, r.Options.Paper)),
		style:  drawing.PrintStyle(),
	}
	if blank.paper.LargeFormat {
		drawings = append(slices.Clip(drawings), cover.Panel(blank.coverContents()))
	}
	if !blank.paper.IsTiled() {
		single := blank
		single.Err = single.arrangeOnOnePage(drawings)
		return &single
	}
	size := blank.paper.Size
	portrait, landscape := blank, blank
	portrait.Err = portrait.arrangeOnTiles(drawings, size)
	landscape.Err = landscape.arrangeOnTiles(drawings, geom.Pt(size.Y, size.X))
	if landscape.Err == nil && (portrait.Err != nil || landscape.pageCount() < portrait.pageCount()) {
		return &landscape
	}
	return &portrait
}

func (p *Plan) coverContents() cover.Contents {
	return cover.Contents{Result: p.result, Title: p.job.Title, Construction: p.job.Construction, Paper: p.paper}
}

func (p *Plan) pageCount() int { return len(p.Used) + len(p.covers) }

func (p *Plan) setDrawing(d *drawing.Drawing) {
	p.Drawing = d
	p.texts = d.Typeset(p.style, d.Bounds)
}

// arrangeOnOnePage sets the drawings out in rows, on a page that is cut to fit them.
func (p *Plan) arrangeOnOnePage(drawings []*drawing.Drawing) error {
	const (
		aspect = 1.3
		// The border lets a viewer scroll any piece to the middle of the cutting table.
		projectorBorder = 10
		projectorGap    = 4
	)
	gap := 4 * layout.Clearance
	p.trimInset = p.result.Options.Margin + layout.Clearance
	if p.paper.IsProjector() {
		p.style = drawing.ProjectorStyle()
		p.trimInset += projectorBorder
		gap = projectorGap
	}
	p.setDrawing(layout.InRows(drawings, gap, aspect))
	p.Tiling = layout.SingleTile(p.Drawing)
	p.pageSize = p.TileSize.Add(geom.Pt(2*p.trimInset, 2*p.trimInset))
	if max(p.pageSize.X, p.pageSize.Y) > longestPage {
		return errPageTooLong
	}
	return nil
}

// arrangeOnTiles packs the drawings onto pages of a size, and adds the cover.
func (p *Plan) arrangeOnTiles(drawings []*drawing.Drawing, pageSize geom.Point) error {
	p.pageSize = pageSize
	p.trimInset = p.result.Options.Margin + p.result.Options.Overlap/2
	tileSize := pageSize.Sub(geom.Pt(2*p.trimInset, 2*p.trimInset))
	packed, err := layout.Pack(drawings, tileSize)
	if err != nil {
		return err
	}
	p.setDrawing(packed)
	p.Tiling, err = layout.NewTiling(p.Drawing, p.texts, tileSize)
	if err != nil {
		return err
	}
	if !p.paper.LargeFormat {
		contents := p.coverContents()
		contents.SheetCount = p.sheetCount()
		p.covers = cover.Pages(contents, pageSize, p.Bounds().Size())
	}
	if p.pageCount() > layout.MaxPages {
		return layout.ErrTooManyPages
	}
	return nil
}

func (p *Plan) sheetCount() string {
	return source.Plural(len(p.Used), "sheet") + " of " + p.paper.Name
}

// Summary describes the plan in two lines, such as "12 sheets of A4" and "portrait, plus a cover".
func (p *Plan) Summary() (headline, detail string) {
	if p.Err != nil {
		return "Too large to print", p.Err.Error()
	}
	if !p.paper.IsTiled() {
		units := p.result.Options.Units
		return "1 page, cut to fit", fmt.Sprintf("%s by %s", units.Number(p.pageSize.X), units.Format(p.pageSize.Y))
	}
	detail = "portrait"
	if p.pageSize.X > p.pageSize.Y {
		detail = "landscape"
	}
	switch {
	case len(p.covers) == 1:
		detail += ", plus a cover"
	case len(p.covers) > 1:
		detail += ", plus " + source.Plural(len(p.covers), "cover page")
	}
	return p.sheetCount(), detail
}
