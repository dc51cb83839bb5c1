// Package layout arranges drawings side by side or packed onto few sheets, and
// finds the sheets that they cover. It knows shapes and paper, and nothing of
// drafts.
package layout

import "weft/engine/geom"

// The choices of paper that are one page, cut to fit the pattern.
const (
	singlePaper    = "single"
	projectorPaper = "projector"
)

// Paper is a kind of paper to print on.
type Paper struct {
	Name string
	Size geom.Point // in portrait; zero if the page is cut to fit
	// LargeFormat paper is paid for by the sheet, so it gets no cover page of its own.
	LargeFormat bool
}

// PaperNamed returns the paper for one of the choices of the paper setting.
func PaperNamed(choice string) Paper {
	switch choice {
	case "letter":
		return Paper{Name: "Letter", Size: geom.Pt(21.59, 27.94)}
	case "legal":
		return Paper{Name: "Legal", Size: geom.Pt(21.59, 35.56)}
	case "a3":
		return Paper{Name: "A3", Size: geom.Pt(29.7, 42)}
	case "a0":
		return Paper{Name: "A0", Size: geom.Pt(84.1, 118.9), LargeFormat: true}
	case singlePaper, projectorPaper:
		return Paper{Name: choice, LargeFormat: true}
	}
	return Paper{Name: "A4", Size: geom.Pt(21, 29.7)}
}

// IsTiled reports whether the paper has a fixed size, so that a pattern may take several sheets.
func (p Paper) IsTiled() bool { return p.Size != geom.Point{} }

// IsProjector reports whether the page is to be projected onto cloth, and not printed.
func (p Paper) IsProjector() bool { return p.Name == projectorPaper }
