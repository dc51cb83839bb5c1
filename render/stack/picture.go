package stack

import (
	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/toolpath"
	"weft/render/stack/internal/raster"
)

// Picture is a frame that has been drawn. It never changes.
type Picture struct {
	design         *infill.Design
	layout         layout
	size           geom.Point // in points
	pixelsPerPoint float64
	sheets         []raster.Sheet
	top            int // the highest layer in it
	gridPitch      float64
}

// Hit is the bead at a place in a picture.
type Hit struct {
	Layer int
	Role  toolpath.Role
}

// Pick returns the nearest bead at a place, which is given in points.
func (pic *Picture) Pick(at geom.Point) (Hit, bool) {
	p := &pic.layout
	if p.Mirrored {
		at.Y = pic.size.Y - at.Y
	}
	layer, role := raster.Pick(pic.sheets, &p.Projection, at.Mul(pic.pixelsPerPoint), p.reach)
	return Hit{Layer: layer, Role: role}, role != 0
}

// place returns where a point of the model is, in points.
func (pic *Picture) place(at geom.Point, z float64) geom.Point {
	p := &pic.layout
	at = p.Pixel(at, p.level(z, z)).Mul(1 / pic.pixelsPerPoint)
	if p.Mirrored {
		at.Y = pic.size.Y - at.Y
	}
	return at
}
