package draft

import "weft/engine/source"

// Tokens colours one line.
func Tokens(line string) []source.Token {
	var p parser
	p.parse(line, 0)
	tokens := make([]source.Token, len(p.tokens))
	for i, t := range p.tokens {
		tokens[i] = source.Token{Kind: t.colour, Span: t.span}
	}
	if p.commentStart < len(line) {
		tokens = append(tokens, Marker.CommentTokens(line, p.commentStart)...)
	}
	return tokens
}
