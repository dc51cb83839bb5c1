package infill

import (
	"slices"
	"strings"

	"weft/engine/source"
)

// WithTemplate returns a document with other instructions, where its first one was. Its settings and comments stay.
func WithTemplate(text, template string) string {
	var rewritten strings.Builder
	placed := false
	for line := range strings.Lines(text) {
		spans := slices.Collect(fields(line))
		if len(spans) == 0 {
			rewritten.WriteString(line)
			continue
		}
		code := spans[0].To(spans[len(spans)-1])
		if placed {
			rewritten.WriteString(removalOf(line, code).Apply(line))
			continue
		}
		placed = true
		rewritten.WriteString(line[:code.Start] + template + strings.TrimLeft(line[code.End:], ","))
	}
	switch {
	case placed:
		return rewritten.String()
	case text == "" || strings.HasSuffix(text, "\n"):
		return text + template + "\n"
	}
	return text + "\n" + template
}

// removalOf returns the edit that takes some instructions out of their line, with a comma.
// It takes the line too if that leaves it empty.
func removalOf(text string, span source.Span) source.Edit {
	line := source.LineAt(text, span.Start)
	before := strings.TrimRightFunc(text[line.Start:span.Start], isSeparator)
	after := strings.TrimLeftFunc(text[span.End:line.End], isSeparator)
	throughComma := source.Span{Start: span.Start, End: line.End - len(after)}
	switch isComment := strings.HasPrefix(after, string(Marker)); {
	case after != "" && !isComment:
		return source.Edit{Span: throughComma}
	case before != "":
		return source.Edit{Span: source.Span{Start: line.Start + len(before), End: span.End}}
	case len(Marker.Settings(after)) > 0: // alone on its line, this comment would become a setting
		return source.Edit{Span: throughComma, Text: ", "}
	case isComment:
		return source.Edit{Span: throughComma}
	}
	return source.Edit{Span: source.Span{Start: line.Start, End: min(line.End+1, len(text))}}
}
