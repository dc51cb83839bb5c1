// Package cloth lays a draft's pieces out on folded cloth, and works out how much
// to buy. In its coordinates, x runs across the cloth from the fold, and y along it.
package cloth

import (
	"context"
	"math"
	"slices"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
)

// The limits of one size's layouts.
const (
	maxCopies = 2000
	maxPoints = 2_000_000 // of the outlines of those copies
	// maxWork is shared among the materials. A unit is one column of a shape compared with the cloth.
	maxWork = 2_500_000
)

// Plan is how one size is cut.
type Plan struct {
	Size    *draft.Draft
	Layouts []*Layout // the main cloth first; none if there are no pieces, or too many
	TooMany bool
}

// Layout is how the pieces of one material lie on it.
type Layout struct {
	Material string // "" is the main cloth
	Width    float64
	Sections []Section // along the cloth: a folded one, one that is opened out, or both

	units   measure.Unit
	pieces  []*piece // those that fit
	misfits []*piece
	// isMirrored says that the layout is worked out in mirror image, as if the fold were on its other side.
	isMirrored bool
}

// Section is a length of cloth that is cut in one way.
type Section struct {
	IsOpen     bool
	Length     float64
	Placements []Placement
}

// Way is how a shape is cut.
type Way int

// The ways.
const (
	OnFold      Way = iota // gives one piece, opened out
	BothLayers             // gives a mirrored pair
	TopLayer               // gives one piece, and leaves the layer below it
	SingleLayer            // gives one piece, from cloth that is opened out
)

// Placement is a shape at its place in a section.
type Placement struct {
	Way Way

	piece    *piece
	shape    *shape
	at       geom.Point // of the shape's top left corner
	isTurned bool       // the shape is the piece's own, turned over
}

// NewPlan lays out one size. It gives up with ctx's error once that ends.
func NewPlan(ctx context.Context, size *draft.Draft, options draft.Options) (*Plan, error) {
	plan := &Plan{Size: size, TooMany: hasTooMany(size)}
	if plan.TooMany {
		return plan, nil
	}
	plan.Layouts = newLayouts(size, options)
	pieces := 1
	for _, layout := range plan.Layouts {
		pieces += len(layout.pieces)
	}
	for _, layout := range plan.Layouts {
		layout.chooseSideOfFold()
		layout.arrange(ctx, maxWork/pieces*len(layout.pieces))
	}
	return plan, ctx.Err()
}

func hasTooMany(size *draft.Draft) bool {
	copies, points := 0, 0
	for _, p := range size.Pieces {
		for _, cut := range p.Cuts {
			copies += cut.Count
			points += cut.Count * len(p.Cut)
		}
	}
	return copies > maxCopies || points > maxPoints
}

// newLayouts sorts the pieces by material, and sets aside those that are too wide.
func newLayouts(size *draft.Draft, options draft.Options) (layouts []*Layout) {
	byMaterial := map[string]*Layout{}
	for i, drafted := range size.Pieces {
		shaped := newPiece(drafted, i+1)
		for _, cut := range drafted.Cuts {
			layout := byMaterial[cut.Material]
			if layout == nil {
				layout = &Layout{Material: cut.Material, Width: options.FabricWidth, units: options.Units}
				byMaterial[cut.Material] = layout
				layouts = append(layouts, layout)
			}
			layout.add(*shaped, cut.Count)
		}
	}
	if i := slices.Index(layouts, byMaterial[""]); i > 0 {
		layouts = slices.Insert(slices.Delete(layouts, i, i+1), 0, byMaterial[""])
	}
	return layouts
}

func (l *Layout) add(p piece, count int) {
	p.count = count
	if p.fits(l.Width) {
		l.pieces = append(l.pieces, &p)
	} else {
		l.misfits = append(l.misfits, &p)
	}
}

