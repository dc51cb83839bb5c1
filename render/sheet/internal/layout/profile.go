package layout

import (
	"math"
	"slices"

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
	columns := int(math.Ceil(size.X/columnWidth - 1e-9))
	p := profile{
		index:  index,
		top:    slices.Repeat([]float64{size.Y}, columns),
		bottom: make([]float64, columns),
		height: size.Y,
	}
	outlines := d.Outlines
	if outlines == nil {
		outlines = []geom.Polygon{drawing.Corners(d.Bounds)}
	}
	for _, outline := range outlines {
		for i := range outline {
			edge := outline.Edge(i)
			p.addEdge(geom.Segment{A: edge.A.Sub(bounds.Min), B: edge.B.Sub(bounds.Min)}, columnWidth)
		}
	}
	return p
}

// addEdge stretches each column to hold the part of an edge that is within the clearance of it.
func (p *profile) addEdge(edge geom.Segment, columnWidth float64) {
	first := int((min(edge.A.X, edge.B.X) - Clearance) / columnWidth)
	last := int((max(edge.A.X, edge.B.X) + Clearance) / columnWidth)
	for c := max(first, 0); c <= min(last, len(p.top)-1); c++ {
		strip := geom.Rect{
			Min: geom.Pt(float64(c)*columnWidth-Clearance, 0),
			Max: geom.Pt(float64(c+1)*columnWidth+Clearance, p.height),
		}
		if part, ok := drawing.Clip(edge, strip); ok {
			p.top[c] = min(p.top[c], part.A.Y-Clearance, part.B.Y-Clearance)
			p.bottom[c] = max(p.bottom[c], part.A.Y+Clearance, part.B.Y+Clearance)
		}
	}
}
