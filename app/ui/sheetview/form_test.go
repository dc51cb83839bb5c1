package sheetview

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/test"

	"weft/engine/measure"
	"weft/render/paint"
)

func (h *testHost) focus(control fyne.Focusable) { h.Window().Canvas().Focus(control) }

func press(control fyne.Focusable, key fyne.KeyName) { control.TypedKey(&fyne.KeyEvent{Name: key}) }

func TestTheGuideFollowsTheFocus(t *testing.T) {
	h := open(t, "BUST\nhip_circ\nTAIL // To its tip\noption POCKET = no // A patch pocket\n")
	f := h.view.form
	wantGuide := func(measurement, words string) {
		t.Helper()
		if got := f.guide.shown; got.measurement != measurement || !strings.Contains(got.line, words) {
			t.Errorf("got %+v", got)
		}
	}
	wantGuide("BUST", "fullest part")
	h.focus(f.rows[1].field)
	wantGuide("HIP", "Feet together")
	h.focus(f.rows[2].field)
	wantGuide("", "To its tip")
	h.Do("Options")
	wantGuide("", "A patch pocket. Usually no.")
	h.SetText("TAIL // To its tip\n")
	wantGuide("", "To its tip")
	if f.guide.figure.Visible() {
		t.Error("the figure stays, with no measurement to show")
	}
}

func TestEveryLineOfAdviceFitsTheSmallestWindow(t *testing.T) {
	width := open(t, script).view.form.guide.line.Size().Width
	for _, common := range measure.Commons() {
		if common.How == "" || (paint.Font{Size: 12}).Width(common.How) > float64(width) {
			t.Errorf("%s: %q in %v points", common.Name, common.How, width)
		}
	}
}

func TestFormWritesValuesForAScriptInInches(t *testing.T) {
	h := open(t, "// @lengths in\nWAIST\nHIP\n")
	test.Type(h.view.form.rows[0].field, "28")
	h.wantInText("// @WAIST 28\n")
	h.Do("Show in Inches")
	h.wantInText("// @units cm\n")
	test.Type(h.view.form.rows[1].field, "96")
	h.wantInText("// @HIP 96 cm\n")
	h.Do("Show in Inches")
	if strings.Contains(h.Text, "@units") {
		t.Errorf("got\n%s", h.Text)
	}
}

func TestFormShowsADoubt(t *testing.T) {
	waist := open(t, "WAIST\n").view.form.rows[0]
	for typed, want := range map[string]string{"28": "28 in?", "740": "740 mm?", "3": "check it", "74": ""} {
		waist.field.SetText(typed)
		if waist.origin.words != want {
			t.Errorf("%s shows %q", typed, waist.origin.words)
		}
	}
}

func TestChoosingABuiltInTable(t *testing.T) {
	h := open(t, "// @measurements standard\n// @sizes 36, 38\nHEIGHT\n")
	h.Do("Size Table", "Women")
	h.wantInText("// @sizes 36, 38\n")
	h.Do("Size Table", "Children")
	if h.Text != "// @measurements children\n// @size 116\nHEIGHT\n" || h.view.form.table.Face().Label != "Children" {
		t.Errorf("%s:\n%s", h.view.form.table.Face().Label, h.Text)
	}
}

const styled = "option LENGTH = 60cm from 40cm to 110cm\noption POCKET = no\noption TUCKS = 2 from 0 to 5\n"

func TestOptionsAreSetAndReset(t *testing.T) {
	h := open(t, styled)
	rows := h.view.form.options.rows
	length, pocket, tucks := rows[0], rows[1], rows[2]
	press(length.slider, fyne.KeyRight)
	h.wantInText("// @LENGTH 61\n")
	pocket.box.TypedRune(' ')
	h.wantInText("// @POCKET yes\n")
	press(tucks.field, fyne.KeyUp)
	h.wantInText("// @TUCKS 3\n")

	length.field.SetText("8")
	if length.comment.words != "40 to 110 cm" {
		t.Errorf("a number out of the range shows %q", length.comment.words)
	}
	h.wantInText("// @LENGTH 61\n")
	length.field.SetText("80")
	h.wantInText("// @LENGTH 80\n")

	for _, row := range rows {
		test.Tap(row.reset)
	}
	if h.Text != styled || length.field.Text != "" || length.slider.Value != 60 || pocket.box.Checked {
		t.Errorf("the field has %q, and the text is\n%s", length.field.Text, h.Text)
	}
}

func TestAnOptionThatIsOutOfItsRangeShowsTheRange(t *testing.T) {
	if got := open(t, "// @LENGTH 20\n"+styled).view.form.options.rows[0].comment.words; got != "40 to 110 cm" {
		t.Errorf("got %q", got)
	}
}

func TestAnOptionThatIsACommonMeasurementHasItsFigure(t *testing.T) {
	h := open(t, "BUST\noption CHEST = BUST*0.37 from 20cm to 50cm\n")
	h.Do("Options")
	if got := h.view.form.guide.shown; got.measurement != "CHEST" {
		t.Errorf("got %+v", got)
	}
}

func TestALengthOptionInInchesStaysInItsRange(t *testing.T) {
	h := open(t, "// @units in\n"+styled)
	length := h.view.form.options.rows[0]
	test.Type(length.field, "30 1/2")
	h.wantInText("// @LENGTH 30 1/2 in\n")
	press(length.slider, fyne.KeyEnd)
	h.wantInText("// @LENGTH 110\n")
	length.field.SetText("15 3/4")
	h.wantInText("// @LENGTH 40\n")
}

func pullTo(slider fyne.Draggable, places ...float32) {
	for _, x := range places {
		slider.Dragged(&fyne.DragEvent{PointEvent: fyne.PointEvent{Position: fyne.NewPos(x, 5)}})
	}
}

func TestEachDragOfASliderIsLiveAndOneUndoStep(t *testing.T) {
	h := open(t, styled)
	slider := h.view.form.options.rows[0].slider
	pullTo(slider, 20, 40, 500)
	h.wantInText("// @LENGTH 110\n")
	slider.DragEnd()
	pullTo(slider, 40, 0)
	slider.DragEnd()
	h.wantInText("// @LENGTH 40\n")
	h.Undo()
	h.wantInText("// @LENGTH 110\n")
	h.Undo()
	if h.Text != styled || slider.Value != 60 {
		t.Errorf("the slider is at %v, and the text is\n%s", slider.Value, h.Text)
	}
}

func TestEscapeAbandonsTheDragOfASlider(t *testing.T) {
	h := open(t, styled)
	slider := h.view.form.options.rows[0].slider
	pullTo(slider, 20, 500)
	h.Press(fyne.KeyEscape)
	pullTo(slider, 30) // the button is still down
	slider.DragEnd()
	if h.Text != styled || slider.Value != 60 || h.Undo() {
		t.Errorf("the slider is at %v, and the text is\n%s", slider.Value, h.Text)
	}
}

func TestAFieldFollowsTheUndoOfOneDigit(t *testing.T) {
	h := open(t, script)
	bust := h.view.form.rows[0].field
	test.Type(bust, "92")
	h.Undo()
	if bust.Text != "9" {
		t.Errorf("the field has %q", bust.Text)
	}
}
