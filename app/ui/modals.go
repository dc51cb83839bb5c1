package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/widget"
)

// modalQueue lets one question or file dialog at a time have the window. Fyne
// would stack them, and drop the upper ones unanswered when a lower one closed.
type modalQueue struct {
	open    *widget.PopUp  // nil while the window is free
	focused fyne.Focusable // what had the keyboard before it, or nil
	waiting []func()
}

// whenFree runs do once all that came before it has been answered.
func (q *modalQueue) whenFree(do func()) {
	q.waiting = append(q.waiting, do)
	q.proceed()
}

func (q *modalQueue) proceed() {
	for q.open == nil && len(q.waiting) > 0 {
		next := q.waiting[0]
		q.waiting = q.waiting[1:]
		next()
	}
}

// show gives the window to a pop-up. Call it from whenFree.
func (q *modalQueue) show(popUp *widget.PopUp) {
	q.open = popUp
	// A widget that kept the keyboard would miss the release of Shift, and go on selecting afterwards.
	q.focused = popUp.Canvas.Focused()
	popUp.Canvas.Unfocus()
	popUp.Show()
}

// close closes the pop-up, and then acts on its answer.
func (q *modalQueue) close(then func()) {
	if q.open == nil { // a second press of the same button
		return
	}
	q.open.Hide()
	if q.focused != nil {
		q.open.Canvas.Focus(q.focused)
	}
	q.open = nil
	then()
	q.proceed()
}
