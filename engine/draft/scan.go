package draft

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"weft/engine/source"
)

// Marker starts a comment.
const Marker source.Marker = "//"

// The symbol of a punctuation token is its usual spelling, such as "->" for "→".
// Other tokens have one of these symbols. The zero token is the end of the line.
const (
	endOfLine     = ""
	numberSymbol  = "number"
	wordSymbol    = "word"
	textSymbol    = "text" // with its quotes
	inchSymbol    = `"`
	invalidSymbol = "invalid"
)

// spacing says where Format puts spaces round a token.
type spacing uint8

const (
	unspaced    spacing = 0
	spaceBefore spacing = 1
	spaceAfter  spacing = 2
	spaced              = spaceBefore | spaceAfter
)

type token struct {
	symbol, text string
	span         source.Span
	// The parser refines these, once it knows what the token does.
	colour  source.TokenKind
	spacing spacing
}

// scan appends the tokens of a line that starts at offset. It also returns
// where in the line a comment starts, or the line's length if it has none.
func scan(tokens []token, line string, offset int) (_ []token, commentStart int) {
	for at := 0; at < len(line); {
		first, size := utf8.DecodeRuneInString(line[at:])
		switch {
		case source.IsSpace(first):
			at += size
		case first == '/' && strings.HasPrefix(line[at:], string(Marker)):
			return tokens, at
		default:
			symbol, colour, length := classify(line[at:], first, size)
			if isQuote(first) {
				symbol, colour, length = classifyQuote(line[at:], size, tokens, offset+at)
			}
			tokens = append(tokens, token{
				symbol: symbol,
				text:   line[at : at+length],
				span:   source.Span{Start: offset + at, End: offset + at + length},
				colour: colour,
			})
			at += length
		}
	}
	return tokens, len(line)
}

// classify identifies the token that text starts with. It takes the first rune, and that rune's size in bytes.
func classify(text string, first rune, size int) (symbol string, colour source.TokenKind, length int) {
	switch {
	case startsWithDigit(strings.TrimPrefix(text, ".")):
		return numberSymbol, source.Number, numberLength(text)
	case first == '_' || unicode.IsLetter(first):
		return wordSymbol, source.Variable, len(text) - len(strings.TrimLeftFunc(text, isNameRune))
	}
	switch first {
	case '-', '−', '–':
		if rest, isArrow := strings.CutPrefix(strings.TrimLeftFunc(text[size:], source.IsSpace), ">"); isArrow {
			return "->", source.Operator, len(text) - len(rest)
		}
		return "-", source.Operator, size
	case '→':
		return "->", source.Operator, size
	case '#':
		return "<", source.Operator, size
	case '<', '>':
		if rest, orEqual := strings.CutPrefix(strings.TrimLeftFunc(text[size:], source.IsSpace), "="); orEqual {
			return text[:1] + "=", source.Operator, len(text) - len(rest)
		}
		return text[:1], source.Operator, size
	case '≤':
		return "<=", source.Operator, size
	case '≥':
		return ">=", source.Operator, size
	case '″':
		return inchSymbol, source.Literal, size
	case '×':
		return "*", source.Operator, size
	case '(', ')', '[', ']':
		return text[:1], source.Bracket, size
	case '+', '*', '/', '%', '~', '@', '^', '|', ':', '=', ',':
		return text[:1], source.Operator, size
	}
	return invalidSymbol, source.Invalid, size
}

func isQuote(r rune) bool { return r == '"' || r == '“' || r == '”' }

// classifyQuote identifies the token that starts with a quote, at an offset and after some tokens of its line.
// After a number the quote means inches, unless it opens a text, as in: mark 4 "Rivet".
func classifyQuote(text string, size int, before []token, offset int) (string, source.TokenKind, int) {
	rest := text[size:]
	closer := strings.IndexFunc(rest, isQuote)
	if len(before) > 0 && before[len(before)-1].symbol == numberSymbol {
		next, _ := utf8.DecodeRuneInString(rest)
		isApart, startsWord := before[len(before)-1].span.End < offset, unicode.IsLetter(next)
		if opensText := isApart && startsWord || closer >= 0 && (isApart || startsWord); !opensText {
			return inchSymbol, source.Literal, size
		}
	}
	if closer < 0 {
		return invalidSymbol, source.Invalid, len(strings.TrimRightFunc(text, source.IsSpace))
	}
	_, closerSize := utf8.DecodeRuneInString(rest[closer:])
	return textSymbol, source.Literal, size + closer + closerSize
}

// unquoted returns the words of a text token, with one plain space between them.
func (t token) unquoted() string {
	isGap := func(r rune) bool { return source.IsSpace(r) || unicode.IsControl(r) }
	return strings.Join(strings.FieldsFunc(strings.TrimFunc(t.text, isQuote), isGap), " ")
}

// canNamePoint reports whether the token is a number or a word.
func (t token) canNamePoint() bool { return t.symbol == numberSymbol || t.symbol == wordSymbol }

// isNameRune takes marks too: many alphabets write vowels with them, and an accent may be apart from its letter.
func isNameRune(r rune) bool {
	return r == '_' || unicode.IsLetter(r) || unicode.IsDigit(r) || r > unicode.MaxASCII && unicode.IsMark(r)
}

func startsWithDigit(text string) bool { return text != "" && text[0] >= '0' && text[0] <= '9' }

func afterDigits(text string) string {
	for startsWithDigit(text) {
		text = text[1:]
	}
	return text
}

func numberLength(text string) int {
	rest := afterDigits(strings.TrimPrefix(afterDigits(text), "."))
	if len(rest) > 1 && (rest[0] == 'e' || rest[0] == 'E') {
		exponent := rest[1:]
		if exponent[0] == '+' || exponent[0] == '-' {
			exponent = exponent[1:]
		}
		if startsWithDigit(exponent) {
			rest = afterDigits(exponent)
		}
	}
	return len(text) - len(rest)
}

func (t token) isWord(word string) bool {
	return t.symbol == wordSymbol && strings.EqualFold(t.text, word)
}

// isConnector reports whether the token can stand between the two points of a line.
func (t token) isConnector() bool { return t.symbol == "->" || t.symbol == "-" || t.symbol == "~" }
