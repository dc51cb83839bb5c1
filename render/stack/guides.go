package stack

import (
	"image/color"
	"math"

	"weft/engine/geom"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/raster"
)

// buildPlate returns the grid under the model, and how far apart its lines are.
func (pic *Picture) buildPlate(colour color.NRGBA) (grid raster.ProjectedLayer, pitch float64) {
	size := pic.layout.footprint
	pitch = paint.RoundStep(max(size.X, size.Y, pic.layout.body.Width) / 10)
	// How many cells lie on each side of the centre.
	cells := geom.Pt(math.Ceil(size.X/2/pitch+0.5), math.Ceil(size.Y/2/pitch+0.5))
	corner := cells.Mul(pitch)
	var lines []geom.Segment
	for i := -cells.X; i <= cells.X; i++ {
		lines = append(lines, geom.Segment{A: geom.Pt(i*pitch, -corner.Y), B: geom.Pt(i*pitch, corner.Y)})
	}
	for i := -cells.Y; i <= cells.Y; i++ {
		lines = append(lines, geom.Segment{A: geom.Pt(-corner.X, i*pitch), B: geom.Pt(corner.X, i*pitch)})
	}
	return pic.guideLines(lines, pic.layout.level(0, 0), colour), pitch
}

// layersWithOutlines returns the picture's layers, each followed by a thin line of the model's outline there.
func (pic *Picture) layersWithOutlines(colour color.NRGBA) []raster.ProjectedLayer {
	var all []raster.ProjectedLayer
	for _, layer := range pic.layers {
		edges := pic.layout.body.Layers[layer.Number].Outline.AppendEdges(nil)
		all = append(all, layer, pic.guideLines(edges, layer.Level-layer.Height, colour))
	}
	return all
}

// guideLines returns a layer of flat lines that are a point wide. As beads, they are hidden by the model.
func (pic *Picture) guideLines(lines []geom.Segment, level float64, colour color.NRGBA) raster.ProjectedLayer {
	beads := make([]raster.Bead, len(lines))
	for i, line := range lines {
		beads[i] = raster.NewBead(&toolpath.Bead{Segment: line, Role: toolpath.Sparse})
	}
	return raster.ProjectedLayer{
		Beads:   beads,
		Level:   level,
		Width:   pic.pixelsPerPoint / pic.layout.Scale,
		Colours: allRoles(colour),
		Unlit:   true,
	}
}
