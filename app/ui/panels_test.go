package ui

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"weft/app/language"
	"weft/engine/source"
)

// restart quits without saving, and starts again.
func (h *harness) restart() {
	h.stop()
	h.start()
}

func TestFoldingGivesTheEditorTheColumnAndKeepsTheCount(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "oops")
	before := tab.editor.Size().Height
	test.Tap(tab.panels.fold)
	if gain := tab.editor.Size().Height - before; gain < 200 || tab.settings.content.Visible() {
		t.Errorf("the editor gains %v points", gain)
	}
	problems := tab.panels.tabs[1]
	h.expect(problems.Face().Label, "Problems (1)")
	test.Tap(problems)
	if tab.editor.Size().Height != before || !problems.Checked() || len(tab.problems.rows) != 1 {
		t.Error("a click on a tab does not bring its panel back")
	}
}

func TestOnlyShowingAPanelOnPurposeUnfolds(t *testing.T) {
	h := newHarness(t)
	first := h.openText("a.infill", "+30")
	h.foldAction().Do()
	h.restart()
	draft := h.openText("a.draft", language.Draft.Starter)
	if !draft.panels.folded || !h.foldAction().Checked() {
		t.Fatal("a restart, or opening a draft, has unfolded the panels")
	}
	draft.showNextPanel()
	if !draft.panels.isInView("Measurements") {
		t.Error("the draft's form is not the panel that comes back")
	}
	h.open(first.doc.Path)
	if h.currentTab().panels.folded {
		t.Error("another tab is still folded")
	}
}

func TestEachLanguageHasItsOwnShareUntilTheDividerIsDragged(t *testing.T) {
	h := newHarness(t)
	infill := h.openText("a.infill", "+30")
	draft := h.openText("a.draft", "")
	if draft.rows.Offset <= infill.rows.Offset {
		t.Errorf("a draft has %v, and a template %v", draft.rows.Offset, infill.rows.Offset)
	}
	draft.rows.SetOffset(0.3)
	h.show(infill.page)
	if infill.rows.Offset != 0.3 {
		t.Errorf("got %v", infill.rows.Offset)
	}
}

func TestWrappingIsTurnedOffForEveryTabAndRemembered(t *testing.T) {
	h := newHarness(t)
	long := strings.Repeat("+30, ", 100) + "\n+45"
	staysOnItsLine := func(tab *tab) bool {
		tab.editor.Select(source.Span{})
		tab.editor.TypedKey(&fyne.KeyEvent{Name: fyne.KeyDown})
		return tab.editor.CursorPosition().Line == 1
	}
	first := h.openText("a.infill", long)
	if !staysOnItsLine(first) {
		t.Error("lines do not wrap at first")
	}
	h.toggleWrap()
	if staysOnItsLine(first) {
		t.Error("lines still wrap")
	}
	h.restart()
	if staysOnItsLine(h.openText("b.infill", long)) {
		t.Error("lines wrap again after a restart")
	}
}
