package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
)

// forwardStrayKeys sends the editor what is typed while nothing has the keyboard,
// as happens after a click on the picture. The picture has the first pick of the keys.
// In the Make layout only undo and redo reach the hidden text.
func (w *window) forwardStrayKeys() {
	toEditor := func(send func(t *tab)) {
		if t := w.currentTab(); t != nil && !t.doc.Making && w.Canvas().Overlays().Top() == nil {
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
		&fyne.ShortcutSelectAll{}, &fyne.ShortcutCut{}, &fyne.ShortcutCopy{}, &fyne.ShortcutPaste{},
	} {
		w.Canvas().AddShortcut(shortcut, func(typed fyne.Shortcut) {
			toEditor(func(t *tab) { t.editor.TypedShortcut(typed) })
		})
	}
	otherRedo := &desktop.CustomShortcut{KeyName: fyne.KeyZ, Modifier: ctrl(fyne.KeyZ).Shifted().Modifier}
	for _, shortcut := range []fyne.Shortcut{&fyne.ShortcutUndo{}, &fyne.ShortcutRedo{}, otherRedo} {
		w.Canvas().AddShortcut(shortcut, w.undoOrRedo)
	}
}

// undoOrRedo leaves the keyboard with the control that has it, if one has.
func (w *window) undoOrRedo(shortcut fyne.Shortcut) {
	t := w.currentTab()
	if t == nil || w.Canvas().Overlays().Top() != nil {
		return
	}
	if w.Canvas().Focused() == nil {
		w.focusPage()
	}
	t.editor.TypedShortcut(shortcut)
}

// modifierKeys do not take the keyboard, so that Shift can pan a picture and Tab can go round the widgets.
var modifierKeys = []fyne.KeyName{
	fyne.KeyTab,
	desktop.KeyShiftLeft, desktop.KeyShiftRight, desktop.KeyControlLeft, desktop.KeyControlRight,
	desktop.KeyAltLeft, desktop.KeyAltRight, desktop.KeySuperLeft, desktop.KeySuperRight,
}

// sendShortcut passes a choice in the Edit menu to the widget that has the keyboard, or else on as a stray key.
func (w *window) sendShortcut(shortcut fyne.Shortcut) {
	target, takesIt := w.Canvas().Focused().(fyne.Shortcutable)
	if !takesIt {
		target, takesIt = w.Canvas().(fyne.Shortcutable)
	}
	if takesIt {
		target.TypedShortcut(shortcut)
	}
}
