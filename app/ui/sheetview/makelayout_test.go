package sheetview

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"

	"weft/app/document"
	"weft/app/language"
	"weft/app/ui/internal/control"
	"weft/app/ui/internal/studiotest"
	"weft/render/sheet"
)

func garment(name string) string {
	all := language.Draft.Examples()
	return all[slices.IndexFunc(all, func(e language.Example) bool { return e.Name == name+".draft" })].Text
}

func openInMake(t *testing.T, text string, last document.Body) *testHost {
	h := open(t, text)
	h.Body = last
	h.Make()
	return h
}

// tapAdvice presses a button above the picture.
func (h *testHost) tapAdvice(label string) {
	h.t.Helper()
	for _, object := range test.LaidOutObjects(h.view.makeLayout.advice.content) {
		if button, ok := object.(*control.Button); ok && button.Face().Label == label {
			test.Tap(button)
			return
		}
	}
	h.t.Fatalf("there is no button %q", label)
}

func (h *testHost) advice() (all string) {
	for _, problem := range h.view.makeLayout.advice.problems {
		all += problem.Message + "\n"
	}
	return all
}

func TestMakeShowsThePiecesAndTheClothToBuy(t *testing.T) {
	h := openInMake(t, garment("a-line-dress"), document.Body{})
	if h.view.viewport.picture.View != sheet.Pieces || h.view.toolbar.views[sheet.Construction].Visible() {
		t.Error("the construction is part of Make")
	}
	shopping := h.view.makeLayout.shopping
	studiotest.Await(t, "the cloth", func() bool { return strings.HasSuffix(shopping.main.words, " m, 140 cm wide") })
	if !strings.Contains(shopping.others.words, "interfacing") {
		t.Errorf("the other materials are %q", shopping.others.words)
	}
	parts := h.view.form.parts
	cutting, sewing := parts.cutting.words.Text, parts.sewing.words.Text
	if !strings.HasPrefix(cutting, "Front: Cut 1 on the fold\n") || !strings.HasPrefix(sewing, "1. ") {
		t.Errorf("got\n%s\n%s", cutting, sewing)
	}
	h.Do("Show in Inches")
	h.Do("Cloth Width", "45 in")
	studiotest.Await(t, "yards", func() bool { return strings.HasSuffix(shopping.main.words, " yd, 45 in wide") })
	test.Tap(h.view.toolbar.savePDF)
	if h.Exported.Name != "PDF" {
		t.Errorf("it saves %q", h.Exported.Name)
	}
}

func TestAGarmentsOwnOptionsComeBeforeItsBlocks(t *testing.T) {
	var names []string
	for _, row := range openInMake(t, garment("a-line-dress"), document.Body{}).view.form.options.rows {
		names = append(names, row.name.words)
	}
	const want = "Length, Flare, Scoop, Waist darts, Sleeves, Sleeve, Bust ease, "
	if got := strings.Join(names, ", "); !strings.HasPrefix(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestTheConstructionBringsTheScriptBack(t *testing.T) {
	for _, labels := range [][]string{{"Construction"}, {"Replay", "Next Line"}} {
		h := openInMake(t, garment("t-shirt"), document.Body{})
		h.Do(labels...)
		if h.Making || h.view.isMaking() || h.view.viewport.picture.View != sheet.Construction {
			t.Errorf("%v stays in Make", labels)
		}
	}
}

func TestMakeWarnsInPlainWords(t *testing.T) {
	h := openInMake(t, "WAIST\nN_W\n"+styled, document.Body{})
	if got := h.advice(); strings.Count(got, "\n") != 1 || !strings.HasSuffix(got, "print: waist, nape to waist.\n") {
		t.Errorf("samples give %q", got)
	}
	test.Type(h.view.form.rows[0].field, "740")
	if got := h.advice(); !strings.Contains(got, "Waist is 740 cm, which no person has") {
		t.Errorf("an unlikely waist gives %q", got)
	}
	h.tapAdvice("Use 740mm")
	h.wantInText("// @WAIST 740mm\n")

	h.SetText("// @LENGTH 20\n" + styled)
	if got := h.advice(); !strings.HasPrefix(got, "Length must be from 40 cm") || !h.view.toolbar.print.Disabled() {
		t.Errorf("an error gives %q, or can be printed", got)
	}
	h.SetText(styled + "check 1 = 2\n")
	if got := h.advice(); got != "" || h.view.toolbar.print.Disabled() || len(h.view.pattern.Main.Faults) != 1 {
		t.Errorf("a failed check, which the picture lists, also gives %q", got)
	}
}

func TestMakeDoesNotRepeatTheFaultOfAnotherNestedSize(t *testing.T) {
	const nest = "// @measurements standard\n// @sizes 36, 44\nHIP\ncheck HIP < 100 \"too wide\"\n"
	h := openInMake(t, nest, document.Body{})
	if got := h.advice(); got != "" || len(h.view.pattern.Sizes[1].Faults) != 1 {
		t.Errorf("the advice is %q", got)
	}
}

func TestMakeSaysWhoseMeasurementsTheseAre(t *testing.T) {
	h := openInMake(t, "// @measurements standard\n// @size 38\nWAIST\nHIP\n", document.Body{})
	for i, want := range []string{"Size 38 still stands in for 1 of the 2", "Made to measure"} {
		h.view.form.rows[i].field.SetText("90")
		if got := h.view.form.parts.whose.words; !strings.HasPrefix(got, want) {
			t.Errorf("with %d typed, it says %q", i+1, got)
		}
	}
}

func TestTheLastBodyIsOfferedAndNotApplied(t *testing.T) {
	shirt := openInMake(t, garment("t-shirt"), document.Body{})
	shirt.Do("Show in Inches")
	test.Type(shirt.view.form.rows[0].field, "41")
	test.Type(shirt.view.form.rows[2].field, "34 1/2")

	original := garment("pull-on-trousers")
	h := openInMake(t, original, shirt.Body)
	advice := h.view.makeLayout.advice
	if h.Text != original || !strings.HasSuffix(advice.offer, "Waist 34 1/2 in: 1 of the 5 that this needs.") {
		t.Fatalf("the offer is %q, of %v", advice.offer, h.Body)
	}
	h.tapAdvice("Use Them")
	h.wantInText("// @units in\n// @WAIST 34 1/2 in\n")
	if advice.offer != "" || len(h.Body.Measurements) != 2 {
		t.Errorf("the offer is still %q, or the bust has gone from %v", advice.offer, h.Body)
	}
	h.Undo()
	h.tapAdvice("No")
	if h.Text != original || advice.offer != "" {
		t.Errorf("the offer is still %q, and the text is\n%s", advice.offer, h.Text)
	}
}

func TestALoadedBodyIsKeptWhole(t *testing.T) {
	path := filepath.Join(t.TempDir(), "me.csv")
	if err := os.WriteFile(path, []byte("Measurement,Value (cm)\nBust,104\nWaist,86\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	h := openInMake(t, garment("circle-skirt"), document.Body{})
	go h.view.form.useFile(h.Input(), path)
	studiotest.Await(t, "the body", func() bool { return h.Body.Measurements != nil })
	want := []document.BodyMeasurement{{Name: "WAIST", CM: 86}, {Name: "BUST", CM: 104}}
	if !slices.Equal(h.Body.Measurements, want) {
		t.Errorf("got %v", h.Body)
	}
}
