package infill

import (
	"strings"
	"testing"

	"weft/engine/source"
	"weft/engine/toolpath"
)

func surveyOf(t *testing.T, d *Design) *toolpath.Survey {
	t.Helper()
	survey, err := d.Survey(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	return survey
}

func TestEverySuggestionHoldsAndIsWhatItsTextGives(t *testing.T) {
	for _, pattern := range patternNames(sparsePatterns) {
		d := evaluate("// @model cylinder 50 12\n// @direction 10\n// @pattern " + pattern + "\n+5 // mine")
		for purpose := range OpenChannels + 1 {
			suggestions, note := d.Suggest(Goal{Purpose: purpose, Direction: 25})
			if pattern == "concentric" && len(suggestions) == 0 && note != "" {
				continue
			}
			if len(suggestions) < 2 {
				t.Errorf("%s has %d suggestions for purpose %d", pattern, len(suggestions), purpose)
			}
			for _, s := range suggestions {
				chosen := evaluate(WithTemplate(d.text, s.Template))
				if len(chosen.diagnostics) > 0 || !sameAngles(anglesOf(chosen), anglesOf(s.Design)) {
					t.Errorf("%q differs from its suggestion, or has %v", chosen.text, chosen.diagnostics)
				}
			}
		}
	}
}

func TestTheFirstSuggestionAlongADirectionHasLinesThatWay(t *testing.T) {
	const direction, degreesPerBin = 20, 5
	for _, pattern := range []string{"rectilinear", "grid", "triangles", "cubic", "honeycomb", "crosshatch"} {
		d := evaluate("// @direction 7\n// @pattern " + pattern + "\n0")
		suggestions, _ := d.Suggest(Goal{Purpose: StiffAlong, Direction: direction})
		survey := surveyOf(t, suggestions[0].Design)
		if length := survey.Directions.Lengths[direction/degreesPerBin]; length < 1000 {
			t.Errorf("%s at %s has %.0f mm of lines that way", pattern, suggestions[0].Template, length)
		}
	}
}

func TestNothingIsSuggestedThatTheSlicerWouldIgnore(t *testing.T) {
	suggestions, note := evaluate("// @pattern adaptivecubic\n45").Suggest(Goal{Purpose: FastestTwist})
	if len(suggestions) > 0 || !strings.Contains(note, "ignores a template") {
		t.Errorf("got %d suggestions, and the note %q", len(suggestions), note)
	}
}

func TestSuggestionsServeTheirPurposes(t *testing.T) {
	d := evaluate("// @model cylinder 40 20\n// @direction 10\n0")
	even, _ := d.Suggest(Goal{Purpose: EvenStiffness})
	for _, s := range even {
		if evenness := surveyOf(t, s.Design).Directions.Evenness(); evenness < 0.9 {
			t.Errorf("%s is %.2f even", s.Template, evenness)
		}
	}
	along, _ := d.Suggest(Goal{Purpose: StiffAlong, Direction: 70})
	for _, s := range along {
		directions := surveyOf(t, s.Design).Directions
		if directions.Along(70) < 0.7 || directions.Along(160) > 0.3 {
			t.Errorf("%s has %.2f along, and %.2f across", s.Template, directions.Along(70), directions.Along(160))
		}
	}
	twists, _ := evaluate("").Suggest(Goal{Purpose: FastestTwist})
	if twists[0].Template != "+193/100%" {
		t.Errorf("the cube's fastest twist is %s", twists[0].Template)
	}
	channels, note := d.Suggest(Goal{Purpose: OpenChannels})
	for _, s := range channels {
		if run := surveyOf(t, s.Design).Layers[50].Longest.Length; run > 1 || !strings.Contains(note, "layers to 0") {
			t.Errorf("the walls of %s have a break of %.1f mm, and the note is %q", s.Template, run, note)
		}
	}
}

func TestANewTemplateKeepsSettingsAndComments(t *testing.T) {
	for text, want := range map[string]string{
		"":                      "9\n",
		"// @walls 1":           "// @walls 1\n9",
		"// a\n  1, 2,\n3\n\n":  "// a\n  9\n\n",
		"1, // a\n2  // b\n":    "9 // a\n// b\n",
		"1\n2 // @density 50\n": "9\n, // @density 50\n",
	} {
		if got := WithTemplate(text, "9"); got != want {
			t.Errorf("%q became %q, want %q", text, got, want)
		}
	}
}

func TestOnlyTheTemplateLeavesTheSuggestionsAlone(t *testing.T) {
	var e Evaluator
	run := func(text string) *Design { return e.Evaluate(t.Context(), source.Input{Text: text}) }
	first := run("// @direction 5\n0")
	if !run("// @direction 5\n+9 // new").SuggestsAs(first) || run("// @direction 6\n0").SuggestsAs(first) {
		t.Error("suggestions must follow the settings, and not the template")
	}
}
