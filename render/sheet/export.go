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
	Construction bool   // asks for the construction, even if there are pieces
	Paper        string // a choice of the paper setting
	NoGrid       bool   // leaves out the projector's grid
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

// usesConstruction reports whether a job gets the construction, as it does if there are no pieces.
func (p *Pattern) usesConstruction(job Job) bool { return job.Construction || len(p.pieces()) == 0 }

func (p *Pattern) newPlan(job Job) *printing.Plan {
	if p.usesConstruction(job) {
		return printing.NewPlan(p.Result, []*drawing.Drawing{p.construction()}, printing.Job(job))
	}
	return printing.NewPlan(p.Result, p.pieces(), printing.Job(job))
}

// vectorFile sets the pieces side by side. A construction keeps the draft's own coordinates.
func (p *Pattern) vectorFile(job Job) device.VectorFile {
	const gap, aspect = 2, 1.3
	file := device.VectorFile{
		SizeNames: artwork.SizeNames(p.Sizes),
		Title:     job.Title,
		Margin:    p.Options.Margin + layout.Clearance,
	}
	if p.usesConstruction(job) {
		file.Drawing = p.construction()
	} else {
		file.Drawing = layout.InRows(p.pieces(), gap, aspect)
	}
	return file
}
