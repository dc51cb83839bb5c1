package luatext

import (
	"weft/engine/patternizer/internal/editing"
	"weft/engine/source"
)

// longString colours one line's part of a long string. The first line that has
// a word settles whether the whole string is a Patternizer program.
func (s *scanner) longString(text string) {
	var tokens []source.Token
	if s.mode != inText {
		tokens = programTokens(text)
	}
	if s.mode == inLongString {
		s.mode = readsAs(tokens)
	}
	if s.mode == inText {
		s.take(source.Literal, len(text))
		return
	}
	for _, token := range tokens {
		s.tokens = append(s.tokens, source.Token{Kind: token.Kind, Span: token.Span.Shift(s.at)})
	}
	s.at += len(text)
}

// programTokens colours a line of a program. The library has no settings, so a comment is only that.
func programTokens(line string) []source.Token {
	tokens := editing.Tokens(line)
	for i, token := range tokens {
		if token.Kind == source.Comment {
			tokens[i].Span.End = len(line)
			return tokens[:i+1]
		}
	}
	return tokens
}

// readsAs returns what a line's tokens show a string to be. Numbers, arithmetic and comments show nothing.
func readsAs(tokens []source.Token) mode {
	verdict := inLongString
	for _, token := range tokens {
		switch token.Kind {
		case source.Literal: // a P-string outweighs a misspelt word
			return inProgram
		case source.Invalid:
			verdict = inText
		case source.Keyword, source.Function, source.Variable:
			if verdict != inText {
				verdict = inProgram
			}
		}
	}
	return verdict
}
