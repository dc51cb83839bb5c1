package sheet

import (
	"context"
	"io"

	"weft/engine/source"
	"weft/render/sheet/internal/artwork"
	"weft/render/sheet/internal/device"
	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/layout"
	"weft/render/sheet/internal/printing"
)

// Job says what to print or export. The zero Job is the pieces, on the document's own paper.
type Job struct {
	Title        string
	Construction bool   // even where there are pieces
	Paper        string // a choice of the paper setting
	NoGrid       bool   // for the projector
}

// laidOut returns the figures of a job side by side, for the formats that have no pages.
func (p *Pattern) laidOut(job Job) *drawing.Drawing {
	figures := p.figures(job)
	if len(figures) == 1 && len(figures[0].Dots) > 0 {
		return figures[0] // a construction keeps the draft's own coordinates
	}
	return layout.Composed(figures, layout.Shelved(figures, 8*layout.Clearance, 1.3))
}

func (p *Pattern) newPlan(j Job) *printing.Plan {
	return printing.NewPlan(p.Result, p.figures(j), printing.Job(j))
}

// WritePDF writes the pattern at true scale.
func (p *Pattern) WritePDF(ctx context.Context, w io.Writer, job Job, progress source.Progress) error {
	return p.newPlan(job).WritePDF(ctx, w, progress)
}

// WriteSVG writes the pattern at true scale, in millimetres.
func (p *Pattern) WriteSVG(ctx context.Context, w io.Writer, job Job, progress source.Progress) error {
	return device.WriteSVG(ctx, w, p.vectorFile(job), progress)
}

// WriteDXF writes the pattern at true scale, with each piece of each size on a layer of its own.
func (p *Pattern) WriteDXF(ctx context.Context, w io.Writer, job Job, progress source.Progress) error {
	return device.WriteDXF(ctx, w, p.vectorFile(job), progress)
}

func (p *Pattern) vectorFile(job Job) device.VectorFile {
	return device.VectorFile{Drawing: p.laidOut(job), Sizes: artwork.SizeNames(p.Sizes), Title: job.Title, Margin: p.Options.Margin + layout.Clearance}
}
