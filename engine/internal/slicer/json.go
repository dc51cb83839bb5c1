package slicer

import (
	"bytes"
	"encoding/json"
	"errors"
	"fmt"
	"io"
	"strings"

	"weft/engine/source"
)

// jsonObject is a preset or a project's settings, with each value as it is stored.
type jsonObject map[Key]json.RawMessage

// parseJSON reads an object in any of the encodings that Weft knows. Its errors go on from the file's name.
func parseJSON(data []byte) (jsonObject, error) {
	text, _, err := source.Decode(data)
	if err != nil {
		return nil, err
	}
	var (
		object jsonObject
		syntax *json.SyntaxError
	)
	err = json.NewDecoder(strings.NewReader(text)).Decode(&object)
	switch {
	case errors.Is(err, io.EOF):
		return nil, errors.New("it is empty")
	case errors.Is(err, io.ErrUnexpectedEOF):
		return nil, errors.New("it is truncated: its JSON stops in the middle")
	case errors.As(err, &syntax):
		at := source.NewIndex(text).Position(int(syntax.Offset) - 1)
		return nil, fmt.Errorf("it is not JSON: at line %d, column %d: %w", at.Line, at.Col, err)
	case err != nil || object == nil:
		return nil, errors.New("it is not a slicer's settings, which are a JSON object")
	}
	return object, nil
}

// config returns the values that are strings, numbers or switches, or lists of them.
func (o jsonObject) config() Config {
	config := Config{}
	for key, stored := range o {
		var list []json.RawMessage
		if json.Unmarshal(stored, &list) == nil && len(list) > 0 {
			stored = list[0]
		}
		var text string
		switch {
		case bytes.IndexAny(stored, "[{n") == 0: // an empty list, an object or null
		case json.Unmarshal(stored, &text) == nil:
			config[key] = oneLine(text)
		default:
			config[key] = string(stored)
		}
	}
	return config
}

// list returns a value that is a list of strings, or nil.
func (o jsonObject) list(key Key) []string {
	var list []string
	if json.Unmarshal(o[key], &list) != nil {
		return nil
	}
	return list
}

// quoted returns text as a JSON string, with <, > and & left as the slicer leaves them.
func quoted(text string) json.RawMessage {
	var buffer bytes.Buffer
	encoder := json.NewEncoder(&buffer)
	encoder.SetEscapeHTML(false)
	_ = encoder.Encode(text) // a string always encodes
	return bytes.TrimSpace(buffer.Bytes())
}

// setMember returns the text of a JSON object with one value replaced or added, and all else as it was.
func setMember(text string, key Key, value json.RawMessage) (string, error) {
	decoder := json.NewDecoder(strings.NewReader(text))
	if _, err := decoder.Token(); err != nil {
		return "", err
	}
	end := int(decoder.InputOffset())
	edit := source.Edit{Text: fmt.Sprintf("\n    %s: %s", quoted(string(key)), value)}
	if decoder.More() {
		edit.Text = "," + edit.Text
	}
	for decoder.More() {
		name, err := decoder.Token()
		if err != nil {
			return "", err
		}
		var stored json.RawMessage
		if err := decoder.Decode(&stored); err != nil {
			return "", err
		}
		end = int(decoder.InputOffset())
		if name == string(key) { // the search goes on, since the last of two wins
			edit = source.Edit{Span: source.Span{Start: end - len(stored), End: end}, Text: string(value)}
		}
	}
	if edit.Span.Empty() {
		edit.Span = source.Span{Start: end, End: end}
	}
	return edit.Apply(text), nil
}
