package toolpath

import (
	"cmp"
	"math"
	"slices"

	"weft/engine/geom"
)

// Run is a stretch of infill with nothing beneath it.
type Run struct {
	Length float64
	Ends   geom.Segment
}

// supportFinder tests beads against those of the layer below.
type supportFinder struct {
	below     []geom.Segment
	index     geom.SegmentIndex
	supported []interval
}

// interval is a part of a bead, as distances from its start.
type interval struct{ from, to float64 }

// measure returns the longest run of infill that rests on no bead below, and the length of all such runs.
func (s *supportFinder) measure(beads, below []Bead, width float64) (longest Run, total float64) {
	s.below = s.below[:0]
	for _, bead := range below {
		s.below = append(s.below, bead.Segment)
	}
	s.index.Reset(s.below)
	var run Run
	for _, bead := range beads {
		if bead.Role&Infill == 0 {
			continue
		}
		length, along := bead.Len(), bead.B.Sub(bead.A).Unit()
		if run.Ends.B != bead.A { // a run carries on only from the very end of the bead before
			run = Run{}
		}
		reached := 0.0
		beadEnd := interval{from: length, to: length} // closes the last gap
		for _, supported := range append(s.supportedIntervals(bead.Segment, width), beadEnd) {
			if gap := supported.from - reached; gap > 0 {
				if reached > 0 || run.Length == 0 {
					run = Run{Ends: geom.Segment{A: bead.A.Add(along.Mul(reached))}}
				}
				run.Length += gap
				total += gap
				run.Ends.B = bead.A.Add(along.Mul(supported.from))
				if supported.from == length {
					run.Ends.B = bead.B // exactly, for the comparison with the next bead
				}
				if run.Length > longest.Length {
					longest = run
				}
			}
			reached = max(reached, supported.to)
		}
	}
	return longest, total
}

// supportedIntervals returns, in order, the intervals where some of a bead's width is over a bead below.
func (s *supportFinder) supportedIntervals(bead geom.Segment, width float64) []interval {
	s.supported = s.supported[:0]
	length, along := bead.Len(), bead.B.Sub(bead.A).Unit()
	for _, i := range s.index.Near(bead, 1.2*width) {
		under := s.below[i]
		underLength := under.Len()
		underAlong := under.B.Sub(under.A).Mul(1 / underLength)
		start := bead.A.Sub(under.A)
		cos, sin := underAlong.Dot(along), underAlong.Cross(along)
		reach := width / 2 * (1 + math.Abs(cos))
		// Clip the bead to the width of the one below, and then to its length.
		held := interval{0, length}.
			within(underAlong.Cross(start), sin, -reach, reach).
			within(underAlong.Dot(start), cos, -width/2, underLength+width/2)
		if held.from < held.to {
			s.supported = append(s.supported, held)
		}
	}
	slices.SortFunc(s.supported, func(a, b interval) int { return cmp.Compare(a.from, b.from) })
	return s.supported
}

// within narrows the interval to where start + slope × distance lies from low to high.
func (s interval) within(start, slope, low, high float64) interval {
	switch {
	case slope > 1e-12:
		return interval{max(s.from, (low-start)/slope), min(s.to, (high-start)/slope)}
	case slope < -1e-12:
		return interval{max(s.from, (high-start)/slope), min(s.to, (low-start)/slope)}
	case start < low || start > high:
		return interval{}
	}
	return s
}
