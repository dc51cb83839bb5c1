package workspace

import (
	"os"
	"strings"
	"testing"

	"weft/app/language"
	"weft/engine/source"
)

const (
	askSave      = "Save your changes?"
	askOverwrite = "Overwrite the other changes?"
)

func (w *world) names() string {
	var names []string
	for _, d := range w.Documents() {
		names = append(names, d.Name())
	}
	return strings.Join(names, " ")
}

func TestQuittingLooksAgainAtWhatIsUnsaved(t *testing.T) {
	w := newWorld(t, t.TempDir())
	earlier := w.open("a.infill", "0")
	w.Create(language.Infill)
	w.Edit(w.front, "90")
	w.Quit()
	w.answer(askSave, "Save")
	w.Edit(earlier, "0, 45")
	w.choose("b.infill")
	if w.closed {
		t.Fatal("it quit with unsaved text")
	}
	w.answer(askSave, "Save")
	if !w.closed {
		t.Error("it did not quit")
	}
	w.expect(w.read("a.infill")+" and "+w.read("b.infill"), "0, 45 and 90")
}

func TestOnlyTheTextThatWasGivenUpIsLeftOutOfRecovery(t *testing.T) {
	w := newWorld(t, t.TempDir())
	w.Edit(w.open("a.infill", "0"), "given up")
	w.settle()
	late := w.open("b.infill", "0")
	w.Quit()
	w.answer(askSave, "Don't Save")
	w.Edit(late, "typed as the window closed")
	w.restart()
	w.expect(w.Documents()[0].Text+" and "+w.Documents()[1].Text, "0 and typed as the window closed")
}

func TestSavingOverAFileThatCannotBeReadAsks(t *testing.T) {
	for _, other := range []string{strings.Repeat("1", source.MaxDocumentBytes+1), "\x00\x00\x00"} {
		w := newWorld(t, t.TempDir())
		d := w.open("a.infill", "0")
		w.Edit(d, "90")
		w.write("a.infill", other)
		w.Save(d)
		w.answer(askOverwrite, "Cancel")
		if w.read("a.infill") != other {
			t.Fatal("the file was overwritten")
		}
		w.Save(d)
		w.answer(askOverwrite, "Overwrite")
		w.expect(w.read("a.infill"), "90")
	}
}

func TestSavingWritesADeletedFileAgainUnasked(t *testing.T) {
	w := newWorld(t, t.TempDir())
	d := w.open("a.infill", "0")
	w.must(os.Remove(d.Path))
	w.Save(d)
	w.expect(w.read("a.infill"), "0")
}

func TestAnEncodingIsChangedOnlyWithLeave(t *testing.T) {
	w := newWorld(t, t.TempDir())
	d := w.open("a.infill", "// caf\xe9")
	if !strings.Contains(w.notice, "not UTF-8") {
		t.Errorf("the notice is %q", w.notice)
	}
	w.Edit(d, d.Text+" Ж")
	w.Save(d)
	w.answer("Change the file's encoding?", "Cancel")
	w.expect(w.read("a.infill"), "// caf\xe9")
	w.Save(d)
	w.answer("Change the file's encoding?", "Convert and Save")
	w.expect(w.read("a.infill"), "// café Ж")
}

func TestAFailedSaveElsewhereLeavesThePathsAlone(t *testing.T) {
	w := newWorld(t, t.TempDir())
	w.write("part.stl", "")
	d := w.open("a.infill", "// @model part.stl")
	w.SaveAs(d)
	w.choose("no/such/folder/a.infill")
	w.answer("The file was not saved", "OK")
	w.expect(d.Text+d.Path, "// @model part.stl"+w.path("a.infill"))
}

func TestFilesOpenInTheOrderGiven(t *testing.T) {
	w := newWorld(t, t.TempDir())
	w.Open([]string{
		w.write("a.lua", `PT:add_program([[0 40 p:_|.]])`),
		w.write("b.draft", "HIP\n0->1 : HIP<0"),
		w.write("me.csv", "name,me\nHIP,101\n"),
		w.write("c.stl", ""),
		w.write("d.stl", ""),
		w.write("e.ptz", ""),
	}, nil)
	w.settle()
	w.expect(w.names(), "a.ptz b.draft c.infill d.infill e.ptz")
	w.expect(w.front.Name(), "e.ptz")
	if text := w.Documents()[1].Text; !strings.Contains(text, "@measurements me.csv") {
		t.Errorf("the table did not go into %q", text)
	}
}

func TestAnOfferDoesNotReplaceWhatWasTypedSince(t *testing.T) {
	w := newWorld(t, t.TempDir())
	d := w.open("a.draft", "// @HIP 90\nHIP")
	w.Open([]string{w.write("me.csv", "name,me\nHIP,101\n")}, nil)
	w.settle()
	w.Edit(d, "typed since")
	w.answer("me.csv", "Yes")
	w.expect(d.Text, "typed since")
}

func TestAnExportReadsTheFilesAsTheyAreNow(t *testing.T) {
	w := newWorld(t, t.TempDir())
	w.write("bodies/me.csv", "name,me\nHIP,101\n")
	d := w.open("a.draft", "// @measurements bodies/me.csv\nHIP\n0->1 : HIP<0")
	table, err := language.Draft.ExportFor("out.csv", "")
	w.must(err)
	export := func() {
		w.Export(d, table, language.ExportOptions{}, nil)
		w.choose("out")
		w.settle()
	}

	w.must(os.RemoveAll(w.path("bodies")))
	export()
	if message := w.questions[0].Message; !strings.Contains(message, "line 1") || w.read("out.csv") != "" {
		t.Errorf("it said %q, and wrote %q", message, w.read("out.csv"))
	}
	w.write("bodies/me.csv", "name,me\nHIP,123\n")
	export()
	if !strings.Contains(w.read("out.csv"), "123") {
		t.Errorf("it wrote %q", w.read("out.csv"))
	}
}

func TestAFailingStoreIsReportedOnceAndTriedAgain(t *testing.T) {
	w := newWorld(t, t.TempDir())
	w.storeFull = true
	w.Edit(w.open("a.infill", "0"), "90")
	for range 20 {
		take(&w.tasks, 0)()
	}
	w.answer("Recovery is not working", "OK")
	if len(w.questions) > 0 {
		t.Errorf("it went on to ask %+v", w.questions)
	}
	w.storeFull = false
	w.settle()
	w.crash()
	w.expect(w.front.Text, "90")
}

func TestAnUnreadableRecoveryFileIsMentionedOnceAndStopsNothing(t *testing.T) {
	w := newWorld(t, t.TempDir())
	w.write("home/recovery/old.json", "{")
	w.restart()
	w.answer("Some unsaved text did not come back", "OK")
	w.Edit(w.open("a.infill", "0"), "90")
	w.settle()
	w.crash()
	if len(w.questions) > 0 || w.front.Text != "90" {
		t.Errorf("it asked %+v, and has %q", w.questions, w.front.Text)
	}
}
