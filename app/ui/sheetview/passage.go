package sheetview

import (
	"fmt"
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

func sewingOrder(d *draft.Draft) (lines []string) {
	for i, step := range d.Steps {
		lines = append(lines, fmt.Sprintf("%d. %s", i+1, step))
	}
	return lines
}
