// Package device has the outputs that a drawing is rendered on: the screen,
// PDF, SVG and DXF. Each implements drawing.Device.
package device

import (
	"context"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/drawing"
)

// VectorFile is the content of a file in a format that has no pages, such as SVG or DXF.
type VectorFile struct {
	Drawing   *drawing.Drawing
	SizeNames []string // of the nested sizes
	Title     string
	Margin    float64 // round the drawing, in the formats that have an edge
}

// render draws the whole drawing on a device, and reports its progress. It gives up once ctx ends.
func (f VectorFile) render(ctx context.Context, out drawing.Device, window geom.Rect, progress source.Progress) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	d, style := f.Drawing, drawing.PrintStyle()
	texts := d.Typeset(style, d.Bounds)
	counted := &progressDevice{
		Device:   out,
		ctx:      ctx,
		progress: progress,
		total:    len(d.Strokes) + len(d.Dots) + len(texts),
	}
	d.Render(counted, style, window)
	drawing.RenderText(counted, style, window, texts)
	return ctx.Err()
}

// layerName names the piece and the size that a mark belongs to. It is "" if it belongs to neither.
func layerName(owner drawing.Owner, sizeNames []string) string {
	if owner.Size == 0 {
		return owner.Piece
	}
	return strings.TrimSpace(owner.Piece + " " + sizeNames[owner.Size-1])
}

// mm writes a length as a number of millimetres.
func mm(cm float64) string { return source.FormatNumber(10*cm, 3) }
