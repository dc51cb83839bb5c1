package e2e

import (
	"image"
	"path/filepath"
	"strings"
	"testing"
)

// Places in the gallery, and in the Make layout.
var (
	draftGalleryTab = image.Pt(30, 41)
	draftShirtCard  = image.Pt(960, 180)
	draftDressCard  = image.Pt(1165, 180)

	draftSizeMenu   = image.Pt(122, 107)
	draftSize46     = image.Pt(126, 401)
	draftBustField  = image.Pt(170, 160)
	draftEaseHandle = image.Pt(295, 428)
	draftEaseOf12   = image.Pt(309, 428)
	draftPocketBox  = image.Pt(394, 612)

	draftPagesView   = image.Pt(663, 85)
	draftClothView   = image.Pt(734, 85)
	draftSavePDF     = image.Pt(1155, 78)
	draftUseLastBody = image.Pt(1165, 122)
	draftBlankPaper  = image.Pt(1200, 560)
	draftWidthMenu   = image.Pt(1235, 629)
	draftWidthOf150  = image.Pt(1240, 673)
)

// What the pictures show.
var (
	draftGalleryArea = image.Rect(850, 66, 1280, 322)
	draftFormArea    = image.Rect(0, 61, 506, 389)
	draftPreviewArea = image.Rect(516, 61, 1280, 692)
)

// draftBody is in the order of the form, with each name as the cover gives it.
var draftBody = []struct{ name, cm string }{
	{"BUST", "104"}, {"HIGH_BUST", "97"}, {"WAIST", "86"}, {"HIP", "112"}, {"N_W (nape to waist)", "42"},
	{"WAIST_TO_HIP", "22"}, {"NECK", "39"}, {"SHOULDER", "13"}, {"TOP_ARM (upper arm)", "33"},
	{"TOP_SLEEVE (arm length)", "60"}, {"WRIST", "17"},
}

// TestManualDraftTShirt follows docs/draft-tutorial.md.
func TestManualDraftTShirt(t *testing.T) {
	d := newDesktop(t)
	d.launch("Gallery")
	d.moveTo(draftShirtCard)
	d.photograph("draft-gallery", draftGalleryArea)
	d.clickAndSettle(draftShirtCard)
	d.awaitTitle("t-shirt.draft")

	d.clickAndSettle(draftSizeMenu)
	d.clickAndSettle(draftSize46)
	d.clickAndSettle(draftBustField)
	d.moveTo(draftBlankPaper)
	var measured []string
	for _, m := range draftBody {
		if strings.HasPrefix(m.name, "N_W") {
			d.photograph("draft-measuring", draftFormArea)
		}
		d.typeText(m.cm + "\n") // Return goes on to the next field
		measured = append(measured, m.name+" "+m.cm+" cm")
	}
	d.settled()

	d.drag(draftEaseHandle, draftEaseOf12)
	d.clickAndSettle(draftPocketBox)
	d.clickAndSettle(draftBlankPaper)
	d.photograph("draft-make", wholeScreen)
	d.typeText("stray keys") // which would be an error in the hidden script, and stop the export

	d.clickAndSettle(draftWidthMenu)
	d.clickAndSettle(draftWidthOf150)
	d.clickAndSettle(draftClothView)
	d.photograph("draft-cloth", draftPreviewArea)
	d.clickAndSettle(draftPagesView)
	d.photograph("draft-pages", draftPreviewArea)

	d.expectInPattern("t-shirt.pdf", append(measured,
		"Made to measure · 16 sheets of A4", "10 cm × 10 cm", "4 in × 4 in", "EASE 12 cm", "POCKET yes",
		"Pocket Cut 1", "Main cloth 1.4 m, 150 cm wide", "Order of sewing", "sheet 16 of 16")...)
	d.photographCover("draft-cover", "t-shirt.pdf")

	d.awaitTitle("t-shirt.draft *")
	d.press("ctrl+s")
	d.answerDialog("Save File", d.path("mine.draft"))
	d.await("the saved pattern", func() bool { return strings.Contains(d.read("mine.draft"), "// @BUST 104\n") })
	d.awaitTitle("mine.draft")
	if saved := d.read("mine.draft"); !strings.Contains(saved, "// @size 46\n") {
		t.Errorf("the size is not 46 in\n%s", saved)
	}

	d.clickAndSettle(draftGalleryTab)
	d.clickAndSettle(draftDressCard)
	d.awaitTitle("a-line-dress.draft")
	d.clickAndSettle(draftUseLastBody)
	d.awaitTitle("a-line-dress.draft *")
	d.expectInPattern("dress.pdf", measured...)
}

// expectInPattern presses Save PDF, and looks for some phrases in the file.
func (d *desktop) expectInPattern(name string, phrases ...string) {
	d.Helper()
	d.clickAndSettle(draftSavePDF)
	d.answerDialog("Save File", d.path(name))
	d.await(name, func() bool { return strings.HasPrefix(d.read(name), "%PDF-") })
	text, err := d.command("pdftotext", "-raw", name, "-").Output()
	d.must(err)
	words := " " + strings.Join(strings.Fields(string(text)), " ") + " "
	for _, phrase := range phrases {
		if !strings.Contains(words, " "+phrase+" ") {
			d.Errorf("%s lacks %q:\n%.2000s", name, phrase, words)
		}
	}
}

// photographCover is photograph for the first page of a PDF.
func (d *desktop) photographCover(name, pdf string) {
	d.Helper()
	if *picturesFolder == "" {
		return
	}
	path, err := filepath.Abs(filepath.Join(*picturesFolder, name))
	d.must(err)
	d.run("pdftoppm", "-png", "-singlefile", "-scale-to", "800", pdf, path)
}
