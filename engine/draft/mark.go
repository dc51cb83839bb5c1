package draft

import (
	"slices"

	"weft/engine/geom"
)

// pendingMark is a mark as the script gives it, before it is cut to fit its piece.
type pendingMark struct {
	Mark
	isEndless bool // it is a squaring line, which runs from seam to seam
	isCopy    bool // it is the reflection of another, in an unfolded piece
}

// marking returns what a statement does that makes marks of a kind.
func marking(kind MarkKind) func(*machine, *statement, []value) {
	return func(m *machine, s *statement, args []value) {
		b, line := m.pieceOf(s), args[0].line
		if kind == ButtonholeMark && (line.curve != nil || line.isEndless() || line.Len() < epsilon) {
			m.diagnostics.Errorf(s.argumentSpans()[0],
				"a buttonhole runs straight between two different points, as in 7->8")
			return
		}
		if !m.mayPrint(s, s.text) {
			return
		}
		mark := pendingMark{Mark: Mark{Kind: kind, Label: s.text, Path: args[0].path(), Span: s.span}}
		if line != nil && line.isEndless() {
			mark.isEndless = true
			mark.Path = acrossPiece(geom.Line{Origin: line.A, Heading: line.heading}, b.Seam)
		}
		m.budget.Spend(markCost + vertexCost*len(mark.Path))
		b.marks = append(b.marks, mark)
	}
}

// acrossPiece returns a stretch of a line that reaches past both sides of a piece.
func acrossPiece(line geom.Line, seam geom.Polygon) []geom.Point {
	box := geom.Bounds(seam)
	middle, reach := line.Along(box.Centre()), box.Size().Len()
	return []geom.Point{line.At(middle - reach), line.At(middle + reach)}
}

// placeMarks keeps as much of each mark as lies on the piece, and says what it leaves out.
func (b *pieceBuilder) placeMarks() {
	for _, mark := range b.marks {
		if !b.budget.Spend(2 * len(mark.Path) * len(b.Cut)) {
			return
		}
		edge := b.Cut
		if mark.isEndless {
			edge = b.Seam
		}
		inside, isWhole := edge.PartsInside(mark.Path, snapDistance)
		switch {
		case mark.isCopy:
		case inside == nil:
			b.diagnostics.Warnf(mark.Span, "this mark lies outside %.40s, so it is not printed; "+
				"move it, or put this line below another piece", b.Name)
		case !isWhole && mark.Kind == ButtonholeMark:
			b.diagnostics.Warnf(mark.Span, "this buttonhole runs off the edge of %.40s; move it further in", b.Name)
		case !isWhole && !mark.isEndless:
			b.diagnostics.Hintf(mark.Span, "only the part of this mark that lies on %.40s is printed", b.Name)
		}
		for _, path := range inside {
			mark.Path = slices.Clip(path)
			b.Marks = append(b.Marks, mark.Mark)
		}
	}
}
