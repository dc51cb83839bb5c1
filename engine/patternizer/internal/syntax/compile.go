package syntax

import (
	"strings"
	"unicode/utf8"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/pstring"
	"weft/engine/patternizer/internal/vm"
	"weft/engine/patternizer/sandbox"
	"weft/engine/source"
)

// compiler makes a program in one pass. A jump is emitted before its target is known, and patched
// when its block closes.
type compiler struct {
	vm.Program
	report     *source.Diagnostics
	open       []opening
	errorCount int
}

// Compile reads one pattern from a span of text, and reports what is wrong with it.
func Compile(text string, within source.Span, report *source.Diagnostics) vm.Program {
	c := compiler{report: report}
	c.Body = make([]vm.Instruction, 0, min((within.End-within.Start)/3, 1<<12))
	for token := range Scan(text, within) {
		switch {
		case c.errorCount > 0 && len(*report) > vm.MaxMessages || len(c.open) > source.MaxNesting:
			c.Broken = true
			return c.Program
		case token.Kind == Comment:
		case token.Kind == Close && len(c.Statements) == 0:
			c.closeBracket(token)
		case token.Kind == Close:
			c.errorf(token.Span, "a preprocessor statement cannot call Lua")
		default:
			c.compileWord(token)
		}
	}
	c.reportUnclosed(0)
	c.Broken = c.errorCount > 0
	return c.Program
}

func (c *compiler) errorf(at source.Span, format string, args ...any) {
	c.errorCount++
	c.report.Errorf(at, format, args...)
}

// emit adds to the body, or to the last statement once the preprocessor statements have begun.
func (c *compiler) emit(in vm.Instruction) {
	code := &c.Body
	if count := len(c.Statements); count > 0 {
		code = &c.Statements[count-1].Code
	}
	*code = append(*code, in)
}

// LookUp finds a token's word, and what follows its colon.
func LookUp(text string) (w *vm.Word, operand string) {
	if colon := strings.IndexByte(text, ':'); colon >= 0 {
		return vm.Find(text[:colon+1]), text[colon+1:]
	}
	return vm.Find(text), ""
}

func (c *compiler) compileWord(token Token) {
	if number, ok := ParseNumber(token.Text); ok {
		c.emit(vm.Push(number, token.Span))
		return
	}
	w, operand := LookUp(token.Text)
	switch {
	case w == nil:
		c.reportUnknown(token)
		return
	case w.IsStatement():
		c.reportUnclosed(0)
		c.Statements = append(c.Statements, vm.Statement{Word: w, Span: token.Span})
		return
	case len(c.Statements) > 0 && !w.IsConstant():
		c.errorf(token.Span, "%s cannot stand in %s, which takes only numbers, math, comparisons, "+
			"$sides and $hsides; preprocessor statements come last",
			w.Name, c.Statements[len(c.Statements)-1].Word.Name)
		return
	}
	in := w.Instruction(token.Span)
	switch {
	case w.Name == "call:":
		in.Callee = c.calledCharacter(operand, token.Span)
	case strings.HasSuffix(w.Name, ":"):
		in.Shape = c.shape(operand, token.Span)
	}
	c.emit(in)
	if token.Kind == Open {
		c.push(opening{role: vm.OpensBracket, word: w, span: token.Span})
	} else {
		c.linkJumps(w, token.Span)
	}
}

func (c *compiler) shape(text string, token source.Span) *vm.Shape {
	parsed, fault := pstring.Parse(text)
	if fault >= 0 {
		start := token.End - len(text) + fault
		_, size := utf8.DecodeRuneInString(text[fault:])
		c.errorf(source.Span{Start: start, End: start + size}, "%s", pstring.Fault(text[fault:]))
		return nil
	}
	shape := &vm.Shape{PString: parsed, Index: c.Shapes}
	c.Shapes++
	return shape
}

func (c *compiler) calledCharacter(text string, at source.Span) *vm.Callee {
	if text == "" || !sandbox.Linkable(text[0]) {
		c.errorf(at, "call: needs a letter, digit, . or _ after its colon, as in call:x")
		return nil
	}
	return &vm.Callee{Char: text[0], Span: at}
}

func (c *compiler) reportUnknown(token Token) {
	if number, ok := source.ParseNumber(token.Text); ok {
		plain := source.FormatNumber(number, -1)
		c.errorf(token.Span, "write the number %s as %s", token.Text, plain)
		c.report.Offer("Use "+plain, source.Edit{Span: token.Span, Text: plain})
		return
	}
	c.errorCount++
	name, at := token.Text, token.Span
	if colon := strings.IndexByte(name, ':'); colon >= 0 {
		name = name[:colon+1]
		at.End = at.Start + len(name)
	}
	_, fault := pstring.Parse(name)
	if fault < 0 && strings.ContainsAny(name, "|_") && strings.Contains(name, ".") {
		c.report.Errorf(at, "%s looks like a P-string; write it against p: or t:, with no space", display.Name(name))
		return
	}
	c.report.Unknownf(at, name, wordNames, "unknown word %s", display.Name(name))
}

var wordNames = func() (names []string) {
	for _, w := range vm.Words() {
		names = append(names, w.Name)
	}
	return names
}()
