package gcode

import (
	"cmp"
	"math"
	"math/cmplx"
	"slices"

	"weft/engine/geom"
)

const binsPerDegree = 2

// Histogram adds up beads by their direction.
type Histogram struct {
	lines Lines
	bins  [180 * binsPerDegree]bin
}

type bin struct {
	length float64
	offset float64 // the sum of length × the distance from the bin's start, in bins
}

// Add counts a bead.
func (h *Histogram) Add(bead geom.Segment) {
	along := bead.B.Sub(bead.A)
	length := math.Sqrt(along.Dot(along))
	if length == 0 {
		return
	}
	twice := complex(along.X, along.Y) * complex(along.X/length, along.Y/length)
	h.lines.Length += length
	h.lines.second += twice
	h.lines.fourth += twice * twice * complex(1/length, 0)
	place := (cmplx.Phase(twice)/(2*math.Pi) + 1) * float64(len(h.bins))
	b := &h.bins[int(place)%len(h.bins)]
	b.length += length
	b.offset += length * (place - math.Floor(place))
}

// Take returns the lines that have been added, and empties the histogram.
func (h *Histogram) Take() Lines {
	lines := h.lines
	if lines.Length == 0 {
		return lines
	}
	left := lines.Length
	for i := 0; i < len(lines.sets) && left > 1e-6*lines.Length; i++ {
		lines.sets[i] = h.takeSet()
		left -= float64(lines.sets[i].length)
	}
	slices.SortFunc(lines.sets[:], func(a, b lineSet) int { return cmp.Compare(b.length, a.length) })
	*h = Histogram{}
	return lines
}

// takeSet removes the fullest bin with its two neighbours, and returns their mean angle.
// Coordinates are rounded to a thousandth, which scatters the angles of short beads that much.
func (h *Histogram) takeSet() lineSet {
	fullest := 0
	for i := range h.bins {
		if h.bins[i].length > h.bins[fullest].length {
			fullest = i
		}
	}
	var length, sum float64
	for i := fullest - 1; i <= fullest+1; i++ {
		b := &h.bins[(i+len(h.bins))%len(h.bins)]
		length += b.length
		sum += b.length*float64(i) + b.offset
		*b = bin{}
	}
	return lineSet{angle: float32(sum / length / binsPerDegree), length: float32(length)}
}
