package language

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"

	"weft/engine/patternizer/level"
	"weft/engine/source"
)

func patternizerImports() []Import {
	return []Import{{Name: "Open Hexagon levels", Extensions: []string{".lua"}, read: importPatternizerLevel}}
}

func importPatternizerLevel(_ context.Context, path string, _ source.Input) (Imported, error) {
	script, _, err := source.ReadText(path, source.MaxDocumentBytes)
	if err != nil {
		return Imported{}, err
	}
	text, err := level.Import(filepath.Base(path), script)
	if err != nil {
		return Imported{}, fmt.Errorf("cannot open %s: %w", path, err)
	}
	// As settings, the guesses stay warnings for as long as they stay in the text.
	heading, rest, _ := strings.Cut(text, "\n")
	for _, guess := range level.Guesses(script) {
		heading += "\n-- @unread " + guess
	}
	return Imported{Text: heading + "\n" + rest, NewDocument: true}, nil
}
