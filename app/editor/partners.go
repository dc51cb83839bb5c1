package editor

import (
	"iter"
	"slices"
	"strings"

	"weft/engine/source"
)

// partners returns the bracket or block word at offset, with those that go with it.
func (t *tokenizer) partners(text string, offset int) []source.Span {
	line := source.LineAt(text, offset)
	for _, token := range slices.Backward(t.tokens(text, line)) {
		span := token.Span.Shift(line.Start)
		switch {
		case !span.Touches(offset):
		case token.Kind == source.Bracket:
			return t.bracketPair(text, span)
		case token.Kind == source.Keyword && t.syntax.Partners != nil:
			return t.syntax.Partners(text, offset)
		}
	}
	return nil
}

func (t *tokenizer) bracketPair(text string, bracket source.Span) []source.Span {
	opens := func(at source.Span) bool { return strings.ContainsAny(at.Of(text), "([{") }
	// A bracket's token ends in the bracket itself, and each pair has one shape.
	shape := func(at source.Span) int { return strings.IndexByte("()[]{}", text[at.End-1]) / 2 }
	depth := 0
	for other := range t.brackets(text, bracket, opens(bracket)) {
		if opens(other) == opens(bracket) {
			depth++
			continue
		}
		if depth > 0 {
			depth--
			continue
		}
		if shape(other) != shape(bracket) {
			return nil
		}
		return []source.Span{bracket, other}
	}
	return nil
}

// brackets yields the brackets after from, or those before it, nearest first.
func (t *tokenizer) brackets(text string, from source.Span, forwards bool) iter.Seq[source.Span] {
	return func(yield func(source.Span) bool) {
		for at := from.Start; at >= 0 && at <= len(text); {
			line := source.LineAt(text, at)
			tokens := t.tokens(text, line)
			if forwards {
				at = line.End + 1
			} else {
				at = line.Start - 1
				slices.Reverse(tokens)
			}
			for _, token := range tokens {
				span := token.Span.Shift(line.Start)
				beyond := span != from && (span.Start > from.Start) == forwards
				if token.Kind == source.Bracket && beyond && !yield(span) {
					return
				}
			}
		}
	}
}
