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

// luaDefinition matches the name in "function name(" or in PT:include("name".
var luaDefinition = regexp.MustCompile(`function\s+([A-Za-z_]\w*)\s*\(|:include\s*\(\s*["']([^"'\s()]+)`)

// Complete returns the words that fit at offset, and the span that one would replace.
func Complete(text string, offset int) (source.Span, []source.Word) {
	at := source.Span{Start: offset, End: offset}
	token, touching := tokenAt(text, offset)
	if token.Span.Start == offset && offset > 0 && token.Kind != syntax.Word {
		// The cursor is just before a bracket or a comment, so what is being typed ends at it.
		token, touching = tokenAt(text[:offset], offset)
	}
	_, isNumber := syntax.ParseNumber(token.Text)
	switch {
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
	inStatement := isInStatement(text, at.Start)
	return at, vm.WordsWhere(func(w *vm.Word) bool { return !inStatement || w.IsConstant() || w.IsStatement() })
}

// isInStatement reports whether a preprocessor statement has begun before offset, in the same pattern.
func isInStatement(text string, offset int) (inStatement bool) {
	for token := range syntax.ScanAll(text[:offset]) {
		if w := vm.Find(token.Text); w != nil && w.IsStatement() {
			inStatement = true
		} else if inStatement && startsPattern(text, token) {
			inStatement = false
		}
	}
	return inStatement
}

// startsPattern reports whether a token is the comment that holds a pattern setting.
func startsPattern(text string, token syntax.Token) bool {
	if token.Kind != syntax.Comment || !strings.Contains(token.Text, "@") {
		return false
	}
	settings := syntax.Marker.Settings(source.LineAt(text, token.Span.Start).Of(text))
	return len(settings) > 0 && settings[0].Is("pattern")
}

// completeShow offers the patterns' names in the value of a show setting.
func completeShow(text string, offset int) (at source.Span, names []source.Word) {
	at = source.Span{Start: offset, End: offset}
	settings := syntax.Marker.Settings(text)
	i := slices.IndexFunc(settings, func(s source.Setting) bool {
		return s.Is("show") && s.Line.Touches(offset) && offset > s.KeySpan.End
	})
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
	pool := source.Word{Name: document.PoolName, Group: "Patterns", Help: "Plays the patterns as a level does."}
	return at, append(names, pool)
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
