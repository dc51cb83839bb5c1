package editor

import (
	"iter"
	"slices"
	"strings"

	"weft/engine/source"
)

// partners returns the bracket or block word at offset, with those that go with it.
func (s Syntax) partners(text string, offset int) []source.Span {
	line := source.LineAt(text, offset)
	for _, token := range slices.Backward(s.Tokens(line.Of(text))) {
		span := token.Span.Shift(line.Start)
		switch {
		case !span.Touches(offset):
		case token.Kind == source.Bracket:
			return s.bracketPair(text, span)
		case token.Kind == source.Keyword && s.Partners != nil:
			return s.Partners(text, offset)
		}
	}
	return nil
}

func (s Syntax) bracketPair(text string, bracket source.Span) []source.Span {
	opens := func(at source.Span) bool { return strings.ContainsAny(at.Of(text), "([") }
	round := func(at source.Span) bool { return strings.ContainsAny(at.Of(text), "()") }
	depth := 0
	for other := range s.brackets(text, bracket, opens(bracket)) {
		if opens(other) == opens(bracket) {
			depth++
			continue
		}
		if depth > 0 {
			depth--
			continue
		}
		if round(other) != round(bracket) {
			return nil
		}
		return []source.Span{bracket, other}
	}
	return nil
}

// brackets yields the brackets after from, or those before it, nearest first.
func (s Syntax) brackets(text string, from source.Span, forwards bool) iter.Seq[source.Span] {
	return func(yield func(source.Span) bool) {
		for at := from.Start; at >= 0 && at <= len(text); {
			line := source.LineAt(text, at)
			tokens := s.Tokens(line.Of(text))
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
