package cloth

import (
	"math"

	"weft/engine/geom"
	"weft/render/sheet/internal/layout"
)

// These lengths are in centimetres.
const (
	gap      = 0.5 // the least between two pieces, and between the fold and a piece that is not on it
	selvedge = 1.0 // left unused along each edge of the cloth
)

// strip is the width of cloth that pieces may lie on, cut into columns that are at least a gap wide.
type strip struct {
	isOpen      bool    // a single layer; otherwise two, with the fold at the left
	left        float64 // of the first column, from the fold
	columns     int
	columnWidth float64
}

func foldedStrip(width float64) strip { return newStrip(false, 0, width/2-selvedge) }

func openStrip(width float64) strip { return newStrip(true, selvedge-width/2, width-2*selvedge) }

func newStrip(isOpen bool, left, usable float64) strip {
	const most = 300
	columns := min(max(int(usable/gap), 1), most)
	return strip{isOpen: isOpen, left: left, columns: columns, columnWidth: usable / float64(columns)}
}

// roundingError keeps a shape that ends exactly on the side of a column out of the next.
const roundingError = 1e-7

func (s strip) columnsUnder(shape *shape) float64 {
	return max(math.Ceil(shape.size.X/s.columnWidth-roundingError), 1)
}

// firstColumn returns the leftmost column for a shape. Only a piece on the fold may touch it.
func (s strip) firstColumn(isOnFold bool) int {
	if s.isOpen || isOnFold {
		return 0
	}
	return 1
}

func (s strip) holds(shape *shape, isOnFold bool) bool {
	return s.columnsUnder(shape) <= float64(s.columns-s.firstColumn(isOnFold))
}

// profile returns the stretch along the cloth that a shape covers in each column under it.
func (s strip) profile(shape *shape) []layout.Span {
	outlines := make([]geom.Polygon, len(shape.parts))
	for i, p := range shape.parts {
		outlines[i] = p.outline
	}
	columns := layout.Columns{
		Bounds: geom.Rect{Max: shape.size},
		Width:  s.columnWidth,
		Count:  int(s.columnsUnder(shape)),
	}
	return columns.Spans(outlines, roundingError)
}

// withGap returns a profile with a gap all round it. It starts one column further left.
func withGap(profile []layout.Span) []layout.Span {
	grown := make([]layout.Span, len(profile)+2)
	for c := range grown {
		near := profile[max(c-2, 0):min(c+1, len(profile))]
		covered := near[0]
		for _, other := range near[1:] {
			covered = covered.Union(other)
		}
		grown[c] = layout.Span{From: covered.From - gap, To: covered.To + gap}
	}
	return grown
}
