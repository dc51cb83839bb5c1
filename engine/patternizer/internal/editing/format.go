package editing

import (
	"strings"
	"unicode/utf8"

	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

const (
	// IndentUnit is one level of indentation.
	IndentUnit = "    "
	// deepestIndent keeps a text of nothing but openers from growing many times over.
	deepestIndent = 12
)

// Format indents blocks, and evens out spaces and blank lines. Lines stay as they are broken.
func Format(text string) string {
	var tidy strings.Builder
	var n nesting
	blank := false
	for _, line := range source.Lines(text) {
		words, depth := formatLine(line, &n)
		if words == "" {
			blank = tidy.Len() > 0
			continue
		}
		if blank {
			tidy.WriteByte('\n')
		}
		blank = false
		tidy.WriteString(strings.Repeat(IndentUnit, min(depth, deepestIndent)) + words + "\n")
	}
	return tidy.String()
}

func formatLine(line string, n *nesting) (words string, depth int) {
	var tidy strings.Builder
	previous := syntax.Token{Kind: syntax.Open}
	for token := range syntax.ScanAll(line) {
		first, before := tidy.Len() == 0, len(n.open)
		n.take(line, token)
		if first {
			if depth = min(before, len(n.open)); token.Text == "else" {
				depth = max(depth-1, 0)
			}
		}
		switch {
		case first:
		case token.Kind == syntax.Comment: // it may be lined up with its neighbours
			tidy.WriteString(strings.Repeat(" ", max(utf8.RuneCountInString(line[previous.Span.End:token.Span.Start]), 1)))
		case token.Kind != syntax.Close && previous.Kind != syntax.Open:
			tidy.WriteByte(' ')
		}
		switch {
		case token.Kind == syntax.Comment && first:
			tidy.WriteString(tidyComment(token.Text))
		case token.Kind == syntax.Close:
			tidy.WriteString(")" + token.Callee())
		default:
			tidy.WriteString(source.TrimSpace(token.Text))
		}
		previous = token
	}
	return tidy.String(), depth
}

// tidyComment leaves Lua its own indentation.
func tidyComment(comment string) string {
	for _, setting := range syntax.Marker.Settings(comment) {
		if setting.Is("lua") || strings.IndexAny(setting.Rest, "=:") == 0 {
			return source.TrimSpace(comment)
		}
	}
	return syntax.Marker.TidyComment(comment)
}
