package editor

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/widget"
)

// Field is a one-line entry whose owner sees each key first.
type Field struct {
	widget.Entry
	// onKey returns true for a key that it has used.
	onKey func(key fyne.KeyName) bool
	// OnBlur, if set, follows the loss of the keyboard.
	OnBlur func()
	// OnFocus, if set, follows the gain of it.
	OnFocus func()
	// EditsDocument passes undo and redo on to the window, since what is typed here is in the document's history.
	EditsDocument bool
}

// NewField returns an empty field.
func NewField(placeholder string, onKey func(key fyne.KeyName) bool) *Field {
	f := &Field{onKey: onKey}
	f.PlaceHolder = placeholder
	f.Wrapping = fyne.TextWrap(fyne.TextTruncateClip)
	f.ExtendBaseWidget(f)
	return f
}

// TypedKey implements fyne.Focusable.
func (f *Field) TypedKey(event *fyne.KeyEvent) {
	if !f.onKey(event.Name) {
		f.Entry.TypedKey(event)
	}
}

// TypedShortcut implements fyne.Shortcutable.
func (f *Field) TypedShortcut(shortcut fyne.Shortcut) {
	window, ok := fyne.CurrentApp().Driver().CanvasForObject(f).(fyne.Shortcutable)
	if ok && f.EditsDocument && isUndoOrRedo(shortcut) {
		window.TypedShortcut(shortcut)
		return
	}
	f.Entry.TypedShortcut(shortcut)
}

// Fill changes what the field shows, without that counting as typing.
func (f *Field) Fill(text string) {
	if f.Text == text {
		return
	}
	onTyped := f.OnChanged
	f.OnChanged = nil
	f.SetText(text)
	f.OnChanged = onTyped
}

// isUndoOrRedo reports whether a shortcut moves through the history of a text.
func isUndoOrRedo(shortcut fyne.Shortcut) bool {
	switch s := shortcut.(type) {
	case *fyne.ShortcutUndo, *fyne.ShortcutRedo:
		return true
	case *desktop.CustomShortcut:
		return s.KeyName == fyne.KeyZ && s.Modifier == fyne.KeyModifierShortcutDefault|fyne.KeyModifierShift
	}
	return false
}

// FocusGained implements fyne.Focusable.
func (f *Field) FocusGained() {
	f.Entry.FocusGained()
	if f.OnFocus != nil {
		f.OnFocus()
	}
}

// FocusLost implements fyne.Focusable.
func (f *Field) FocusLost() {
	f.Entry.FocusLost()
	if f.OnBlur != nil {
		f.OnBlur()
	}
}
