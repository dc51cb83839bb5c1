package geom

import (
	"cmp"
	"math"
	"slices"

	clipper "github.com/ctessum/go.clipper"
)

// checkLines is how many scanlines check a result. A fault that lies wholly between two goes unseen.
const checkLines = 64

// scanCrossing is where an edge of the input or of the result crosses a scanline.
type scanCrossing struct {
	line     int
	x        float64
	winding  int // what the edge adds to the winding number on its right
	inResult bool
}

// scanCheck compares two sets of paths along evenly spaced horizontal lines.
type scanCheck struct {
	firstY, spacing float64
	crossings       []scanCrossing
	tolerance       [checkLines]float64 // the length on each line that rounding to the grid can explain
}

// fillsSameArea checks the clipper's work by other means. It reports whether the result's
// winding number is 1 wherever that of the input is not 0, and is 0 everywhere else.
func fillsSameArea(input, result clipper.Paths) bool {
	bounds := heightsOf(input)
	// Half a unit keeps the lines clear of every corner, and so of every horizontal edge.
	spacing := math.Ceil((bounds.high - bounds.low + 1) / checkLines)
	check := scanCheck{firstY: bounds.low + math.Floor(spacing/2) + 0.5, spacing: spacing}
	check.addPaths(input, false)
	check.addPaths(result, true)
	slices.SortFunc(check.crossings, func(a, b scanCrossing) int {
		if a.line != b.line {
			return a.line - b.line
		}
		return cmp.Compare(a.x, b.x)
	})

	var (
		wrongLength                 [checkLines]float64
		inputWinding, resultWinding int // both return to 0 at the end of each line
	)
	for i, c := range check.crossings {
		if inputWinding == 0 && resultWinding != 0 || inputWinding != 0 && resultWinding != 1 {
			wrongLength[c.line] += c.x - check.crossings[i-1].x
		}
		if wrongLength[c.line] > check.tolerance[c.line] {
			return false
		}
		if c.inResult {
			resultWinding += c.winding
		} else {
			inputWinding += c.winding
		}
	}
	return true
}

type heightRange struct{ low, high float64 }

func heightsOf(paths clipper.Paths) heightRange {
	heights := heightRange{low: math.Inf(1), high: math.Inf(-1)}
	for _, path := range paths {
		for _, p := range path {
			heights.low = min(heights.low, float64(p.Y))
			heights.high = max(heights.high, float64(p.Y))
		}
	}
	return heights
}

func (s *scanCheck) addPaths(paths clipper.Paths, inResult bool) {
	for _, path := range paths {
		for i, from := range path {
			to := path[(i+1)%len(path)]
			s.addEdge(Point{float64(from.X), float64(from.Y)}, Point{float64(to.X), float64(to.Y)}, inResult)
		}
	}
}

func (s *scanCheck) addEdge(from, to Point, inResult bool) {
	const roundingError = 4 // how far the library may move an edge, in units of the grid
	low, high := to, from
	winding := 1
	if from.Y < to.Y {
		low, high = from, to
		winding = -1
	}
	first := max(int(math.Ceil((low.Y-s.firstY)/s.spacing)), 0)
	end := min(int(math.Ceil((high.Y-s.firstY)/s.spacing)), checkLines)
	for line := first; line < end; line++ {
		slope := (high.X - low.X) / (high.Y - low.Y)
		x := low.X + slope*(s.firstY+float64(line)*s.spacing-low.Y)
		s.crossings = append(s.crossings, scanCrossing{line: line, x: x, winding: winding, inResult: inResult})
		s.tolerance[line] += roundingError * (1 + math.Abs(slope))
	}
}
