package sheetview

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/source"
	"weft/render/paint"
	"weft/render/sheet"
)

// makeParts is what the form has only in the Make layout.
type makeParts struct {
	title, whose    *cell
	size            *control.Button
	cutting, sewing *passage
}

// newMakeForm returns the form at full height.
func newMakeForm(v *view) *form {
	const figureHeight = 200
	f := newForm(v, container.NewGridWithColumns(1))
	f.parts = &makeParts{
		title:   newCell(paint.Font{Size: 17, Bold: true}, fyne.TextAlignLeading),
		whose:   newCell(paint.Font{Size: 12}, fyne.TextAlignLeading),
		size:    control.Menu(sizeFace, v.sizeActions),
		cutting: newPassage("Pieces to cut"),
		sewing:  newPassage("Order of sewing"),
	}
	f.guide.leastHeight = figureHeight
	f.guide.indent = 0
	f.guide.rule.Hide()
	body := container.New(layout.NewCustomPaddedVBoxLayout(0),
		container.NewBorder(nil, nil, nil, f.unitSwitch(), f.parts.title),
		container.NewHBox(f.table, f.parts.size, studio.Spacer(), f.loadButton(), f.saveButton()),
		withHeight(22, f.parts.whose),
		f.guide.around(container.NewVBox(f.list)),
		f.options.content,
		f.parts.cutting.content,
		f.parts.sewing.content,
	)
	f.scroll = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(topPadding, 4, 12, 12), body))
	f.content = f.scroll
	return f
}

func (f *form) isInMake() bool { return f.parts != nil }

// label returns the name of a measurement or an option as this form shows it.
func (f *form) label(name string) string {
	if f.isInMake() {
		return source.Sentence(inWords(name))
	}
	return name
}

func (f *form) showMakeParts(pattern *sheet.Pattern) {
	result := pattern.Result
	f.parts.title.set(titleOf(result.Text()), theme.ColorNameForeground)
	f.parts.whose.set(whoseValues(result), theme.ColorNamePlaceHolder)
	f.parts.cutting.show(pattern.CuttingList())
	f.parts.sewing.show(sewingOrder(result.Main))
	showSize(f.parts.size, result)
	setVisible(f.table, f.tableName != "" || f.guide.figure.Visible()) // a size table knows nothing of a bag
}

// makeColumns puts many measurements in two columns, so that a garment's options are in view below them.
func makeColumns(measurements int) fyne.Layout {
	const besideFigure = 6
	if measurements > besideFigure {
		return layout.NewGridLayoutWithColumns(2)
	}
	return layout.NewGridLayoutWithColumns(1)
}

// titleOf returns the title in an opening comment such as "// T-shirt: for any body".
func titleOf(text string) string {
	first, _, _ := strings.Cut(text, "\n")
	comment, isComment := strings.CutPrefix(first, string(draft.Marker))
	title, _, _ := strings.Cut(source.TrimSpace(comment), ":")
	if !isComment || title == "" || strings.HasPrefix(title, "@") {
		return formTitle
	}
	return title
}

// whoseValues says how much of the body is still a size's.
func whoseValues(result *draft.Result) string {
	all := result.Main.Measurements
	fromSize, typed := 0, 0
	for _, m := range all {
		if m.Origin == draft.FromFile && len(result.TableSizes) > 1 {
			fromSize++
		}
		if m.Origin == draft.FromSetting {
			typed++
		}
	}
	switch size := result.Main.Size; {
	case len(all) == 0:
		return "This draft asks for no measurements."
	case len(result.Sizes) > 1:
		return "These are size " + size + ". A value typed here holds for every nested size."
	case fromSize == len(all):
		return "These are size " + size + ". Choose the nearest size, and type your own over it."
	case fromSize > 0:
		return fmt.Sprintf("Size %s still stands in for %d of the %d measurements.", size, fromSize, len(all))
	case typed == len(all) && result.Main.Altered:
		return "Made to measure: none of these comes from the size table."
	}
	return "Type a measurement, and the pattern follows."
}
