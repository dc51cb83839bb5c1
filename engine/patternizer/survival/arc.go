package survival

import (
	"cmp"
	"slices"
	"sort"

	"weft/engine/patternizer/internal/arena"
)

// epsilon is the width up to which an arc is taken for rounding error. A path that would have to
// touch the edge of a wall then dies, as it does in exact arithmetic.
const epsilon = 1e-8

// Arc is the open interval of places from Low to High. Either end may lie outside [0, sides).
type Arc struct{ Low, High float64 }

func (a Arc) width() float64  { return a.High - a.Low }
func (a Arc) middle() float64 { return (a.Low + a.High) / 2 }

// fullCircle returns an arc whose ends overlap, so that it holds every place.
func fullCircle(sides float64) Arc { return Arc{Low: 0, High: sides + 1} }

// arcSet is a part of the circle, as arcs within [0, sides]. A stretch across place 0 is two arcs.
// Once it is tidy, its arcs are in order and do not touch.
type arcSet []Arc

// add appends any arc, and leaves the set untidy.
func (set arcSet) add(arc Arc, sides float64) arcSet {
	switch {
	case 0 <= arc.Low && arc.High <= sides:
		return append(set, arc)
	case arc.width() >= sides:
		return append(set, Arc{High: sides})
	}
	low := Wrap(arc.Low, sides)
	high := arc.High + (low - arc.Low)
	if high <= sides {
		return append(set, Arc{Low: low, High: high})
	}
	return append(set, Arc{High: high - sides}, Arc{Low: low, High: sides})
}

// addAll appends what obstacles cover.
func (set arcSet) addAll(arcs []arena.Arc, sides float64) arcSet {
	for _, arc := range arcs {
		set = set.add(Arc(arc), sides)
	}
	return set
}

// tidy sorts the arcs and joins those that touch, in place.
func (set arcSet) tidy() arcSet {
	if len(set) < 2 {
		return set
	}
	set.sort()
	joined := set[:1]
	for _, arc := range set[1:] {
		if last := &joined[len(joined)-1]; arc.Low <= last.High+epsilon {
			last.High = max(last.High, arc.High)
		} else {
			joined = append(joined, arc)
		}
	}
	return joined
}

func (set arcSet) sort() {
	const few = 16
	if len(set) > few {
		slices.SortFunc(set, func(a, b Arc) int { return cmp.Compare(a.Low, b.Low) })
		return
	}
	// The sweep sorts a handful of arcs at every step, and the library's calls would take most of its time.
	for i := 1; i < len(set); i++ {
		for j := i; j > 0 && set[j].Low < set[j-1].Low; j-- {
			set[j], set[j-1] = set[j-1], set[j]
		}
	}
}

// appendWithout appends what is left of one tidy set once another is taken from it.
func (set arcSet) appendWithout(whole, taken arcSet) arcSet {
	for _, arc := range whole {
		for len(taken) > 0 && taken[0].High <= arc.Low {
			taken = taken[1:]
		}
		for _, gone := range taken {
			if gone.Low >= arc.High {
				break
			}
			if gone.Low-arc.Low > epsilon {
				set = append(set, Arc{Low: arc.Low, High: gone.Low})
			}
			arc.Low = gone.High
		}
		if arc.width() > epsilon {
			set = append(set, arc)
		}
	}
	return set
}

// gapAround returns the free arc between the arcs of a tidy set that holds a free place of [0, sides].
func (set arcSet) gapAround(place, sides float64) Arc {
	if len(set) == 0 {
		return Arc{Low: place - 2*sides, High: place + 2*sides}
	}
	gap := Arc{Low: set[len(set)-1].High - sides, High: set[0].Low + sides}
	next := sort.Search(len(set), func(i int) bool { return set[i].Low > place })
	if next > 0 {
		gap.Low = set[next-1].High
	}
	if next < len(set) {
		gap.High = set[next].Low
	}
	return gap
}

// holds reports whether a place of [0, sides] is in the set or on its edge.
func (set arcSet) holds(place float64) bool {
	return slices.ContainsFunc(set, func(arc Arc) bool { return arc.Low <= place && place <= arc.High })
}

// overlap returns how much two tidy sets have in common.
func (set arcSet) overlap(other arcSet) (width float64) {
	for _, a := range set {
		for _, b := range other {
			width += max(min(a.High, b.High)-max(a.Low, b.Low), 0)
		}
	}
	return width
}
