package raster

import "math/bits"

// The functions here paint the bead that is set up into some pixels of row y. The pixels
// are bits of a word, counted from a block's first column, and so are the finished pixels
// that the loops return. Each takes the lowest bit (pixels & -pixels), and then clears it.

// paint goes through some spans, with the quickest loops that the bead allows.
func (t *tile) paint(spans []span) {
	s := &t.setup
	for _, span := range spans {
		column, y := int(span.column), int(span.y)
		pixels := span.pixels
		var nearEnds uint64
		if y < s.midTop || y > s.midBottom {
			nearEnds = pixels &^ columnsBetween(int64(s.midLeft-column), int64(s.midRight-column))
		}
		block, row := &t.blocks[uint(column)/blockColumns], uint(y)%tileRows
		block.painted[row] |= pixels
		block.stale = true
		switch {
		case !s.inOrder:
			contested := pixels & block.touched[row]
			block.touched[row] |= pixels
			block.finishing[row] |= t.paintUntouched(column, y, pixels&^contested, nearEnds)
			if contested != 0 {
				block.finishing[row] |= t.paintWithDepthTest(column, y, contested, nearEnds)
			}
		case len(s.coverageTable) == 0:
			block.unfinished[row] &^= t.paintInOrder(column, y, pixels, nearEnds)
		default:
			if nearEnds != 0 {
				block.unfinished[row] &^= t.paintInOrder(column, y, nearEnds, nearEnds)
			}
			block.unfinished[row] &^= t.paintFromTable(column, y, pixels&^nearEnds)
		}
	}
}

// paintFromTable is paintInOrder for pixels that need only the coverage table.
func (t *tile) paintFromTable(column, y int, pixels uint64) (finished uint64) {
	s := &t.setup
	row := t.pixels[(y-t.top)*t.columns+column:]
	table := s.coverageTable
	distance := s.fromEdge.at(column, y) + fixedOne*fixedOne // the table starts a pixel before the edge
	depth := s.depth.at(column, y)
	for ; pixels != 0; pixels &= pixels - 1 {
		x := int64(bits.TrailingZeros64(pixels))
		i := uint64(distance+s.fromEdge.perColumn*x) >> (fractionBits + coverageShift)
		if i >= uint64(len(table)) {
			continue
		}
		c, p := &table[i], &row[x]
		free := ^p.covered
		p.covered |= c.top | c.side
		top, side := countOf(c.top&free), countOf(c.side&free)
		p.colours += s.colour * Colour(top*c.topLight+side*c.sideLight)
		p.depthAndCount += (top + side) * oneSampleAt(depth+s.depth.perColumn*x)
		finished |= t.ifFinished(p, pixels&-pixels)
	}
	return finished
}

// ifFinished returns a pixel's bit if it has enough samples, and else 0.
// To avoid a branch, it masks the bit with the sign of the difference.
func (t *tile) ifFinished(p *pixel, bit uint64) uint64 {
	return bit &^ uint64(int64(int32(p.count()-t.enoughSamples))>>63)
}

// paintInOrder is for beads that come from the nearest to the farthest, so they take only free samples.
func (t *tile) paintInOrder(column, y int, pixels, nearEnds uint64) (finished uint64) {
	s := &t.setup
	for ; pixels != 0; pixels &= pixels - 1 {
		x := column + bits.TrailingZeros64(pixels)
		bit := pixels & -pixels
		c := s.coverage(x, y)
		p := &t.pixels[(y-t.top)*t.columns+x]
		var end, endLight uint32
		if bit&nearEnds != 0 {
			end, endLight = s.clipToEnds(&c, x, y)
		}
		free := ^p.covered
		p.covered |= c.top | c.side | end
		top, side := countOf(c.top&free), countOf(c.side&free)
		end = countOf(end & free)
		p.colours += s.colour * Colour(top*c.topLight+side*c.sideLight+end*endLight)
		p.depthAndCount += (top + side + end) * oneSampleAt(s.depth.at(x, y))
		finished |= t.ifFinished(p, bit)
	}
	return finished
}

// paintUntouched is for beads that come in no order, at pixels that their layer has not touched yet.
// It takes only free samples, and leaves a fragment for the layer's later beads to be tested against.
// Such beads have no coverage table, so this and paintWithDepthTest save the call that would look for one.
func (t *tile) paintUntouched(column, y int, pixels, nearEnds uint64) (finished uint64) {
	s := &t.setup
	for ; pixels != 0; pixels &= pixels - 1 {
		x := column + bits.TrailingZeros64(pixels)
		bit := pixels & -pixels
		c := s.coverageAt(s.fromEdge.at(x, y) >> fractionBits)
		i := (y-t.top)*t.columns + x
		p, fragment := &t.pixels[i], &t.pending[i]
		free := ^p.covered
		fragment.depth = int32(s.depthOfSide(x, y))
		if bit&nearEnds != 0 {
			end, endLight := s.clipToEnds(&c, x, y)
			// The end joins the side in one fragment, which takes after the face with more samples.
			if end&free != 0 && countOf(end&free) >= countOf(c.side&free) {
				c.sideLight = endLight
				fragment.depth = int32(s.nearest)
			}
			c.side |= end
		}
		depthAndCount := oneSampleAt(s.depth.at(x, y))
		fragment.samples = c.side & free
		fragment.sample = sample{s.colour * Colour(c.sideLight), depthAndCount}
		p.covered |= c.top | c.side
		top, side := countOf(c.top&free), countOf(c.side&free)
		p.colours += s.colour * Colour(top*c.topLight+side*c.sideLight)
		p.depthAndCount += (top + side) * depthAndCount
		finished |= t.ifFinished(p, bit)
	}
	return finished
}

// paintWithDepthTest is for pixels where a bead may hide, or be hidden by, an earlier one of its layer.
func (t *tile) paintWithDepthTest(column, y int, pixels, nearEnds uint64) (finished uint64) {
	s := &t.setup
	for ; pixels != 0; pixels &= pixels - 1 {
		x := column + bits.TrailingZeros64(pixels)
		bit := pixels & -pixels
		c := s.coverageAt(s.fromEdge.at(x, y) >> fractionBits)
		i := (y-t.top)*t.columns + x
		var end, endLight uint32
		if bit&nearEnds != 0 {
			end, endLight = s.clipToEnds(&c, x, y)
		}
		p, fragment := &t.pixels[i], &t.pending[i]
		depthAndCount := oneSampleAt(s.depth.at(x, y))
		changeable := ^p.covered | fragment.samples
		fragment.paintTop(p, c.top, sample{s.colour * Colour(c.topLight), depthAndCount})
		if c.side&changeable != 0 {
			depth := s.depthOfSide(x, y)
			fragment.paintUpright(p, c.side, depth, sample{s.colour * Colour(c.sideLight), depthAndCount})
		}
		if end&changeable != 0 {
			fragment.paintUpright(p, end, s.nearest, sample{s.colour * Colour(endLight), depthAndCount})
		}
		finished |= t.ifFinished(p, bit)
	}
	return finished
}
