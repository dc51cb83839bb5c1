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
	centre         geom.Point // of the room that the model is fitted into
	pixelsPerPoint float64
	layers         []raster.ProjectedLayer // the model's and the guide lines, the nearest first
	topLayer       int                     // the highest that is drawn
	gridPitch      float64                 // of the build plate; 0 where that is not drawn
	beside         *Picture                // the slice or the pinned design, where that is to the right of this picture
}

// Hit is the bead at a place in a picture.
type Hit struct {
	Layer int
	Role  toolpath.Role
}

// Pick returns the nearest bead at a place, which is given in points. A bead of
// a slice, or of a pinned design, stands for the design's layer of the same number, if there is one.
func (pic *Picture) Pick(at geom.Point) (Hit, bool) {
	if pic.beside != nil && at.X >= pic.size.X {
		hit, found := pic.beside.Pick(at.Sub(geom.Pt(pic.size.X, 0)))
		return hit, found && hit.Layer < len(pic.design.Plan.Layers)
	}
	pixel := pic.flipIfMirrored(at).Mul(pic.pixelsPerPoint)
	layer, role := raster.Pick(pic.layers, &pic.layout.Projection, pixel, pic.layout.reach)
	return Hit{Layer: layer, Role: role}, role != 0
}

// CentreNear returns the point that [Camera.Zoomed] counts from, for a zoom at a place.
// It is the centre of the picture, or of the half that the place is in.
func (pic *Picture) CentreNear(at geom.Point) geom.Point {
	centre := pic.centre
	if pic.beside != nil && at.X >= pic.size.X {
		centre.X += pic.size.X
	}
	return centre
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
