package sheetview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/sheet"
)

var viewNames = [...]string{
	sheet.Construction: "Construction",
	sheet.Pieces:       "Pieces",
	sheet.Pages:        "Pages",
	sheet.Cloth:        "Cloth",
}

var clothViewIcon = control.Icon("sheet-cloth",
	`<path d="M7 5h13v11H7M7 5a3 3 0 0 0-3 3v9M7 5v9M7 16v-2a3 3 0 1 0 0 6h13v-4"/>`)

var viewFaces = [len(viewNames)]control.Face{
	sheet.Construction: {
		Icon: control.Icon("sheet-construction",
			`<circle cx="12" cy="5.5" r="2"/><path d="M11 7.5L5.5 20M13 7.5L18.5 20M5 13c4 3.5 10 3.5 14 0"/>`),
		Tip: "The points and lines, where the script puts them",
	},
	sheet.Pieces: {
		Icon: control.Icon("sheet-pieces", `<path d="M6 8c3 0 4.5-1.5 4.5-4.5L16 5.5c-1 4 0 6.5 3 7l-1 8H6z"/>`),
		Tip:  "The pieces, with their seam allowances",
	},
	sheet.Pages: {
		Icon: control.Icon("sheet-pages", `<path d="M5 3.5h14v17H5zM12 3.5v17M5 12h14"/>`),
		Tip:  "The sheets of paper, as they print",
	},
	sheet.Cloth: {Icon: clothViewIcon, Tip: "How the pieces lie on the cloth, and how much to buy"},
}

var sizeFace = control.Face{Tip: "The size of the table to draft"}

type toolbar struct {
	*view
	content            fyne.CanvasObject
	views              [len(viewNames)]*control.Button
	ruler, size, paper *control.Button
	savePDF, print     *control.Button
	menus              menuState
}

// menuState is what the size and paper buttons and the Preview menu show of the text.
type menuState struct {
	tableSizes, draftedSizes []string
	paper                    string
	units                    measure.Unit
	clothWidth               float64
}

func (m menuState) equal(other menuState) bool {
	return slices.Equal(m.tableSizes, other.tableSizes) &&
		slices.Equal(m.draftedSizes, other.draftedSizes) &&
		m.paper == other.paper &&
		m.units == other.units &&
		m.clothWidth == other.clothWidth
}

func newToolbar(v *view) *toolbar {
	ruler := control.Face{
		Label: "Ruler",
		Icon:  control.Icon("sheet-ruler", `<path d="M2.5 8h19v8h-19zM7 8v3M12 8v4.5M17 8v3"/>`),
		Tip:   "Measure between two clicks",
	}
	save := control.Face{Label: "Save PDF…", Icon: theme.DownloadIcon(), Tip: "Keep the pattern, to print elsewhere"}
	printing := control.Face{Label: "Print", Icon: theme.DocumentPrintIcon(), Tip: "Print from your PDF viewer"}
	t := &toolbar{
		view:    v,
		ruler:   control.Toggle(ruler, v.rulerAction()),
		size:    control.Menu(sizeFace, v.sizeActions),
		paper:   control.Menu(control.Face{Label: paperLabel("a4"), Tip: "The paper to print on"}, v.paperActions),
		savePDF: control.Plain(save, studio.Action{Do: v.savePDF}),
		print:   control.Main(printing, v.printAction()),
	}
	for i, action := range v.viewActions() {
		face := viewFaces[i]
		face.Label = action.Label
		t.views[i] = control.Segment(face, action)
	}
	t.content = studio.Toolbar(
		control.Switch(t.views[:]...),
		t.ruler,
		control.Plain(control.Face{Icon: theme.ZoomOutIcon(), Tip: "Zoom out"}, v.zoomOutAction()),
		control.Plain(control.Face{Icon: theme.ZoomInIcon(), Tip: "Zoom in"}, v.zoomInAction()),
		control.Plain(control.Face{Label: "Fit", Tip: "Bring it all into view"}, v.fitAction()),
		studio.Spacer(),
		t.size,
		t.paper,
		t.savePDF,
		t.print,
	)
	t.arrange()
	return t
}

// arrange suits the toolbar to the layout. Make has no construction, and has the sizes in its form.
func (t *toolbar) arrange() {
	t.views[sheet.Construction].Hidden = t.isMaking()
	t.savePDF.Hidden = !t.isMaking()
	t.size.Hidden = true
	if !t.isMaking() {
		t.allowPrinting(true) // beside the script, a click leads to the error
	}
	t.menus = menuState{}
	t.update()
	t.content.Refresh()
}

func (t *toolbar) allowPrinting(allowed bool) {
	t.savePDF.SetEnabled(allowed)
	t.print.SetEnabled(allowed)
}

// update runs with every keystroke, so it touches only what has changed.
func (t *toolbar) update() {
	for _, button := range t.views {
		button.Update()
	}
	t.ruler.Update()
	if t.pattern == nil {
		return
	}
	menus := menuState{
		tableSizes:   t.pattern.TableSizes,
		draftedSizes: t.draftedSizes(),
		paper:        t.pattern.Options.Paper,
		units:        t.pattern.Options.Units,
		clothWidth:   t.pattern.Options.FabricWidth,
	}
	if menus.equal(t.menus) {
		return
	}
	t.menus = menus
	if !t.isMaking() {
		showSize(t.size, t.pattern.Result)
	}
	t.paper.SetLabel(paperLabel(menus.paper))
	t.content.Refresh()
	t.host.ActionsChanged()
}

// showSize names the drafted size on a button, which is hidden if there is no table of sizes.
func showSize(button *control.Button, result *draft.Result) {
	const widestLabel = 80 // in points
	label := "Size " + result.Main.Size
	if len(result.Sizes) > 1 {
		label = source.Plural(len(result.Sizes), "size")
	}
	button.SetLabel(plainFont.Fit(label, widestLabel))
	setVisible(button, result.TableSizes != nil)
}

func setVisible(object fyne.CanvasObject, visible bool) {
	switch {
	case visible == object.Visible():
	case visible:
		object.Show()
	default:
		object.Hide()
	}
}
