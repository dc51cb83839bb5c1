package ui

import (
	"fyne.io/fyne/v2"

	"weft/app/ui/internal/gesture"
	"weft/engine/source"
)

// The methods here make a tab a gesture.Host.

func (t *tab) Propose(text string)     { t.editor.Propose(text) }
func (t *tab) Accept()                 { t.editor.Accept() }
func (t *tab) Withdraw()               { t.editor.Withdraw() }
func (t *tab) Reveal(span source.Span) { t.editor.Select(span) }

func (t *tab) Hold(g *gesture.Gesture) {
	t.gesture.Abandon() // one that a new gesture cuts short
	t.gesture = g
}

// takeKey offers a key that no control has to the gesture under way, and then to the studio.
func (t *tab) takeKey(key fyne.KeyName) (taken bool) {
	if t.gesture.TakeKey(key) {
		return true
	}
	taker, ok := t.studio.(gesture.KeyTaker)
	return ok && !t.doc.Making && taker.TakeKey(key)
}
