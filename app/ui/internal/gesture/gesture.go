// Package gesture lets a preview change the text from its picture. The text follows the pointer live,
// the whole gesture is one undo step, and Escape abandons it. All of it belongs to the UI thread.
package gesture

import (
	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/source"
)

// Host is what a studio.Host must add, for its studio to make gestures.
type Host interface {
	studio.Host
	// Hold tells the host which gesture to abandon on Escape, or when the tab goes out of view. It is nil for none.
	Hold(g *Gesture)
	// Propose shows a text. Accept makes one undo step of all that was proposed, and Withdraw takes it back.
	Propose(text string)
	Accept()
	Withdraw()
	// Reveal selects a span of the present text and scrolls to it, but does not give the editor the keyboard.
	Reveal(span source.Span)
}

// KeyTaker is a studio with a use for keys that are pressed while no control has the keyboard,
// as after a click on its picture. The keys that it does not take go to the editor.
type KeyTaker interface {
	TakeKey(key fyne.KeyName) (taken bool)
}

// Gesture is one change to the text that is being made on the picture.
// A nil Gesture is one that is over, and its methods do nothing.
type Gesture struct {
	// OnAbandon, if not nil, hears that the gesture was cut short, by Escape or by another change to the text.
	OnAbandon func()
	// OnKey, if not nil, hears of the keys other than Escape. None reaches the editor.
	OnKey func(key fyne.KeyName)

	host Host
	text string // as the gesture last left it
	over bool
}

// Begin starts a gesture on a picture that was made from the given text. If the document
// has moved on from that, as it has behind a stale picture, it tells the user and returns nil.
func Begin(host studio.Host, pictured string) *Gesture {
	capable, ok := host.(Host)
	if !ok {
		return nil
	}
	if host.Input().Text != pictured {
		host.Notify("The picture is behind the text, so it cannot be edited. Mend any error first.")
		return nil
	}
	g := &Gesture{host: capable, text: pictured}
	host.Window().Canvas().Unfocus() // so that Escape reaches the window
	capable.Hold(g)
	return g
}

// Apply makes a gesture of a single change, such as a click's, and reports whether it could.
func Apply(host studio.Host, pictured, text string) bool {
	g := Begin(host, pictured)
	g.Set(text)
	g.End()
	return g != nil
}

// Reveal shows the user the text of what they are working on, and leaves the keyboard with the picture.
func Reveal(host studio.Host, span source.Span) {
	if capable, ok := host.(Host); ok && span.End <= len(host.Input().Text) {
		capable.Reveal(span)
	}
}

// Live reports whether the gesture has begun, and has been neither ended nor abandoned.
func (g *Gesture) Live() bool { return g != nil && !g.over }

// Set shows the whole text as the gesture would leave it now.
// Work it out from the text that the gesture began on, so that nothing builds up from one movement to the next.
func (g *Gesture) Set(text string) {
	switch {
	case !g.Live():
	case g.host.Input().Text != g.text: // an undo or a reload, which must not be overwritten
		g.Abandon()
	case text != g.text:
		g.text = text
		g.host.Propose(text)
	}
}

// TakeKey takes every key while the gesture is live.
func (g *Gesture) TakeKey(key fyne.KeyName) (taken bool) {
	switch {
	case !g.Live():
		return false
	case key == fyne.KeyEscape:
		g.Abandon()
	case g.OnKey != nil:
		g.OnKey(key)
	}
	return true
}

// End keeps the change, as one undo step.
func (g *Gesture) End() {
	if g.Live() {
		g.finish()
		g.host.Accept()
	}
}

// Abandon puts the text back as it was.
func (g *Gesture) Abandon() {
	if !g.Live() {
		return
	}
	g.finish()
	g.host.Withdraw()
	if g.OnAbandon != nil {
		g.OnAbandon()
	}
}

func (g *Gesture) finish() {
	g.over = true
	g.host.Hold(nil)
}
