package e2e

import (
	"fmt"
	"image"
	"path/filepath"
	"strings"
	"testing"
)

func TestTypingChangesEachPreviewAndSavesThroughTheDialog(t *testing.T) {
	d := newDesktop(t)
	d.launch("Gallery")
	for i, c := range []struct{ extension, text, more string }{
		{".infill", "// @density 5\n0", ", +60"},
		{".ptz", "0 400 p:.", "_._."},
		{".draft", "0->1 : 20<90", "\n1->2 : 30<0\n2->0"},
	} {
		d.press(fmt.Sprintf("ctrl+%d", i+1))
		d.awaitTitle("untitled" + c.extension)
		d.pause(c.extension)
		d.press("ctrl+a")
		d.typeText(c.text)
		before := d.settled()
		d.typeText(c.more)
		d.await("the "+c.extension+" preview to change", func() bool { return d.look(picture) != before })
		d.press("ctrl+s")
		d.answerDialog("Save File", d.path("typed"+c.extension))
		d.awaitTitle("typed" + c.extension)
		if got := d.read("typed" + c.extension); got != c.text+c.more {
			t.Errorf("saved %q, want %q", got, c.text+c.more)
		}
	}
}

func TestOpeningAndExportingThroughTheDialogs(t *testing.T) {
	d := newDesktop(t)
	d.launch("Gallery")
	d.press("ctrl+o")
	d.answerDialog("Open File", d.write("SQUARE.DRAFT", "0->1 : 40<0\r\n1->2 : 40<90\r\n"))
	d.awaitTitle("SQUARE.DRAFT")
	d.settled()
	d.press("ctrl+e")
	d.answerDialog("Save File", d.path("square"))
	d.await("the PDF", func() bool { return strings.HasPrefix(d.read("square.pdf"), "%PDF-") })
}

func TestFastTypingLosesNothingAndUndoes(t *testing.T) {
	d := newDesktop(t)
	d.launch("fast.infill", d.write("fast.infill", ""))
	var text strings.Builder
	for i := range 60 {
		fmt.Fprintf(&text, "+%dN%d, -%d/2mm, %d\n", i, i+1, 2*i, 3*i)
	}
	d.typeText(text.String() + "// last word")
	d.expectSaved("fast.infill", text.String()+"// last word")
	d.press("ctrl+z")
	d.expectSaved("fast.infill", text.String()+"// last ")
	d.press("ctrl+z", "ctrl+z", "ctrl+shift+z")
	d.expectSaved("fast.infill", text.String()+"// ")
}

func TestAClickOnThePictureSelectsItsSource(t *testing.T) {
	d := newDesktop(t)
	const settings = "// @model box 20 20 20\n// @density 90\n"
	d.launch("halves.infill", d.write("halves.infill", settings+"0#10, 90#500"))
	d.settled()
	d.click(image.Pt((picture.Min.X+picture.Max.X)/2, picture.Min.Y+100))
	d.settled()
	d.typeText("45")
	d.expectSaved("halves.infill", settings+"0#10, 45")
}

func TestUnsavedTextComesBackAfterAKill(t *testing.T) {
	d := newDesktop(t)
	weft := d.launch("part.infill", d.write("part.infill", "+30"))
	d.press("End")
	d.typeText(", +45")
	d.press("ctrl+3", "ctrl+a")
	d.typeText("0->1 : 12<90")
	d.await("the recovery file", func() bool {
		files, _ := filepath.Glob(d.path("settings/recovery/*.json"))
		return len(files) == 1 && strings.Contains(d.read("settings/recovery/"+filepath.Base(files[0])), "90\"") &&
			strings.Contains(d.read("settings/preferences.json"), `"active_tab": 1`)
	})
	d.kill(weft)

	d.launch("untitled.draft *")
	d.press("ctrl+s")
	d.answerDialog("Save File", d.path("back.draft"))
	d.awaitTitle("back.draft")
	if got := d.read("back.draft"); got != "0->1 : 12<90" {
		t.Errorf("recovered %q", got)
	}
	d.press("ctrl+Prior")
	d.awaitTitle("part.infill *")
	d.expectSaved("part.infill", "+30, +45")
}
