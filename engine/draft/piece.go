package draft

import (
	"math"
	"slices"
	"strings"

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
	outline        *outline
	dartStatements []*statement // by the index of the dart
	marks          []pendingMark
	hasCutLine     bool // a cut statement has run
	budget         *geom.Budget
	diagnostics    *source.Diagnostics
}

func (m *machine) piece(s *statement, args []value) {
	outline, err := newOutline(args, m.budget)
	if err != nil {
		m.fail(s.span, err)
		return
	}
	seam := outline.inScriptOrder()
	const downwards = 90
	name := s.defines[0]
	piece := &Piece{
		Name:  name.text,
		Seam:  seam,
		Cut:   seam,
		Grain: downwards,
		Count: 1,
		Cuts:  []Cut{{Count: 1}},
		Span:  s.span,
	}
	b := &pieceBuilder{Piece: piece, outline: outline, budget: m.budget, diagnostics: &m.diagnostics}
	m.set(name, value{kind: pieceKind, piece: b})
	if s.file.isDocument() { // a used file's piece is there only to be measured
		m.pieces = append(m.pieces, b)
		m.draft.Pieces = append(m.draft.Pieces, piece)
	}
}

// pieceOf returns the piece that a detail belongs to.
func (m *machine) pieceOf(s *statement) *pieceBuilder { return m.values[s.piece].piece }

func (m *machine) allowance(s *statement, args []value) { m.widen(s, args, false) }

func (m *machine) hem(s *statement, args []value) { m.widen(s, args, true) }

// widen sets the allowance of a whole piece, or of one edge, which may be a hem.
func (m *machine) widen(s *statement, args []value, isHem bool) {
	b, width := m.pieceOf(s), args[0].number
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
		b.outline.sides[i].hem = isHem && width > 0
	}
	m.budget.Spend(vertexCost * len(sides))
	b.Edges = append(b.Edges, Edge{Path: b.outline.path(sides), Allowance: width, Hem: isHem, Span: s.span})
}

func (m *machine) fold(s *statement, args []value) {
	const foldMarkCost = 8 * markCost
	b := m.pieceOf(s)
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
	b := m.pieceOf(s)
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
	b := m.pieceOf(s)
	if !b.hasCutLine {
		b.Cuts = nil
	}
	b.hasCutLine = true
	cut := Cut{Count: int(count), Material: m.material(s.text)}
	if i := slices.IndexFunc(b.Cuts, func(other Cut) bool { return other.Material == cut.Material }); i >= 0 {
		b.Cuts[i] = cut
	} else {
		b.Cuts = append(b.Cuts, cut)
	}
	b.Count = b.Cuts[0].Count
}

// material returns a material's name as the script first spelt it.
func (m *machine) material(name string) string {
	m.budget.Spend(markCost + len(m.materials))
	if i := slices.IndexFunc(m.materials, func(other string) bool { return strings.EqualFold(other, name) }); i >= 0 {
		return m.materials[i]
	}
	m.materials = append(m.materials, name)
	return name
}

// LinesOf returns the span from the line that makes a piece to the last of its details.
func (r *Result) LinesOf(piece *Piece) source.Span {
	lines := piece.Span
	for _, s := range r.main.inDocument {
		if s.typ.isPieceDetail && r.main.symbols[s.piece].definedBy.span == piece.Span {
			lines.End = s.span.End
		}
	}
	return lines
}
