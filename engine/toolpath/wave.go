package toolpath

// A wave is laid as straight lines are, by a scanline fill in which the scanlines are curves. In the wave's own
// frame each edge of the boundary reaches only a few rows, and a period or two of each, so it is tested against those
// alone. The crossings, sorted along a row, give its runs; and the beads of a run are copies of one period's.

import (
	"math"
	"slices"

	"weft/engine/geom"
)

// wave is a pattern of curves that run along x, and repeat along and across it.
type wave struct {
	curves [][]geom.Point // one period of each; with none, it is straight lines, two to a repeat
	repeat geom.Point
	angle  float64    // of its x axis, in the model
	origin geom.Point // in the model
}

// transposed returns the wave with its x and y exchanged, which is its mirror image turned by 90°.
func (w wave) transposed() wave {
	w.angle += 90
	for i, curve := range w.curves {
		w.curves[i] = mirrored(curve, 0)
	}
	return w
}

// waveScratch is the memory that a Tracer reuses for waves.
type waveScratch struct {
	turnedEdges  []geom.Segment // the boundary, in the wave's frame
	rowCrossings [][]crossing   // a crossing's place counts beads from the wave's origin
	period       []Bead         // of the curve being laid, in the wave's frame
	turnedPeriod []Bead         // the same, turned as it lies in the model
}

// layWave repeats a wave over the whole of the inner region.
func (t *Tracer) layWave(w wave, l lattice) {
	along := geom.Direction(w.angle)
	if len(w.curves) == 0 {
		l.pitch = w.repeat.Y / 2
		t.layLines(along, l.rows(along.Cross(w.origin)), true)
		return
	}
	w.origin = w.origin.Add(nudge)
	back := geom.Pt(along.X, -along.Y)
	t.turnedEdges = t.turnedEdges[:0]
	bottom, top := math.Inf(1), math.Inf(-1) // of the inner region
	for i, edge := range t.edges {
		turned := geom.Segment{A: edge.A.Sub(w.origin).Turn(back), B: edge.B.Sub(w.origin).Turn(back)}
		t.turnedEdges = append(t.turnedEdges, turned)
		if t.changes[i].inner != 0 {
			bottom = min(bottom, turned.A.Y)
			top = max(top, turned.A.Y)
		}
	}
	for _, curve := range w.curves {
		for bead := range l.beads {
			bounds := t.setPeriod(curve, w.repeat.X, l.beadOffset(bead), along)
			first, end := repeatsWithin(bottom-bounds.Max.Y, top-bounds.Min.Y, w.repeat.Y)
			t.findWaveCrossings(w.repeat, bounds, first, end)
			for row, crossings := range t.rowCrossings {
				start := w.origin.Add(along.Perp().Mul(float64(first+row) * w.repeat.Y))
				sortCrossings(crossings)
				for r := range t.runs(crossings) {
					t.layWaveRun(r, start, along.Mul(w.repeat.X))
				}
			}
		}
	}
}

// repeatsWithin returns the range of whole numbers that, times repeat, lie from low to high.
func repeatsWithin(low, high, repeat float64) (first, end int) {
	return int(math.Ceil(low / repeat)), int(math.Floor(high/repeat)) + 1
}

// setPeriod makes the beads of one period of a curve, moved to its left by offset. It returns their bounds.
func (s *waveScratch) setPeriod(curve []geom.Point, length, offset float64, along geom.Point) geom.Rect {
	count := len(curve)
	corner := func(i int) geom.Point {
		column, k := floorDivide(i, count)
		return curve[k].Add(geom.Pt(float64(column)*length, 0))
	}
	moved := func(i int) geom.Point {
		if offset == 0 {
			return corner(i)
		}
		before, after := corner(i).Sub(corner(i-1)).Unit(), corner(i+1).Sub(corner(i)).Unit()
		return corner(i).Add(before.Add(after).Perp().Mul(offset / (1 + before.Dot(after))))
	}
	s.period = s.period[:0]
	bounds := geom.Rect{Min: moved(0), Max: moved(0)}
	for i := range count {
		end := moved(i + 1)
		s.period = append(s.period, Bead{Segment: geom.Segment{A: moved(i), B: end}})
		bounds = bounds.Union(geom.Rect{Min: end, Max: end})
	}
	for i := range count {
		s.period[i].join(&s.period[(i+1)%count])
	}
	s.turnedPeriod = s.turnedPeriod[:0]
	for _, bead := range s.period {
		bead.Segment = geom.Segment{A: bead.A.Turn(along), B: bead.B.Turn(along)}
		s.turnedPeriod = append(s.turnedPeriod, bead)
	}
	return bounds.Grow(1e-6) // so that rounding loses no crossing
}

