package e2e

import (
	"image"
	"strings"
	"testing"
)

// Where things are in an empty draft, once a tool is chosen. A centimetre is about 13.5 pixels.
var (
	moveTool            = image.Pt(495, 113)
	lineTool, pieceTool = image.Pt(495, 145), image.Pt(495, 269)
	pocketCorners       = []image.Point{{674, 248}, {863, 248}, {863, 450}, {674, 450}, {674, 248}}
	exportMenu          = image.Pt(1235, 42)
	firstExport         = image.Pt(1150, 72)
)

const promptBarHeight = 36

func TestAPocketIsDraftedWithTheMouseAndExported(t *testing.T) {
	d := newDesktop(t)
	d.launch("pocket.draft", d.write("pocket.draft", ""))
	for _, tool := range []image.Point{lineTool, pieceTool} {
		d.clickAndSettle(tool)
		for _, corner := range pocketCorners {
			d.clickAndSettle(corner)
		}
	}
	d.clickAndSettle(exportMenu)
	d.clickAndSettle(firstExport)
	d.answerDialog("Save File", d.path("pocket.pdf"))
	d.await("the PDF", func() bool { return strings.HasPrefix(d.read("pocket.pdf"), "%PDF-") })
	d.awaitTitle("pocket.draft *")
	d.expectSaved("pocket.draft",
		"0->1 : 14 < 0\n1->2 : 15 < 90\n2->3 : 14 < 180\n3->0\n\npiece Piece1 : 0, 1, 2, 3\nallowance 1.5\n")
}
