// Package device has the outputs that a drawing is rendered on: the screen,
// PDF, SVG and DXF. Each implements drawing.Device.
package device

import (
	"context"
	"image/color"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/drawing"
)

// VectorFile is what a format with no pages is written from.
type VectorFile struct {
	Drawing *drawing.Drawing
	Sizes   []string
	Title   string
	Margin  float64
}

// export plays the whole drawing onto a file's device. It gives up once ctx ends.
func export(ctx context.Context, d *drawing.Drawing, onto drawing.Device, window geom.Rect, progress source.Progress) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	s := drawing.PrintStyle()
	lettering := d.Lettering(s, d.Bounds)
	d.Play(&watchedDevice{Device: onto, ctx: ctx, progress: progress, all: len(d.Strokes) + len(d.Dots) + len(lettering)}, s, window, lettering)
	return ctx.Err()
}

// watchedDevice reports the marks that it passes on, and drops them once ctx ends.
type watchedDevice struct {
	drawing.Device
	ctx       context.Context
	progress  source.Progress
	done, all int
}

func (d *watchedDevice) proceed() bool {
	const marksPerReport = 32
	if d.ctx.Err() != nil {
		return false
	}
	if d.done%marksPerReport == 0 {
		d.progress.Report("Writing the pattern", float64(d.done)/float64(d.all))
	}
	d.done++
	return true
}

func (d *watchedDevice) Line(path []geom.Point, closed bool, p drawing.Pen) {
	if d.proceed() {
		d.Device.Line(path, closed, p)
	}
}

func (d *watchedDevice) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	if d.proceed() {
		d.Device.Dot(at, radius, colour)
	}
}

func (d *watchedDevice) Text(t drawing.Text) {
	if d.proceed() {
		d.Device.Text(t)
	}
}

// layerName names the piece and the size that a mark belongs to.
func layerName(by drawing.Owner, sizes []string) string {
	if by.Size == 0 {
		return by.Piece
	}
	return strings.TrimSpace(by.Piece + " " + sizes[by.Size-1])
}

func mm(cm float64) string { return source.FormatNumber(10*cm, 3) }
