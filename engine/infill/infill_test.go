package infill

import (
	"context"
	"fmt"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
	"testing"

	"weft/engine/source"
)

func evaluate(text string, overrides ...source.Setting) *Design {
	return new(Evaluator).Evaluate(context.Background(), source.Input{Text: text, Overrides: overrides})
}

func anglesOf(d *Design) []float64 {
	angles := make([]float64, len(d.Plan.Courses))
	for i, course := range d.Plan.Courses {
		angles[i] = course.Infill.Angle
	}
	return angles
}

func sameAngles(a, b []float64) bool {
	return slices.EqualFunc(a, b, func(x, y float64) bool { return math.Abs(math.Remainder(x-y, 360)) < 2e-5 })
}

func scriptLines(t *testing.T, name string) []string {
	data, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return slices.DeleteFunc(strings.Split(string(data), "\n"), func(line string) bool {
		return line == "" || strings.HasPrefix(line, "# ")
	})
}

func TestRecordedAngles(t *testing.T) {
	var (
		template, solid string
		settings        []source.Setting
	)
	for _, line := range scriptLines(t, "angles.txt") {
		switch word, rest, _ := strings.Cut(line, " "); word {
		case "template":
			template = rest
			solid = ""
			settings = nil
		case "set":
			key, value, _ := strings.Cut(rest, " ")
			settings = append(settings, source.Override(key, value))
		case "solid":
			solid = strings.ReplaceAll(rest, "-", " ")
		case "angles":
			var want []float64
			for field := range strings.FieldsSeq(rest) {
				angle, _ := strconv.ParseFloat(field, 64)
				want = append(want, angle)
			}
			d, signs := evaluate(template, settings...), ""
			for i := range d.Plan.Courses {
				signs += fmt.Sprintf("%1s", d.layerReport(i).Solid)
			}
			sameSigns := strings.TrimRight(signs, " ") == strings.TrimRight(solid, " ")
			if d.diagnostics.HasErrors() || !sameAngles(anglesOf(d), want) || !sameSigns {
				t.Errorf("%s gives %v, %q and %v; want %v and %q",
					template, anglesOf(d), signs, d.diagnostics, want, solid)
			}
		}
	}
}

func TestEdgesOfTheLanguage(t *testing.T) {
	for template, want := range map[string][]float64{
		"":                 {0, 0, 0, 0, 0},
		"+10*":             {10, 10, 10, 10, 10},
		"+30!, 10*":        {30, 30, 30, 30, 30},
		"+10*0, +1":        {11, 22, 33, 44, 55},
		"+10/0":            {10, 20, 30, 40, 50},
		"+10/0mm":          {10, 20, 30, 40, 50},
		"+10#-":            {0, 10, 20, 30, 40},
		"+30/0.5mm, 0":     {12, 24, 36, 0, 12},
		"+10-2":            {10, 0, 30, 20, 40},
		"+.5, -1.":         {0.5, 359.5, 0, 359, 359.5},
		"450, +10*, 5*, +": nil,
		"+1*, 20*, +2*, #": {22, 22, 22, 22, 22},
		"+10*999999999":    {10, 10, 10, 10, 10},
	} {
		d := evaluate(template, source.Override("model", "box 9 9 1"))
		if d.diagnostics.HasErrors() != (want == nil) || want != nil && !sameAngles(anglesOf(d), want) {
			t.Errorf("%q gives %v and %v, want %v", template, anglesOf(d), d.diagnostics, want)
		}
	}
}

func TestRandomJointsFollowTheSeed(t *testing.T) {
	random := anglesOf(evaluate("+100~100%"))
	if low, high := slices.Min(random), slices.Max(random); low < 0 || low > 10 || high < 90 || high > 100 {
		t.Errorf("~ spreads from %v to %v, want most of 0 to 100", low, high)
	}
	if !sameAngles(random, anglesOf(evaluate("+100~100"))) ||
		sameAngles(random, anglesOf(evaluate("// @seed 2\n+100~100%"))) {
		t.Error("the angles should depend on the seed, and on nothing else")
	}
	farthest := 0.0
	for i, angle := range anglesOf(evaluate("100*, +100^100%")) {
		farthest = max(farthest, math.Abs(angle-101-float64(i)))
	}
	if farthest < 45 || farthest > 50 {
		t.Errorf("^ strays by %v, want nearly 50", farthest)
	}
}

func TestDiagnostics(t *testing.T) {
	for _, line := range scriptLines(t, "diagnostics.txt") {
		text, want, _ := strings.Cut(line, " ### ")
		want, fixed, hasFix := strings.Cut(want, " => ")
		text = strings.ReplaceAll(text, "|", "\n")
		found := evaluate(text).diagnostics.Sorted()
		if want == "clean" || len(found) == 0 {
			if want != "clean" || len(found) > 0 {
				t.Errorf("%s\n\tgot %v", line, found)
			}
			continue
		}
		first, wanted := found[0], strings.SplitN(want, " ", 3)
		at := source.NewIndex(text).Position(first.Span.Start)
		if fmt.Sprintf("%d:%d", at.Line, at.Col) != wanted[0] || first.Severity.String() != wanted[1] ||
			!strings.Contains(first.Message, wanted[2]) {
			t.Errorf("%s\n\tgot %v %v %s", line, at, first.Severity, first.Message)
		}
		if hasFix && (first.Fix == nil || first.Fix.Edit.Apply(text) != fixed) {
			t.Errorf("%s\n\tgot the fix %+v", line, first.Fix)
		}
	}
}

func TestEveryErrorIsReported(t *testing.T) {
	if got := evaluate("// @walls x\nX, +30, 1..2\n+/").diagnostics.Count(source.Error); got != 4 {
		t.Errorf("got %d errors, want 4", got)
	}
}

func TestExplain(t *testing.T) {
	for marked, want := range map[string]string{
		"+45N^25%, -45N75%": "turn 45° anticlockwise over layers 1–25 (5 mm), " +
			"easing in and out: 0.02° to 45°",
		"0#50, -^90#25": "turn 90° clockwise over layers 51–75, all at the start, then holding: 270°",
		"^+30M3!, 0": "turn 30° anticlockwise on each of layers 1–3: 30° to 90°; " +
			"as monotonic solid layers; on the first pass only",
		"0, 90^":                    "lay layer 2 at 90°; runs 50 times, next at layer 4",
		"^10*, +1":                  "set the angle to 10° without spending a layer",
		"#1m, ^5":                   "never runs: the model ends before this instruction",
		"// @solid_template 0, ^90": "shells: lay layer 2 at 90°; runs 50 times, next at layer 4",
		"// @density ^5":            "lines 0.45 mm wide and 8.14 mm apart",
		"// a com^ment\n0":          "",
	} {
		before, after, _ := strings.Cut(marked, "^")
		if got := evaluate(before + after).Explain(len(before)); got != want {
			t.Errorf("%q:\n got %q\nwant %q", marked, got, want)
		}
	}
}

func BenchmarkEvaluateLargestDocument(b *testing.B) {
	text := "// @model box 20 20 4000\n" + strings.Repeat("+1*,", source.MaxDocumentBytes/4-10) + "+1"
	for b.Loop() {
		evaluate(text).Report()
	}
}
