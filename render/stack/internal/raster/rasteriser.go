package raster

import (
	"bytes"
	"context"
	"image"
	"image/color"
	"sync"
	"sync/atomic"

	"weft/engine/parallel"
)

// Pass is layers that hide one another, and are then composited over the passes before.
type Pass struct {
	Layers    []ProjectedLayer // the nearest first
	Opacity   uint32           // out of Opaque
	Occlusion *OcclusionMap    // nil for no darkening
}

// Frame is what to draw.
type Frame struct {
	Projection Projection
	Passes     []Pass
	Background color.NRGBA
	// EnoughSamples is how many of a pixel's Samples must be covered for it to be finished.
	EnoughSamples uint32
}

// Rasteriser draws frames, one at a time, and reuses its memory for the next.
type Rasteriser struct {
	mu        sync.Mutex // guards the tiles while the workers of a frame start
	idleTiles []*tile

	// The layers of a frame each get a part of these.
	strands        []strand
	strandTiles    []tileRange
	coverageTables []coverage
}

// Draw fills onto with a frame. It fails only when ctx ends.
func (r *Rasteriser) Draw(ctx context.Context, onto *image.RGBA, frame *Frame) error {
	size := onto.Rect.Size()
	if err := r.projectLayers(ctx, frame, size); err != nil {
		return err
	}
	background := frame.Background
	blankRow := bytes.Repeat([]uint8{background.R, background.G, background.B, 255}, size.X)
	var used []*tile
	defer func() { r.idleTiles = used }()
	return parallel.For(ctx, (size.Y+tileRows-1)/tileRows, func() func(int) {
		r.mu.Lock()
		defer r.mu.Unlock()
		t := r.takeTile(size.X)
		t.pictureSize = size
		t.enoughSamples = frame.EnoughSamples
		used = append(used, t)
		return func(number int) {
			t.top = number * tileRows
			t.rows = min(tileRows, size.Y-t.top)
			t.render(onto, frame, blankRow)
		}
	})
}

func (r *Rasteriser) takeTile(width int) *tile {
	last := len(r.idleTiles) - 1
	if last < 0 || r.idleTiles[last].columns < width {
		return newTile(width)
	}
	t := r.idleTiles[last]
	r.idleTiles = r.idleTiles[:last]
	return t
}

// projectLayers bins the beads of every layer, and builds the coverage tables.
func (r *Rasteriser) projectLayers(ctx context.Context, frame *Frame, size image.Point) error {
	var layers []*ProjectedLayer
	starts := []int{0} // where each layer's beads start among all the beads
	beads := 0
	for _, pass := range frame.Passes {
		for i := range pass.Layers {
			layers = append(layers, &pass.Layers[i])
			beads += len(pass.Layers[i].Beads)
			starts = append(starts, beads)
		}
	}
	if beads > len(r.strandTiles) || beads < len(r.strandTiles)/8 {
		r.strandTiles = make([]tileRange, beads+beads/8)
		r.strands = make([]strand, beads+beads/8)
	}

	// The tables share a bounded pool of entries. A layer that gets no table is only slower.
	const entriesPerLayer, spareEntries, largestTable, largestPool = 128, 1 << 16, 1 << 11, 1 << 19
	poolSize := min(entriesPerLayer*len(layers)+spareEntries, largestPool)
	if len(r.coverageTables) < poolSize { // slices.Grow would touch every page, though most frames use few
		r.coverageTables = make([]coverage, poolSize)
	}
	var entriesTaken atomic.Int64
	return parallel.For(ctx, len(layers), func() func(int) {
		return func(i int) {
			layer := layers[i]
			first, end := starts[i], starts[i+1]
			layer.project(&frame.Projection, size, r.strands[first:end], r.strandTiles[first:end])

			layer.shape.coverageTable = nil
			entries := layer.shape.coverageTableSize()
			if !layer.Parallel || layer.tiles == noTiles || entries > largestTable {
				return
			}
			taken := int(entriesTaken.Add(int64(entries)))
			if taken <= poolSize {
				layer.shape.coverageTable = r.coverageTables[taken-entries : taken]
				layer.shape.fillCoverageTable()
			}
		}
	})
}

// render draws each pass in the tile, and composites it over the tile's rows of the picture.
func (t *tile) render(onto *image.RGBA, frame *Frame, blankRow []uint8) {
	for i := range frame.Passes {
		pass := &frame.Passes[i]
		t.draw(pass.Layers, &frame.Projection)
		for row := range t.rows {
			y := t.top + row
			if frame.Projection.Mirrored {
				y = onto.Rect.Dy() - 1 - y
			}
			pixels := onto.Pix[y*onto.Stride:][:len(blankRow)]
			if i == 0 {
				copy(pixels, blankRow)
			}
			t.resolve(row, pixels, pass)
		}
	}
}
