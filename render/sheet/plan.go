package sheet

import (
	"errors"
	"fmt"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
)

// longestPage is what PDF viewers accept: 200 inches.
const longestPage = 508

// job says what to print.
type job struct {
	Title        string
	Construction bool   // even where there are pieces
	Paper        string // a choice of the paper setting
	NoGrid       bool   // for the projector
}

// plan is how a pattern lies on paper.
type plan struct {
	job
	result    *draft.Result
	paper     paper
	style     style
	drawing   *drawing
	lettering []text
	tiling
	page   geom.Point // as it is turned
	inset  float64    // from the page's edge to the trim line
	covers []coverPage
	err    error // why it cannot be printed
}

// newPlan lays figures out on the job's paper.
func newPlan(r *draft.Result, figures []*drawing, job job) *plan {
	options := r.Options
	if job.Paper == "" {
		job.Paper = options.Paper
	}
	base := plan{job: job, result: r, paper: paperNamed(job.Paper), style: printStyle(), inset: options.Margin + options.Overlap/2}
	if base.paper.large {
		figures = append(figures, coverPanel(base.coverContents()))
	}
	if !base.paper.isTiled() {
		return base.onOnePage(figures)
	}
	upright := base.tiled(figures, base.paper.size)
	turned := base.tiled(figures, geom.Pt(base.paper.size.Y, base.paper.size.X))
	if turned.err == nil && (upright.err != nil || turned.sheets() < upright.sheets()) {
		return turned
	}
	return upright
}

func (p *plan) coverContents() contents {
	return contents{result: p.result, Title: p.Title, Construction: p.Construction, paper: p.paper}
}

func (p *plan) sheets() int { return len(p.used) + len(p.covers) }

func (p *plan) lay(figures []*drawing, places []geom.Point) {
	p.drawing = composed(figures, places)
	p.lettering = p.drawing.lettering(p.style, p.drawing.bounds)
}

func (p plan) onOnePage(figures []*drawing) *plan {
	gap := 4 * clearance
	if p.inset = p.result.Options.Margin + clearance; p.paper.isProjector() {
		// The border lets a viewer scroll any piece to the middle of the table.
		p.style, p.inset, gap = projectorStyle(), p.inset+10, 4
	}
	p.lay(figures, shelved(figures, gap, 1.3))
	p.tiling = tiling{p.drawing.bounds.Max, map[tile]bool{{}: true}}
	if p.page = p.step.Add(geom.Pt(2*p.inset, 2*p.inset)); max(p.page.X, p.page.Y) > longestPage {
		p.err = errors.New("the pattern is longer than the limit of 508 cm for one PDF page; tile it, as with // @paper a0")
	}
	return &p
}

func (p plan) tiled(figures []*drawing, page geom.Point) *plan {
	p.page, p.step = page, page.Sub(geom.Pt(2*p.inset, 2*p.inset))
	spanned := 0.0
	for _, figure := range figures {
		size := figure.bounds.Size()
		if spanned += (size.X/p.step.X + 1) * (size.Y/p.step.Y + 1); max(size.X/p.step.X, size.Y/p.step.Y) > maxPages {
			p.err = errTooManyPages
			return &p
		}
	}
	if len(figures) <= mostPacked && spanned <= 2*maxPages {
		p.lay(figures, packed(figures, p.step))
	} else {
		p.lay(figures, moved(shelved(figures, 2*clearance, 1), geom.Pt(clearance, clearance).Add))
	}
	if p.tiling, p.err = newTiling(p.drawing, p.lettering, p.step); p.err == nil && !p.paper.large {
		contents := p.coverContents()
		contents.sheetCount, _ = p.summary()
		p.covers = coverPages(contents, p.page, p.bounds().Size())
	}
	if p.err == nil && p.sheets() > maxPages {
		p.err = errTooManyPages
	}
	return &p
}

// summary counts the sheets: "12 sheets of A4", and "portrait, plus a cover".
func (p *plan) summary() (count, detail string) {
	units, orientation := p.result.Options.Units, "portrait"
	if p.page.X > p.page.Y {
		orientation = "landscape"
	}
	switch {
	case p.err != nil:
		return "Too large to print", p.err.Error()
	case !p.paper.isTiled():
		return "1 page, cut to fit", fmt.Sprintf("%s by %s", units.Number(p.page.X), units.Format(p.page.Y))
	case len(p.covers) == 1:
		orientation += ", plus a cover"
	case len(p.covers) > 1:
		orientation += ", plus " + source.Plural(len(p.covers), "cover page")
	}
	return source.Plural(len(p.used), "sheet") + " of " + p.paper.name, orientation
}
