package artwork

import (
	"cmp"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/render/sheet/internal/drawing"
)

// The sizes of the symbols, in centimetres.
const (
	crossArm      = 0.3
	buttonRadius  = 0.5
	buttonholeBar = 0.25 // to each side of the slit
)

// addMark draws a line or a curve as it is, a point as a cross, a button as a
// cross in a ring, and a buttonhole as a slit with a bar across each end.
func addMark(d *drawing.Drawing, owner drawing.Owner, mark draft.Mark) {
	if len(mark.Path) == 0 {
		return
	}
	first, last := mark.Path[0], mark.Path[len(mark.Path)-1]
	stroke := drawing.Stroke{Owner: owner, Role: drawing.SymbolRole, Name: cmp.Or(mark.Label, markName(mark.Kind))}
	addBar := func(middle, half geom.Point) {
		bar := stroke
		bar.Path = []geom.Point{middle.Sub(half), middle.Add(half)}
		d.AddStroke(bar)
	}
	if len(mark.Path) == 1 {
		addBar(first, geom.Pt(crossArm, 0))
		addBar(first, geom.Pt(0, crossArm))
	} else {
		line := stroke
		if mark.Kind == draft.PlainMark {
			line.Role = drawing.MarkRole
		}
		line.Path = mark.Path
		line.Length = geom.Path(mark.Path).Length()
		d.AddStroke(line)
	}
	switch mark.Kind {
	case draft.ButtonMark:
		const sides = 24
		for i := range sides {
			stroke.Path = append(stroke.Path, first.Add(geom.Direction(360*float64(i)/sides).Mul(buttonRadius)))
		}
		stroke.Closed = true
		d.AddStroke(stroke)
	case draft.ButtonholeMark:
		half := last.Sub(first).Unit().Perp().Mul(buttonholeBar)
		addBar(first, half)
		addBar(last, half)
	}
}

func markName(kind draft.MarkKind) string {
	switch kind {
	case draft.ButtonMark:
		return "Button"
	case draft.ButtonholeMark:
		return "Buttonhole"
	}
	return "Mark"
}
