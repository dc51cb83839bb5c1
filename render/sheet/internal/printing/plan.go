// Package printing plans how a pattern lies on paper, and writes the plan as a
// PDF: the cover, and then each sheet with its trim lines and matching marks.
// The preview shows the same plan.
package printing

import (
	"errors"
	"fmt"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/cover"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
)

// longestPage is what PDF viewers accept: 200 inches.
const longestPage = 508

// Job says what to print.
type Job struct {
	Title        string
	Construction bool   // even where there are pieces
	Paper        string // a choice of the paper setting
	NoGrid       bool   // for the projector
}

// Plan is how a pattern lies on paper.
type Plan struct {
	Job
	Result    *draft.Result
	paper     layout.Paper
	style     drawing.Style
	Drawing   *drawing.Drawing
	lettering []drawing.Text
	layout.Tiling
	page   geom.Point // as it is turned
	inset  float64    // from the page's edge to the trim line
	covers []cover.Page
	Err    error // why it cannot be printed
}

// NewPlan lays figures out on the job's paper.
func NewPlan(r *draft.Result, figures []*drawing.Drawing, job Job) *Plan {
	options := r.Options
	if job.Paper == "" {
		job.Paper = options.Paper
	}
	base := Plan{Job: job, Result: r, paper: layout.PaperNamed(job.Paper), style: drawing.PrintStyle(), inset: options.Margin + options.Overlap/2}
	if base.paper.Large {
		figures = append(figures, cover.NewPanel(base.coverContents()))
	}
	if !base.paper.IsTiled() {
		return base.onOnePage(figures)
	}
	upright := base.tiled(figures, base.paper.Size)
	turned := base.tiled(figures, geom.Pt(base.paper.Size.Y, base.paper.Size.X))
	if turned.Err == nil && (upright.Err != nil || turned.sheets() < upright.sheets()) {
		return turned
	}
	return upright
}

func (p *Plan) coverContents() cover.Contents {
	return cover.Contents{Result: p.Result, Title: p.Title, Construction: p.Construction, Paper: p.paper}
}

func (p *Plan) sheets() int { return len(p.Used) + len(p.covers) }

func (p *Plan) lay(figures []*drawing.Drawing, places []geom.Point) {
	p.Drawing = layout.Composed(figures, places)
	p.lettering = p.Drawing.Lettering(p.style, p.Drawing.Bounds)
}

func (p Plan) onOnePage(figures []*drawing.Drawing) *Plan {
	gap := 4 * layout.Clearance
	if p.inset = p.Result.Options.Margin + layout.Clearance; p.paper.IsProjector() {
		// The border lets a viewer scroll any piece to the middle of the table.
		p.style, p.inset, gap = drawing.ProjectorStyle(), p.inset+10, 4
	}
	p.lay(figures, layout.Shelved(figures, gap, 1.3))
	p.Tiling = layout.Tiling{Step: p.Drawing.Bounds.Max, Used: map[layout.Tile]bool{{}: true}}
	if p.page = p.Step.Add(geom.Pt(2*p.inset, 2*p.inset)); max(p.page.X, p.page.Y) > longestPage {
		p.Err = errors.New("the pattern is longer than the limit of 508 cm for one PDF page; tile it, as with // @paper a0")
	}
	return &p
}

func (p Plan) tiled(figures []*drawing.Drawing, page geom.Point) *Plan {
	p.page, p.Step = page, page.Sub(geom.Pt(2*p.inset, 2*p.inset))
	spanned := 0.0
	for _, figure := range figures {
		size := figure.Bounds.Size()
		if spanned += (size.X/p.Step.X + 1) * (size.Y/p.Step.Y + 1); max(size.X/p.Step.X, size.Y/p.Step.Y) > layout.MaxPages {
			p.Err = layout.ErrTooManyPages
			return &p
		}
	}
	if len(figures) <= layout.MostPacked && spanned <= 2*layout.MaxPages {
		p.lay(figures, layout.Packed(figures, p.Step))
	} else {
		p.lay(figures, drawing.Moved(layout.Shelved(figures, 2*layout.Clearance, 1), geom.Pt(layout.Clearance, layout.Clearance).Add))
	}
	if p.Tiling, p.Err = layout.NewTiling(p.Drawing, p.lettering, p.Step); p.Err == nil && !p.paper.Large {
		contents := p.coverContents()
		contents.SheetCount, _ = p.Summary()
		p.covers = cover.NewPages(contents, p.page, p.Bounds().Size())
	}
	if p.Err == nil && p.sheets() > layout.MaxPages {
		p.Err = layout.ErrTooManyPages
	}
	return &p
}

// Summary counts the sheets: "12 sheets of A4", and "portrait, plus a cover".
func (p *Plan) Summary() (count, detail string) {
	units, orientation := p.Result.Options.Units, "portrait"
	if p.page.X > p.page.Y {
		orientation = "landscape"
	}
	switch {
	case p.Err != nil:
		return "Too large to print", p.Err.Error()
	case !p.paper.IsTiled():
		return "1 page, cut to fit", fmt.Sprintf("%s by %s", units.Number(p.page.X), units.Format(p.page.Y))
	case len(p.covers) == 1:
		orientation += ", plus a cover"
	case len(p.covers) > 1:
		orientation += ", plus " + source.Plural(len(p.covers), "cover page")
	}
	return source.Plural(len(p.Used), "sheet") + " of " + p.paper.Name, orientation
}
