package ui

import (
	"context"
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/source"
)

func TestAnErrorKeepsTheLastGoodPictureMarkedStale(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.ptz", "0 40 p:_|.\n")
	good := tab.latest.shown.Result
	tab.SetText("0 40 p:_|.\n1 2 swop")
	h.evaluated()
	marked := tab.banner.label == "Stale picture" && strings.HasPrefix(tab.banner.message, "Line 2: ")
	if tab.latest.shown.Result != good || !marked {
		t.Errorf("the banner says %q, %q", tab.banner.label, tab.banner.message)
	}
	tab.goToNextProblem()
	h.expect(tab.Selection().Of(tab.doc.Text), "swop")
	tab.fixAtCursor()
	h.evaluated()
	h.expect(tab.doc.Text, "0 40 p:_|.\n1 2 swap")
	if tab.banner.content.Visible() || tab.latest.shown.Result == good {
		t.Error("the picture is still stale")
	}
}

func TestAClickOnAStalePictureFindsItsMovedSource(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "0, +45")
	tab.SetText("oops, 0, +45")
	h.evaluated()
	tab.Select(source.Span{Start: 3, End: 6})
	h.expect(tab.Selection().Of(tab.doc.Text), "+45")
}

func TestTheFormAndTheTextFollowEachOther(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "+30")
	row := tab.settingRow("density")
	test.Type(row.field, "255") // the last digit takes it out of range
	h.evaluated()
	h.expect(tab.doc.Text, "// @density 25\n+30")
	h.expect(row.field.Text, "255")
	tab.editor.TypedShortcut(&fyne.ShortcutUndo{})
	h.evaluated()
	h.expect(tab.doc.Text+row.field.Text, "+30")
	tab.SetText("// @Density 8\n+30")
	h.evaluated()
	h.expect(row.field.Text, "8")
}

func TestPanicsBecomeProblemsAndTheTextSurvives(t *testing.T) {
	h := newHarness(t)
	broken := *language.Infill
	broken.NewEvaluator = func() language.Evaluator {
		sound := language.Infill.NewEvaluator()
		return func(ctx context.Context, in source.Input) language.Result {
			if in.Text == "13" {
				panic("in the engine")
			}
			return sound(ctx, in)
		}
	}
	studios[&broken] = studios[language.Infill]
	defer delete(studios, &broken)
	h.openExample(language.Example{Language: &broken, Name: "a.infill", Text: "13"})
	tab := h.currentTab()
	h.await("the engine's fault", func() bool { return strings.Contains(tab.banner.message, "in the engine") })

	tab.SetText("14")
	h.evaluated()
	surface := tab.NewSurface()
	surface.Resize(fyne.NewSize(10, 10))
	surface.Paint(func(context.Context, studio.Frame) (func(), error) { panic("in the renderer") })
	h.await("the renderer's fault", func() bool { return strings.Contains(tab.banner.message, "in the renderer") })
	h.expect(tab.editor.Text(), "14")
}

func TestTheReferenceFindsAndInsertsAWord(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.ptz", "")
	tab.editor.TypedKey(&fyne.KeyEvent{Name: fyne.KeyF1})
	test.Type(h.Canvas().Focused(), "thsl")
	h.Canvas().Focused().TypedKey(&fyne.KeyEvent{Name: fyne.KeyReturn})
	h.expect(tab.doc.Text, "thsleep")
}