// chooseSideOfFold puts the fold on the side that lets most of the patterns on it lie face up.
func (l *Layout) chooseSideOfFold() {
	moreFaceDown := 0
	for _, p := range l.pieces {
		switch {
		case p.half == nil:
		case p.half.parts[0].faceDown:
			moreFaceDown++
		default:
			moreFaceDown--
		}
	}
	l.isMirrored = moreFaceDown > 0
	for i, p := range l.pieces {
		l.pieces[i] = l.facing(p)
	}
}

// facing returns a piece as the layout's side of the fold needs it.
func (l *Layout) facing(p *piece) *piece {
	if l.isMirrored {
		return p.inMirror()
	}
	return p
}

// opening says how much of the cloth is opened out to a single layer.
type opening int

const (
	forWidePieces   opening = iota // only for those that do not fit on it folded
	forSinglePieces                // also for those that would leave the layer below them unused
	forAll
)

// arrange keeps the cloth folded, unless opening more of it means buying less.
func (l *Layout) arrange(ctx context.Context, work int) {
	openings := []opening{forWidePieces}
	folded, open := l.divide(forWidePieces)
	if slices.ContainsFunc(folded, func(p Placement) bool { return p.Way == TopLayer }) {
		openings = append(openings, forSinglePieces)
	}
	if len(open) > 0 || slices.ContainsFunc(l.pieces, func(p *piece) bool { return p.Unfolded }) {
		openings = append(openings, forAll)
	}
	for i, choice := range openings {
		other := *l
		other.Sections = l.packSections(ctx, choice, work/len(openings))
		if i == 0 || other.roundedLength() < l.roundedLength() {
			l.Sections = other.Sections
		}
	}
}

func (l *Layout) packSections(ctx context.Context, choice opening, work int) (sections []Section) {
	folded, open := l.divide(choice)
	workEach := work / max(len(folded)+len(open), 1)
	if len(folded) > 0 {
		sections = append(sections, pack(ctx, foldedStrip(l.Width), folded, workEach*len(folded)))
	}
	if len(open) > 0 {
		sections = append(sections, pack(ctx, openStrip(l.Width), open, workEach*len(open)))
	}
	return sections
}

// divide lists what is cut from folded cloth and what from a single layer, as yet without places.
func (l *Layout) divide(choice opening) (folded, open []Placement) {
	for _, p := range l.pieces {
		repeated := func(way Way, s *shape, count int) []Placement {
			return slices.Repeat([]Placement{{Way: way, piece: p, shape: s}}, count)
		}
		fitsOpen := openStrip(l.Width).holds(p.whole, false)
		switch {
		case choice == forAll && fitsOpen, !p.fitsFolded(l.Width):
			singles := repeated(SingleLayer, p.whole, p.count)
			for i := 1; i < len(singles) && !p.isSymmetrical(); i += 2 {
				singles[i].isTurned = true
			}
			open = append(open, singles...)
		case p.half != nil:
			folded = append(folded, repeated(OnFold, p.half, p.count)...)
		case choice == forWidePieces:
			folded = append(folded, repeated(BothLayers, p.whole, p.count/2)...)
			folded = append(folded, repeated(TopLayer, p.whole, p.count%2)...)
		default:
			folded = append(folded, repeated(BothLayers, p.whole, p.count/2)...)
			open = append(open, repeated(SingleLayer, p.whole, p.count%2)...)
		}
	}
	return folded, open
}

// Length returns the length of cloth that the layout takes.
func (l *Layout) Length() (length float64) {
	for _, section := range l.Sections {
		length += section.Length
	}
	return length
}

const yard = 36 * float64(measure.Inch)

// roundedLength rounds the length up to what a shop cuts: a tenth of a metre, or an eighth of a yard.
func (l *Layout) roundedLength() float64 {
	step := 10.0
	if l.units == measure.Inch {
		step = yard / 8
	}
	return math.Ceil(l.Length()/step-roundingError) * step
}

// ToBuy returns the length to buy, and whether there is one: no length will do if a piece is too wide.
func (l *Layout) ToBuy() (float64, bool) { return l.roundedLength(), len(l.misfits) == 0 }
