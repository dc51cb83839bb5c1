package source

import (
	"strings"
	"testing"
	"unicode/utf8"
)

const slashes Marker = "//"

var specs = SettingSpecs{
	{Key: "density", Kind: NumberSetting, Default: "15", Unit: "%", Min: 1, Max: 100},
	{Key: "walls", Kind: IntegerSetting, Default: "2", Max: 9},
	{Key: "pattern", Kind: ChoiceSetting, Default: "grid", Choices: []string{"grid", "gyroid"}},
	{Key: "model", Default: "cube"},
}

func resolve(text string, overrides ...Setting) (Settings, Diagnostics) {
	var report Diagnostics
	return specs.Resolve(Input{Text: text, Overrides: overrides}.Settings(slashes), &report), report
}

func TestSettingValues(t *testing.T) {
	settings, report := resolve(
		"//@Density\u00a0= 7,5 % // thin\n  // @pattern GYROID\n// @model a//b.stl\n0 // @walls 5")
	if len(report) > 0 || settings.Number("density") != 7.5 || settings.Text("pattern") != "gyroid" ||
		settings.Text("model") != "a//b.stl" || settings.Int("walls") != 2 {
		t.Errorf("got %+v, %v", settings.given, report)
	}
	settings, report = resolve("// @walls 3", Override("walls", "4"))
	if settings.Int("walls") != 4 || len(report) > 0 {
		t.Errorf("an override gave %d, %v", settings.Int("walls"), report)
	}
}

func TestSettingProblems(t *testing.T) {
	for text, want := range map[string]string{
		"// @densty 5":             "warning at densty: unknown setting densty is ignored; did you mean density?",
		"// @density 0":            `error at 0: density must be a number from 1 to 100 %, not "0"`,
		"// @walls 1.5":            `error at 1.5: walls must be a whole number from 0 to 9, not "1.5"`,
		"// @walls":                `error at walls: walls must be a whole number from 0 to 9, not ""`,
		"// @pattern giroid":       `error at giroid: pattern must be grid or gyroid, not "giroid"; did you mean gyroid?`,
		"// @Walls 1\n// @walls 2": "warning at Walls: Walls is set again further down, and that line wins; remove one of them",
	} {
		_, report := resolve(text)
		if len(report) != 1 {
			t.Fatalf("%q: got %v", text, report)
		}
		got := report[0].Severity.String() + " at " + report[0].Span.Of(text) + ": " + report[0].Message
		if got != want {
			t.Errorf("%q:\n got %s\nwant %s", text, got, want)
		}
	}
}

func TestASettingGoesAboveTheFirstHeading(t *testing.T) {
	const dashes Marker = "--"
	for text, want := range map[string]string{
		"-- @pattern a\n1":                  "-- @sides 5\n-- @pattern a\n1",
		"-- @Pattern a\n-- @args 1\n1":      "-- @sides 5\n-- @Pattern a\n-- @args 1\n1",
		"-- Title\n-- @pattern a\n1":        "-- Title\n-- @sides 5\n-- @pattern a\n1",
		"-- @speed 2\n\n-- @pattern a\n1":   "-- @speed 2\n-- @sides 5\n\n-- @pattern a\n1",
		"-- @pattern a\n-- @sides 4 -- few": "-- @pattern a\n-- @sides 5 -- few",
	} {
		if got := dashes.Set(text, "sides", "5").Apply(text); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
	const infill = "// @pattern grid\n+30"
	if got := slashes.Set(infill, "walls", "3").Apply(infill); got != "// @pattern grid\n// @walls 3\n+30" {
		t.Errorf("an infill pattern was taken for a heading: %q", got)
	}
}

func TestSet(t *testing.T) {
	for _, c := range []struct{ text, value, want string }{
		{"+30", "3", "// @walls 3\n+30"},
		{"// Title\n\n// About the code\n+30", "3", "// Title\n// @walls 3\n\n// About the code\n+30"},
		{"// @model x\n// About the code\n+30", "3", "// @model x\n// @walls 3\n// About the code\n+30"},
		{"// @walls  1 // few\n+30", "3", "// @walls  3 // few\n+30"},
		{"// @walls\n+30", "3", "// @walls 3\n+30"},
		{"// @walls 1\n+30", "", "+30"},
	} {
		if got := slashes.Set(c.text, "walls", c.value).Apply(c.text); got != c.want {
			t.Errorf("%q: got %q, want %q", c.text, got, c.want)
		}
	}
}

func FuzzSettings(f *testing.F) {
	f.Add("// @walls = 3 // x\n//@model\u00a0\"a b\"\n0")
	f.Fuzz(func(t *testing.T, text string) {
		if !utf8.ValidString(text) {
			t.Skip()
		}
		if settings, _ := resolve(slashes.Set(text, "walls", "7").Apply(text)); settings.Int("walls") != 7 {
			t.Fatalf("setting walls in %q gives %d", text, settings.Int("walls"))
		}
		for _, line := range Lines(text) {
			end := strings.Index(line, string(slashes))
			if end < 0 {
				continue
			}
			for _, token := range slashes.CommentTokens(line, end) {
				if token.Span.Start < end || token.Span.End > len(line) {
					t.Fatalf("%q has a token out of order: %v", line, token)
				}
				end = token.Span.End
			}
		}
	})
}
