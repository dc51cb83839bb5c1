package sheetview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/making"
	"weft/app/ui/studio"
	"weft/render/sheet"
)

// makeLayout is the whole tab for someone who wants a pattern and no script.
// It borrows the toolbar, the picture and the page map from the preview.
type makeLayout struct {
	content  fyne.CanvasObject
	form     *form
	advice   *adviceList
	shopping *shoppingList

	leftConstruction bool // that view was showing, and comes back with the script
}

func newMakeLayout(v *view) *makeLayout {
	const formShare = 0.4
	m := &makeLayout{form: newMakeForm(v), advice: newAdviceList(v), shopping: newShoppingList(v)}
	needs := container.NewBorder(nil, nil, v.pageMap.surface, nil, m.shopping.content)
	bottom := studio.Flush(widget.NewSeparator(), needs, nil)
	columns := container.NewHSplit(m.form.content, studio.Flush(v.toolbar.content, m.advice.content, bottom))
	columns.Offset = formShare
	m.content = columns
	return m
}

func (v *view) isMaking() bool { return v.form != v.panelForm }

// EnterMake implements making.Studio.
func (v *view) EnterMake() fyne.CanvasObject {
	if v.makeLayout == nil {
		v.makeLayout = newMakeLayout(v)
	}
	v.makeLayout.leftConstruction = v.viewport.picture.View == sheet.Construction
	if v.makeLayout.leftConstruction {
		v.viewport.setView(sheet.Pieces)
	}
	v.changeForm(v.makeLayout.form)
	v.pageMap.repaint() // which brings the cloth to buy
	return v.makeLayout.content
}

// LeaveMake implements making.Studio.
func (v *view) LeaveMake() {
	v.changeForm(v.panelForm)
	if v.makeLayout.leftConstruction {
		v.viewport.setView(sheet.Construction)
	}
}

func (v *view) changeForm(next *form) {
	v.form.putAway()
	v.form = next
	if v.pattern != nil {
		v.form.update()
	}
	v.toolbar.arrange()
}

// leaveMakeForConstruction goes back to the script if an action has chosen the one view that Make lacks.
func (v *view) leaveMakeForConstruction() {
	if host, ok := v.host.(making.Host); ok && v.isMaking() && v.viewport.picture.View == sheet.Construction {
		host.ShowScript()
	}
}

// updateMake shows what is to be said of the form's pattern, which may have errors.
func (v *view) updateMake() {
	if pattern := v.form.shown; v.isMaking() && pattern != nil {
		v.makeLayout.advice.show(pattern)
		v.toolbar.allowPrinting(!pattern.Diagnostics.HasErrors())
	}
}
