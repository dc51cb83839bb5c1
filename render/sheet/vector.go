package sheet

import (
	"context"
	"image/color"
	"strings"

	"weft/engine/geom"
	"weft/engine/source"
)

// vectorFile is what a format with no pages is written from.
type vectorFile struct {
	drawing *drawing
	sizes   []string
	title   string
	margin  float64
}

// export plays the whole drawing onto a file's device. It gives up once ctx ends.
func export(ctx context.Context, d *drawing, onto device, window geom.Rect, progress source.Progress) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	s := printStyle()
	lettering := d.lettering(s, d.bounds)
	d.play(&watchedDevice{device: onto, ctx: ctx, progress: progress, all: len(d.strokes) + len(d.dots) + len(lettering)}, s, window, lettering)
	return ctx.Err()
}

// watchedDevice reports the marks that it passes on, and drops them once ctx ends.
type watchedDevice struct {
	device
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

func (d *watchedDevice) line(path []geom.Point, closed bool, p pen) {
	if d.proceed() {
		d.device.line(path, closed, p)
	}
}

func (d *watchedDevice) dot(at geom.Point, radius float64, colour color.NRGBA) {
	if d.proceed() {
		d.device.dot(at, radius, colour)
	}
}

func (d *watchedDevice) text(t text) {
	if d.proceed() {
		d.device.text(t)
	}
}

// layerName names the piece and the size that a mark belongs to.
func layerName(by owner, sizes []string) string {
	if by.size == 0 {
		return by.piece
	}
	return strings.TrimSpace(by.piece + " " + sizes[by.size-1])
}

func mm(cm float64) string { return source.FormatNumber(10*cm, 3) }
