package infill

import (
	"slices"
	"strings"

	"weft/engine/source"
)

var tokenKinds = [...]source.TokenKind{
	signPart:    source.Number,
	anglePart:   source.Number,
	repeatPart:  source.Number,
	countPart:   source.Number,
	percentPart: source.Literal,
	unitPart:    source.Literal,
	starPart:    source.Function,
	oncePart:    source.Function,
	jointPart:   source.Operator,
	flipPart:    source.Operator,
	solidPart:   source.Keyword,
	shellPart:   source.Variable,
	unknownPart: source.Invalid,
}

// Tokens colours one line.
func Tokens(line string) []source.Token {
	tokens := templateTokens(line, 0)
	start := strings.Index(line, string(Marker))
	if start < 0 {
		return tokens
	}
	comment := Marker.CommentTokens(line, start)
	value, isTemplate := solidTemplateOn(line)
	if !isTemplate {
		return append(tokens, comment...)
	}
	tokens = slices.Concat(comment[:2], templateTokens(value.Of(line), value.Start))
	if last := comment[len(comment)-1]; last.Kind == source.Comment {
		tokens = append(tokens, last)
	}
	return tokens
}

func solidTemplateOn(line string) (value source.Span, found bool) {
	if settings := Marker.Settings(line); len(settings) == 1 && settings[0].Is("solid_template") {
		return settings[0].ValueSpan, true
	}
	return value, false
}

func templateTokens(text string, offset int) []source.Token {
	var tokens []source.Token
	for field := range fields(text) {
		for p := range parts(text, field) {
			token := source.Token{Kind: tokenKinds[p.kind], Span: p.span.Shift(offset)}
			switch {
			case p.kind == unitPart && unitFor(p.text) == nil:
				token.Kind = source.Invalid
			case p.kind == anglePart && p.span.Start > field.Start:
				// An angle is one token with its sign, so that dragging the number can pass through zero.
				token.Span.Start = field.Start + offset
				tokens = tokens[:len(tokens)-1]
			}
			tokens = append(tokens, token)
		}
	}
	return tokens
}
