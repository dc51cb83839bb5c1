package drawing

import (
	"math"

	"weft/engine/geom"
)

// inkMap is a coarse bitmap of where lines run, so that labels can keep off them.
type inkMap struct {
	window        geom.Rect
	cellSize      float64
	columns, rows int
	inked         []bool // row by row
}

// newInkMap rasterises the strokes that are in window. Its memory and time are
// bounded, however large the window is and however many strokes there are.
func newInkMap(strokes []Stroke, window geom.Rect, point float64) inkMap {
	const (
		finestCell = 2.5 // in points
		maxCells   = 2e6
		maxSamples = 2_000_000
	)
	size := window.Size()
	// The last term limits the cells along one side of a long, thin window.
	cellSize := max(finestCell*point, math.Sqrt(size.X*size.Y/maxCells), max(size.X, size.Y)/maxCells*100)
	m := inkMap{
		window:   window,
		cellSize: cellSize,
		columns:  int(size.X/cellSize) + 1,
		rows:     int(size.Y/cellSize) + 1,
	}
	m.inked = make([]bool, m.columns*m.rows)
	samples := 0
	for i := range strokes {
		stroke := &strokes[i]
		if samples > maxSamples || stroke.Role == HiddenRole || !stroke.Box.Overlaps(window) {
			continue
		}
		for segment := range stroke.Segments {
			if visible, ok := Clip(segment, window); ok {
				samples += m.mark(visible)
			}
		}
	}
	return m
}

// mark inks the cells along a segment, and returns how many samples that took.
func (m *inkMap) mark(segment geom.Segment) (samples int) {
	samples = int(segment.Len()/m.cellSize) + 1
	for i := range samples {
		column, row := m.cellAt(segment.A.Lerp(segment.B, float64(i)/float64(samples)))
		m.inked[row*m.columns+column] = true
	}
	return samples
}

// cellAt returns the cell that is nearest to a point.
func (m *inkMap) cellAt(p geom.Point) (column, row int) {
	offset := p.Sub(m.window.Min)
	column = min(max(int(offset.X/m.cellSize), 0), m.columns-1)
	row = min(max(int(offset.Y/m.cellSize), 0), m.rows-1)
	return column, row
}

// countUnder returns the number of inked cells under a box.
func (m *inkMap) countUnder(box geom.Rect) (cells int) {
	left, top := m.cellAt(box.Min)
	right, bottom := m.cellAt(box.Max)
	for row := top; row <= bottom; row++ {
		for _, inked := range m.inked[row*m.columns+left : row*m.columns+right+1] {
			if inked {
				cells++
			}
		}
	}
	return cells
}
