package document

import (
	"fmt"
	"strings"

	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// JoinArgs writes arguments as the args setting takes them.
func JoinArgs(args []float64) string {
	fields := make([]string, len(args))
	for i, arg := range args {
		fields[i] = strings.Replace(fmt.Sprint(arg), "Inf", "1e999", 1)
	}
	return strings.Join(fields, " ")
}

// ArgsEdit returns the edit that gives the pattern at offset these arguments, or none for "".
func ArgsEdit(text string, offset int, args string) source.Edit {
	d := &Document{Text: text}
	d.split(syntax.Marker.Settings(text))
	return d.PatternAt(offset).ArgsEdit(text, args)
}

// ArgsOverridden reports whether the pattern's arguments come from outside the text, where no edit can change them.
func (p *Pattern) ArgsOverridden() bool { return p.argsLine.Key != "" && p.argsLine.Overrides() }

// ArgsEdit returns the edit of the document's text that gives the pattern these arguments.
func (p *Pattern) ArgsEdit(text, args string) source.Edit {
	edit := syntax.Marker.Set(p.Span.Of(text), "args", args)
	edit.Span = edit.Span.Shift(p.Span.Start)
	return edit
}
