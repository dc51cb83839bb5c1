package e2e

import (
	"image"
	"os/exec"
	"regexp"
	"strings"
	"testing"
)

// Places in the gallery, and in the Make layout.
var (
	tShirtCard   = image.Pt(960, 180)
	dressCard    = image.Pt(1165, 180)
	galleryTab   = image.Pt(30, 41)
	bustField    = image.Pt(150, 160)
	easeHandle   = image.Pt(295, 428)
	easeAtMost   = image.Pt(420, 428)
	pocketBox    = image.Pt(394, 612)
	savePDF      = image.Pt(1155, 78)
	useLastBody  = image.Pt(1165, 122)
	clearOfPiece = image.Pt(1200, 560)
)

// savedPDF presses Save PDF, and returns the text of the file.
func (d *desktop) savedPDF(name string) string {
	d.Helper()
	d.clickAndSettle(savePDF)
	d.answerDialog("Save File", d.path(name))
	d.await(name, func() bool { return strings.HasPrefix(d.read(name), "%PDF-") })
	text, err := exec.Command("pdftotext", "-raw", d.path(name), "-").Output()
	d.must(err)
	return string(text)
}

func (d *desktop) expectOnCover(cover string, rows ...string) {
	d.Helper()
	for _, row := range rows {
		if !regexp.MustCompile(`\b` + strings.ReplaceAll(row, " ", `\s+`) + `\b`).MatchString(cover) {
			d.Fatalf("the PDF lacks %q:\n%.2500s", row, cover)
		}
	}
}

func TestTheTShirtIsMadeForABodyFromTheGalleryToAPDF(t *testing.T) {
	body := []struct{ name, cm string }{
		{"BUST", "104"}, {"HIGH_BUST", "97"}, {"WAIST", "86"}, {"HIP", "112"}, {"N_W", "42"}, {"WAIST_TO_HIP", "22"},
		{"NECK", "39"}, {"SHOULDER", "13"}, {"TOP_ARM", "33"}, {"TOP_SLEEVE", "60"}, {"WRIST", "17"},
	}
	d := newDesktop(t)
	d.launch("Gallery")
	d.clickAndSettle(tShirtCard)
	d.awaitTitle("t-shirt.draft")
	d.clickAndSettle(bustField)
	var rows []string
	for _, m := range body {
		d.typeText(m.cm + "\n") // Return goes on to the next field
		rows = append(rows, m.name+" "+m.cm+" cm")
	}
	d.settled()
	d.drag(easeHandle, easeAtMost)
	d.clickAndSettle(pocketBox)
	d.clickAndSettle(clearOfPiece)
	d.typeText("stray keys") // which would be an error in the hidden script, and stop the export
	d.expectOnCover(d.savedPDF("shirt.pdf"), append(rows, "EASE 30 cm", "POCKET yes", "Pocket Cut 1")...)

	d.awaitTitle("t-shirt.draft *")
	d.clickAndSettle(galleryTab)
	d.clickAndSettle(dressCard)
	d.awaitTitle("a-line-dress.draft")
	d.clickAndSettle(useLastBody)
	d.awaitTitle("a-line-dress.draft *")
	d.expectOnCover(d.savedPDF("dress.pdf"), rows...)
}
