package infill

import (
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestFormat(t *testing.T) {
	for text, want := range map[string]string{
		"":                                      "",
		"  −30/0.25”  ,,+5\u00a00,":             "-30/0.25\", +5, 0\n",
		"\n//@density:5\n\n\n0 //a\n90// b\n\n": "// @density 5\n\n0, //a\n90 // b\n",
		"+45?? x":                               "+45??, x\n",
		", // @density 5":                       ", // @density 5\n",
	} {
		if got := Format(text); got != want {
			t.Errorf("Format(%q) = %q, want %q", text, got, want)
		}
	}
}

func TestTokens(t *testing.T) {
	for line, want := range map[string][]source.TokenKind{
		"+45%*2M/-10mm! // c": {
			source.Number, source.Literal, source.Function, source.Number, source.Keyword, source.Operator,
			source.Operator, source.Number, source.Literal, source.Function, source.Comment,
		},
		"#3# B x": {source.Operator, source.Number, source.Literal, source.Variable, source.Invalid},
		"// @solid_template +9N3 //": {
			source.Comment, source.SettingKey, source.Number, source.Operator, source.Number, source.Comment,
		},
	} {
		var got []source.TokenKind
		for _, token := range Tokens(line) {
			got = append(got, token.Kind)
		}
		if !slices.Equal(got, want) {
			t.Errorf("%q has the kinds %v, want %v", line, got, want)
		}
	}
}

func TestComplete(t *testing.T) {
	for _, test := range []struct{ typed, offers, not string }{
		{"+45", "N", "mm"},
		{"+45N", "B", "N"},
		{"+45N10", "cm", "B"},
		{"+45N10m", "mm", "cm"},
		{"0, ", "+45", "mm"},
		{"// @solid_template +9", "Z", "cm"},
	} {
		replace, words := Complete(test.typed, len(test.typed))
		has := func(name string) bool {
			return slices.ContainsFunc(words, func(w source.Word) bool { return w.Name == name })
		}
		if !has(test.offers) || has(test.not) || !strings.HasPrefix(test.offers, replace.Of(test.typed)) {
			t.Errorf("after %q, want %q and not %q; got %v over %v", test.typed, test.offers, test.not, words, replace)
		}
	}
	if _, words := Complete("// +45", 6); words != nil {
		t.Errorf("a comment is offered %v", words)
	}
}

func TestEveryWordsUsageEvaluates(t *testing.T) {
	for _, word := range Words() {
		if found := evaluate(word.Usage).diagnostics; found.HasErrors() {
			t.Errorf("%s: %v", word.Usage, found)
		}
	}
	if len(Joints()) != 17 {
		t.Errorf("there are %d joints, want 17", len(Joints()))
	}
}

func TestWithJoint(t *testing.T) {
	for _, test := range []struct{ marked, sign, want string }{
		{"0, +9/^-10mm!, 5", "N", "0, +9N-10mm!, 5"},
		{"+9#-4^", "Z", "+9Z4"},
		{"+9!/4^", "Z", "+9Z4!"},
		{"+9*2M^", "#-", "+9*2M#-25%"},
		{"0 // a^\n90", "L", "0, +45L25% // a\n90"},
		{"// @density 5^", "U", "// @density 5\n+45U25%"},
	} {
		before, after, _ := strings.Cut(test.marked, "^")
		if got := WithJoint(before+after, len(before), *jointFor(test.sign)).Apply(before + after); got != test.want {
			t.Errorf("%s in %q gives %q, want %q", test.sign, test.marked, got, test.want)
		}
	}
}

func TestResembles(t *testing.T) {
	for text, is := range map[string]bool{
		"+45N25%, -45N25%": true, "0, 90": true, "// @density 5\n0": true,
		"4 for r 40 p:_|. 0.5 sleep end": false, "1 2 + 3 *": false, "BUST:10\n0->1 : BUST/2<0": false, "": false,
	} {
		if got := Resembles(text); got >= 0.6 != is {
			t.Errorf("%q scores %v", text, got)
		}
	}
}

func FuzzDocument(f *testing.F) {
	for _, seed := range []string{
		"+45N25%, -45N25%",
		"B!, 240M3, #25",
		"+40*3/0.76mm −5$-2.5# +9~T!",
		"// @solid_template +9!/3, 5*\n// @direction 7\n0 90 // c",
		"// @model sphere 3\n+5*2^1cm",
		"// @solid_layers 2, 5#3\n// @top_thickness 1\n// @bottom_thickness 0.5\n45",
		"// @pattern crosshatch\n// @multiline 2\n// @object 1\n// @plate 2\n// @preset Fine\n+9",
		"// @pattern adaptivecubic\n// @density 100\n+9",
	} {
		f.Add(seed, 3)
	}
	f.Fuzz(func(t *testing.T, text string, offset int) {
		text = source.UnifyLineEnds(strings.ToValidUTF8(text, "?"))
		offset = len(strings.ToValidUTF8(text[:uint(offset)%uint(len(text)+1)], ""))
		// A shape in place of whatever file the text may name.
		small := source.Override("model", "box 9 9 3")
		d, tidy := evaluate(text, small), Format(text)
		if again := Format(tidy); again != tidy {
			t.Fatalf("%q formats as %q, and then as %q", text, tidy, again)
		}
		formatted := evaluate(tidy, small)
		sameCourses := slices.Equal(formatted.Plan.Courses, d.Plan.Courses)
		if !sameCourses || formatted.diagnostics.HasErrors() != d.diagnostics.HasErrors() {
			t.Fatalf("formatting %q as %q changes its meaning", text, tidy)
		}
		for _, angle := range anglesOf(d) {
			if !(angle >= 0 && angle < 360) {
				t.Fatalf("%q gives the angle %v", text, angle)
			}
		}
		replaced, _ := Complete(text, offset)
		spans := []source.Span{replaced, WithJoint(text, offset, joints[1]).Span}
		for _, found := range d.diagnostics {
			spans = append(spans, found.Span)
			if found.Fix != nil {
				spans = append(spans, found.Fix.Edit.Span)
			}
		}
		for _, span := range spans {
			if span.Start < 0 || span.Start > span.End || span.End > len(text) {
				t.Fatalf("%v is not a span of %q", span, text)
			}
		}
		for _, line := range source.Lines(text) {
			end := 0
			for _, token := range Tokens(line) {
				if token.Span.Start < end || token.Span.End > len(line) {
					t.Fatalf("the tokens of %q overlap", line)
				}
				end = token.Span.End
			}
		}
		d.Report()
		d.Explain(offset)
		d.Suggest(Goal{Purpose: Purpose(offset % 4), Direction: float64(offset)})
		Resembles(text)
	})
}
