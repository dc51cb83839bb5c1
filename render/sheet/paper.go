package sheet

import "weft/engine/geom"

// The papers that are not tiled.
const (
	singlePaper    = "single"
	projectorPaper = "projector"
)

type paper struct {
	name string
	size geom.Point // upright
	// large paper is paid for by the sheet, so the cover is printed among the pieces.
	large bool
}

func (p paper) isTiled() bool { return p.size != geom.Point{} }

func (p paper) isProjector() bool { return p.name == projectorPaper }

// paperNamed takes one of the choices of the paper setting.
func paperNamed(key string) paper {
	switch key {
	case "letter":
		return paper{"Letter", geom.Pt(21.59, 27.94), false}
	case "legal":
		return paper{"Legal", geom.Pt(21.59, 35.56), false}
	case "a3":
		return paper{"A3", geom.Pt(29.7, 42), false}
	case "a0":
		return paper{"A0", geom.Pt(84.1, 118.9), true}
	case singlePaper, projectorPaper:
		return paper{name: key, large: true}
	}
	return paper{"A4", geom.Pt(21, 29.7), false}
}
