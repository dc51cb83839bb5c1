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
	// maxIndent keeps a text that only opens blocks from growing to many times its size.
	maxIndent = 12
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
		tidy.WriteString(strings.Repeat(IndentUnit, min(depth, maxIndent)) + words + "\n")
	}
	return tidy.String()
}

// formatLine returns a line with its spaces evened out, and how deep to indent it. It advances n
// past the line.
func formatLine(line string, n *nesting) (words string, depth int) {
	var tidy strings.Builder
	previous := syntax.Token{Kind: syntax.Open}
	for token := range syntax.ScanAll(line) {
		first := tidy.Len() == 0
		openBefore := len(n.open)
		n.advance(line, token)
		if first {
			depth = min(openBefore, len(n.open))
			if token.Text == "else" {
				depth = max(depth-1, 0)
			}
		}
		switch {
		case first:
		case token.Kind == syntax.Comment: // it keeps its gap, which may line it up with others
			gap := utf8.RuneCountInString(line[previous.Span.End:token.Span.Start])
			tidy.WriteString(strings.Repeat(" ", max(gap, 1)))
		case token.Kind != syntax.Close && previous.Kind != syntax.Open:
			tidy.WriteByte(' ')
		}
		switch {
		case token.Kind == syntax.Comment && first:
			tidy.WriteString(tidyComment(token.Text))
		case token.Kind == syntax.Close:
			tidy.WriteString(")" + token.Callee())
		default:
			tidy.WriteString(source.TrimComment(token.Text))
		}
		previous = token
	}
	return tidy.String(), depth
}

// tidyComment evens out the spaces of a setting line. It leaves a lua setting alone, for its indentation.
func tidyComment(comment string) string {
	for _, setting := range syntax.Marker.Settings(comment) {
		if setting.Is("lua") {
			return source.TrimComment(comment)
		}
	}
	return syntax.Marker.TidyComment(comment)
}

// Adopt tidies a program from a level's script, and keeps its comments from becoming settings.
func Adopt(program string) string {
	program = strings.ReplaceAll(strings.ToValidUTF8(source.UnifyLineEnds(program), "?"), "\x00", "?")
	lines := strings.Split(program, "\n")
	for i, line := range lines {
		if len(syntax.Marker.Settings(line)) > 0 {
			lines[i] = strings.Replace(line, "--", "---", 1)
		}
	}
	return Format(strings.Join(lines, "\n"))
}
