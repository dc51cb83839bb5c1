package raster

import "math/bits"

func countOf(samples uint32) uint32 { return uint32(bits.OnesCount32(samples)) }

// paint puts the footprint into some pixels of a row, which are bits from a
// starting column. It returns those that are now finished.
func (b *band) paint(column, y int, pixels uint64) (finished uint64) {
	f := &b.footprint
	var atEnds uint64
	if y < f.midTop || y > f.midBottom {
		atEnds = pixels &^ between(int64(f.midLeft-column), int64(f.midRight-column))
	}
	switch {
	case !f.inOrder:
		return b.paintContested(column, y, pixels, atEnds)
	case len(f.slices) == 0:
		return b.paintInOrder(column, y, pixels, atEnds)
	case atEnds != 0:
		finished = b.paintInOrder(column, y, atEnds, atEnds)
	}

	// Most of the time goes here.
	row, slices := b.pixels[(y-b.top)*b.columns+column:], f.slices
	distance, depth := f.fromEdge.at(column, y)+one*one, f.depth.at(column, y)
	for pixels &^= atEnds; pixels != 0; pixels &= pixels - 1 {
		x := int64(bits.TrailingZeros64(pixels))
		i := uint64(distance+f.fromEdge.perColumn*x) >> (fraction + sliceShift)
		if i >= uint64(len(slices)) {
			continue
		}
		s, p := &slices[i], &row[x]
		free := ^p.taken
		p.taken |= s.top | s.side
		top, side := countOf(s.top&free), countOf(s.side&free)
		p.colours += f.colour * Tone(top*s.topLight+side*s.sideLight)
		p.tally += (top + side) * tallyOf(depth+f.depth.perColumn*x)
		finished |= b.ifFinished(p, pixels&-pixels)
	}
	return finished
}

// ifFinished returns a pixel's bit if it has enough samples, and else 0.
func (b *band) ifFinished(p *pixel, bit uint64) uint64 {
	return bit &^ uint64(int64(int32(p.count()-b.enough))>>63)
}

// paintInOrder is for beads that come from the nearest to the farthest.
func (b *band) paintInOrder(column, y int, pixels, atEnds uint64) (finished uint64) {
	f := &b.footprint
	for ; pixels != 0; pixels &= pixels - 1 {
		x, bit := column+bits.TrailingZeros64(pixels), pixels&-pixels
		s, p := f.slice(x, y), &b.pixels[(y-b.top)*b.columns+x]
		var end, endLight uint32
		if bit&atEnds != 0 {
			end, endLight = f.trim(&s, x, y)
		}
		free := ^p.taken
		p.taken |= s.top | s.side | end
		top, side := countOf(s.top&free), countOf(s.side&free)
		end = countOf(end & free)
		p.colours += f.colour * Tone(top*s.topLight+side*s.sideLight+end*endLight)
		p.tally += (top + side + end) * tallyOf(f.depth.at(x, y))
		finished |= b.ifFinished(p, bit)
	}
	return finished
}

// paintContested is for beads that may hide, or be hidden by, any other of their sheet.
func (b *band) paintContested(column, y int, pixels, atEnds uint64) (finished uint64) {
	f := &b.footprint
	for ; pixels != 0; pixels &= pixels - 1 {
		x, bit := column+bits.TrailingZeros64(pixels), pixels&-pixels
		s, i := f.sliceAt(f.fromEdge.at(x, y)>>fraction), (y-b.top)*b.columns+x
		var end, endLight uint32
		if bit&atEnds != 0 {
			end, endLight = f.trim(&s, x, y)
		}
		p, c, tally := &b.pixels[i], &b.claims[i], tallyOf(f.depth.at(x, y))
		open := ^p.taken | c.samples
		if s.top&open != 0 {
			c.cover(p, s.top, sample{f.colour * Tone(s.topLight), tally})
		}
		if (s.side|end)&open != 0 && c.samples == 0 {
			b.claimed = append(b.claimed, uint32(i))
		}
		if s.side&open != 0 {
			c.contest(p, s.side, min(max(f.sideDepth.at(x, y)>>fraction, f.farthest), f.nearest), sample{f.colour * Tone(s.sideLight), tally})
		}
		if end&open != 0 {
			c.contest(p, end, f.nearest, sample{f.colour * Tone(endLight), tally})
		}
		if c.samples == 0 {
			finished |= b.ifFinished(p, bit)
		}
	}
	return finished
}
