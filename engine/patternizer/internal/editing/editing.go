// Package editing is what the editor asks of the language: colours, completion,
// matching blocks, formatting, and what the text at the cursor does.
package editing

import (
	"regexp"
	"slices"
	"strings"

	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/syntax"
	"weft/engine/patternizer/internal/vm"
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
// Numbers and arithmetic count for little, since every language has them.
func Resembles(text string) float64 {
	known, all, telling := 0.0, 0.0, false
	for token := range syntax.ScanAll(text) {
		kind, _ := classify(token.Text)
		switch {
		case token.Kind == syntax.Comment:
			telling = telling || len(syntax.Marker.Settings(token.Text)) > 0
			continue
		case token.Kind != syntax.Word || kind == source.Number || kind == source.Operator:
			known++
		case kind != source.Invalid:
			known, telling = known+1, true
		}
		all++
	}
	switch {
	case all == 0 && telling:
		return 1
	case all == 0:
		return 0
	case telling:
		return known / all
	}
	return known / all / 2
}

var luaDefinition = regexp.MustCompile(`function\s+([A-Za-z_]\w*)\s*\(|:include\s*\(\s*["']([^"'\s()]+)`)

// Complete returns the words that fit at offset, and the span that one would replace.
func Complete(text string, offset int) (source.Span, []source.Word) {
	at := source.Span{Start: offset, End: offset}
	token, touching := tokenAt(text, offset)
	if token.Span.Start == offset && offset > 0 && token.Kind != syntax.Word {
		token, touching = tokenAt(text[:offset], offset)
	}
	switch _, isNumber := syntax.ParseNumber(token.Text); {
	case !touching || token.Kind == syntax.Open:
	case token.Kind == syntax.Comment:
		return completeShow(text, offset)
	case token.Kind == syntax.Close:
		return source.Span{Start: token.Span.End - len(token.Callee()), End: token.Span.End}, luaFunctions(text)
	case isNumber || strings.Contains(token.Text, ":"):
		return at, nil
	default:
		at = token.Span
	}
	inStatement := false
	for before := range syntax.ScanAll(text[:at.Start]) {
		w := vm.Find(before.Text)
		inStatement = w != nil && w.IsStatement() || inStatement && !startsPattern(text, before)
	}
	return at, vm.WordsWhere(func(w *vm.Word) bool { return !inStatement || w.IsConstant() || w.IsStatement() })
}

func startsPattern(text string, token syntax.Token) bool {
	if token.Kind != syntax.Comment || !strings.Contains(token.Text, "@") {
		return false
	}
	settings := syntax.Marker.Settings(source.LineAt(text, token.Span.Start).Of(text))
	return len(settings) > 0 && settings[0].Is("pattern")
}

func completeShow(text string, offset int) (at source.Span, names []source.Word) {
	at = source.Span{Start: offset, End: offset}
	settings := syntax.Marker.Settings(text)
	i := slices.IndexFunc(settings, func(s source.Setting) bool { return s.Is("show") && s.Line.Touches(offset) && offset > s.KeySpan.End })
	if i < 0 {
		return at, nil
	}
	if !settings[i].ValueSpan.Empty() {
		at = settings[i].ValueSpan
	}
	for _, setting := range settings {
		if setting.Is("pattern") && setting.Value != "" {
			names = append(names, source.Word{Name: setting.Value, Group: "Patterns", Help: "Plays this pattern."})
		}
	}
	return at, append(names, source.Word{Name: document.PoolName, Group: "Patterns", Help: "Plays the patterns as a level does."})
}

func luaFunctions(text string) []source.Word {
	var words []source.Word
	add := func(name, usage, help string) {
		words = append(words, source.Word{Name: name, Group: "Lua", Usage: usage + name, Help: help})
	}
	for _, setting := range document.InForce(syntax.Marker.Settings(text), "lua") {
		for _, match := range luaDefinition.FindAllStringSubmatch(setting.Rest, -1) {
			add(match[1]+match[2], "(ARGS)", "A function of this document's Lua.")
		}
	}
	add("cWall", "#(side thickness)", "Makes a wall on a side.")
	add("oWall", "#(side thickness)", "Makes a wall opposite a side.")
	add("rWall", "#(side thickness)", "Makes a wall on a side, and one opposite.")
	add("l_getSides", "()", "The number of sides.")
	add("getHalfSides", "()", "Half the number of sides, rounded up.")
	add("u_getSpeedMultDM", "()", "The speed multiplier, with the difficulty.")
	add("u_rndInt", "(low high)", "A random whole number.")
	return words
}
