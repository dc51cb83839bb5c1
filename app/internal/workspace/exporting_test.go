package workspace

import (
	"strings"
	"testing"

	"weft/app/language"
)

func TestAPackIsExportedAsAFolderWithItsNotes(t *testing.T) {
	w := newWorld(t, t.TempDir())
	d := w.open("a.ptz", "\n-- @abs 2\na 40 p:_|.")
	pack, err := language.Patternizer.ExportFor("rings", "pack")
	w.must(err)
	export := func() (said string) {
		w.Export(d, pack, language.ExportOptions{}, nil)
		w.choose("rings")
		w.settle()
		return take(&w.questions, 0).Message
	}

	if said := export(); !strings.HasPrefix(said, "Line 2: abs is left out") || w.read("rings/pack.json") == "" {
		t.Errorf("it said %q, and wrote %q", said, w.read("rings/pack.json"))
	}
	w.write("rings/Scripts/rings.lua", "edited")
	if said := export(); !strings.Contains(said, "not empty") {
		t.Errorf("it said %q", said)
	}
	w.expect(w.read("rings/Scripts/rings.lua"), "edited")
}
