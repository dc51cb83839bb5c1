// Package layout arranges drawings side by side or packed onto few sheets, and
// finds the sheets that they cover. It knows shapes and paper, and nothing of
// drafts.
package layout

import "weft/engine/geom"

// The papers that are not tiled.
const (
	singlePaper    = "single"
	projectorPaper = "projector"
)

type Paper struct {
	Name string
	Size geom.Point // upright
	// Large paper is paid for by the sheet, so the cover is printed among the pieces.
	Large bool
}

func (p Paper) IsTiled() bool { return p.Size != geom.Point{} }

func (p Paper) IsProjector() bool { return p.Name == projectorPaper }

// PaperNamed takes one of the choices of the paper setting.
func PaperNamed(key string) Paper {
	switch key {
	case "letter":
		return Paper{Name: "Letter", Size: geom.Pt(21.59, 27.94), Large: false}
	case "legal":
		return Paper{Name: "Legal", Size: geom.Pt(21.59, 35.56), Large: false}
	case "a3":
		return Paper{Name: "A3", Size: geom.Pt(29.7, 42), Large: false}
	case "a0":
		return Paper{Name: "A0", Size: geom.Pt(84.1, 118.9), Large: true}
	case singlePaper, projectorPaper:
		return Paper{Name: key, Large: true}
	}
	return Paper{Name: "A4", Size: geom.Pt(21, 29.7), Large: false}
}
