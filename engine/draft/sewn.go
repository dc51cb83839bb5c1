package draft

import "weft/engine/geom"

var sewnOp = &operation{
	Word: word("sewn", functionsGroup, "sewn(Back, 3->41)",
		"The length of a piece's seam line, with its darts closed: "+
			"the shorter way between two points, or along a curve."),
	js:          "sewn",
	params:      []kind{pieceKind, lineKind},
	givesLength: true,
	search: func(args []value, budget *geom.Budget) (value, error) {
		length, err := args[0].piece.sewnLength(args[1].line, budget)
		return number(length), err
	},
}

// sewnLength returns the length of the outline along an edge, less what lies between the legs of a dart.
func (b *pieceBuilder) sewnLength(edge *lineOrCurve, budget *geom.Budget) (float64, error) {
	if !budget.Spend(len(b.outline.points) * (8 + 4*len(b.Darts))) {
		return 0, errOverspent
	}
	lap := b.outline.lap()
	seam, err := lap.along(edge, budget)
	if err != nil {
		return 0, err
	}
	length := seam.length()
	for _, dart := range b.Darts {
		mouth, err := lap.between(dart.Legs[0], dart.Legs[1])
		if err != nil { // the dart lies inside the piece
			continue
		}
		for _, shift := range [...]float64{-lap.length(), 0, lap.length()} {
			length -= max(0, min(seam.to, mouth.to+shift)-max(seam.from, mouth.from+shift))
		}
	}
	return length, nil
}

// seamAlong returns the stretch of the seam line that an edge names, or nil.
func (b *pieceBuilder) seamAlong(edge *lineOrCurve, budget *geom.Budget) []geom.Point {
	o := b.outline.clone() // since finding its sides may add corners
	sides, err := o.sidesAlong(edge, budget)
	if err != nil {
		return nil
	}
	return o.path(sides)
}
