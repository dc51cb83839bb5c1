package ui

import (
	"os"
	"strings"
	"testing"

	"weft/app/language"
)

// printWith prints a draft, with a shell script in the place of xdg-open.
func printWith(t *testing.T, script string) *harness {
	h := newHarness(t)
	t.Setenv("PATH", h.folder+":"+os.Getenv("PATH"))
	t.Setenv("TMPDIR", h.path("tmp"))
	h.must(os.Mkdir(h.path("tmp"), 0o700))
	h.must(os.Chmod(h.write("xdg-open", "#!/bin/sh\ncd \"$(dirname \"$0\")\"\n"+script), 0o700))
	pdf, err := language.Draft.ExportFor("a.pdf", "")
	h.must(err)
	h.openText("a.draft", language.Draft.Starter).OpenExport(pdf)
	return h
}

func (h *harness) expectNoTemporaryFiles() {
	h.Helper()
	if left, _ := os.ReadDir(h.path("tmp")); len(left) > 0 {
		h.Errorf("left %v", left)
	}
}

func TestPrintingSaysWhenTheViewerFailsAndOffersAnExport(t *testing.T) {
	h := printWith(t, "exit 3")
	h.choice = h.path("out.pdf")
	h.answer("Export…")
	h.expect(h.status.notice, "")
	h.expectNoTemporaryFiles()
	h.await("the export", func() bool { return strings.HasPrefix(h.read("out.pdf"), "%PDF-") })
}

func TestPrintedFilesGoWithTheWindow(t *testing.T) {
	h := printWith(t, `cp "$1" seen.pdf`)
	h.await("the viewer", func() bool { return strings.HasPrefix(h.read("seen.pdf"), "%PDF-") })
	h.shutDown()
	h.expectNoTemporaryFiles()
}
