package e2e

import (
	"path/filepath"
	"testing"
)

// cancelSaveAs opens a.infill and its Save As dialog, presses some keys there, and cancels.
func (d *desktop) cancelSaveAs(text string, keys ...string) {
	d.launch("a.infill", d.write("a.infill", text))
	before := d.settled()
	d.xdotool("keydown", "ctrl+shift", "key", "s")
	d.await("the window to be covered", func() bool { return d.look(picture) != before })
	d.xdotool("keyup", "ctrl+shift")
	d.awaitDialog("Save File")
	d.press(keys...)
	d.settled()
	d.press("Escape")
	d.await("the window to be free again", func() bool { return d.look(picture) == before })
	d.awaitTitle("a.infill")
}

func TestPastingAfterACopyInTheFileDialogDoesNotFreeze(t *testing.T) {
	d := newDesktop(t)
	d.cancelSaveAs("", "ctrl+a", "ctrl+c")
	d.press("ctrl+v", "ctrl+a")
	d.typeText("+45")
	d.expectSaved("a.infill", "+45")
}

func TestShiftIsNotLeftHeldByTheFileDialog(t *testing.T) {
	d := newDesktop(t)
	d.cancelSaveAs("+30", "End")
	d.press("End")
	d.typeText(", +45")
	d.expectSaved("a.infill", "+30, +45")
}

func TestNothingIsTypedBehindTheFileDialogWhileQuitting(t *testing.T) {
	d := newDesktop(t)
	weft := d.launch("a.infill", d.write("a.infill", "0"))
	d.press("ctrl+1", "ctrl+a")
	d.typeText("+45")
	d.awaitTitle("untitled.infill *")
	d.press("ctrl+q", "Return")
	d.awaitDialog("Save File")

	// Not every window manager keeps the keyboard in the dialog.
	d.focus("Weft$")
	d.press("ctrl+Prior")
	d.typeText("90")
	d.settled()
	if got := d.title(); got != "untitled.infill * – Weft" {
		t.Errorf("behind the dialog, the window became %q", got)
	}

	d.focus("^Save( File)?$")
	d.answerDialog("Save File", d.path("b.infill"))
	d.await("the window to close", func() bool { return d.read("b.infill") != "" && d.title() == "" })
	d.must(weft.Wait())
	unsaved, _ := filepath.Glob(d.path("settings/recovery/*"))
	if a, b := d.read("a.infill"), d.read("b.infill"); a != "0" || b != "+45" || len(unsaved) > 0 {
		t.Errorf("saved %q and %q, and left %v", a, b, unsaved)
	}
}

func TestAFileDialogEndsWithItsWindow(t *testing.T) {
	d := newDesktop(t)
	weft := d.launch("Gallery")
	d.press("ctrl+o")
	d.awaitDialog("Open File")
	d.kill(weft) // which waits until no window is left
}
