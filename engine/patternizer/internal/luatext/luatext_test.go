package luatext

import (
	"strings"
	"testing"

	"weft/engine/source"
)

var kindLetters = map[source.TokenKind]string{
	source.Plain: ".", source.Comment: "c", source.SettingKey: "@", source.SettingValue: "=", source.Number: "n",
	source.Keyword: "k", source.Operator: "o", source.Function: "f", source.Variable: "v", source.Label: "l",
	source.Literal: "s", source.Bracket: "b", source.Invalid: "!",
}

// colours returns a letter for each byte of text, and fails if a line's tokens overlap or leave it.
func colours(t *testing.T, text string) string {
	t.Helper()
	var lines []string
	var state source.LineState
	for line := range strings.SplitSeq(text, "\n") {
		var tokens []source.Token
		tokens, state = Tokens(line, state)
		letters := ""
		for _, token := range tokens {
			if token.Span.Start < len(letters) || token.Span.End < token.Span.Start || token.Span.End > len(line) {
				t.Fatalf("%q has the tokens %v", line, tokens)
			}
			letters += strings.Repeat(" ", token.Span.Start-len(letters))
			letters += strings.Repeat(kindLetters[token.Kind], token.Span.End-token.Span.Start)
		}
		lines = append(lines, letters)
	}
	return strings.Join(lines, "\n")
}

var colourCases = [][2]string{
	{
		`local function f(a, ...) return #a ~= nil end -- x`,
		`kkkkk kkkkkkkk fb.. ooob kkkkkk o. oo vvv kkk cccc`,
	}, {
		`PT:send "a\"--" t[1]{'x'} $`,
		`..offff sssssss .bnbbsssb !`,
	}, {
		`0xFF 0x1p-2 1e-3 .5 3. 1LL 3x 1..2 0xe-1`,
		`nnnn nnnnnn nnnn nn nn nnn !! !!!! nnnon`,
	}, {
		`f(-1, x-1, x - 1) y = -2`,
		`fbnn. .on. . o nb . o nn`,
	}, {
		"-- @seed 12\n-- @param 12\nx() -- @seed 1",
		"ccc@@@@@ nn\ncccccccccccc\nfbb cccccccccc",
	}, {
		"a --[==[ x\n]] end\n-- @seed 1\n]==] end",
		". cccccccc\ncccccc\ncccccccccc\ncccc kkk",
	}, {
		"x = [[\nsome words\n4 for]] end",
		". o ss\nssssssssss\nsssssss kkk",
	}, {
		"[=[ 1\n-- @seed 1\n4 for\nswop ]]\nend]=] x",
		"sss n\ncccccccccc\nn kkk\n!!!! !!\nkkksss .",
	}, {
		"'one\\\ntwo' end \"open\nend '\\\n\nend",
		"sssss\nssss kkk sssss\nkkk ss\n\nkkk",
	},
}

func TestColours(t *testing.T) {
	for _, c := range colourCases {
		if got := colours(t, c[0]); got != c[1] {
			t.Errorf("\n%s\ngot\n%s\nwant\n%s", c[0], got, c[1])
		}
	}
}

func TestOpensBlock(t *testing.T) {
	for line, want := range map[string]bool{
		"function onInit() -- end":   true,
		"if x then":                  true,
		"elseif x then":              true,
		"else":                       true,
		"for i = 1, 3 do":            true,
		"repeat":                     true,
		"t = {":                      true,
		"}, {":                       true,
		"end, function()":            true,
		"p = [[":                     true,
		"4 for":                      true,
		"":                           false,
		"end":                        false,
		"t = {1}":                    false,
		"if x then y() else z() end": false,
		"repeat x() until y":         false,
		`say("then") -- do`:          false,
		"p = [[do]]":                 false,
	} {
		if OpensBlock(line) != want {
			t.Errorf("%q: want %v", line, want)
		}
	}
}

func TestPartners(t *testing.T) {
	// The bar is the cursor, and the words to be found are in capitals.
	for _, marked := range []string{
		"|FUNCTION f() if x then end -- end\n'end' END",
		"IF a THEN do end ELSEIF b THEN EL|SE END",
		"WHILE (function() do end end)() DO for i = 1, 2 do end END|",
		"REPEAT --[[\nuntil]] x = [[\nend]] UNTIL| y",
		"IF a THEN\nELSE|",
		"do x = [[4 FOR\n1 rmv |END]] end",
		"x = [[4 FOR END|",
		"end|",
		"do loc|al x end",
	} {
		offset := strings.Index(marked, "|")
		want := strings.Replace(marked, "|", "", 1)
		got := strings.ToLower(want)
		for _, word := range Partners(got, offset) {
			got = source.Edit{Span: word, Text: strings.ToUpper(word.Of(got))}.Apply(got)
		}
		if got != want {
			t.Errorf("%q gives %q", marked, got)
		}
	}
}

func FuzzLuaText(f *testing.F) {
	for _, c := range colourCases {
		f.Add(c[0], uint(len(c[0])/2))
	}
	f.Fuzz(func(t *testing.T, text string, cursor uint) {
		colours(t, text)
		OpensBlock(text)
		end := 0
		for _, word := range Partners(text, int(cursor%uint(len(text)+1))) {
			if word.Start < end || word.End <= word.Start || word.End > len(text) {
				t.Fatalf("a partner is at %v, after %d", word, end)
			}
			end = word.End
		}
	})
}

func BenchmarkFiveThousandLines(b *testing.B) {
	const fiveLines = "for i = 1, 6 do\n    w_wall(side + i, 40 * 1.5) -- a ring\nend\nx = [[\nr 40 p:_|.]]\n"
	text := strings.Repeat(fiveLines, 1000)
	for b.Loop() {
		var state source.LineState
		for _, line := range source.Lines(text) {
			_, state = Tokens(line, state)
		}
	}
}
