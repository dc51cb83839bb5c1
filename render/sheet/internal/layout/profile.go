package layout

import (
	"math"

	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// profile is the shape of a drawing as the packer sees it: a row of narrow
// columns, each with a top and a bottom. It includes the clearance.
type profile struct {
	index       int       // of its drawing
	top, bottom []float64 // by column, measured down from the top of the whole profile
	height      float64
}

// width returns the number of columns.
func (p profile) width() int { return len(p.top) }

func newProfile(index int, d *drawing.Drawing, columnWidth float64) profile {
	bounds := d.Bounds.Grow(Clearance)
	size := bounds.Size()
	outlines := d.Outlines
	if outlines == nil {
		outlines = []geom.Polygon{drawing.Corners(d.Bounds)}
	}
	columns := Columns{Bounds: bounds, Width: columnWidth, Count: int(math.Ceil(size.X/columnWidth - 1e-9))}
	p := profile{index: index, height: size.Y}
	for _, span := range columns.Spans(outlines, Clearance) {
		p.top = append(p.top, span.From-Clearance)
		p.bottom = append(p.bottom, span.To+Clearance)
	}
	return p
}
