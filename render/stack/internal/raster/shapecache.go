package raster

import (
	"math"

	"weft/engine/geom"
)

// shapeCache has the shapes of a layer's latest beads. Even a curved pattern repeats only a few directions.
type shapeCache struct {
	shapes [16]beadShape
	made   int // for this layer; each new shape replaces the oldest
}

// shapeOf returns the shape of a bead, whose centre line is given as Projection.ground gives it.
func (c *shapeCache) shapeOf(line geom.Segment, layer *ProjectedLayer, p *Projection) *beadShape {
	const tolerance = 1.0 / 64 // how far a shape's heading may move the bead's corners, in pixels
	if layer.Parallel {
		return &layer.shape
	}
	along := line.B.Sub(line.A)
	for i := range min(c.made, len(c.shapes)) {
		shape := &c.shapes[i]
		ahead, aside := math.Abs(along.Dot(shape.heading)), math.Abs(along.Cross(shape.heading))
		if aside*(ahead+layer.Width)*p.Scale < tolerance*ahead {
			return shape
		}
	}
	shape := &c.shapes[c.made%len(c.shapes)]
	c.made++
	shape.setGeometry(line, layer.Width, layer, p)
	shape.setShading(layer)
	return shape
}
