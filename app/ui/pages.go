package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/ui/internal/control"
)

const galleryAdvice = "Choose an example, start a new document, or drop a file on the window. " +
	"New here? The Help menu has a five-minute tutorial for each job."

// page is what a tab shows: a document or the gallery.
type page struct {
	item    *container.TabItem
	content fyne.CanvasObject
	tab     *tab // nil for the gallery
}

func (w *window) pageOf(item *container.TabItem) *page {
	return w.pages[slices.IndexFunc(w.pages, func(p *page) bool { return p.item == item })]
}

// tabs returns the open documents.
func (w *window) tabs() []*tab {
	var tabs []*tab
	for _, p := range w.pages {
		if p.tab != nil {
			tabs = append(tabs, p.tab)
		}
	}
	return tabs
}

// currentTab returns the document in view, or nil.
func (w *window) currentTab() *tab {
	if w.current == nil {
		return nil
	}
	return w.current.tab
}

func (w *window) addPage(title string, content fyne.CanvasObject, t *tab) *page {
	p := &page{item: container.NewTabItem(title, container.NewWithoutLayout()), content: content, tab: t}
	w.pages = append(w.pages, p)
	w.changeTabBar(func() { w.tabBar.Append(p.item) })
	return p
}

// changeTabBar ignores the tabs that Fyne selects by itself as others come and go.
func (w *window) changeTabBar(change func()) {
	onSelected := w.tabBar.OnSelected
	w.tabBar.OnSelected = nil
	change()
	w.tabBar.OnSelected = onSelected
}

func (w *window) show(p *page) {
	if p == w.current {
		return
	}
	if t := w.currentTab(); t != nil {
		t.setActive(false)
	}
	w.current = p
	w.tabBar.Select(p.item)
	w.body.Objects = []fyne.CanvasObject{p.content}
	if p.tab != nil {
		w.exportButton.Enable()
		p.tab.setActive(true)
	} else {
		w.exportButton.Disable()
		w.status.show(status{explanation: galleryAdvice})
	}
	w.body.Refresh()
	w.updateTitle()
	w.followPage()
	w.workspace.KeepSoon()
}

// followPage brings the menus, the top bar and the keyboard up to date with the page in view and its layout.
func (w *window) followPage() {
	w.updateMenus()
	w.layoutSwitch.update(w.currentTab())
	control.HideAnyTip(w.body)
	w.focusPage()
}

// focusPage gives the editor the keyboard, unless it is hidden.
func (w *window) focusPage() {
	w.modals.whenFree(func() { // or it would take the keyboard from a question
		w.Canvas().Unfocus()
		if t := w.currentTab(); t != nil && !t.doc.Making {
			w.Canvas().Focus(t.editor)
		}
	})
}

func (w *window) showNeighbour(step int) {
	w.show(w.pages[(slices.Index(w.pages, w.current)+step+len(w.pages))%len(w.pages)])
}

func (w *window) removePage(p *page) {
	at := slices.Index(w.pages, p)
	if at < 0 {
		return
	}
	if len(w.pages) == 1 {
		if p.tab == nil {
			return // the gallery is what an empty window shows
		}
		w.showGallery()
	}
	w.pages = slices.Delete(w.pages, at, at+1)
	if p == w.current {
		w.show(w.pages[min(at, len(w.pages)-1)])
	}
	w.changeTabBar(func() {
		w.tabBar.Remove(p.item)
		w.tabBar.Select(w.current.item)
	})
	if p.tab != nil {
		p.tab.end()
	}
}

func (w *window) updateTitle() {
	if title := w.current.item.Text + " – Weft"; title != w.Title() {
		w.SetTitle(title)
	}
}