// findWaveCrossings fills t.rowCrossings, for the rows from first up to end. Bounds are those of t.period.
func (t *Tracer) findWaveCrossings(repeat geom.Point, bounds geom.Rect, first, end int) {
	t.rowCrossings = slices.Grow(t.rowCrossings[:0], end-first)[:end-first]
	for row := range t.rowCrossings {
		t.rowCrossings[row] = t.rowCrossings[row][:0]
	}
	for i, edge := range t.turnedEdges {
		bottom, top := min(edge.A.Y, edge.B.Y), max(edge.A.Y, edge.B.Y)
		from, to := repeatsWithin(bottom-bounds.Max.Y, top-bounds.Min.Y, repeat.Y)
		for row := max(from, first); row < min(to, end); row++ {
			rise := geom.Pt(0, float64(row)*repeat.Y)
			inRow := geom.Segment{A: edge.A.Sub(rise), B: edge.B.Sub(rise)}
			crossings := &t.rowCrossings[row-first]
			*crossings = t.appendRowCrossings(*crossings, inRow, t.changes[i], bounds, repeat.X)
		}
	}
}

// appendRowCrossings adds the places where an edge crosses row 0.
func (s *waveScratch) appendRowCrossings(
	crossings []crossing, edge geom.Segment, change windings, bounds geom.Rect, length float64,
) []crossing {
	side := edge.B.Sub(edge.A)
	part := interval{from: 0, to: 1}.within(edge.A.Y, side.Y, bounds.Min.Y, bounds.Max.Y)
	if part.from > part.to {
		return crossings
	}
	a, b := edge.A.X+side.X*part.from, edge.A.X+side.X*part.to
	left, right := min(a, b)-1e-6, max(a, b)+1e-6
	first, end := repeatsWithin(left-bounds.Max.X, right-bounds.Min.X, length)
	for column := first; column < end; column++ {
		shift := float64(column) * length
		for k := range s.period {
			bead := s.period[k].Segment
			bead.A.X += shift
			bead.B.X += shift
			if bead.A.X < left && bead.B.X < left || bead.A.X > right && bead.B.X > right {
				continue
			}
			if c, crosses := crossingOf(bead, edge, change); crosses {
				c.at += float64(column*len(s.period) + k)
				crossings = append(crossings, c)
			}
		}
	}
	return crossings
}

// layWaveRun lays a run of the row whose periods begin at start, and at each step from there.
func (t *Tracer) layWaveRun(r run, start, step geom.Point) {
	const least = 1e-6 // of a bead; a shorter piece would have no direction
	first, last := int(math.Floor(r.from+least)), int(math.Floor(r.to-least))
	if r.to-r.from < 2*least {
		return
	}
	period := t.turnedPeriod
	column, k := floorDivide(first, len(period))
	shift := start.Add(step.Mul(float64(column)))
	from := period[k].A.Add(shift)
	laid := len(t.beads)
	t.beads = slices.Grow(t.beads, last+1-first)[:laid+last+1-first]
	beads := t.beads[laid:]
	for i := range beads {
		to := period[k].B.Add(shift)
		bead := &beads[i] // set field by field, since a literal would be built on the stack and then copied
		bead.Segment = geom.Segment{A: from, B: to}
		bead.Role = r.role
		bead.Mitre = period[k].Mitre
		from = to
		k++
		if k == len(period) {
			k = 0
			shift = shift.Add(step)
		}
	}
	head, tail := &beads[0], &beads[len(beads)-1]
	head.A, tail.B = head.A.Lerp(head.B, r.from-float64(first)), tail.A.Lerp(tail.B, r.to-float64(last))
	head.Mitre[0] = 0
	tail.Mitre[1] = 0
	t.families = notParallel
}

// floorDivide divides, rounding down, so that the remainder is never negative.
func floorDivide(n, by int) (quotient, remainder int) {
	remainder = (n%by + by) % by
	return (n - remainder) / by, remainder
}
