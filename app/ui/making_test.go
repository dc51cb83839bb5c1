package ui

import (
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"weft/app/language"
	"weft/engine/source"
)

func (h *harness) openGarment(index int) *tab {
	garments, _ := language.Draft.GarmentsAndOthers()
	h.openExample(garments[index])
	h.evaluated()
	return h.currentTab()
}

// choose carries out an item of one of the menus.
func (h *harness) choose(label string) {
	h.Helper()
	for _, m := range h.menus() {
		if at := slices.IndexFunc(m.actions, func(a action) bool { return a.Label == label }); at >= 0 {
			m.actions[at].Do()
			return
		}
	}
	h.Fatalf("no menu has %q", label)
}

func (h *harness) showsEditor() bool {
	return slices.Contains(test.LaidOutObjects(h.Content()), fyne.CanvasObject(h.currentTab().editor))
}

func TestGarmentsOpenInMakeAndBlocksDoNot(t *testing.T) {
	h := newHarness(t)
	garments, blocks := language.Draft.GarmentsAndOthers()
	if len(garments) != 6 || garments[0].Title != "T-shirt" {
		t.Fatalf("there are %d garments", len(garments))
	}
	for _, example := range []language.Example{garments[0], blocks[0], language.Infill.Examples()[0]} {
		h.openExample(example)
		isDraft := example.Language == language.Draft
		if h.showsEditor() == example.IsGarment() || h.layoutSwitch.content.Visible() != isDraft {
			t.Errorf("%s opens in the wrong layout, or the switch is wrong", example.Name)
		}
	}
}

func TestTheSwitchGoesBothWaysAndATabKeepsItsLayout(t *testing.T) {
	h := newHarness(t)
	h.openText("mine.draft", language.Draft.Starter)
	test.Tap(h.layoutSwitch.make)
	h.openGarment(0)
	test.Tap(h.layoutSwitch.script)
	if !h.showsEditor() || h.Canvas().Focused() != h.currentTab().editor {
		t.Error("the editor has not come back with the keyboard")
	}
	edited := h.openGarment(1)
	edited.SetText(edited.doc.Text + "// unsaved\n")
	h.restart()
	var layouts []bool
	for _, tab := range h.tabs() {
		h.show(tab.page)
		layouts = append(layouts, !h.showsEditor() && h.layoutSwitch.make.Checked())
	}
	if !slices.Equal(layouts, []bool{true, false, true}) {
		t.Errorf("in Make: %v", layouts)
	}
}

func TestInMakeOnlyUndoAndRedoReachTheText(t *testing.T) {
	h := newHarness(t)
	tab := h.openGarment(0)
	original := tab.doc.Text
	tab.Select(source.Span{Start: 0, End: 20}) // as a click on a piece does
	h.app.Clipboard().SetContent("pasted")
	h.Canvas().OnTypedRune()('x')
	h.pressStray(fyne.KeyDelete)
	for _, label := range []string{"Select All", "Cut", "Paste"} {
		h.choose(label)
	}
	if tab.doc.Text != original || !tab.doc.Making || h.Canvas().Focused() != nil {
		t.Fatal("a stray key or a click has reached the editor")
	}
	h.choose("Measurements")
	test.Type(h.Canvas().Focused(), "9")
	h.evaluated()
	h.choose("Undo") // from within the field
	h.expect(tab.doc.Text, original)
	h.Canvas().Unfocus()
	h.choose("Redo")
	if !strings.Contains(tab.doc.Text, "// @BUST 9\n") || !tab.doc.Making {
		t.Error("redo does nothing, or leaves Make")
	}
}

func TestItemsThatNeedTheEditorBringItBack(t *testing.T) {
	h := newHarness(t)
	h.openGarment(0)
	for _, label := range []string{"Find…", "Go to Editor", "Go to Settings", "Next Panel", "Construction"} {
		h.currentTab().setMaking(true)
		h.choose(label)
		if !h.showsEditor() || !h.layoutSwitch.script.Checked() {
			t.Errorf("%s stays in Make", label)
		}
	}
}

func TestTheLastBodyOutlivesTheWindow(t *testing.T) {
	h := newHarness(t)
	h.openGarment(0)
	h.choose("Measurements")
	test.Type(h.Canvas().Focused(), "104")
	h.evaluated()
	h.restart()
	dress := h.openGarment(1)
	if dress.doc.Modified() {
		t.Fatal("the body was applied unasked")
	}
	h.choose("Use the Last Measurements")
	if !strings.Contains(dress.doc.Text, "// @BUST 104\n") {
		t.Errorf("got\n%.200s", dress.doc.Text)
	}
}
