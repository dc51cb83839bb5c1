package patternizer

import (
	"weft/engine/patternizer/internal/luatext"
	"weft/engine/source"
)

// LuaTokens colours one line of Lua, which starts outside any string or comment.
func LuaTokens(line string) []source.Token {
	tokens, _ := luatext.Tokens(line, 0)
	return tokens
}

// LuaTokensFrom colours one line of Lua that starts in a state, and returns the
// next line's. A long string that reads as a program has Patternizer's colours.
func LuaTokensFrom(line string, state source.LineState) ([]source.Token, source.LineState) {
	return luatext.Tokens(line, state)
}

// LuaPartners returns the words of the Lua block whose word touches offset, in text order.
func LuaPartners(text string, offset int) []source.Span { return luatext.Partners(text, offset) }

// LuaOpensBlock reports whether the line of Lua after this one is indented.
func LuaOpensBlock(line string) bool { return luatext.OpensBlock(line) }
