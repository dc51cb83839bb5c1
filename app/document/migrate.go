package document

import (
	"strings"

	"golang.org/x/text/encoding/charmap"

	"weft/engine/source"
)

// rereadLegacyText corrects a recovered document whose record the first release wrote.
// That read every file that is not UTF-8 as Windows-1252, with U+FFFD for the bytes
// that the code page lacks. Where the file is still the one that it read, the lines
// that were not edited become what they read as now, so that their bytes can be saved.
func (d *Document) rereadLegacyText(file Revision) {
	legacy, err := charmap.Windows1252.NewDecoder().String(file.stored)
	if err != nil || !file.form.Encoding.Guessed() || source.UnifyLineEnds(legacy) != d.saved {
		return
	}
	readNow := map[string]string{}
	fileLines := strings.Split(file.Text, "\n")
	for i, line := range strings.Split(d.saved, "\n") {
		readNow[line] = fileLines[i]
	}
	lines := strings.Split(d.Text, "\n")
	for i, line := range lines {
		if now, unedited := readNow[line]; unedited {
			lines[i] = now
		}
	}
	d.Text = strings.Join(lines, "\n")
	d.Acknowledge(file)
}
