// Package sheetview is the studio of drafting scripts: the construction, the
// pieces, the pages and the cloth, with the form for measurements.
package sheetview

import (
	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/internal/making"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/render/sheet"
)

// view is the studio of one document. Its parts embed it, to reach the host and each other.
type view struct {
	host    studio.Host
	pattern *sheet.Pattern // nil until one is shown
	cursor  int
	layouts sheet.LastLayouts

	toolbar  *toolbar
	viewport *viewport
	pageMap  *pageMap
	footer   *footer
	form     *form // the one in use: panelForm, or that of the Make layout

	panelForm  *form
	makeLayout *makeLayout // nil until it is first shown
	lastBody   *lastBody
}

// New returns the studio for one document.
func New(host studio.Host) studio.Studio {
	v := &view{host: host}
	v.viewport = newViewport(v)
	v.pageMap = newPageMap(v)
	v.footer = newFooter(v)
	v.lastBody = &lastBody{view: v}
	v.panelForm = newPanelForm(v)
	v.form = v.panelForm
	v.toolbar = newToolbar(v)
	return v
}

func patternOf(shown studio.Shown) *sheet.Pattern {
	return shown.Result.(language.DraftResult).Pattern
}

func (v *view) Preview() fyne.CanvasObject {
	return studio.Flush(v.toolbar.content, v.viewport.content, v.footer.content)
}

func (v *view) Panels() []studio.Panel {
	return []studio.Panel{{Title: formTitle, Content: v.panelForm.content}}
}

func (v *view) Show(shown studio.Shown) {
	pattern := patternOf(shown)
	patternChanged := pattern != v.pattern
	cursorMoved := shown.Cursor != v.cursor
	if host, ok := v.host.(making.Host); ok && v.pattern == nil && len(pattern.Main.Measurements) > 0 {
		host.PreferPanel(formTitle) // measurements are the first thing to change in someone else's draft
	}
	v.pattern = pattern
	v.cursor = shown.Cursor
	if patternChanged {
		v.toolbar.update()
	}
	// A replay ends once the user goes back to the text. The cursor may stay on the replay's own line.
	leftLine := cursorMoved && !v.viewport.picture.Lit.Touches(v.cursor)
	if v.footer.isReplaying() && (patternChanged || leftLine) {
		v.footer.stop()
	}
	v.form.update()
}

func (v *view) SetActive(active bool) {
	if active {
		v.updateMake() // another tab may have a body to offer by now
	} else {
		v.form.stopEvaluating()
	}
}

// togglesChanged brings the toolbar and the menus up to date with the view and the ruler.
func (v *view) togglesChanged() {
	v.leaveMakeForConstruction()
	v.toolbar.update()
	v.host.ActionsChanged()
}

// setting is a key and its new value. An empty value removes the setting.
type setting struct{ key, value string }

// set changes settings in the text, as one undo step.
func (v *view) set(settings ...setting) {
	text := v.host.Input().Text
	for _, s := range settings {
		text = draft.Set(text, s.key, s.value)
	}
	v.host.SetText(text)
}
