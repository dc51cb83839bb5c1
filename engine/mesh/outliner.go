package mesh

import (
	"math"
	"math/bits"
	"slices"

	"weft/engine/geom"
)

// outliner turns the segments that a plane cuts from a mesh into outlines. It keeps its memory for the next layer.
type outliner struct {
	segments []geom.Segment
	slots    []int32 // a hash table of the segments by their starts; each holds a number plus one, or 0
	next     []int32 // the segment that starts where each one ends, or -1
	behind   []int32 // for each segment, what its slot held before it
	state    []segmentState

	// These are for the closed loops.
	edges []geom.Segment
	owner []int32 // the loop that each edge is in
	index geom.SegmentIndex
	spent effort // on this layer
}

type segmentState uint8

const (
	followsNone segmentState = iota
	followsAnother
	linked // it is in a loop or a polyline
)

// link joins segments that meet exactly, end to start, into loops and open polylines.
func (s *outliner) link() (loops []geom.Polygon, open []polyline) {
	s.findSuccessors()
	count := len(s.segments)
	points := make([]geom.Point, 0, count)
	// follow appends the starts of segment i and of its successors, and returns the last of them.
	follow := func(i int32) (last int32) {
		for i >= 0 && s.state[i] != linked {
			s.state[i] = linked
			points = append(points, s.segments[i].A)
			last = i
			i = s.next[i]
		}
		return last
	}
	for i := range int32(count) {
		if s.state[i] == followsNone {
			start := len(points)
			last := follow(i)
			points = append(points, s.segments[last].B)
			open = append(open, slices.Clip(points[start:]))
		}
	}
	for i := range int32(count) { // whatever is left is in a loop
		if s.state[i] != linked {
			start := len(points)
			follow(i)
			loops = append(loops, slices.Clip(points[start:]))
		}
	}
	return loops, open
}

// findSuccessors sets next and state. No segment is the successor of two.
func (s *outliner) findSuccessors() {
	count := len(s.segments)
	s.slots = slices.Grow(s.slots[:0], 4*count+1)[:1<<bits.Len(uint(2*count))]
	s.next = slices.Grow(s.next[:0], count)[:count]
	s.state = slices.Grow(s.state[:0], count)[:count]
	clear(s.slots)
	clear(s.state)
	// The segments that start at one point share a slot, and wait in a linked list behind it.
	s.behind = slices.Grow(s.behind[:0], count)[:count]
	for i, segment := range s.segments {
		slot := s.slotFor(segment.A)
		s.behind[i] = s.slots[slot]
		s.slots[slot] = int32(i) + 1
	}
	for i, segment := range s.segments {
		slot := s.slotFor(segment.B)
		waiting := s.slots[slot] - 1
		if waiting < 0 || s.state[waiting] != followsNone {
			s.next[i] = -1
			continue
		}
		s.next[i] = waiting
		s.state[waiting] = followsAnother
		if s.behind[waiting] != 0 {
			s.slots[slot] = s.behind[waiting]
		}
	}
}

// slotFor returns the slot of the segments that start at p, or else an empty one, by linear probing.
func (s *outliner) slotFor(p geom.Point) int {
	mask := len(s.slots) - 1
	slot := int(mixBits(mixBits(math.Float64bits(p.X+0))^math.Float64bits(p.Y+0))) & mask
	for s.slots[slot] != 0 && s.segments[s.slots[slot]-1].A != p {
		slot = (slot + 1) & mask
	}
	return slot
}
