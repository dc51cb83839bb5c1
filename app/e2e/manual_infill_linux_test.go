package e2e

import (
	"image"
	"strings"
	"testing"

	"weft/engine/infill"
	"weft/engine/source"
)

// Places in the window, with the tutorial's project open.
var (
	infillPatternField = image.Pt(300, 641)
	infillRectilinear  = image.Pt(200, 378)
	infillKnob         = image.Pt(990, 260)
	infillPin          = image.Pt(1043, 78)
	infillSuggest      = image.Pt(1105, 78)
	infillFastestTwist = image.Pt(270, 456)
	infillSteadyCard   = image.Pt(125, 500)
	infillRing         = image.Pt(1259, 528)
	infillRingAt225    = image.Pt(1259, 504)
	infillRingAt90     = image.Pt(1259, 565)
	infillBackToSlicer = image.Pt(1208, 78)
	infillExportButton = image.Pt(900, 246)
	infillEmptyText    = image.Pt(380, 330)

	infillPreview = image.Rect(478, 62, 1280, 692)
	infillPanel   = image.Rect(0, 404, 472, 692)
	infillDialog  = image.Rect(305, 166, 975, 553)
)

// expectInfillVerdict checks that Weft says something of the saved design.
func (d *desktop) expectInfillVerdict(words string) {
	d.Helper()
	design := new(infill.Evaluator).Evaluate(d.Context(), source.Input{Text: d.read("knob.infill"), Dir: d.folder})
	for _, found := range design.Diagnostics() {
		if strings.Contains(found.Message, words) {
			return
		}
	}
	d.Fatalf("nothing says %q: %v", words, design.Diagnostics())
}

// awaitInfillPicture does something, and waits for the picture to show what came of it.
func (d *desktop) awaitInfillPicture(do func()) {
	d.Helper()
	before := d.settled()
	do()
	d.await("another picture", func() bool { return d.settled() != before })
}

func TestManualInfillIsTwistedAndItsSliceChecked(t *testing.T) {
	const opened = "// @model knob.3mf\n// @object Knob\n// @pattern grid\n// @density 10\n// @first_layer_height 0.2\n"
	settings := strings.Replace(opened, "grid", "rectilinear", 1)
	d := newDesktop(t)
	d.launch("Gallery")
	d.press("ctrl+o")
	d.answerDialog("Open File", d.writeInfillProject("knob.3mf"))
	d.awaitTitle("knob.infill")
	d.press("ctrl+s")
	d.answerDialog("Save File", d.path("knob.infill"))
	d.await("the design to be saved", func() bool { return exists(d.path("knob.infill")) })
	d.awaitTitle("knob.infill")
	d.expectSaved("knob.infill", opened+"45\n")
	d.clickAndSettle(infillKnob) // the status line then tells of that layer, and not of the saved file
	d.moveTo(infillPatternField)
	d.photograph("infill-project", wholeScreen)

	d.clickAndSettle(infillPatternField)
	d.clickAndSettle(infillRectilinear)
	d.clickAndSettle(infillSuggest)
	d.clickAndSettle(infillFastestTwist)
	d.settledIn(infillPanel)
	d.clickAndSettle(infillSteadyCard)
	d.expectSaved("knob.infill", settings+"+171/100%\n")
	d.photograph("infill-suggest", infillPanel)

	d.drag(infillRing, infillRingAt225)
	d.expectSaved("knob.infill", settings+"+225/100%\n")
	d.expectInfillVerdict("lines slide off those below")
	d.awaitInfillPicture(func() { d.press("ctrl+z") })
	d.drag(infillRing, infillRingAt90)
	d.expectSaved("knob.infill", settings+"+90/100%\n")
	d.photograph("infill-twist", infillPreview)

	d.clickAndSettle(infillBackToSlicer)
	d.moveTo(infillExportButton)
	d.photograph("infill-export", infillDialog)
	d.click(infillExportButton)
	d.answerDialog("Save File", d.path("knob-weft.3mf"))
	d.await("the export", func() bool { return exists(d.path("knob-weft.3mf")) })
	if template := d.sliceInfillProject("knob-weft.3mf", "knob.gcode").Template(); template != "+90/100%" {
		t.Fatalf("the exported project has the template %s", template)
	}

	d.awaitTitle("knob.infill")
	d.press("ctrl+o")
	d.answerDialog("Open File", d.path("knob.gcode"))
	d.awaitTitle("knob.infill *")
	d.expectSaved("knob.infill", settings+"// @gcode knob.gcode\n+90/100%\n")
	d.expectInfillVerdict("agree with the design's to 1° in the 113 sparse layers")
	d.moveTo(infillEmptyText)
	d.photograph("infill-slice", infillPreview)

	// The original project is sliced by mistake, and Weft notices the new file by itself.
	d.awaitInfillPicture(func() { d.sliceInfillProject("knob.3mf", "knob.gcode") })
	d.expectInfillVerdict("parts from the design at layer 4")
	d.photograph("infill-slice-differs", infillPreview)
}

func TestManualInfillIsComparedWithAPinnedDesign(t *testing.T) {
	const model = "// @model cylinder 30 20\n// @density 10\n"
	d := newDesktop(t)
	d.launch("twist.infill", d.write("twist.infill", model+"45\n"))
	d.awaitInfillPicture(func() { d.click(infillPin) })
	d.drag(image.Pt(533, plotZeroY), onPlot(plotEndX, 45))
	d.expectSaved("twist.infill", model+"45*!, +45/100%\n")
	d.moveTo(infillEmptyText)
	d.photograph("infill-pinned", infillPreview)
}
