package sheetview

import "fyne.io/fyne/v2/widget"

// tickBox is Fyne's, made to say when it gains the keyboard.
type tickBox struct {
	widget.Check
	onFocus func()
}

func newTickBox(onFocus func()) *tickBox {
	b := &tickBox{onFocus: onFocus}
	b.ExtendBaseWidget(b)
	return b
}

// FocusGained implements fyne.Focusable.
func (b *tickBox) FocusGained() {
	b.Check.FocusGained()
	b.onFocus()
}
