package pack

import (
	"encoding/json"
	"errors"
	"fmt"
	"regexp"
	"strings"

	"github.com/tailscale/hujson"

	"weft/engine/source"
)

// readJSON fills a struct from one of the game's files, which may have comments and trailing commas.
// Its errors name the file, and the line and column.
func readJSON[T any](path string, into *T) error {
	text, _, err := source.ReadText(path, source.MaxDocumentBytes)
	if err != nil {
		return err
	}
	if err := decodeJSON(text, into); err != nil {
		return fmt.Errorf("cannot read %s: %w", path, err)
	}
	return nil
}

func decodeJSON[T any](text string, into *T) error {
	tidied, depth := tidy(text)
	if depth > source.MaxNesting {
		return fmt.Errorf("it nests deeper than the limit of %d", source.MaxNesting)
	}
	// Standardize blanks the comments, so offsets stay as they were. A comment needs its line end.
	plain, err := hujson.Standardize([]byte(tidied + "\n"))
	if err != nil {
		return fmt.Errorf("it is not JSON: at %s", strings.TrimPrefix(err.Error(), "hujson: "))
	}
	err = json.Unmarshal(plain, into)
	if wrong, ok := errors.AsType[*json.UnmarshalTypeError](err); ok {
		at := source.NewIndex(text).Position(min(int(wrong.Offset), len(text)))
		if wrong.Field == "" {
			return fmt.Errorf("it holds a JSON %s, where the game wants an object", wrong.Value)
		}
		return fmt.Errorf("at line %d, column %d: %s cannot be a JSON %s", at.Line, at.Col, wrong.Field, wrong.Value)
	}
	return err
}

// structure matches a comment, a string or a bracket.
var structure = regexp.MustCompile(`(?s)//[^\n]*|/\*.*?\*/|"(?:[^"\\]|\\.)*"|[\[\]{}]`)

// tidy blanks the line ends and tabs within strings, and drops what follows the outermost bracket.
// The game's reader lets both pass. It also returns how deep the brackets nest.
func tidy(text string) (tidied string, deepest int) {
	data, depth := []byte(text), 0
	for _, found := range structure.FindAllStringIndex(text, -1) {
		switch start, end := found[0], found[1]; text[start] {
		case '"':
			for i := start; i < end; i++ {
				data[i] = max(data[i], ' ')
			}
		case '[', '{':
			depth++
			deepest = max(deepest, depth)
		case ']', '}':
			depth--
			if depth == 0 {
				return string(data[:end]), deepest
			}
		}
	}
	return string(data), deepest
}
