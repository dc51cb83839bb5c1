package ui

import (
	"cmp"

	"fyne.io/fyne/v2"

	"weft/app/editor"
	"weft/app/ui/studio"
)

const smallestFont, largestFont = 9, 32

func (w *window) viewActions() []action {
	appearance := func(label string, key fyne.KeyName, choice studio.Appearance) action {
		a := item(label, ctrl(key).Shifted(), func() { w.setAppearance(choice) })
		a.Checked = func() bool { return studio.Appearance(w.workspace.Preferences.Theme) == choice }
		return a
	}
	return []action{
		item("Next Tab", ctrl(fyne.KeyPageDown), func() { w.showNeighbour(1) }),
		item("Previous Tab", ctrl(fyne.KeyPageUp), func() { w.showNeighbour(-1) }),
		separator,
		w.makeAction(),
		w.foldAction(),
		{Label: "Wrap Long Lines", Do: w.toggleWrap, Checked: w.wraps},
		separator,
		item("Go to Editor", ctrl(fyne.KeyI), w.onTab((*tab).showEditor)),
		item("Go to Settings", ctrl(fyne.KeyComma), w.onTab((*tab).focusSettings)),
		item("Next Panel", ctrl(fyne.KeyJ), w.onTab((*tab).showNextPanel)),
		item("Leave Editor", plain(fyne.KeyF6), w.onTab(func(*tab) { w.Canvas().FocusNext() })),
		separator,
		item("Larger Text", ctrl(fyne.KeyEqual), func() { w.setFontSize(w.fontSize() + 1) }),
		item("Smaller Text", ctrl(fyne.KeyMinus), func() { w.setFontSize(w.fontSize() - 1) }),
		item("Usual Text Size", ctrl(fyne.Key0), func() { w.setFontSize(editor.DefaultFontSize) }),
		separator,
		appearance("Light Theme", fyne.KeyL, studio.LightAppearance),
		appearance("Dark Theme", fyne.KeyD, studio.DarkAppearance),
		appearance("System Theme", fyne.KeyY, studio.SystemAppearance),
	}
}

func (w *window) foldAction() action {
	a := item("Fold Panels", foldShortcut, nil)
	a.Checked = func() bool { return w.workspace.Preferences.PanelsFolded }
	if !w.isMaking() {
		a.Do = w.onTab((*tab).toggleFolded)
	}
	return a
}

func (w *window) wraps() bool { return !w.workspace.Preferences.NoWrap }

func (w *window) toggleWrap() {
	w.workspace.Preferences.NoWrap = w.wraps()
	for _, t := range w.tabs() {
		t.editor.SetWrap(w.wraps())
	}
	w.updateMenus()
	w.workspace.KeepSoon()
}

func (w *window) fontSize() float64 {
	return min(max(cmp.Or(w.workspace.Preferences.FontSize, editor.DefaultFontSize), smallestFont), largestFont)
}

func (w *window) setFontSize(size float64) {
	w.workspace.Preferences.FontSize = size
	for _, t := range w.tabs() {
		t.editor.SetFontSize(w.fontSize())
	}
	w.workspace.KeepSoon()
}

func (w *window) setAppearance(choice studio.Appearance) {
	w.workspace.Preferences.Theme = string(choice)
	w.app.Settings().SetTheme(studio.Theme{Appearance: choice})
	w.updateMenus()
	w.workspace.KeepSoon()
}

// followTheme redraws once Fyne has dropped the old theme's icons, which some widgets take up again before it has.
func (w *window) followTheme() { w.body.Refresh() }

func (t *tab) focusSettings() {
	t.ShowPanel(settingsTitle)
	t.window.Canvas().Focus(t.settings.groups[0].rows[0].control)
}
