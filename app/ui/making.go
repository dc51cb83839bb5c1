package ui

import (
	"fmt"

	"fyne.io/fyne/v2"

	"weft/app/document"
	"weft/app/ui/internal/control"
	"weft/app/ui/internal/making"
)

var (
	makeShortcut = ctrl(fyne.KeyM).Shifted()
	makeFace     = control.Face{
		Label: "Make",
		Icon: control.Icon("make-layout",
			`<path d="M9 4L3 7l2 4.5 2.5-1V20h9v-9.5l2.5 1L21 7l-6-3c-.5 3-5.5 3-6 0z"/>`),
		Tip: "Measurements, options and the pattern to print, without the script",
	}
	scriptFace = control.Face{
		Label: "Script",
		Icon:  control.Icon("script-layout", `<path d="M8 7l-5 5 5 5M16 7l5 5-5 5M13.5 5l-3 14"/>`),
		Tip:   "The script that drafts the pattern, beside its construction",
	}
)

// layoutSwitch goes between Make and the script. It is in the top bar, so that it stays put as it is clicked.
type layoutSwitch struct {
	content      fyne.CanvasObject
	make, script *control.Button
}

func newLayoutSwitch(w *window) *layoutSwitch {
	choice := func(face control.Face, isMake bool) *control.Button {
		return control.Segment(face, action{
			Shortcut: makeShortcut,
			Do:       func() { w.currentTab().setMaking(isMake) },
			Checked:  func() bool { return w.isMaking() == isMake },
		})
	}
	s := &layoutSwitch{make: choice(makeFace, true), script: choice(scriptFace, false)}
	s.content = control.Switch(s.make, s.script)
	return s
}

// update takes the tab in view, which may be nil.
func (s *layoutSwitch) update(t *tab) {
	s.make.Update()
	s.script.Update()
	if t != nil && t.canMake() {
		s.content.Show()
	} else {
		s.content.Hide()
	}
}

func (w *window) isMaking() bool {
	t := w.currentTab()
	return t != nil && t.doc.Making
}

func (w *window) makeAction() action {
	a := action{Label: "Make Layout", Shortcut: makeShortcut, Checked: w.isMaking}
	if t := w.currentTab(); t != nil && t.canMake() {
		a.Do = func() { t.setMaking(!t.doc.Making) }
	}
	return a
}

func (t *tab) canMake() bool {
	_, can := t.studio.(making.Studio)
	return can
}

// setMaking changes the layout of a tab that can make, and has been in view.
func (t *tab) setMaking(wanted bool) {
	if wanted == t.doc.Making {
		return
	}
	t.gesture.Abandon()
	t.doc.Making = wanted
	if !wanted {
		t.studio.(making.Studio).LeaveMake()
	}
	t.arrangePage()
	t.window.workspace.KeepSoon()
	if t.active {
		t.window.followPage()
		t.updateStatus()
	}
}

// arrangePage fills the tab with its layout. The other one is left out, so that no key or click can reach it.
func (t *tab) arrangePage() {
	var content fyne.CanvasObject = t.columns
	if t.doc.Making {
		content = t.studio.(making.Studio).EnterMake()
	}
	page := t.page.content.(*fyne.Container)
	page.Objects = []fyne.CanvasObject{content}
	page.Refresh()
}

// makeStatus stands in for what the status line says of the hidden cursor.
func makeStatus() status {
	const words = "Your measurements and choices are part of this document: %s saves it, and %s undoes a change."
	save, undo := control.ShortcutName(ctrl(fyne.KeyS)), control.ShortcutName(ctrl(fyne.KeyZ))
	return status{explanation: fmt.Sprintf(words, save, undo)}
}

// showEditor brings the editor back if it is hidden, and gives it the keyboard.
func (t *tab) showEditor() {
	t.setMaking(false)
	t.window.focusPage()
}

// These three, with PreferPanel, make a tab a making.Host.

func (t *tab) ShowScript()             { t.setMaking(false) }
func (t *tab) LastBody() document.Body { return t.window.workspace.Preferences.LastBody }

func (t *tab) KeepBody(body document.Body) {
	t.window.workspace.Preferences.LastBody = body
	t.window.workspace.KeepSoon()
}
