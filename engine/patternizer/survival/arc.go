package survival

import (
	"cmp"
	"slices"
)

// epsilon is the width up to which an arc is taken for rounding error. A path that would have to
// touch the edge of a wall then dies, as it does in exact arithmetic.
const epsilon = 1e-8

// Arc is the open interval of places from Low to High. Either end may lie outside [0, sides).
type Arc struct{ Low, High float64 }

func (a Arc) width() float64  { return a.High - a.Low }
func (a Arc) middle() float64 { return (a.Low + a.High) / 2 }

// isFullCircle reports whether the arc's ends overlap, so that it holds every place.
func (a Arc) isFullCircle(sides float64) bool { return a.width() > sides+epsilon }

func fullCircle(sides float64) Arc { return Arc{Low: 0, High: sides + 1} }

// merge joins the arcs that overlap, in place.
func merge(arcs []Arc, sides float64) []Arc {
	for i, arc := range arcs {
		low := Wrap(arc.Low, sides)
		arcs[i] = Arc{Low: low, High: low + arc.width()}
	}
	slices.SortFunc(arcs, func(a, b Arc) int { return cmp.Compare(a.Low, b.Low) })
	merged := arcs[:1]
	for _, arc := range arcs[1:] {
		if last := &merged[len(merged)-1]; arc.Low < last.High-epsilon {
			last.High = max(last.High, arc.High)
		} else {
			merged = append(merged, arc)
		}
	}
	// The last arc may reach round the circle, over the first ones.
	last, absorbed := &merged[len(merged)-1], 0
	for ; absorbed < len(merged)-1 && merged[absorbed].Low+sides < last.High-epsilon; absorbed++ {
		last.High = max(last.High, merged[absorbed].High+sides)
	}
	if last.isFullCircle(sides) {
		return append(arcs[:0], fullCircle(sides))
	}
	return append(arcs[:0], merged[absorbed:]...)
}
