package e2e

import (
	"image"
	"strings"
	"testing"
)

// Where things are in an empty draft, once a tool is chosen. A centimetre is about 13.5 pixels.
var (
	lineTool, pieceTool = image.Pt(495, 145), image.Pt(495, 269)
	pocketCorners       = []image.Point{{674, 248}, {863, 248}, {863, 450}, {674, 450}, {674, 248}}
	exportMenu          = image.Pt(1235, 42)
	firstExport         = image.Pt(1150, 72)
)

// TestManualDraftPocket follows docs/draft-drawing.md.
func TestManualDraftPocket(t *testing.T) {
	d := newDesktop(t)
	d.launch("pocket.draft", d.write("pocket.draft", ""))
	d.clickAndSettle(lineTool)
	for i, corner := range pocketCorners {
		if i == 3 {
			d.moveTo(corner)
			d.photograph("draft-pocket", image.Rect(476, 61, 1280, 520))
		}
		d.clickAndSettle(corner)
	}
	d.clickAndSettle(pieceTool)
	for _, corner := range pocketCorners[:4] {
		d.clickAndSettle(corner)
	}
	d.typeText("Pocket")
	d.clickAndSettle(pocketCorners[0])
	d.clickAndSettle(exportMenu)
	d.clickAndSettle(firstExport)
	d.answerDialog("Save File", d.path("pocket.pdf"))
	d.await("the PDF", func() bool { return strings.HasPrefix(d.read("pocket.pdf"), "%PDF-") })
	d.awaitTitle("pocket.draft *")
	d.expectSaved("pocket.draft",
		"0->1 : 14 < 0\n1->2 : 15 < 90\n2->3 : 14 < 180\n3->0\n\npiece Pocket : 0, 1, 2, 3\nallowance 1.5\n")
}
