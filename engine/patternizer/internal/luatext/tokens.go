// Package luatext is what the editor asks about a level's Lua: colours, matching
// blocks and indentation. It reads one line at a time, and carries a string or
// comment that is left open over to the next line in a source.LineState.
package luatext

import (
	"regexp"
	"slices"
	"strings"
	"unicode/utf8"

	"weft/engine/patternizer/internal/leveldoc"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// mode is what the scanner is in the middle of.
type mode int

const (
	inCode mode = iota
	inLongComment
	inLongString // nothing has shown yet whether it is a program or text
	inProgram
	inText
	inSingleQuotes
	inDoubleQuotes
	modeCount
)

// scanner reads one line.
type scanner struct {
	line   string
	at     int
	mode   mode
	level  int // the number of equals signs in the open long bracket
	tokens []source.Token

	skipsLongStrings bool // it gives tokens only for their brackets
}

// Tokens colours a line that starts in a state, and returns the state that the next line starts in.
func Tokens(line string, state source.LineState) ([]source.Token, source.LineState) {
	s := scanner{line: line, mode: mode(state) % modeCount, level: int(state) / int(modeCount)}
	s.scan()
	return s.tokens, source.LineState(s.level*int(modeCount) + int(s.mode))
}

func (s *scanner) scan() {
	if s.line == "" && (s.mode == inSingleQuotes || s.mode == inDoubleQuotes) {
		s.mode = inCode // no backslash carries the string further
	}
	for s.at < len(s.line) {
		switch s.mode {
		case inCode:
			s.code()
		case inSingleQuotes:
			s.quoted('\'', 0)
		case inDoubleQuotes:
			s.quoted('"', 0)
		default:
			s.longText()
		}
	}
}

func (s *scanner) rest() string { return s.line[s.at:] }

// take makes a token of the next bytes.
func (s *scanner) take(kind source.TokenKind, length int) {
	if length > 0 {
		s.tokens = append(s.tokens, source.Token{Kind: kind, Span: source.Span{Start: s.at, End: s.at + length}})
	}
	s.at += length
}

// previous returns the last token's text and kind, or "" at the start of the line.
func (s *scanner) previous() (string, source.TokenKind) {
	if len(s.tokens) == 0 {
		return "", source.Plain
	}
	last := s.tokens[len(s.tokens)-1]
	return last.Span.Of(s.line), last.Kind
}

func (s *scanner) code() {
	rest := s.rest()
	switch char := rest[0]; {
	case char == ' ' || '\t' <= char && char <= '\r':
		s.at++
	case strings.HasPrefix(rest, string(syntax.Marker)):
		s.comment()
	case startsNumber(rest):
		s.number(0)
	case char == '-' && startsNumber(rest[1:]) && s.expectsValue():
		s.number(len("-")) // with its sign, a number can be dragged through zero
	case isNameByte(char):
		s.name()
	case char == '"' || char == '\'':
		s.quoted(char, 1)
	case longBracket(rest) > 0:
		s.openLong(inLongString, source.Literal, 0)
	case strings.IndexByte("()[]{}", char) >= 0:
		s.take(source.Bracket, 1)
	case char == ',' || char == ';':
		s.take(source.Plain, 1)
	default:
		s.operator()
	}
}

func (s *scanner) comment() {
	if longBracket(s.rest()[len(syntax.Marker):]) > 0 {
		s.openLong(inLongComment, source.Comment, len(syntax.Marker))
		return
	}
	if len(s.tokens) > 0 || len(leveldoc.Given(s.line)) == 0 {
		s.take(source.Comment, len(s.rest()))
		return
	}
	s.tokens = syntax.Marker.CommentTokens(s.line, s.at)
	s.at = len(s.line)
}

// longBracket returns the length of the "[[" or "[=[" that text starts with, or 0.
func longBracket(text string) int {
	afterFirst, ok := strings.CutPrefix(text, "[")
	second := strings.TrimLeft(afterFirst, "=")
	if !ok || !strings.HasPrefix(second, "[") {
		return 0
	}
	return len(text) - len(second) + 1
}

// openLong reads the long bracket that stands after a prefix of some length.
func (s *scanner) openLong(inside mode, kind source.TokenKind, prefix int) {
	length := longBracket(s.rest()[prefix:])
	s.mode = inside
	s.level = length - len("[[")
	s.take(kind, prefix+length)
}

// longText reads a long string or comment, up to its closing bracket or the end of the line.
func (s *scanner) longText() {
	closing := "]" + strings.Repeat("=", s.level) + "]"
	text, _, closed := strings.Cut(s.rest(), closing)
	kind := source.Literal
	switch {
	case s.mode == inLongComment:
		kind = source.Comment
		s.take(kind, len(text))
	case s.skipsLongStrings:
		s.at += len(text)
	default:
		s.longString(text)
	}
	if closed {
		s.take(kind, len(closing))
		s.mode, s.level = inCode, 0
	}
}

// quoted reads a string, whose text starts after some bytes. A backslash at the end of the line continues it.
func (s *scanner) quoted(quote byte, from int) {
	rest := s.rest()
	s.mode = inCode
	end := from
	for end < len(rest) && rest[end] != quote {
		if rest[end] == '\\' {
			end++
		}
		end++
	}
	if end > len(rest) {
		s.mode = inDoubleQuotes
		if quote == '\'' {
			s.mode = inSingleQuotes
		}
	}
	s.take(source.Literal, min(end+1, len(rest)))
}

func isDigit(char byte) bool { return '0' <= char && char <= '9' }

// isNameByte takes every byte beyond ASCII, as LuaJIT does.
func isNameByte(char byte) bool {
	letter := 'a' <= char && char <= 'z' || 'A' <= char && char <= 'Z'
	return letter || isDigit(char) || char == '_' || char >= utf8.RuneSelf
}

func startsNumber(text string) bool {
	digits := strings.TrimPrefix(text, ".")
	return digits != "" && isDigit(digits[0])
}

// expectsValue reports whether a minus here is a sign, and not a subtraction.
func (s *scanner) expectsValue() bool {
	switch text, kind := s.previous(); kind {
	case source.Operator:
		return text != "..."
	case source.Keyword:
		return true
	default:
		// At the start of a line it could be either, and is taken for a subtraction.
		return slices.Contains([]string{"(", "[", "{", ",", ";"}, text)
	}
}

var wellFormedNumber = regexp.MustCompile(
	`^(?i)((\d+\.?\d*|\.\d+)(e[-+]?\d+)?|0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)(p[-+]?\d+)?|0b[01]+)(u?ll|i)?$`)

// number takes all that Lua would, so that "3x" and "1..2" show as the errors that they are.
func (s *scanner) number(signLength int) {
	text := s.rest()[signLength:]
	exponents := "eE"
	if strings.HasPrefix(text, "0x") || strings.HasPrefix(text, "0X") {
		exponents = "pP"
	}
	end := 1
	for ; end < len(text); end++ {
		signsExponent := (text[end] == '-' || text[end] == '+') && strings.IndexByte(exponents, text[end-1]) >= 0
		if !isNameByte(text[end]) && text[end] != '.' && !signsExponent {
			break
		}
	}
	kind := source.Number
	if !wellFormedNumber.MatchString(text[:end]) {
		kind = source.Invalid
	}
	s.take(kind, signLength+end)
}

func (s *scanner) name() {
	rest := s.rest()
	end := 1
	for end < len(rest) && isNameByte(rest[end]) {
		end++
	}
	s.take(nameKind(rest[:end], strings.TrimLeft(rest[end:], " \t")), end)
}

// nameKind returns the colour of a name, given the text after it.
func nameKind(name, after string) source.TokenKind {
	switch name {
	case "and", "break", "do", "else", "elseif", "end", "for", "function", "goto", "if", "in", "local", "not", "or",
		"repeat", "return", "then", "until", "while":
		return source.Keyword
	case "false", "nil", "true":
		return source.Variable
	}
	if after != "" && strings.IndexByte(`({"'`, after[0]) >= 0 || longBracket(after) > 0 {
		return source.Function
	}
	return source.Plain
}

// operators has each before those that it starts with.
var operators = strings.Fields("... .. . == ~= <= >= :: : = < > + - * / % ^ #")

func (s *scanner) operator() {
	for _, operator := range operators {
		if strings.HasPrefix(s.rest(), operator) {
			s.take(source.Operator, len(operator))
			return
		}
	}
	s.take(source.Invalid, 1)
}
