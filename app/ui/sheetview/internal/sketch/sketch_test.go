package sketch

import (
	"strings"
	"testing"

	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/source"
)

func start(t *testing.T, tool *Tool, text string) *Sketch {
	in := source.Input{Text: text}
	return New(tool, in, draft.Evaluate(t.Context(), in))
}

const (
	square = "0->1^top : 20 < 0\n1->2 : 20 < 90\n3 : (0, 20)\n"
	panel  = square + "\npiece Panel : 0, 1, 2, 3 // the front\ncut 2\n"
	arch   = square + "curve arch : 2, 3 bow -4\n"
)

func TestEachToolWritesItsLines(t *testing.T) {
	for name, c := range map[string]struct {
		tool        *Tool
		text, typed string
		clicks      []float64 // x and y in turn
		want        string    // with … for the text as it was
	}{
		"line":               {Line, "", "", []float64{0.2, 0, 12.1, 0.4}, "0->1 : 12 < 0\n"},
		"slanting line":      {Line, square, "", []float64{0, 0, 8.66, 5}, "…0->4 : 10 < 30\n"},
		"join":               {Line, square, "", []float64{20, 20, 0, 20}, "…2->3\n"},
		"from the paper":     {Line, square, "", []float64{30, 5.1, 30, -3}, "…4 : (30, 5)\n4->5 : 8 < -90\n"},
		"level with a point": {Line, "1 : (5, 7.3)\n", "", []float64{0, 0, 0, 7.1}, "…0->2 : 7.3 < 90\n"},
		"inches":             {Line, "// @lengths in\n", "", []float64{0, 0, 6.3, 0}, "…\n0->1 : 2.5 < 0\n"},
		"shown in inches":    {Line, "// @units in\n", "", []float64{0, 0, 6.3, 0}, "…\n0->1 : 2 1/2in < 0\n"},
		"typed in inches":    {Line, "// @units in\n", "1 1/2", []float64{0, 0, 6, 0}, "…\n0->1 : 1.5in < 0\n"},
		"decimal comma":      {Line, "", "7,5", []float64{0, 0, 6, 0}, "0->1 : 7.5 < 0\n"},
		"a taken name":       {Line, "HIP = 4\n", "HIP*2", []float64{0, 0, 6, 0}, "…\n0->1 : HIP*2 < 0\n"},
		"along":              {Along, square, "", []float64{9, 0, 7.1, 3}, "…4 : [top@7]\n"},
		"along, typed":       {Along, square, "[0->1]/3", []float64{20, 9, 0, 0}, "…4 : [1->2@[0->1]/3]\n"},
		"past a curve's end": {Along, arch, "", []float64{10, 24, -9, 9}, "…4 : [arch@22]\n"},
		"crossing":           {Crossing, square, "", []float64{9, 0, 20, 9}, "…4 : [top, 1->2]\n"},
		"curve": {Curve, square, "", []float64{20, 20, 10, 25, 0, 20, 0, 20},
			"…4 : (10, 25)\ncurve curve1 : 2, 4, 3\n"},
		"piece": {Piece, square, "", []float64{0, 0, 20, 0, 20, 20, 0, 0},
			"…\npiece Piece1 : 0, 1, 2\nallowance 1.5\n"},
		"piece takes a curve": {Piece, arch, "Patch pocket", []float64{0, 0, 20, 0, 20, 20, 0, 20, 0, 0},
			"…\npiece \"Patch pocket\" : 0, 1, 2, arch, 3\nallowance 1.5\n"},
		"piece of a curve's ends": {Piece, arch, "", []float64{20, 20, 0, 20, 20, 20},
			"…\npiece Piece1 : 2, arch, 3\nallowance 1.5\n"},
		"notch at a point":         {Notch, panel, "", []float64{20, 0}, "…notch 1\n"},
		"notch on an undrawn side": {Notch, panel, "", []float64{0.2, 8}, "…4 : [3->0@12]\nnotch 4\n"},
		"dart": {Dart, panel, "", []float64{8, 0, 11, 0, 9, 7},
			"…4 : [top@8]\n5 : [top@11]\n6 : [4->5~0.5]\n6~7 : 7 < angle(4, 5) + 90\ndart 4, 7, 5\n"},
	} {
		s := start(t, c.tool, c.text)
		s.Typed = c.typed
		var plan Plan
		for i := 0; i < len(c.clicks); i += 2 {
			plan = s.Click(Aim{At: geom.Pt(c.clicks[i], c.clicks[i+1]), Zoom: 10})
		}
		if want := strings.Replace(c.want, "…", c.text, 1); plan.Text != want || !plan.IsWhole {
			t.Errorf("%s: wrote\n%s\nwant\n%s\nrefusal: %v", name, plan.Text, want, plan.Refusal)
		} else if _, err := s.Check(plan); err != nil {
			t.Errorf("%s: %v", name, err)
		}
	}
}

func clickThrough(s *Sketch, places ...geom.Point) (plan Plan) {
	for _, at := range places {
		plan = s.Click(Aim{At: at, Zoom: 10})
	}
	return plan
}

func TestANewLineGoesAboveThePieces(t *testing.T) {
	plan := clickThrough(start(t, Line, panel), geom.Pt(0, 0), geom.Pt(20, 20))
	if want := strings.Replace(panel, square, square+"0->2\n", 1); plan.Text != want {
		t.Errorf("wrote\n%s", plan.Text)
	}
}

func TestADetailGoesWithItsOwnPieceAndUsesOnlyPointsAboveIt(t *testing.T) {
	const later = "9 : [top@5]\npiece Hidden : 0, 1, 2 if no\ncut 3\n"
	plan := clickThrough(start(t, Notch, panel+later), geom.Pt(5, 0))
	if want := panel + "10 : [top@5]\nnotch 10\n" + later; plan.Text != want {
		t.Errorf("wrote\n%s", plan.Text)
	}
}

func TestAGuideLineIsGivenANameWhenItIsNeeded(t *testing.T) {
	const text = "0->1 : 10 < 90 | SD^down | SA // hem\n0->2 : 20 < 0 | SD\n"
	plan := clickThrough(start(t, Crossing, text), geom.Pt(8, 10), geom.Pt(20, 6))
	want := "0->1 : 10 < 90 | SD^down | SA^guide1 // hem\n0->2 : 20 < 0 | SD^guide2\n3 : [guide1, guide2]\n"
	if plan.Text != want || plan.Cursor != len(want)-1 {
		t.Errorf("wrote\n%s", plan.Text)
	}
}

func TestACommonMeasurementIsOfferedAndDeclared(t *testing.T) {
	s := start(t, Line, "")
	s.Typed = "2*wais"
	span, words := s.Completions(len(s.Typed))
	if span.Of(s.Typed) != "wais" || len(words) == 0 || words[0].Name != "WAIST" {
		t.Errorf("offered %v for %v", words, span)
	}
	s.Typed = "WAIST/4 + waist/8"
	plan := clickThrough(s, geom.Pt(0, 0), geom.Pt(9, 0))
	if _, err := s.Check(plan); err != nil || !strings.HasPrefix(plan.Text, "WAIST // ") {
		t.Errorf("wrote\n%s\n%v", plan.Text, err)
	}
}
