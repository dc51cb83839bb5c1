package pack

import (
	"encoding/json"
	"errors"
	"fmt"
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
	if strings.Count(text, "[")+strings.Count(text, "{") > maxBrackets {
		return fmt.Errorf("it has more than the limit of %d lists and objects", maxBrackets)
	}
	// Standardize blanks the comments, so offsets stay as they were. A comment needs its line end.
	plain, err := hujson.Standardize([]byte(text + "\n"))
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

// maxBrackets bounds the depth of the parser's recursion.
const maxBrackets = 10_000
