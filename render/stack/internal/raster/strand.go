package raster

import "weft/engine/geom"

const (
	strandBeads = 32 // the most that a strand has
	// longBead is the length, in widths, above which a bead is better culled by its own bounds.
	longBead = 32
)

// strand is some beads of a layer that are culled together. Each starts where the one
// before it ends. A bead that stands alone is a strand of one.
type strand struct {
	bounds     bounds
	first, end int32 // of the layer's beads
}

// cornerReach is the farthest that a mitred corner lies from the end of its bead's centre line, in widths.
// It is a little over that of a right angle, which has the longest mitre.
const cornerReach = 0.72

// strandLength returns how many beads, from the first on, make a strand.
func (l *ProjectedLayer) strandLength(first int) int {
	if l.Parallel {
		return 1
	}
	beads := l.Beads[first:min(first+strandBeads, len(l.Beads))]
	end, limit := beads[0].a, float32(longBead*l.Width)
	for i := range beads {
		bead := &beads[i]
		if bead.a != end || !bead.a.within(limit, bead.b) {
			return max(i, 1)
		}
		end = bead.b
	}
	return len(beads)
}

// placeStrand sets a box that holds the beads of a strand.
func (l *ProjectedLayer) placeStrand(box *box, beads []Bead, p *Projection) {
	if len(beads) > 1 {
		line, width := envelope(beads, l.Width)
		line = p.groundLine(line)
		l.shape.setGeometry(line, width, l, p)
		box.set(&l.shape, line, mitres{}, l, p)
		return
	}
	line := p.groundLine(beads[0].segment())
	if !l.Parallel {
		l.shape.setGeometry(line, l.Width, l, p)
	}
	box.set(&l.shape, line, beads[0].mitres, l, p)
}

// envelope returns the centre line and the width of one large bead that holds all those of a strand.
func envelope(beads []Bead, beadWidth float64) (line geom.Segment, width float64) {
	start := beads[0].a.point()
	chord := beads[len(beads)-1].b.point().Sub(start)
	along := chord.Unit()
	if along == (geom.Point{}) { // a closed loop
		along.X = 1
	}
	lengthwise, sideways := extent{high: along.Dot(chord)}, extent{}
	slack := beadWidth / 8
	for i := range beads {
		corner := beads[i].b.point().Sub(start)
		lengthwise = lengthwise.with(along.Dot(corner), slack)
		sideways = sideways.with(along.Cross(corner), slack)
	}
	margin := cornerReach * beadWidth
	start = start.Add(along.Perp().Mul((sideways.low + sideways.high) / 2))
	line.A = start.Add(along.Mul(lengthwise.low - margin))
	line.B = start.Add(along.Mul(lengthwise.high + margin))
	return line, sideways.high - sideways.low + 2*margin
}

// extent is a range of distances.
type extent struct{ low, high float64 }

// with returns an extent that also holds v. Where it must grow, it grows by slack
// more, so that a wave's later crests, which differ only by rounding, take no branch.
func (e extent) with(v, slack float64) extent {
	if v < e.low {
		e.low = v - slack
	}
	if v > e.high {
		e.high = v + slack
	}
	return e
}

// misses reports whether a and b both lie to the same side of the extent.
func (e extent) misses(a, b float64) bool {
	return a < e.low && b < e.low || a > e.high && b > e.high
}

// opening is a rectangle on the ground. A bead can show only if its centre line enters it.
type opening struct{ rightwards, nearness extent }

// openingOf returns the opening through which a layer's beads can reach some spans.
func openingOf(spans []span, layer *ProjectedLayer, p *Projection) opening {
	left, right := spans[0].left(), spans[0].right()
	top, bottom := spans[0].y, spans[0].y
	for i := range spans {
		left = min(left, spans[i].left())
		right = max(right, spans[i].right())
		top = min(top, spans[i].y)
		bottom = max(bottom, spans[i].y)
	}
	margin := cornerReach * layer.Width
	perColumn, perRow := 1/p.Scale, 1/(p.Scale*p.Sin) // in millimetres
	return opening{
		rightwards: extent{
			low:  (float64(left)-p.Origin.X)*perColumn - margin,
			high: (float64(right)-p.Origin.X)*perColumn + margin,
		},
		nearness: extent{
			low:  (float64(top)-p.row(0, layer.Level-layer.Height))*perRow - margin,
			high: (float64(bottom+1)-p.row(0, layer.Level))*perRow + margin,
		},
	}
}
