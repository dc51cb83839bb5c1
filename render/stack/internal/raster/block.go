package raster

import "math"

// blockColumns is the width of a block: a bit for each pixel makes one word of each row.
const blockColumns = 64

// block is the bitmaps that cull hidden beads, for 64 columns of a tile.
type block struct {
	unfinished [tileRows]uint64 // the pixels that can still change
	painted    [tileRows]uint64 // the pixels that need resolving

	// These are only for layers whose beads are in no order.
	touched   [tileRows]uint64 // the pixels that the layer has painted, which have a pending fragment
	finishing [tileRows]uint64 // the pixels that are finished once the layer ends

	// These two sum up the unfinished pixels. While they are stale they may
	// take in finished ones too, which costs time but does no harm.
	unfinishedColumns uint64
	finishedRows      int32 // how many at the top have no unfinished pixel
	stale             bool  // the layer being drawn has painted here
}

// reset makes every pixel of so many rows unfinished.
func (b *block) reset(rows int) {
	*b = block{unfinishedColumns: math.MaxUint64}
	fill(b.unfinished[:rows], math.MaxUint64)
}

// commitFragments ends a layer whose beads are in no order. Nothing can hide its faces now.
func (b *block) commitFragments() {
	for row, pixels := range &b.finishing {
		b.unfinished[row] &^= pixels
	}
	clear(b.touched[:])
}

func (b *block) updateSummary() {
	var columns uint64
	for _, row := range &b.unfinished {
		columns |= row
	}
	b.unfinishedColumns = columns
	for b.finishedRows < tileRows && b.unfinished[b.finishedRows] == 0 {
		b.finishedRows++
	}
	b.stale = false
}

// columnsFrom returns the bits of a block's row from a column on. The column may lie outside the block.
func columnsFrom(column int64) uint64 {
	if uint64(column) < blockColumns {
		return math.MaxUint64 << column
	}
	return uint64(column >> 63) // all the bits if the column is left of the block, and else none
}

// columnsBetween returns the bits of a block's row from one column to another, both included.
func columnsBetween(first, last int64) uint64 { return columnsFrom(first) &^ columnsFrom(last+1) }

func fill[T any](all []T, value T) {
	for i := range all {
		all[i] = value
	}
}
