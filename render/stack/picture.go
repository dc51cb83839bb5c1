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
	layers         []raster.ProjectedLayer // the model's and the guide lines, the nearest first
	topLayer       int                     // the highest that is drawn
	gridPitch      float64                 // of the build plate; 0 where that is not drawn
}

// Hit is the bead at a place in a picture.
type Hit struct {
	Layer int
	Role  toolpath.Role
}

// Pick returns the nearest bead at a place, which is given in points.
func (pic *Picture) Pick(at geom.Point) (Hit, bool) {
	pixel := pic.flipIfMirrored(at).Mul(pic.pixelsPerPoint)
	layer, role := raster.Pick(pic.layers, &pic.layout.Projection, pixel, pic.layout.reach)
	return Hit{Layer: layer, Role: role}, role != 0
}

// project returns where a point of the model is in the picture, in points.
func (pic *Picture) project(at geom.Point, z float64) geom.Point {
	pixel := pic.layout.Pixel(at, pic.layout.level(z, z))
	return pic.flipIfMirrored(pixel.Mul(1 / pic.pixelsPerPoint))
}

func (pic *Picture) flipIfMirrored(at geom.Point) geom.Point {
	if pic.layout.Mirrored {
		at.Y = pic.size.Y - at.Y
	}
	return at
}
