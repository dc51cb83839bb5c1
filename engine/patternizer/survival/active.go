package survival

import (
	"container/heap"
	"math"
)

// activeWalls holds the walls that have arrived and not yet departed, in a bucket for each whole
// side. A wall is one side wide, so all the walls of a bucket overlap, and together block one arc,
// from the lowest of them to the highest.
type activeWalls struct {
	buckets []bucket
	count   int
}

type bucket struct {
	count     int
	low, high float64  // the ends of the arc that its walls block
	lowest    edgeHeap // keyed by side
	highest   edgeHeap // keyed by minus the side
}

func (a *activeWalls) add(wall Wall) {
	b := &a.buckets[int(wall.Side)]
	b.lowest.add(edge{key: wall.Side, until: wall.To})
	b.highest.add(edge{key: -wall.Side, until: wall.To})
	b.count++
	a.count++
	b.updateEdges()
}

// remove takes out a wall. The buckets are right again only once every wall that departs at the
// same time has been removed.
func (a *activeWalls) remove(wall Wall) {
	b := &a.buckets[int(wall.Side)]
	b.lowest.expire(wall.To)
	b.highest.expire(wall.To)
	b.count--
	a.count--
	if len(b.lowest) > 0 {
		b.updateEdges()
	}
}

func (b *bucket) updateEdges() {
	b.low = b.lowest[0].key - 0.5
	b.high = 0.5 - b.highest[0].key
}

// blocked returns the arc that the walls of a side block, if it has any. The side may lie outside
// [0, sides), and the arc then does too.
func (a *activeWalls) blocked(side int) (Arc, bool) {
	index := side
	for index < 0 {
		index += len(a.buckets)
	}
	for index >= len(a.buckets) {
		index -= len(a.buckets)
	}
	b, offset := &a.buckets[index], float64(side-index)
	return Arc{Low: b.low + offset, High: b.high + offset}, b.count > 0
}

// expand widens a free arc by at most reach each way, as far as the nearest walls.
func (a *activeWalls) expand(arc Arc, reach float64) Arc {
	reach = min(reach, float64(len(a.buckets)))
	grown, middle := Arc{Low: arc.Low - reach, High: arc.High + reach}, arc.middle()
	if a.count == 0 {
		return grown
	}
	for side := floor(arc.Low); side >= floor(grown.Low-0.5); side-- {
		if block, ok := a.blocked(side); ok && block.middle() < middle {
			grown.Low = max(grown.Low, block.High)
			break
		}
	}
	for side := floor(arc.High); side <= floor(grown.High+0.5); side++ {
		if block, ok := a.blocked(side); ok && block.middle() > middle {
			grown.High = min(grown.High, block.Low)
			break
		}
	}
	return grown
}

// cut appends the parts of arc that no wall blocks.
func (a *activeWalls) cut(parts []Arc, arc Arc) []Arc {
	if sides := float64(len(a.buckets)); arc.isFullCircle(sides) {
		// The full circle has no ends, so open it in the middle of any wall.
		for side := range a.buckets {
			if block, ok := a.blocked(side); ok {
				arc = Arc{Low: block.middle(), High: block.middle() + sides}
				break
			}
		}
	}
	for side, last := floor(arc.Low-0.5), floor(arc.High+0.5); side <= last; side++ {
		if block, ok := a.blocked(side); ok {
			if part := (Arc{Low: arc.Low, High: min(block.Low, arc.High)}); part.width() > epsilon {
				parts = append(parts, part)
			}
			arc.Low = max(arc.Low, block.High)
		}
	}
	if arc.width() > epsilon {
		parts = append(parts, arc)
	}
	return parts
}

func floor(x float64) int { return int(math.Floor(x)) }

// edge is a wall's place in a heap, and the time at which it departs.
type edge struct{ key, until float64 }

// edgeHeap is a min-heap with lazy deletion: an edge that has expired stays until it comes to the top.
type edgeHeap []edge

func (h *edgeHeap) add(e edge) {
	if len(*h) > 0 && (*h)[0].key == e.key {
		(*h)[0].until = max((*h)[0].until, e.until)
		return
	}
	*h = append(*h, e)
	heap.Fix(h, len(*h)-1)
}

func (h *edgeHeap) expire(now float64) {
	for len(*h) > 0 && (*h)[0].until <= now {
		heap.Pop(h)
	}
}

func (h *edgeHeap) Len() int           { return len(*h) }
func (h *edgeHeap) Less(i, j int) bool { return (*h)[i].key < (*h)[j].key }
func (h *edgeHeap) Swap(i, j int)      { (*h)[i], (*h)[j] = (*h)[j], (*h)[i] }
func (h *edgeHeap) Push(e any)         { *h = append(*h, e.(edge)) }

// Pop returns nothing, since no caller wants the edge and boxing it would allocate.
func (h *edgeHeap) Pop() any {
	*h = (*h)[:len(*h)-1]
	return nil
}
