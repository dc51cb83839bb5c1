package device

import (
	"context"
	"image/color"

	"weft/engine/geom"
	"weft/engine/source"
	"weft/render/sheet/internal/drawing"
)

// progressDevice passes marks on to another device, and reports how many are
// done. Once ctx ends it drops them, so that a cancelled export is soon over.
type progressDevice struct {
	drawing.Device
	ctx         context.Context
	progress    source.Progress
	done, total int
}

// draw runs drawMark and counts it, unless the export is cancelled.
func (d *progressDevice) draw(drawMark func()) {
	const marksPerReport = 32
	if d.ctx.Err() != nil {
		return
	}
	if d.done%marksPerReport == 0 {
		d.progress.Report("Writing the pattern", float64(d.done)/float64(d.total))
	}
	d.done++
	drawMark()
}

func (d *progressDevice) Polyline(path []geom.Point, pen drawing.Pen) {
	d.draw(func() { d.Device.Polyline(path, pen) })
}

func (d *progressDevice) Polygon(path []geom.Point, pen drawing.Pen) {
	d.draw(func() { d.Device.Polygon(path, pen) })
}

func (d *progressDevice) Dot(at geom.Point, radius float64, colour color.NRGBA) {
	d.draw(func() { d.Device.Dot(at, radius, colour) })
}

func (d *progressDevice) Text(t drawing.Text) {
	d.draw(func() { d.Device.Text(t) })
}
