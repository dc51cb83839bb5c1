package raster

import "math/bits"

// span is some pixels of row y. They are the bits of a word, counted from a block's first column.
type span struct {
	column, y int32
	pixels    uint64
}

func (s *span) left() int32 { return s.column + int32(bits.TrailingZeros64(s.pixels)) }

// right returns the column after the last pixel.
func (s *span) right() int32 { return s.column + int32(bits.Len64(s.pixels)) }

// band is the two slanting lines of some bounds, on the rows of one tile. Its columns are in fixed point.
type band struct {
	firstRow, lastRow   int32
	start, width, slope int64 // start is on the first row
}

// unfinishedWithin returns the tile's unfinished pixels that lie within bounds. The next call overwrites them.
func (t *tile) unfinishedWithin(bounds *bounds) []span {
	band := band{
		firstRow: max(int32(bounds.top), int32(t.top)),
		lastRow:  min(int32(bounds.bottom), int32(t.top+t.rows-1)),
		width:    int64(bounds.width * fixedOne),
		slope:    int64(bounds.slope * fixedOne),
	}
	band.start = int64(bounds.start*fixedOne) + band.slope*int64(band.firstRow-int32(bounds.top))
	drift := band.slope * int64(band.lastRow-band.firstRow)
	left := max((band.start+min(drift, 0))>>fractionBits, int64(bounds.left))
	right := min((band.start+band.width+max(drift, 0))>>fractionBits, int64(bounds.right))

	count := 0
	for column := left &^ (blockColumns - 1); column <= right; column += blockColumns {
		block := &t.blocks[uint64(column)/blockColumns]
		if block.unfinishedColumns == 0 {
			continue
		}
		if candidates := block.unfinishedColumns & columnsBetween(left-column, right-column); candidates != 0 {
			count += block.findSpans((*[tileRows]span)(t.spans[count:]), &band, int32(column), candidates)
		}
	}
	return t.spans[:count]
}

// findSpans lists the unfinished pixels that are in a band and in the candidate columns, and returns how many
// spans they make. The block starts at the given column.
func (b *block) findSpans(spans *[tileRows]span, band *band, column int32, candidates uint64) int {
	var count uint
	skipped := max(b.finishedRows-band.firstRow%tileRows, 0)
	x := band.start + int64(skipped)*band.slope - int64(column)<<fractionBits // the band's start, within the block
	for y := band.firstRow + skipped; y <= band.lastRow; y, x = y+1, x+band.slope {
		pixels := b.unfinished[uint32(y)%tileRows] & candidates
		if pixels == 0 {
			continue
		}
		pixels &= columnsBetween(x>>fractionBits, (x+band.width)>>fractionBits)
		spans[count%tileRows] = span{column: column, y: y, pixels: pixels}
		if pixels != 0 { // with nothing else in it, this needs no branch
			count++
		}
	}
	return int(count)
}
