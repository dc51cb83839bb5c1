package ui

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"weft/app/language"
	"weft/engine/source"
)

func (t *tab) settingRow(key string) *settingRow {
	for _, group := range t.settings.groups {
		for _, row := range group.rows {
			if row.spec.Key == key {
				return row
			}
		}
	}
	return nil
}

func TestEverySettingHasAGroupAndAnySliderSuitsIt(t *testing.T) {
	for _, lang := range append(language.All(), language.Level) {
		for _, spec := range lang.Settings {
			if !spec.Repeats && (spec.Group == "" || spec.Help == "") {
				t.Errorf("%s: %s has no group or no help", lang.ID, spec.Key)
			}
			if spec.SliderMin == spec.SliderMax {
				continue
			}
			usual, _ := spec.Number(spec.Default)
			takes := func(value float64) bool { return spec.Accepts(source.FormatNumber(value, 6)) }
			if !takes(spec.SliderMin) || !takes(spec.SliderMax) || usual < spec.SliderMin || usual > spec.SliderMax {
				t.Errorf("%s: the slider of %s leaves its range, or misses its default", lang.ID, spec.Key)
			}
		}
	}
}

func TestRareSettingsAreBehindMoreUnlessTheTextSetsThem(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.infill", "// @seed 7\n+30")
	seed, multiline, more := tab.settingRow("seed"), tab.settingRow("multiline"), tab.settings.groups[1].more
	if !seed.content.Visible() || multiline.content.Visible() || more.Face().Label != "More (1)" {
		t.Fatalf("the wrong rows are in view, under %q", more.Face().Label)
	}
	h.Canvas().Focus(seed.field)
	seed.field.SetText("")
	h.evaluated()
	if !seed.content.Visible() {
		t.Error("a row goes while it is being typed in")
	}
	h.Canvas().Unfocus()
	if seed.content.Visible() {
		t.Error("a row that is no longer set stays")
	}
	test.Tap(more)
	if !seed.content.Visible() || !multiline.content.Visible() {
		t.Error("More does not show them")
	}
}

func TestTheRangeIsShownOnlyForARefusedValue(t *testing.T) {
	h := newHarness(t)
	tab := h.openText("a.draft", "// @fabric_width 45in\n// @margin 9\n")
	width, margin := tab.settingRow("fabric_width"), tab.settingRow("margin")
	h.expect(width.help.Text, width.spec.Help)
	h.expect(margin.help.Text, "This must be a number from 0 to 5 cm.")
	margin.field.SetText("2")
	h.evaluated()
	h.expect(margin.help.Text, margin.spec.Help)
	test.Type(margin.field, "0x")
	if !strings.Contains(margin.help.Text, "0 to 5") {
		t.Errorf("got %q", margin.help.Text)
	}
}

func TestASettingsSliderIsAGesture(t *testing.T) {
	const original = "-- @sides 5 -- odd\n0 40 p:_|.\n"
	h := newHarness(t)
	tab := h.openText("a.ptz", original)
	sides := tab.settingRow("sides")
	pull := func(places ...float32) {
		for _, x := range places {
			sides.slider.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(x, 5)}})
			h.evaluated()
		}
	}
	pull(0, 1000)
	h.expect(tab.latest.shownText+sides.field.Text, "-- @sides 12 -- odd\n0 40 p:_|.\n12")
	h.pressStray(fyne.KeyEscape)
	sides.slider.DragEnd()
	h.evaluated()
	if tab.doc.Text != original || sides.slider.Value != 5 || sides.field.Text != "5" {
		t.Errorf("after Escape the slider is at %v, and the text is %q", sides.slider.Value, tab.doc.Text)
	}
	pull(1000, 0)
	sides.slider.DragEnd()
	h.expect(sides.field.Text, "3")
	h.sendShortcut(&fyne.ShortcutUndo{})
	h.expect(tab.doc.Text, original)
}
