package ui

import (
	"testing"

	"fyne.io/fyne/v2"

	"weft/app/ui/internal/gesture"
)

func (h *harness) pressStray(key fyne.KeyName) { h.Canvas().OnTypedKey()(&fyne.KeyEvent{Name: key}) }

func TestAGestureIsLiveAndOneUndoStep(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "+30")
	g := gesture.Begin(tab, "+30")
	g.Set("+35")
	h.evaluated()
	h.expect(tab.latest.shownText, "+35")
	h.Canvas().OnTypedRune()('x')
	h.pressStray(fyne.KeyBackspace)
	g.Set("+40")
	g.End()
	h.expect(tab.doc.Text, "+40")
	tab.editor.TypedShortcut(&fyne.ShortcutUndo{})
	h.expect(tab.doc.Text, "+30")
}

func TestEscapeOrAnotherTabAbandonsAGesture(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "+30")
	for _, interrupt := range []func(){func() { h.pressStray(fyne.KeyEscape) }, h.showGallery} {
		g := gesture.Begin(tab, "+30")
		heard := false
		g.OnAbandon = func() { heard = true }
		g.Set("+35")
		interrupt()
		g.Set("+40") // the button is still down
		g.End()
		if tab.doc.Text != "+30" || tab.doc.Modified() || !heard {
			t.Errorf("the text is %q, and the studio was told: %v", tab.doc.Text, heard)
		}
	}
}

func TestAGestureNeverOverwritesAnotherChange(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "+30")
	g := gesture.Begin(tab, "+30")
	g.Set("+35")
	tab.SetText("reloaded")
	g.Set("+40")
	h.expect(tab.doc.Text, "reloaded")
	if g.Live() || gesture.Apply(tab, "+35", "+45") {
		t.Error("a gesture went on from a picture of older text")
	}
}
