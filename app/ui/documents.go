package ui

import (
	"slices"

	"weft/app/document"
	"weft/app/internal/workspace"
)

// documentView is the workspace.View of a window: it gives each document a tab.
type documentView struct{ window *window }

func (v documentView) Added(d *workspace.Document)   { v.window.addTab(d) }
func (v documentView) Removed(d *workspace.Document) { v.window.removePage(v.window.tabOf(d).page) }
func (v documentView) Show(d *workspace.Document)    { v.window.show(v.window.tabOf(d).page) }
func (v documentView) Close()                        { v.window.Close() }

func (v documentView) Changed(d *workspace.Document) {
	t := v.window.tabOf(d)
	if t.editor.Text() != d.Text {
		t.SetText(d.Text)
	}
	t.updateTitle()
	t.evaluate()           // its folder may have changed
	v.window.updateMenus() // and so may the recent files
}

func (v documentView) ReferenceChanged(d *workspace.Document) {
	t := v.window.tabOf(d)
	t.fileChanges++
	t.evaluate()
}

func (v documentView) InFront() *workspace.Document {
	if t := v.window.currentTab(); t != nil {
		return t.doc
	}
	return nil
}

func (v documentView) RememberLayout(preferences *document.Preferences) {
	if t := v.window.currentTab(); t != nil {
		t.rememberSplits(preferences)
	}
	preferences.Width, preferences.Height = v.window.Canvas().Size().Components()
}

func (w *window) tabOf(d *workspace.Document) *tab {
	tabs := w.tabs()
	return tabs[slices.IndexFunc(tabs, func(t *tab) bool { return t.doc == d })]
}

func (w *window) close(p *page) {
	if p.tab == nil {
		w.removePage(p)
		return
	}
	w.workspace.Close(p.tab.doc)
}

func (w *window) quit() {
	if w.modals.open == nil { // the window's close button works even behind a question
		w.workspace.Quit()
	}
}
