package document

import (
	"os"
	"path/filepath"
	"testing"

	"weft/app/language"
)

func TestAFolderIsWrittenWholeOrNotAtAll(t *testing.T) {
	good := language.File{Path: "Levels/a.json", Data: []byte("{}")}
	for _, c := range []struct {
		files []language.File
		left  int
	}{
		{[]language.File{good}, 1},
		{[]language.File{good, {Path: "../outside"}}, 0},
		{[]language.File{good, {Path: "Levels/a.json/b"}}, 0},
	} {
		// First a new folder in an empty one, then the empty one itself.
		for _, name := range []string{"new", "."} {
			parent := t.TempDir()
			err := writeFolder(filepath.Join(parent, name), c.files)
			entries, _ := os.ReadDir(parent)
			if len(entries) != c.left || (err == nil) != (c.left > 0) {
				t.Errorf("%v in %s left %v, with the error %v", c.files, name, entries, err)
			}
			data, _ := os.ReadFile(filepath.Join(parent, name, "Levels", "a.json"))
			if err == nil && string(data) != "{}" {
				t.Errorf("it wrote %q in %s", data, name)
			}
		}
	}
}
