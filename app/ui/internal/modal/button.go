// Package modal has what the window's dialogs and the previews' share.
package modal

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// Button also takes Return, Escape and the arrows, which Fyne's button ignores.
type Button struct {
	widget.Button
	escape func()
	canvas fyne.Canvas
}

// NewButton returns a button for a dialog on a canvas. Escape is called when that key is pressed.
func NewButton(label string, do, escape func(), canvas fyne.Canvas) *Button {
	b := &Button{escape: escape, canvas: canvas}
	b.Text = label
	b.OnTapped = do
	b.ExtendBaseWidget(b)
	return b
}

// MinSize keeps a short answer from being a small target.
func (b *Button) MinSize() fyne.Size { return b.Button.MinSize().Max(fyne.NewSize(84, 0)) }

// TypedKey implements fyne.Focusable.
func (b *Button) TypedKey(event *fyne.KeyEvent) {
	switch event.Name {
	case fyne.KeyReturn, fyne.KeyEnter, fyne.KeySpace:
		b.OnTapped()
	case fyne.KeyEscape:
		b.escape()
	case fyne.KeyLeft:
		b.canvas.FocusPrevious()
	case fyne.KeyRight:
		b.canvas.FocusNext()
	}
}
