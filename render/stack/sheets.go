package stack

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/toolpath"
	"weft/render/paint"
	"weft/render/stack/internal/raster"
	"weft/render/stack/internal/scene"
)

// sheetsOf returns the slabs within the layers from first to last, the nearest first.
func sheetsOf(slabs []scene.Slab, p *layout, first, last int, tones func(layer int) raster.RoleTones) []raster.Sheet {
	sheets := make([]raster.Sheet, 0, len(slabs)+1)
	for _, s := range slabs {
		low, high := max(s.First, first), min(s.Last, last)
		if low > high {
			continue
		}
		if p.gap > 0 {
			low, high = s.Layer, s.Layer
		}
		bottom, top := p.bottomOf(low), p.topOf(high)
		sheets = append(sheets, raster.Sheet{
			Beads: s.Beads, Layer: s.Layer, Level: p.level(bottom, top), Width: p.body.Width, Height: top - bottom,
			Tones: tones(s.Layer), Parallel: s.Parallel,
		})
	}
	if !p.Mirrored {
		slices.Reverse(sheets)
	}
	return sheets
}

// plate returns the lines of the build plate, and how far apart they are.
func plate(p *layout, colour raster.Tone, pixelsPerPoint float64) (grid raster.Sheet, pitch float64) {
	size := geom.Pt(p.body.Size.X, p.body.Size.Y)
	pitch = paint.RoundStep(max(size.X, size.Y, p.body.Width) / 10)
	cells := geom.Pt(math.Ceil(size.X/2/pitch+0.5), math.Ceil(size.Y/2/pitch+0.5))
	corner := cells.Mul(pitch)
	grid = thinLines(p, p.level(0, 0), colour, pixelsPerPoint)
	for i := -cells.X; i <= cells.X; i++ {
		addLine(&grid, geom.Pt(i*pitch, -corner.Y), geom.Pt(i*pitch, corner.Y))
	}
	for i := -cells.Y; i <= cells.Y; i++ {
		addLine(&grid, geom.Pt(-corner.X, i*pitch), geom.Pt(corner.X, i*pitch))
	}
	return grid, pitch
}

// withOutlines puts a thin line of the model's outline behind each sheet.
func withOutlines(sheets []raster.Sheet, p *layout, colour raster.Tone, pixelsPerPoint float64) []raster.Sheet {
	var all []raster.Sheet
	for _, s := range sheets {
		outline := thinLines(p, s.Level-s.Height, colour, pixelsPerPoint)
		for _, edge := range p.body.Layers[s.Layer].Outline.AppendEdges(nil) {
			addLine(&outline, edge.A, edge.B)
		}
		all = append(all, s, outline)
	}
	return all
}

// thinLines returns an empty sheet for lines that are a point wide.
func thinLines(p *layout, level float64, colour raster.Tone, pixelsPerPoint float64) raster.Sheet {
	return raster.Sheet{Level: level, Width: pixelsPerPoint / p.Scale, Tones: raster.RoleTones{colour}, Unlit: true}
}

func addLine(s *raster.Sheet, a, b geom.Point) {
	s.Beads = append(s.Beads, raster.NewBead(&toolpath.Bead{Segment: geom.Segment{A: a, B: b}, Role: toolpath.Sparse}, 0))
}
