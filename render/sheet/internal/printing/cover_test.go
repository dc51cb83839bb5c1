package printing

import (
	"fmt"
	"strings"
	"testing"

	"weft/render/sheet/internal/drawing"
	"weft/render/sheet/internal/sheettest"
)

// wordy returns the garment with options, a fault in its larger sizes, and steps that end in numbered words.
func wordy(steps int) string {
	script := garment + "option POCKET = yes\noption FLARE = 4cm from 0 to 9\n" +
		"check HIP < 100 \"these hips need a wider panel than this block can give\"\n"
	for i := range steps {
		script += fmt.Sprintf("step \"%s end%d.\"\n", strings.Repeat("Sew the seam, and press it open. ", 5), i+1)
	}
	return script
}

// wordsIn returns the text of a PDF, with one space between its words.
func wordsIn(t *testing.T, path string) string {
	t.Helper()
	return strings.Join(strings.Fields(string(poppler(t, "pdftotext", "-raw", path, "-"))), " ")
}

func TestEveryPaperHasTheFaultsTheClothAndTheSteps(t *testing.T) {
	r := sheettest.Evaluate(t, wordy(12), "sizes", "36, 44")
	for _, paper := range []string{"a4", "letter", "a3", "a0", "single", "projector"} {
		path, _ := writePDF(t, r, Job{Paper: paper})
		cover := string(poppler(t, "pdftotext", "-raw", "-l", "1", path, "-"))
		const fault = "In size 44, these hips need a wider panel than this block can give"
		if paper != "a0" && !strings.Contains(strings.Join(strings.Fields(cover), " "), fault) {
			t.Errorf("%s: the cover lacks the fault:\n%s", paper, cover)
		}
		text := wordsIn(t, path)
		for _, want := range []string{
			fault, "Options, in size 36 POCKET yes", "FLARE 4 cm", "Main cloth, size 36 0.7 m",
			"Size 44 · Ribbing, 140 cm wide: 0.1 m", "for a nap", "Order of sewing", "12. Sew", "end12.",
		} {
			if !strings.Contains(text, want) {
				t.Errorf("%s lacks %q", paper, want)
			}
		}
	}
}

func TestALongCoverLosesNothing(t *testing.T) {
	const steps = 60
	longWord := strings.Repeat("Z", 150)
	script := wordy(steps) + "step \"" + longWord + "\"\n"
	for _, margin := range []string{"0", "1", "5"} {
		plan := planOf(sheettest.Evaluate(t, script, "margin", margin, "sizes", "36, 44, 50"), Job{})
		checkCover(t, "margin "+margin, plan)
		text := ""
		for _, page := range plan.covers {
			for _, line := range page.Typeset(drawing.PrintStyle(), page.Bounds) {
				text += line.Words
			}
		}
		if strings.Count(text, "end") != steps || strings.Count(text, "Z") != len(longWord) {
			t.Errorf("with margin %s, it has only\n%s", margin, text)
		}
	}
}

func TestAStepThatDiffersBySizeIsGivenForEach(t *testing.T) {
	script := garment + "step \"Sew the sides.\"\nstep \"Cut\", HIP, \"of elastic.\"\n"
	path, _ := writePDF(t, sheettest.Evaluate(t, script, "sizes", "36, 44"), Job{})
	text := wordsIn(t, path)
	const want = "1. Sew the sides. 2. For size 36: Cut 92 cm of elastic. 2. For size 44: Cut 108 cm of elastic."
	if !strings.Contains(text, want) {
		t.Errorf("got %s", text)
	}
}

func TestTheCoverSaysWhoseBodyItIsAndWhatToDistrust(t *testing.T) {
	const script = "// @measurements standard\n// @size 38\nBUST\nHIGH_BUST\nN_W\n0->1 : BUST/10 < 0"
	for want, settings := range map[string][]string{
		"Size 38 ·":                   nil,
		"Size 38, altered ·":          {"BUST", "104"},
		"Made to measure ·":           {"BUST", "104", "HIGH_BUST", "97", "N_W", "42"},
		"N_W (nape to waist) 41 cm":   nil,
		"HIGH_BUST 99 cm (estimated)": {"BUST", "104"},
		"BUST 1040 cm (check it)":     {"BUST", "1040"},
	} {
		path, _ := writePDF(t, sheettest.Evaluate(t, script, settings...), Job{})
		if text := wordsIn(t, path); !strings.Contains(text, want) {
			t.Errorf("it lacks %q: %s", want, text)
		}
	}
}
