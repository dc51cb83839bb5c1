package language

import (
	"archive/zip"
	"bytes"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestInfillImportsOfferASlicersSettings(t *testing.T) {
	const settings = `{"sparse_infill_rotate_template": "+5/10", "sparse_infill_density": "20%", ` +
		`"filament_type": ["PLA"]}`
	var project bytes.Buffer
	archive := zip.NewWriter(&project)
	part, _ := archive.Create("Metadata/project_settings.config")
	if _, err := io.WriteString(part, settings); err != nil || archive.Close() != nil {
		t.Fatal(err)
	}
	dir := t.TempDir()
	for _, test := range []struct{ name, data, text, offered string }{
		{"part.stl", "solid", "// @model part.stl\n0, 90\n", ""},
		{"part.3mf", project.String(), "// @model part.3mf\n0, 90\n", "// @model part.3mf\n// @density 20\n+5/10\n"},
		{"fine.json", settings, "0, 90\n", "// @density 20\n+5/10\n"},
	} {
		path := filepath.Join(dir, test.name)
		if err := os.WriteFile(path, []byte(test.data), 0o600); err != nil {
			t.Fatal(err)
		}
		_, reader := ImportFor(path)
		imported, err := reader.read(t.Context(), path, source.Input{Text: "0, 90\n", Dir: dir})
		if err != nil || imported.Text != test.text || (imported.Offer == nil) != (test.offered == "") {
			t.Errorf("%s gives %+v, %v", test.name, imported, err)
		} else if offer := imported.Offer; offer != nil &&
			(offer.Text != test.offered || !strings.Contains(offer.Question, "density 20")) {
			t.Errorf("%s offers %+v", test.name, offer)
		}
	}
}
