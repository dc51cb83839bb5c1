package geom

import (
	"math"
	"slices"
)

// SegmentIndex finds the segments near a place without looking at them all, by a
// uniform grid. It reuses its memory, and is for one goroutine at a time.
type SegmentIndex struct {
	bounds  Rect
	side    int      // cells along each side of the grid
	perUnit float64  // cells in a unit of length
	starts  []int32  // where each cell's entries begin
	entries []int32  // the numbers of the segments in each cell, one cell after another
	seen    []uint32 // for each segment, the last query that found it
	query   uint32
	found   []int32
}

// Reset indexes segments, in place of those before.
func (x *SegmentIndex) Reset(segments []Segment) {
	x.bounds = Rect{}
	length := 0.0
	for i, s := range segments {
		if i == 0 {
			x.bounds = s.bounds()
		}
		x.bounds = x.bounds.Union(s.bounds())
		length += math.Abs(s.B.X-s.A.X) + math.Abs(s.B.Y-s.A.Y)
	}
	// Long segments get coarse cells, so that each is entered only a few times.
	const entriesEach, finest = 16, 512
	count := float64(len(segments))
	extent := max(x.bounds.Size().X, x.bounds.Size().Y, 1e-9)
	x.side = 1 + int(min(2*math.Sqrt(count), entriesEach*count*extent/(length+1e-9), finest))
	x.perUnit = float64(x.side) / extent

	// A counting sort: count each cell's entries, sum the counts, and fill each cell from its end.
	x.starts = zeroed(x.starts, x.side*x.side+1)
	for _, s := range segments {
		x.eachRow(s, 0, func(first, last int) {
			for cell := first; cell <= last; cell++ {
				x.starts[cell]++
			}
		})
	}
	for cell := 1; cell < len(x.starts); cell++ {
		x.starts[cell] += x.starts[cell-1]
	}
	x.entries = zeroed(x.entries, int(x.starts[len(x.starts)-1]))
	for i, s := range segments {
		x.eachRow(s, 0, func(first, last int) {
			for cell := first; cell <= last; cell++ {
				x.starts[cell]--
				x.entries[x.starts[cell]] = int32(i)
			}
		})
	}
	x.seen = zeroed(x.seen, len(segments))
	x.query = 0
}

// Near returns the numbers of all the segments within margin of s, and some
// that are farther. The next call overwrites them.
func (x *SegmentIndex) Near(s Segment, margin float64) []int32 {
	x.query++
	x.found = x.found[:0]
	x.eachRow(s, margin, func(first, last int) {
		for _, i := range x.entries[x.starts[first]:x.starts[last+1]] {
			if x.seen[i] != x.query {
				x.seen[i] = x.query
				x.found = append(x.found, i)
			}
		}
	})
	return x.found
}

// eachRow visits, for each row of the grid, the run of cells within margin of s.
func (x *SegmentIndex) eachRow(s Segment, margin float64, visit func(first, last int)) {
	a, b := s.A.Sub(x.bounds.Min).Mul(x.perUnit), s.B.Sub(x.bounds.Min).Mul(x.perUnit)
	if a.Y > b.Y {
		a, b = b, a
	}
	margin = margin*x.perUnit + 1e-6
	cell := func(v float64) int { return min(max(int(v), 0), x.side-1) }
	top, bottom := cell(a.Y-margin), cell(b.Y+margin)
	for row := top; row <= bottom; row++ {
		left, right := a.X, b.X
		if rise := b.Y - a.Y; bottom-top > 1 && rise > 1 {
			left = a.X + (b.X-a.X)*max(float64(row)-margin-a.Y, 0)/rise
			right = a.X + (b.X-a.X)*min(float64(row+1)+margin-a.Y, rise)/rise
		}
		if left > right {
			left, right = right, left
		}
		visit(row*x.side+cell(left-margin), row*x.side+cell(right+margin))
	}
}

func (s Segment) bounds() Rect {
	return Rect{Point{min(s.A.X, s.B.X), min(s.A.Y, s.B.Y)}, Point{max(s.A.X, s.B.X), max(s.A.Y, s.B.Y)}}
}

// zeroed returns a slice of zeros, in the memory of old if that is large enough.
func zeroed[T any](old []T, length int) []T {
	fresh := slices.Grow(old[:0], length)[:length]
	clear(fresh)
	return fresh
}
