package raster

import (
	"image"

	"weft/engine/geom"
)

// tileRows is the height of a tile. It is small enough for a tile to fit in a core's cache.
const tileRows = 32

// tile is the buffer in which one core draws some rows, across the whole picture.
type tile struct {
	top, rows, columns int
	pictureSize        image.Point
	enoughSamples      uint32 // to finish a pixel

	pixels  []pixel
	pending []pendingFragment // for each pixel; it counts only where a block has the pixel as touched
	blocks  []block

	shapes shapeCache
	spans  []span    // scratch, with room for every row of every block
	setup  beadSetup // of the bead being drawn
}

func newTile(width int) *tile {
	// Rows are whole blocks long, so that no run of pixels needs cutting short.
	blocks := (width + blockColumns - 1) / blockColumns
	columns := blocks * blockColumns
	return &tile{
		columns: columns,
		pixels:  make([]pixel, columns*tileRows),
		pending: make([]pendingFragment, columns*tileRows),
		blocks:  make([]block, blocks),
		spans:   make([]span, blocks*tileRows),
	}
}

// draw draws layers, which come nearest first, into a tile that is empty.
func (t *tile) draw(layers []ProjectedLayer, p *Projection) {
	for i := range t.blocks {
		t.blocks[i].reset(t.rows)
	}
	number := int16(t.top / tileRows)
	for i := range layers {
		layer := &layers[i]
		if layer.tiles.first > number || layer.tiles.last < number {
			continue
		}
		strandTiles := layer.strandTiles
		k, step := 0, 1
		if layer.lastIsNearest {
			k, step = len(strandTiles)-1, -1
		}
		for ; uint(k) < uint(len(strandTiles)); k += step { // as unsigned, -1 is out of range too
			if tiles := strandTiles[k]; tiles.first > number || tiles.last < number {
				continue
			}
			s := &layer.strands[k]
			if spans := t.unfinishedWithin(&s.bounds); len(spans) > 0 {
				t.drawStrand(layer.Beads[s.first:s.end], spans, layer, p)
			}
		}
		t.endLayer(layer)
	}
}

func (t *tile) endLayer(layer *ProjectedLayer) {
	t.shapes.made = 0
	for i := range t.blocks {
		block := &t.blocks[i]
		if !block.stale {
			continue
		}
		if !layer.Parallel {
			block.commitFragments()
		}
		block.updateSummary()
	}
}

// drawStrand paints the beads of a strand, given the unfinished pixels within its bounds.
func (t *tile) drawStrand(beads []Bead, spans []span, layer *ProjectedLayer, p *Projection) {
	var box box
	if len(beads) == 1 { // the strand's bounds are the bead's
		line := p.groundLine(beads[0].segment())
		box.set(t.shapes.shapeOf(line, layer, p), line, beads[0].mitres, layer, p)
		t.setup.set(&box, &beads[0], layer, p)
		t.paint(spans)
		return
	}
	opening := openingOf(spans, layer, p)
	line := geom.Segment{B: p.ground(beads[0].a.point())}
	var bounds bounds
	for i := range beads {
		bead := &beads[i]
		line = geom.Segment{A: line.B, B: p.ground(bead.b.point())}
		if opening.rightwards.misses(line.A.X, line.B.X) || opening.nearness.misses(line.A.Y, line.B.Y) {
			continue
		}
		box.set(t.shapes.shapeOf(line, layer, p), line, bead.mitres, layer, p)
		if !bounds.set(&box, t.pictureSize) {
			continue
		}
		if spans := t.unfinishedWithin(&bounds); len(spans) > 0 {
			t.setup.set(&box, bead, layer, p)
			t.paint(spans)
		}
	}
}
