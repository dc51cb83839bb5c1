package ui

import (
	"errors"
	"strings"
	"testing"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
)

func TestClosingWithChangesAsks(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "0")
	tab.SetText("90")
	h.close(tab.page)
	h.answer("Cancel")
	h.expect(h.Title(), "a.infill * – Weft")
	h.close(tab.page)
	h.answer("Save")
	h.expect(h.read("a.infill"), "90")
	h.expect(h.Title(), "Gallery – Weft")
}

func TestAFailedSaveKeepsTheTabOpen(t *testing.T) {
	h := newHarness(t)
	h.workspace.Create(language.Draft)
	tab := h.currentTab()
	tab.SetText("HIP")
	h.choice = h.path("no/such/folder/a.draft")
	h.close(tab.page)
	h.answer("Save")
	h.answer("OK")
	h.expect(h.Title()+tab.doc.Text, "untitled.draft * – WeftHIP")
}

func TestAChangeOnDiskReloadsOrAsks(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "0")
	h.write("a.infill", "1")
	h.await("a reload", func() bool { return tab.doc.Text == "1" && !tab.doc.Modified() })
	tab.SetText("mine")
	h.write("a.infill", "2")
	h.answer("Keep My Edits")
	h.expect(tab.doc.Text, "mine")
	h.write("a.infill", "3")
	h.answer("Reload")
	h.expect(h.Title()+tab.doc.Text, "a.infill – Weft3")
	tab.editor.TypedShortcut(&fyne.ShortcutUndo{})
	h.expect(tab.doc.Text, "mine")
}

func TestFilesThatTheTextRefersToAreWatched(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.ptz", "-- @lua_file level.lua\n()wide")
	if !tab.latest.Diagnostics.HasErrors() {
		t.Fatal("a missing file is no error")
	}
	h.write("level.lua", "function wide() return 1 end")
	h.await("the new file to be read", func() bool { return !tab.latest.Diagnostics.HasErrors() })
}

func TestATextFilesLanguageIsDetectedOrAsked(t *testing.T) {
	h := newHarness(t)
	h.expect(h.openText("a.txt", "4 for r 40 p:_|. 1 rmv end").doc.Language.ID, "patternizer")
	h.open(h.write("b.txt", "30"))
	h.answer(language.Infill.Name)
	h.expect(h.currentTab().doc.Language.ID, "infill")
}

func TestADroppedTableGoesIntoTheOpenDraft(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.draft", "HIP\n0->1 : HIP<0")
	h.open(h.write("me.csv", "name,me\nHIP,101\n"))
	h.await("the import", func() bool { return strings.Contains(tab.doc.Text, "@measurements me.csv") })
}

func TestTabsSizeAndThemeAreRestored(t *testing.T) {
	h := newHarness(t)
	first := h.openText("a.infill", "0")
	h.openExample(language.Draft.Examples()[0])
	h.currentTab().SetText("given up")
	h.show(first.page)
	h.setAppearance(studio.DarkAppearance)
	h.Resize(fyne.NewSize(1400, 900))
	h.quit()
	h.answer("Don't Save")
	h.shutDown()

	h.start()
	if len(h.tabs()) != 2 || !studio.Palette().Dark || h.Canvas().Size() != fyne.NewSize(1400, 900) {
		t.Fatalf("%d tabs, dark %v, size %v", len(h.tabs()), studio.Palette().Dark, h.Canvas().Size())
	}
	h.expect(h.tabs()[0].doc.Path+h.workspace.Preferences.Recent[0], first.doc.Path+first.doc.Path)
	h.expect(h.tabs()[1].doc.Text, language.Draft.Examples()[0].Text)
}

func TestATextWithErrorsIsNotExported(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "0")
	png, _ := language.Infill.ExportFor("a.png", "")
	h.choice = h.path("good")
	tab.Export(png, nil)
	h.await("the picture", func() bool { return strings.HasPrefix(h.read("good.png"), "\x89PNG") })
	tab.SetText("0 oops")
	h.evaluated()
	tab.Export(png, nil)
	h.answer("Show the Error")
	if tab.Selection().Start < 2 {
		t.Errorf("the selection is %v", tab.Selection())
	}
}

func TestAQuestionWaitsForTheFileDialog(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "0")
	tab.SetText("90")
	h.choice = h.path("b.infill")
	h.workspace.SaveAs(tab.doc)
	h.workspace.Fail(errors.New("meanwhile"))
	h.answer("OK")
	h.expect(h.read("b.infill"), "90")
}

func TestAnImportOnTheCommandLineKeepsItsPlace(t *testing.T) {
	h := newHarness(t)
	h.stop()
	h.start(h.write("a.stl", ""), h.write("b.draft", ""))
	h.await("the second file", func() bool { return h.Title() == "b.draft – Weft" })
	var titles []string
	for _, item := range h.tabBar.Items {
		titles = append(titles, item.Text)
	}
	h.expect(strings.Join(titles, " "), "a.infill b.draft")
}
