package raster

// tileRows is the height of a tile. It is small enough for a tile to fit in a core's cache.
const tileRows = 32

// tile is the buffer in which one core draws some rows, across the whole picture.
type tile struct {
	top, rows, columns int
	enoughSamples      uint32 // to finish a pixel

	pixels []pixel
	blocks []block

	// These are only for layers whose beads are in no order.
	pending       []pendingFragment // for each pixel
	pendingPixels []uint32          // where in pending there may be samples

	setup beadSetup // of the bead being drawn
	shape beadShape // of that bead, where its layer has no shared one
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
		beadTiles := layer.beadTiles
		k, step := 0, 1
		if layer.lastIsNearest {
			k, step = len(beadTiles)-1, -1
		}
		for ; uint(k) < uint(len(beadTiles)); k += step { // as unsigned, -1 is out of range too
			if tiles := beadTiles[k]; tiles.first <= number && number <= tiles.last {
				t.drawBead(layer, k, p)
			}
		}
		t.commitFragments()
		for k := range t.blocks {
			if t.blocks[k].stale {
				t.blocks[k].updateColumns()
			}
		}
	}
}

// drawBead paints bead k of a layer wherever its bounds hold unfinished pixels.
func (t *tile) drawBead(layer *ProjectedLayer, k int, p *Projection) {
	bounds := &layer.beadBounds[k]
	firstRow := max(int(bounds.top), t.top)
	lastRow := min(int(bounds.bottom), t.top+t.rows-1)
	// On each row the bead lies within a span. These are in fixed point.
	slope := int64(bounds.slope * fixedOne)
	spanWidth := int64(bounds.width * fixedOne)
	spanStart := int64(bounds.start*fixedOne) + slope*int64(firstRow-int(bounds.top))
	drift := slope * int64(lastRow-firstRow)
	left := max((spanStart+min(drift, 0))>>fractionBits, int64(bounds.left))
	right := min((spanStart+spanWidth+max(drift, 0))>>fractionBits, int64(bounds.right))
	if left > right {
		return
	}

	isSetUp := false
	for column := left &^ (blockColumns - 1); column <= right; column += blockColumns {
		block := &t.blocks[uint64(column)/blockColumns]
		candidates := block.unfinishedColumns & columnsBetween(left-column, right-column)
		if candidates == 0 {
			continue
		}
		x := spanStart - column<<fractionBits // where the span starts within the block
		for y := firstRow; y <= lastRow; y, x = y+1, x+slope {
			pixels := block.unfinished[uint(y)%tileRows] & candidates
			if pixels == 0 {
				continue
			}
			pixels &= columnsBetween(x>>fractionBits, (x+spanWidth)>>fractionBits)
			if pixels == 0 {
				continue
			}
			if !isSetUp {
				t.setUp(&layer.Beads[k], layer, p)
				isSetUp = true
			}
			block.painted[uint(y)%tileRows] |= pixels
			finished := t.paint(int(column), y, pixels)
			block.finish(uint(y), finished)
		}
	}
}

func (t *tile) setUp(bead *Bead, layer *ProjectedLayer, p *Projection) {
	shape := &layer.shape
	if !layer.Parallel {
		shape = &t.shape
		shape.setGeometry(bead, layer, p)
		shape.setShading(layer)
	}
	var box box
	box.set(shape, bead, layer, p)
	t.setup.set(&box, bead, layer, p)
}
