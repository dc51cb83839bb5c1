package document

import (
	"fmt"
	"strings"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

func (d *Document) readArgs(p *Pattern, setting source.Setting) {
	p.Args = nil
	p.argsLine = setting
	for field := range strings.FieldsFuncSeq(setting.Value, source.IsSpace) {
		// A comma may follow a number, as in Lua. One inside a number is refused: it could be a decimal comma.
		number, ok := syntax.ParseNumber(strings.Replace(strings.TrimSuffix(field, ","), "−", "-", 1))
		if !ok {
			d.Diagnostics.Errorf(setting.At(), "args must be numbers with spaces between them, as in 0.5 3, not %q",
				display.Name(field))
			return
		}
		p.Args = append(p.Args, number)
		if len(p.Args) > vm.MaxStack {
			d.Diagnostics.Errorf(setting.At(), "args passes the limit of 100,000 values on the stack")
			p.Args = nil
			return
		}
	}
}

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

// ArgsOverridden reports whether the pattern's arguments come from outside the text, where no edit
// can change them.
func (p *Pattern) ArgsOverridden() bool { return p.argsLine.Key != "" && p.argsLine.Overrides() }

// ArgsEdit returns the edit of the document's text that gives the pattern these arguments.
func (p *Pattern) ArgsEdit(text, args string) source.Edit {
	if p.argsLine.Line.Empty() && !p.Heading.Empty() && args != "" {
		// Above the heading, where a setting for the whole file goes, it would belong to another pattern.
		line := strings.TrimSuffix(syntax.Marker.Set("", "args", args).Text, "\n")
		return source.Edit{Span: source.Span{Start: p.Heading.End, End: p.Heading.End}, Text: "\n" + line}
	}
	edit := syntax.Marker.Set(p.Span.Of(text), "args", args)
	edit.Span = edit.Span.Shift(p.Span.Start)
	return edit
}
