package sheetview

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"weft/engine/draft"
)

// maxPassageLines keeps the form quick to lay out. The PDF has them all.
const maxPassageLines = 40

// passage is some lines to read at the foot of Make's form, under a heading. With none, it is hidden.
type passage struct {
	content *fyne.Container
	words   *widget.Label
}

func newPassage(title string) *passage {
	p := &passage{words: &widget.Label{Wrapping: fyne.TextWrapWord}}
	flush := container.New(layout.NewCustomPaddedLayout(-4, 0, -6, 0), p.words) // a label has margins of its own
	p.content = container.New(layout.NewCustomPaddedVBoxLayout(0), ruledHeading(title), flush)
	return p
}

func (p *passage) show(lines []string) {
	text := strings.Join(lines[:min(len(lines), maxPassageLines)], "\n")
	if len(lines) > maxPassageLines {
		text += "\nThe PDF has the rest."
	}
	setVisible(p.content, text != "")
	if text != p.words.Text {
		p.words.SetText(text)
	}
}

// cuttingList has a line for each piece, such as "Facing: 2 of main cloth, 2 of interfacing".
func cuttingList(d *draft.Draft) (lines []string) {
	for _, piece := range d.Pieces {
		var cuts []string
		for _, cut := range piece.Cuts {
			cuts = append(cuts, fmt.Sprintf("%d of %s", cut.Count, cmp.Or(cut.Material, "main cloth")))
		}
		line := piece.Name + ": " + strings.Join(cuts, ", ")
		if !piece.Unfolded && slices.ContainsFunc(piece.Edges, func(edge draft.Edge) bool { return edge.Fold }) {
			line += ", on the fold"
		}
		lines = append(lines, line)
	}
	return lines
}

func sewingOrder(d *draft.Draft) (lines []string) {
	for i, step := range d.Steps {
		lines = append(lines, fmt.Sprintf("%d. %s", i+1, step))
	}
	return lines
}
