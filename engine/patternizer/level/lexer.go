package level

import (
	"strconv"
	"strings"
	"unicode/utf8"

	"weft/engine/source"
)

type tokenKind int

const (
	symbolToken tokenKind = iota
	nameToken             // or a number
	stringToken
	commentToken
)

// token is a piece of Lua. A string's or comment's text is its content.
type token struct {
	kind           tokenKind
	text           string
	line, lastLine int
}

func (t token) is(symbol string) bool { return t.kind == symbolToken && t.text == symbol }

// lex splits Lua into tokens. It reads any text, so that one syntax error or a
// newer dialect does not hide a level's patterns, and it keeps the comments.
func lex(text string) []token {
	var tokens []token
	for line := 1; text != ""; {
		first, size := utf8.DecodeRuneInString(text)
		if first < ' ' || source.IsSpace(first) {
			if first == '\n' {
				line++
			}
			text = text[size:]
			continue
		}
		t, rest := nextToken(text)
		t.line = line
		line += strings.Count(text[:len(text)-len(rest)], "\n")
		t.lastLine = line
		tokens = append(tokens, t)
		text = rest
	}
	return tokens
}

func nextToken(text string) (token, string) {
	if comment, ok := strings.CutPrefix(text, "--"); ok {
		if content, rest, ok := cutLongBracket(comment); ok {
			return token{kind: commentToken, text: content}, rest
		}
		content, _, _ := strings.Cut(comment, "\n")
		return token{kind: commentToken, text: content}, comment[len(content):]
	}
	if content, rest, ok := cutLongBracket(text); ok {
		return token{kind: stringToken, text: content}, rest
	}
	if text[0] == '"' || text[0] == '\'' {
		content, rest := cutQuoted(text)
		return token{kind: stringToken, text: content}, rest
	}
	if strings.HasPrefix(text, "..") || strings.HasPrefix(text, "==") {
		return token{text: text[:2]}, text[2:]
	}
	rest := strings.TrimLeftFunc(text, isNameRune)
	if isDigit(text[0]) && strings.HasPrefix(rest, ".") && !strings.HasPrefix(rest, "..") {
		rest = strings.TrimLeftFunc(rest[1:], isNameRune)
	}
	if len(rest) < len(text) {
		return token{kind: nameToken, text: text[:len(text)-len(rest)]}, rest
	}
	return token{text: text[:1]}, text[1:]
}

func isDigit(char byte) bool { return '0' <= char && char <= '9' }

func isNameRune(r rune) bool {
	return r == '_' || 'a' <= r && r <= 'z' || 'A' <= r && r <= 'Z' || '0' <= r && r <= '9'
}

// cutLongBracket reads [[...]] or [=[...]=] from the start of text.
func cutLongBracket(text string) (content, rest string, ok bool) {
	inside, opens := strings.CutPrefix(text, "[")
	if !opens {
		return "", "", false
	}
	afterBar := strings.TrimLeft(inside, "=")
	if !strings.HasPrefix(afterBar, "[") {
		return "", "", false
	}
	content, rest, _ = strings.Cut(afterBar[1:], "]"+inside[:len(inside)-len(afterBar)]+"]")
	return content, rest, true
}

// cutQuoted reads a quoted string from the start of text. One that is never closed ends with its line.
func cutQuoted(text string) (content, rest string) {
	var value []byte
	quote, rest := text[0], text[1:]
	for rest != "" && rest[0] != '\n' {
		char := rest[0]
		rest = rest[1:]
		switch {
		case char == quote:
			return string(value), rest
		case char == '\\' && rest != "":
			value, rest = unescape(value, rest)
		default:
			value = append(value, char)
		}
	}
	return string(value), rest
}

// unescape appends what the text after a backslash stands for.
func unescape(value []byte, text string) ([]byte, string) {
	digits := 0
	for digits < min(3, len(text)) && isDigit(text[digits]) {
		digits++
	}
	if code, err := strconv.ParseUint(text[:digits], 10, 8); err == nil {
		return append(value, byte(code)), text[digits:]
	}
	if hex := text[1:min(3, len(text))]; text[0] == 'x' {
		if code, err := strconv.ParseUint(hex, 16, 8); err == nil {
			return append(value, byte(code)), text[1+len(hex):]
		}
	}
	if text[0] == 'z' {
		return value, strings.TrimLeft(text[1:], " \t\n")
	}
	if i := strings.IndexByte("abfnrtv", text[0]); i >= 0 {
		return append(value, "\a\b\f\n\r\t\v"[i]), text[1:]
	}
	return append(value, text[0]), text[1:]
}
