package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// forwardStrayKeys sends the editor what is typed while nothing has the keyboard,
// as happens after a click on the picture. The picture has the first pick of the keys.
func (w *window) forwardStrayKeys() {
	toEditor := func(send func(t *tab)) {
		if t := w.currentTab(); t != nil && w.Canvas().Overlays().Top() == nil {
			w.focusPage()
			send(t)
		}
	}
	w.Canvas().SetOnTypedRune(func(char rune) {
		if t := w.currentTab(); t != nil && !t.gesture.Live() {
			toEditor(func(t *tab) { t.editor.TypedRune(char) })
		}
	})
	w.Canvas().SetOnTypedKey(func(event *fyne.KeyEvent) {
		switch t := w.currentTab(); {
		case isFunctionKey(event.Name):
			w.functionKey(event)
		case t != nil && !slices.Contains(modifierKeys, event.Name) && !t.takeKey(event.Name):
			toEditor(func(t *tab) { t.editor.TypedKey(event) })
		}
	})
	for _, shortcut := range []fyne.Shortcut{
		&fyne.ShortcutUndo{}, &fyne.ShortcutRedo{}, &fyne.ShortcutSelectAll{},
		&fyne.ShortcutCut{}, &fyne.ShortcutCopy{}, &fyne.ShortcutPaste{},
	} {
		w.Canvas().AddShortcut(shortcut, func(typed fyne.Shortcut) {
			toEditor(func(t *tab) { t.editor.TypedShortcut(typed) })
		})
	}
}

// modifierKeys do not take the keyboard, so that Shift can pan a picture and Tab can go round the widgets.
var modifierKeys = []fyne.KeyName{
	fyne.KeyTab,
	desktop.KeyShiftLeft, desktop.KeyShiftRight, desktop.KeyControlLeft, desktop.KeyControlRight,
	desktop.KeyAltLeft, desktop.KeyAltRight, desktop.KeySuperLeft, desktop.KeySuperRight,
}

// sendShortcut passes a choice in the Edit menu to the widget that has the keyboard.
func (w *window) sendShortcut(shortcut fyne.Shortcut) {
	if _, takesIt := w.Canvas().Focused().(fyne.Shortcutable); !takesIt {
		w.focusPage()
	}
	if target, takesIt := w.Canvas().Focused().(fyne.Shortcutable); takesIt {
		target.TypedShortcut(shortcut)
	}
}
