package patternizer

import (
	"encoding/json"
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

// cursorIn takes the cursor, written ‸, out of text.
func cursorIn(text string) (string, int) {
	return strings.Replace(text, "‸", "", 1), strings.Index(text, "‸")
}

func TestFormat(t *testing.T) {
	const messy = "\n--@sides=5\n-- @lua   x = 1\n3  for\n1\u00a0if ( 1  2 ) f#(3)'c'--why\n" +
		"\n\n-- note\nelse\n1 if 2   -- kept\nendif\nend  \n#restrict  1\n\n"
	const tidy = "-- @sides 5\n-- @lua   x = 1\n3 for\n    1 if (1 2)f #(3)'c' --why\n" +
		"\n        -- note\n    else\n        1 if 2   -- kept\n    endif\nend\n#restrict 1\n"
	if got := Format(messy); got != tidy {
		t.Errorf("got\n%s", got)
	}
}

func TestTokens(t *testing.T) {
	const line = "2 for $th p:_|. #(+)f oops -- note"
	want := []source.TokenKind{
		source.Number, source.Keyword, source.Variable, source.Function, source.Literal,
		source.Bracket, source.Operator, source.Bracket, source.Label, source.Invalid, source.Comment,
	}
	hasKind := func(t source.Token, kind source.TokenKind) bool { return t.Kind == kind }
	if got := Tokens(line); !slices.EqualFunc(got, want, hasKind) {
		t.Errorf("got %v", got)
	}
}

func TestPartners(t *testing.T) {
	for marked, want := range map[string]string{
		"3 f‸or 1 if 2 end end":          "for end@17",
		"1 if 2 el‸se 3 end":             "if else end@14",
		"1 if else 2 if end‸if":          "if else if endif@15",
		"1 i‸f else 2 if endif":          "if else endif@15",
		"1 ‸while\n-- @pattern b\n1 end": "while@2",
		"1 if du‸p end":                  "",
	} {
		text, cursor := cursorIn(marked)
		var words []string
		partners := Partners(text, cursor)
		for _, span := range partners {
			words = append(words, span.Of(text))
		}
		got := strings.Join(words, " ")
		if len(partners) > 0 {
			got += "@" + Number(float64(partners[len(partners)-1].Start))
		}
		if got != want {
			t.Errorf("%s: got %q, want %q", marked, got, want)
		}
	}
}

func TestOpensBlock(t *testing.T) {
	for line, want := range map[string]bool{
		"4 for":              true,
		"else":               true,
		"1 if 2 end":         false,
		"end 3 while -- end": true,
		"else 1 endif":       false,
		"-- for":             false,
	} {
		if OpensBlock(line) != want {
			t.Errorf("%q: want %v", line, want)
		}
	}
}

func TestComplete(t *testing.T) {
	for _, c := range []struct{ marked, replaces, offers, withholds string }{
		{"1 th‸", "th", "thsleep", ""},
		{"(th‸)f", "th", "th2s", ""},
		{"#restrict $s‸", "$s", "$sides", "$sperpr"},
		{"#restrict 1\n-- @pattern b\n‸", "", "rmv", ""},
		{"-- @lua function sway() end\n(1)sw‸", "sw", "sway", "swap"},
		{"-- @show t‸\n-- @pattern tunnel", "t", "tunnel", "t:"},
		{"a 40 p:_r‸", "", "", "r"},
		{"-- r‸", "", "", "r"},
	} {
		text, cursor := cursorIn(c.marked)
		span, words := Complete(text, cursor)
		has := func(name string) bool {
			return slices.ContainsFunc(words, func(w source.Word) bool { return w.Name == name })
		}
		if span.Of(text) != c.replaces || has(c.offers) != (c.offers != "") || has(c.withholds) {
			t.Errorf("%s: got %q and %d words", c.marked, span.Of(text), len(words))
		}
	}
}

func TestExplain(t *testing.T) {
	for marked, want := range map[string]string{
		"2 for 0 40 p:_‸|._ end":    "reads _._._. on 6 sides; it makes 6 walls, the first 44 thick at 0 s",
		"2 for 3 i ths‸leep end":    "Waits 0.317 s, in which the player can cross 3 sides; 2 times, 0.63 s in all",
		"2 for 4 r‸mv end":          "On the first of 2 passes it leaves $rel at 4 and $rof at -2",
		"$id‸ealth":                 "it leaves 31.746 on top",
		"0 if du‸p end":             "never reached",
		"#re‸strict $sides 7 >":     "On 6 sides it is never picked",
		"-- @sp‸eed 2\n":            "600 units a second",
		"1 #restrict $si‸des 7 > 1": "The number of sides",
	} {
		text, cursor := cursorIn(marked)
		if got := evaluate(t, text).Explain(cursor); !strings.Contains(got, want) {
			t.Errorf("%s: got %q", marked, got)
		}
	}
}

func TestFocus(t *testing.T) {
	for marked, want := range map[string]string{
		"0 1 t:‸. 1 1 t:.":          "t:.",
		"0 ‸1 t:.\n1 1 t:.":         "0 1 t:.",
		"2 for\n0 1 t:.\nen‸d 1 up": "for\n0 1 t:.\nend",
	} {
		text, cursor := cursorIn(marked)
		if got := evaluate(t, text).Focus(cursor).Of(text); got != want {
			t.Errorf("%s: got %q", marked, got)
		}
	}
}

func TestResembles(t *testing.T) {
	for text, want := range map[string]bool{
		tunnel:                     true,
		"+45, 90":                  false,
		"45 90":                    false,
		"BUST:92\n0->1 : BUST/2<0": false,
		"a note for the end":       false,
	} {
		if got := Resembles(text); got >= 0.8 != want {
			t.Errorf("%q: got %v", text, got)
		}
	}
}

// FuzzDocument checks that nothing panics, and that formatting keeps the meaning and settles at once.
func FuzzDocument(f *testing.F) {
	for _, c := range scriptCases(f) {
		hitsLimit := strings.Contains(strings.Join(c.wants, ""), "limit")
		slow := hitsLimit || strings.Contains(c.text, "0000") || strings.Contains(c.text, "2.5 for")
		if !slow {
			f.Add(c.text, uint(len(c.text)/2))
		}
	}
	f.Fuzz(func(t *testing.T, text string, place uint) {
		text = source.UnifyLineEnds(strings.ToValidUTF8(text, "?"))
		if strings.Contains(strings.ToLower(text), "lua_file") {
			return // it would read whatever path the fuzzer spelt
		}
		result, cursor := evaluate(t, text), int(place%uint(len(text)+1))
		for _, d := range result.Diagnostics() {
			if d.Span.End > len(text) || d.Fix != nil && d.Fix.Edit.Apply(text) == text {
				t.Fatalf("a span outside the text, or a fix that does nothing: %v", d)
			}
		}
		if _, err := json.Marshal(result.Report()); err != nil {
			t.Fatal(err)
		}
		if !result.Diagnostics().HasErrors() && result.CheckPack() == nil {
			if _, err := result.Pack(t.Context(), text); err != nil {
				t.Fatal(err)
			}
			result.PackNotes()
		}
		result.Explain(cursor)
		result.Focus(cursor)
		Complete(text, cursor)
		for _, line := range source.Lines(text) {
			Tokens(line)
		}
		tidy := Format(text)
		if again := Format(tidy); again != tidy {
			t.Fatalf("formatting twice: %q, then %q", tidy, again)
		}
		if result.Diagnostics().HasErrors() || result.Shown().inner.UsesLua {
			return
		}
		after := evaluate(t, tidy)
		for _, key := range []string{"stack", "walls", "duration", "spawnable"} {
			if observe(after, key) != observe(result, key) {
				t.Fatalf("formatting to %q changed the %s", tidy, key)
			}
		}
	})
}
