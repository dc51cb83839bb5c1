package cloth

import (
	"cmp"
	"context"
	"math"
	"math/rand/v2"
	"slices"

	"weft/engine/geom"
	"weft/render/sheet/internal/layout"
)

// The cloth packer solves irregular strip packing with a bottom-left-fill
// heuristic and a local search. Shapes are moved and turned over, but never
// turned round, so the grain and the nap are kept.
//
// The strip is cut into narrow columns, and each column lists the stretches of it
// that are taken. A pass places the shapes one at a time, each at the column where
// it can go nearest to the start of the cloth, which may be in a hole among earlier
// ones. A shape on the fold has only the first column to go to.
//
// A few sorted orders are tried first. The best is then changed at random, by
// swapping two shapes, turning one over, or changing the side that it leans to,
// and a change is kept unless it is worse. The search is seeded, and stops after a
// fixed amount of work, not of time, so the length is the same on any machine.

// form is a shape as one strip sees it.
type form struct {
	shape          *shape
	profile, taken []layout.Span // without and with the gap
}

// move is one step of a pass.
type move struct {
	Placement
	forms     *[2]form // as drafted, and turned over
	mayTurn   bool
	leansLeft bool // of two equal places it takes the one nearer to the fold
}

func (m *move) form() *form {
	if m.isTurned {
		return &m.forms[1]
	}
	return &m.forms[0]
}

type packer struct {
	strip
	taken [][]layout.Span // by column, in the present pass
	work  int             // the columns compared so far, in all passes
}

// pack places the shapes on a strip, and returns the shortest section that it finds with an amount of work.
func pack(ctx context.Context, s strip, placements []Placement, maxWork int) Section {
	const maxPasses = 400
	p := packer{strip: s, taken: make([][]layout.Span, s.columns)}
	moves := p.newMoves(placements)
	var best []move
	leastCost := math.Inf(1)
	try := func(order []move) {
		if cost := p.pass(ctx, order); best == nil || cost <= leastCost {
			best, leastCost = order, cost
		}
	}
	for _, compare := range sortings {
		if best == nil || p.work < maxWork {
			try(slices.SortedStableFunc(slices.Values(moves), compare))
		}
	}
	longest := slices.MaxFunc(moves, func(a, b move) int { return cmp.Compare(a.shape.size.Y, b.shape.size.Y) })
	random := rand.New(rand.NewPCG(1, 1))
	for range min(maxPasses, 12*len(moves)*len(moves)) {
		if p.work >= maxWork || ctx.Err() != nil || lengthOf(best) <= longest.shape.size.Y {
			break
		}
		try(changed(best, random))
	}
	section := Section{IsOpen: s.isOpen, Length: lengthOf(best) + 2*gap}
	for _, m := range best {
		m.shape = m.form().shape
		m.at.Y += gap
		section.Placements = append(section.Placements, m.Placement)
	}
	return section
}

func (p *packer) newMoves(placements []Placement) []move {
	forms := map[*shape]*[2]form{}
	moves := make([]move, len(placements))
	for i, placement := range placements {
		s := placement.shape
		if forms[s] == nil {
			forms[s] = &[2]form{p.newForm(s), p.newForm(s.turnedOver())}
		}
		// Through two layers, a pattern gives the same pair whichever face is up.
		mayTurn := placement.Way == BothLayers && !placement.piece.isSymmetrical()
		moves[i] = move{Placement: placement, forms: forms[s], mayTurn: mayTurn}
	}
	return moves
}

func (p *packer) newForm(s *shape) form {
	profile := p.profile(s)
	return form{shape: s, profile: profile, taken: withGap(profile)}
}

// sortings are the orders to start from: the largest, longest and widest first, and those on the fold first.
var sortings = [...]func(a, b move) int{
	largestFirst,
	func(a, b move) int { return cmp.Compare(b.shape.size.Y, a.shape.size.Y) },
	func(a, b move) int { return cmp.Compare(b.shape.size.X, a.shape.size.X) },
	func(a, b move) int { return cmp.Or(cmp.Compare(a.Way, b.Way), largestFirst(a, b)) },
}

func largestFirst(a, b move) int {
	return cmp.Compare(b.shape.size.X*b.shape.size.Y, a.shape.size.X*a.shape.size.Y)
}

// changed returns a copy of an order with one or two things changed.
func changed(order []move, random *rand.Rand) []move {
	order = slices.Clone(order)
	for range 1 + random.IntN(2) {
		m, other := &order[random.IntN(len(order))], &order[random.IntN(len(order))]
		switch choice := random.IntN(4); {
		case choice == 0 && m.mayTurn:
			m.isTurned = !m.isTurned
		case choice == 1 && m.Way != OnFold:
			m.leansLeft = !m.leansLeft
		default:
			*m, *other = *other, *m
		}
	}
	return order
}

func lengthOf(order []move) (length float64) {
	for i := range order {
		length = max(length, order[i].at.Y+order[i].shape.size.Y)
	}
	return length
}

// pass places the shapes in order, and returns the cost. That is the length, with a
// little for each pattern that lies face down, and less for how far along each one ends.
func (p *packer) pass(ctx context.Context, order []move) (cost float64) {
	const turningCost, depthWeight = 3, 1e-3
	for c := range p.taken {
		p.taken[c] = p.taken[c][:0]
	}
	for i := range order {
		if ctx.Err() != nil {
			break
		}
		m := &order[i]
		column, y := p.bestPlace(m)
		p.take(m.form().taken, column-1, y)
		m.at = geom.Pt(p.left+float64(column)*p.columnWidth, y)
		cost += depthWeight * (y + m.shape.size.Y) / float64(len(order))
		if m.isTurned {
			cost += turningCost
		}
	}
	return cost + lengthOf(order)
}

func (p *packer) bestPlace(m *move) (bestColumn int, bestY float64) {
	profile := m.form().profile
	first, last := p.firstColumn(m.Way == OnFold), p.columns-len(profile)
	if m.Way == OnFold {
		last = first
	}
	bestY = math.Inf(1)
	for i := 0; i <= last-first && bestY > 0; i++ {
		column := last - i
		if m.leansLeft {
			column = first + i
		}
		if y := p.firstFit(profile, column, bestY); y < bestY {
			bestColumn, bestY = column, y
		}
	}
	return bestColumn, bestY
}

// firstFit returns the least distance along the cloth at which a profile is clear. It gives up at limit.
func (p *packer) firstFit(profile []layout.Span, column int, limit float64) (y float64) {
	// It goes round the columns until all of them in a row have been clear.
	for c, passed := 0, 0; passed < len(profile) && y < limit; passed++ {
		p.work++
		covered := profile[c]
		for _, taken := range p.taken[column+c] {
			if beyond := taken.To - covered.From; y < beyond && y+covered.To > taken.From {
				y = beyond
				passed = -1
			}
		}
		c++
		if c == len(profile) {
			c = 0
		}
	}
	return y
}

func (p *packer) take(profile []layout.Span, firstColumn int, y float64) {
	const mostSpans = 8 // beyond which a column's oldest hole is given up, to bound the work
	for c := max(firstColumn, 0); c < min(firstColumn+len(profile), p.columns); c++ {
		spans := p.taken[c]
		if len(spans) == mostSpans {
			spans[1] = spans[1].Union(spans[0])
			spans = slices.Delete(spans, 0, 1)
		}
		covered := profile[c-firstColumn]
		p.taken[c] = append(spans, layout.Span{From: y + covered.From, To: y + covered.To})
	}
}
