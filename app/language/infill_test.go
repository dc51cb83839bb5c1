package language

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestInfillImportsOfferASlicersSettingsWhereThereIsWorkToLose(t *testing.T) {
	const settings = `{"sparse_infill_rotate_template": "+5/10", "sparse_infill_density": "20%"}`
	dir := t.TempDir()
	for _, test := range []struct{ name, data, into, text, offered string }{
		{name: "part.stl", data: "solid", into: "// @object Lid\n0, 90\n", text: "// @model part.stl\n0, 90\n"},
		{name: "cut.3mf", data: "PK", into: "0, 90\n", text: "// @model cut.3mf\n0, 90\n"},
		{
			name:    "fine.json",
			data:    settings,
			into:    "// @direction 5\n0, 90\n",
			text:    "// @direction 5\n// @preset_file fine.json\n0, 90\n",
			offered: "// @preset_file fine.json\n// @density 20\n+5/10\n",
		},
		{
			name: "fine.json",
			data: settings,
			into: infillStarter,
			text: "// @model cube 20\n// @preset_file fine.json\n// @density 20\n+5/10\n",
		},
	} {
		path := filepath.Join(dir, test.name)
		if err := os.WriteFile(path, []byte(test.data), 0o600); err != nil {
			t.Fatal(err)
		}
		_, reader := ImportFor(path)
		imported, err := reader.read(t.Context(), path, source.Input{Text: test.into, Dir: dir})
		if err != nil || imported.Text != test.text || (imported.Offer == nil) != (test.offered == "") {
			t.Errorf("%s gives %+v, %v", test.name, imported, err)
		} else if offer := imported.Offer; offer != nil &&
			(offer.Text != test.offered || !strings.Contains(offer.Question, "density 20")) {
			t.Errorf("%s offers %+v", test.name, offer)
		}
	}
}
