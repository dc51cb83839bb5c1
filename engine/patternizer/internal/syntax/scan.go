// Package syntax scans Patternizer text into tokens, and compiles it for package vm.
package syntax

import (
	"errors"
	"iter"
	"regexp"
	"strconv"
	"strings"
	"unicode/utf8"

	"weft/engine/patternizer/internal/vm"
	"weft/engine/source"
)

// Marker starts a comment.
const Marker source.Marker = "--"

// Kind is the kind of a token.
type Kind int

// The kinds.
const (
	Word    Kind = iota
	Open         // "(" or "#("
	Close        // ")" with the name after it
	Comment      // to the end of the line
)

// Token is a piece of text that the compiler takes as one.
type Token struct {
	Kind Kind
	Text string
	Span source.Span
}

// Callee returns the name that follows a closing bracket.
func (t Token) Callee() string { return source.TrimSpace(t.Text[1:]) }

// Scan yields the tokens in a span of text.
func Scan(text string, within source.Span) iter.Seq[Token] {
	text = text[:within.End]
	return func(yield func(Token) bool) {
		for at := within.Start; at < len(text); {
			rest := text[at:]
			if r, size := utf8.DecodeRuneInString(rest); source.IsSpace(r) {
				at += size
				continue
			}
			kind, length := nextToken(rest)
			token := Token{Kind: kind, Text: rest[:length], Span: source.Span{Start: at, End: at + length}}
			if !yield(token) {
				return
			}
			at += length
		}
	}
}

// ScanAll yields the tokens of a whole text.
func ScanAll(text string) iter.Seq[Token] { return Scan(text, source.Span{End: len(text)}) }

func nextToken(text string) (Kind, int) {
	switch {
	case strings.HasPrefix(text, string(Marker)):
		line, _, _ := strings.Cut(text, "\n")
		return Comment, len(line)
	case strings.HasPrefix(text, "#("):
		return Open, 2
	case text[0] == '(':
		return Open, 1
	case text[0] == ')':
		return Close, 1 + calleeLength(text[1:])
	}
	return Word, wordLength(text)
}

func wordLength(text string) int {
	for i, r := range text {
		switch {
		case '-' < r && r < utf8.RuneSelf: // most characters are in this range, and none of them ends a word
		case r == '(' || r == ')' || source.IsSpace(r),
			r == '-' && strings.HasPrefix(text[i:], string(Marker)),
			r == '#' && strings.HasPrefix(text[i:], "#("):
			return i
		}
	}
	return len(text)
}

var calleeAfterSpace = regexp.MustCompile(`^([A-Za-z_]\w*|'.')$`)

// calleeLength measures the name after a closing bracket. Spaces may come between the two, as long
// as the name is not also a word of the language.
func calleeLength(text string) int {
	if length := wordLength(text); length > 0 {
		return length
	}
	rest := strings.TrimLeftFunc(text, func(r rune) bool { return r != '\n' && source.IsSpace(r) })
	name := rest[:wordLength(rest)]
	if !calleeAfterSpace.MatchString(name) || vm.Find(name) != nil {
		return 0
	}
	return len(text) - len(rest) + len(name)
}

// ParseNumber reads a number as Lua does.
func ParseNumber(text string) (float64, bool) {
	digits := text
	if digits != "" && (digits[0] == '-' || digits[0] == '+') {
		digits = digits[1:]
	}
	if digits == "" || digits[0] != '.' && (digits[0] < '0' || digits[0] > '9') || strings.Contains(digits, "_") {
		return 0, false
	}
	if len(digits) > 2 && (digits[:2] == "0x" || digits[:2] == "0X") && !strings.ContainsAny(digits, "pP") {
		text += "p0" // Go reads a hexadecimal number only with an exponent
	}
	value, err := strconv.ParseFloat(text, 64)
	return value, err == nil || errors.Is(err, strconv.ErrRange)
}
