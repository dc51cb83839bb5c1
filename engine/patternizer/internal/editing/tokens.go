// Package editing is what the editor asks of the language: colours, completion,
// matching blocks, formatting, and what the text at the cursor does.
package editing

import (
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/source"
)

// Tokens colours one line.
func Tokens(line string) []source.Token {
	var tokens []source.Token
	add := func(kind source.TokenKind, start, end int) {
		if start < end {
			tokens = append(tokens, source.Token{Kind: kind, Span: source.Span{Start: start, End: end}})
		}
	}
	for token := range syntax.ScanAll(line) {
		start, end := token.Span.Start, token.Span.End
		switch token.Kind {
		case syntax.Comment:
			tokens = append(tokens, syntax.Marker.CommentTokens(line, start)...)
		case syntax.Open:
			add(source.Bracket, start, end)
		case syntax.Close:
			add(source.Bracket, start, start+1)
			add(source.Label, end-len(token.Callee()), end)
		default:
			kind, operand := classify(token.Text)
			add(kind, start, end-len(operand))
			add(source.Literal, end-len(operand), end)
		}
	}
	return tokens
}

// classify returns a word's colour, and what follows its colon.
func classify(text string) (kind source.TokenKind, operand string) {
	if _, ok := syntax.ParseNumber(text); ok {
		return source.Number, ""
	}
	if w, operand := syntax.LookUp(text); w != nil {
		return w.Colour(), operand
	}
	return source.Invalid, ""
}

// Resembles returns the share of the text's tokens that the language knows.
// Every language has numbers and arithmetic, so the share is halved for a text with nothing else.
func Resembles(text string) float64 {
	known, all := 0.0, 0.0
	distinctive := false // it has a setting or a word that other languages lack
	for token := range syntax.ScanAll(text) {
		kind, _ := classify(token.Text)
		switch {
		case token.Kind == syntax.Comment:
			distinctive = distinctive || len(syntax.Marker.Settings(token.Text)) > 0
			continue
		case token.Kind != syntax.Word || kind == source.Number || kind == source.Operator:
			known++
		case kind != source.Invalid:
			known++
			distinctive = true
		}
		all++
	}
	switch {
	case all == 0 && distinctive:
		return 1
	case all == 0:
		return 0
	case distinctive:
		return known / all
	}
	return known / all / 2
}

// tokenAt returns the token that touches offset, preferring the one that starts there.
func tokenAt(text string, offset int) (found syntax.Token, ok bool) {
	if offset < 0 || offset > len(text) {
		return found, false
	}
	for token := range syntax.Scan(text, source.LineAt(text, offset)) {
		if token.Span.Start > offset {
			break
		}
		if token.Span.Touches(offset) && (token.Kind != syntax.Comment || !ok) {
			found, ok = token, true
		}
	}
	return found, ok
}
