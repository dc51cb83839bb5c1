package language

import (
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestSettingLinesComplete(t *testing.T) {
	for text, want := range map[string]string{
		"// @":           "// @density",
		"0\n// @den":     "0\n// @density",
		"// @pattern gy": "// @pattern gyroid",
		"// @pattern ":   "// @pattern gyroid",
	} {
		span, words := Infill.Completions(text, len(text))
		givesWanted := func(w source.Word) bool { return source.Edit{Span: span, Text: w.Name}.Apply(text) == want }
		if !slices.ContainsFunc(words, givesWanted) {
			t.Errorf("%q does not complete to %q: %v %v", text, want, span, words)
		}
	}
}

func TestASettingLeavesAMeasurementOfItsNameAlone(t *testing.T) {
	const text = "// @MARGIN 3\nMARGIN\n0->1 : MARGIN<0"
	if got := Draft.Set(text, "margin", "2"); got != strings.Replace(text, "3\n", "3\n// @margin 2\n", 1) {
		t.Errorf("got %q", got)
	}
	if got := Draft.Set("// @MARGIN 3", "margin", "2"); got != "// @MARGIN 2" {
		t.Errorf("with no such measurement: got %q", got)
	}
}

func TestAFloodOfProblemsIsCutButStillAnError(t *testing.T) {
	var flood source.Diagnostics
	for i := range 2 * maxDiagnostics {
		flood.Hintf(source.Span{Start: i}, "mild")
	}
	flood.Errorf(source.Span{Start: 9999}, "grave")
	got := shortened(flood)
	last := got[len(got)-1]
	if len(got) != maxDiagnostics+1 || last.Severity != source.Error || !strings.Contains(last.Message, "500 more") {
		t.Errorf("%d diagnostics, ending in %v", len(got), last)
	}
}
