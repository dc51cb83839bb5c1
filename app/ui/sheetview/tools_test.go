package sheetview

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"weft/engine/geom"
)

func (b *board) hover(at geom.Point) {
	b.port.surface.MouseMoved(&desktop.MouseEvent{PointEvent: fyne.PointEvent{Position: placeOf(at)}})
}

// typeKeys types into whatever has the keyboard, and then presses some keys there.
func (b *board) typeKeys(text string, keys ...fyne.KeyName) {
	b.tb.Helper()
	field := b.Window().Canvas().Focused()
	if field == nil {
		b.tb.Fatal("nothing has the keyboard")
	}
	for _, char := range text {
		field.TypedRune(char)
	}
	for _, key := range keys {
		field.TypedKey(&fyne.KeyEvent{Name: key})
	}
}

func TestALineFollowsThePointerUntilItLeavesThePicture(t *testing.T) {
	b := openBoard(t, "")
	b.Do("Tools", "Line")
	b.click(geom.Pt(0, 0), geom.Pt(12, 0.2))
	b.hover(geom.Pt(12, 9))
	b.want("0->1 : 12 < 0\n1->2 : 9 < 90\n")
	b.port.surface.MouseOut()
	b.want("0->1 : 12 < 0\n")
	b.hover(geom.Pt(12, 9))
	b.typeKeys("", fyne.KeyEscape)
	b.want("0->1 : 12 < 0\n")
	if !b.Press(fyne.KeyEscape) || b.port.tools.chosen != nil || b.Press(fyne.KeyEscape) {
		t.Error("a second Escape does not put the tool down, once")
	}
}

func TestALineIsDrawnInOneStroke(t *testing.T) {
	b := openBoard(t, "")
	b.Do("Tools", "Line")
	b.drag(geom.Pt(0, 0), geom.Pt(0, 5), geom.Pt(0, 15))
	b.Do("Tools", "Move")
	b.want("0->1 : 15 < 90\n")
}

func TestALengthIsTypedWithCompletion(t *testing.T) {
	const start = "// @SEAT_WIDTH 40\nSEAT_WIDTH\n"
	b := openBoard(t, start)
	b.Do("Tools", "Line")
	b.click(geom.Pt(0, 0))
	b.hover(geom.Pt(5, 0))
	b.typeKeys("seat_", fyne.KeyTab)
	b.typeKeys("/", fyne.KeyReturn)
	if words := b.port.tools.bar.words.Text; !strings.HasPrefix(words, "Expected a number") {
		t.Errorf("half an expression gives %q", words)
	}
	b.typeKeys("4", fyne.KeyReturn)
	b.want(start + "\n0->1 : SEAT_WIDTH/4 < 0\n")
	b.Do("Tools", "Move")
	b.Undo()
	b.want(start)
}

func TestEnterFinishesACurve(t *testing.T) {
	b := openBoard(t, "1 : (10, 10)\n")
	b.Do("Tools", "Curve")
	b.click(geom.Pt(0, 0), geom.Pt(10, 10))
	b.hover(geom.Pt(20, 3))
	b.Press(fyne.KeyReturn)
	b.want("1 : (10, 10)\ncurve curve1 : 0, 1\n")
}

func TestAToolRefusesWhatWouldBeAnError(t *testing.T) {
	const parallel = "0->1 : 10 < 0\n2 : (0, 5)\n2->3 : 10 < 0\n"
	b := openBoard(t, parallel)
	b.Do("Tools", "Crossing")
	b.click(geom.Pt(5, 0), geom.Pt(5, 5))
	if words := b.port.tools.bar.words.Text; !strings.Contains(words, "parallel") {
		t.Errorf("it says %q", words)
	}
	b.Do("Pieces")
	b.want(parallel)
}
