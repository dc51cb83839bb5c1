package draft

import (
	"math"
	"slices"

	"weft/engine/geom"
	"weft/engine/source"
)

const (
	maxAllowance = 100
	maxCutCount  = 999
)

// pieceBuilder gathers the details that follow a piece statement. Once the whole
// script has run, finish works out the cutting line from them.
type pieceBuilder struct {
	*Piece
	outline     *outline
	budget      *geom.Budget
	diagnostics *source.Diagnostics
}

func (m *machine) piece(s *statement, args []value) {
	outline, err := newOutline(args, m.budget)
	if err != nil {
		m.fail(s.span, err)
		return
	}
	// The seam line keeps the script's own order.
	seam := slices.Clone(outline.points)
	if outline.reversed {
		slices.Reverse(seam[1:])
	}
	const downwards = 90
	name := s.defines[0]
	piece := &Piece{Name: name.text, Seam: seam, Cut: seam, Grain: downwards, Count: 1, Span: s.span}
	m.pieces[name.slot] = &pieceBuilder{Piece: piece, outline: outline, budget: m.budget, diagnostics: &m.diagnostics}
	m.set(name, value{kind: pieceKind})
	m.draft.Pieces = append(m.draft.Pieces, piece)
}

// pieceMadeBy returns the piece that a statement made, or nil.
func (m *machine) pieceMadeBy(s *statement) *pieceBuilder {
	if len(s.defines) == 0 || s.defines[0].kind != pieceKind {
		return nil
	}
	return m.pieces[s.defines[0].slot]
}

func (m *machine) allowance(s *statement, args []value) {
	b, width := m.pieces[s.piece], args[0].number
	if !(width >= 0 && width <= maxAllowance) { // negated, to catch NaN too
		m.diagnostics.Errorf(s.argumentSpans()[0], "an allowance must be from 0 to %d cm, not %s",
			maxAllowance, formatNumber(width))
		return
	}
	if !s.hasModifier {
		b.Allowance = width
		return
	}
	sides, err := b.outline.sidesAlong(args[1].line, m.budget)
	if err != nil {
		m.fail(s.argumentSpans()[1], err)
		return
	}
	for _, i := range sides {
		b.outline.sides[i].allowance = width
		b.outline.sides[i].hasOwnAllowance = true
	}
	m.budget.Spend(vertexCost * len(sides))
	b.Edges = append(b.Edges, Edge{Path: b.outline.path(sides), Allowance: width, Span: s.span})
}

func (m *machine) fold(s *statement, args []value) {
	const foldMarkCost = 8 * markCost
	b := m.pieces[s.piece]
	sides, err := b.outline.sidesAlong(args[0].line, m.budget)
	if err != nil {
		m.fail(s.argumentSpans()[0], err)
		return
	}
	path := b.outline.path(sides)
	chord := geom.Segment{A: path[0], B: path[len(path)-1]}
	if slices.ContainsFunc(path, func(p geom.Point) bool { return chord.Nearest(p).Dist(p) > outlineTolerance }) {
		m.diagnostics.Errorf(s.argumentSpans()[0],
			"a fold must be straight, and the outline bends here; name the ends of a straight edge")
		return
	}
	for _, i := range sides {
		b.outline.sides[i].fold = true
	}
	m.budget.Spend(foldMarkCost)
	b.Edges = append(b.Edges, Edge{Path: []geom.Point{chord.A, chord.B}, Fold: true, Span: s.span})
	if b.GrainSpan.Empty() { // the grain follows the first fold, unless it is given
		b.Grain = math.Mod(normaliseDegrees(chord.Line().Heading.Angle()), 180)
		b.GrainSpan = s.span
	}
}

func (m *machine) grain(s *statement, args []value) {
	if !m.checkFinite(s, args, "direction") {
		return
	}
	b := m.pieces[s.piece]
	b.Grain = geom.WrapDegrees(args[0].number)
	b.GrainSpan = s.span
}

func (m *machine) cut(s *statement, args []value) {
	count := args[0].number
	if !(count >= 1 && count <= maxCutCount) || count != math.Trunc(count) {
		m.diagnostics.Errorf(s.argumentSpans()[0], "cut takes a whole number from 1 to %d, not %s",
			maxCutCount, formatNumber(count))
		return
	}
	m.pieces[s.piece].Count = int(count)
}

// allowanceOn returns the width of the allowance on a side of the outline.
func (b *pieceBuilder) allowanceOn(i int) float64 {
	switch side := b.outline.sides[i]; {
	case side.fold:
		return 0
	case side.hasOwnAllowance:
		return side.allowance
	}
	return b.Allowance
}

// foldLines returns the folds that have all of the piece on one side, so that no fabric lies beyond them.
func (b *pieceBuilder) foldLines() []geom.Line {
	var folds []geom.Line
	for _, edge := range b.Edges {
		if !edge.Fold || !b.budget.Spend(len(b.Seam)) {
			continue
		}
		line := geom.Segment{A: edge.Path[0], B: edge.Path[1]}.Line()
		if !slices.ContainsFunc(b.Seam, func(p geom.Point) bool { return line.Side(p) < -epsilon }) {
			folds = append(folds, line)
		}
	}
	return folds
}

// finish works out the cutting line, and then shapes the notches on it.
func (b *pieceBuilder) finish() {
	const notchCostPerVertex = 8
	widths := make([]float64, len(b.outline.sides))
	for i := range widths {
		widths[i] = b.allowanceOn(i)
	}
	cut := b.outline.points.WithAllowances(widths, b.foldLines(), b.budget)
	if cut != nil {
		cut = b.trueDarts(cut)
	}
	if cut == nil {
		if !b.budget.Overspent() {
			b.diagnostics.Errorf(b.Span,
				"no cutting line can be found round this outline; look for an edge that is too short to see")
		}
		return
	}
	b.Cut = cut
	for i := range b.Notches {
		if b.budget.Spend(notchCostPerVertex * len(cut)) {
			b.shapeNotch(&b.Notches[i])
		}
	}
}
