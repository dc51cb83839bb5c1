package draft

import (
	"math/rand/v2"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/source"
)

func lastPoint(r *Result) Point { return r.Main.Points[len(r.Main.Points)-1] }

func TestADragChangesOnlyTheConstant(t *testing.T) {
	const above = "// @BUST 100\nBUST\n1 : (10, 0) | SD^side\n0->1^top\n2 : (10, 10)\n"
	for _, c := range []struct {
		line string
		by   geom.Point
		want string
	}{
		{"0->9 : BUST/10 < 0 // note", geom.Pt(0.7, 0.5), "0->9 : BUST/10 + 0.7 < 0 // note"},
		{"0->9 : BUST/10+2<0", geom.Pt(-3, 0), "0->9 : BUST/10-1<0"},
		{"0->9 : BUST/10 − 2 < 0", geom.Pt(1, 0), "0->9 : BUST/10 − 1 < 0"},
		{"0->9 : BUST/10 + 2 < 0", geom.Pt(-2, 0), "0->9 : BUST/10 < 0"},
		{"0->9 : 2 + BUST/10 < 0", geom.Pt(-3, 0), "0->9 : -1 + BUST/10 < 0"},
		{"0->9 : BUST - 80 - BUST/10 < 0", geom.Pt(1, 0), "0->9 : BUST - 79 - BUST/10 < 0"},
		{"0->9 : BUST/10 - (2) < 0", geom.Pt(1, 0), "0->9 : BUST/10 - (2) + 1 < 0"},
		{"0->9 : BUST/10 - -2 < 0", geom.Pt(1, 0), "0->9 : BUST/10 - -2 + 1 < 0"},
		{"0->9 : (BUST + 4)/10 < 0", geom.Pt(1, 0), "0->9 : (BUST + 4)/10 + 1 < 0"},
		{"0->9 : (BUST > 4) < 0", geom.Pt(1, 0), "0->9 : (BUST > 4) + 1 < 0"},
		{"0->9 : if(BUST > 4, 3, 2) < 0", geom.Pt(1, 0), "0->9 : if(BUST > 4, 3, 2) + 1 < 0"},
		{"0->9 : 15mm < 0", geom.Pt(0.7, 0), "0->9 : 22mm < 0"},
		{`0->9 : 1 1/2" < 0`, geom.Pt(2.54*0.75, 0), `0->9 : 2 1/4" < 0`},
		{"0->9 : BUST/10 < 0 | SA\nX = 1cm", geom.Pt(1, 0), "0->9 : BUST/10 + 1cm < 0 | SA\nX = 1cm"},
		{"0->9 : 10.04 < 0", geom.Pt(0.01, 0), "0->9 : 10.04 < 0"},
		{"0->9 : 10 < 0", geom.Pt(-10, 10), "0->9 : 10 < 90"},
		{"0->9 : -10 < 0", geom.Pt(10, 10), "0->9 : -10 < -90"},
		{"0->9 : [0->1]/2", geom.Pt(1, 5), "0->9 : [0->1]/2 + 1"},
		{"0->9 : [0->1]%4", geom.Pt(1, 5), "0->9 : [0->1]%5"},
		{"9 : (BUST/10, 3)", geom.Pt(0.2, 2), "9 : (BUST/10, 5)"},
		{"9 : (BUST/10, 3)", geom.Pt(-1, 2), "9 : (BUST/10 - 1, 5)"},
		{"9 : [top~0.5]", geom.Pt(2, 4), "9 : [top~0.7]"},
		{"9 : [side@BUST/20]", geom.Pt(3, -1), "9 : [side@BUST/20 - 1]"},
		{"9 : [top+(0, 2), side]", geom.Pt(3, 1), "9 : [top+(0, 3), side]"},
		{"9 : [top, side-(2, 0)]", geom.Pt(-1, 3), "9 : [top, side-(3, 0)]"},
		{"9 : reach(0, 12.5, side)", geom.Pt(4, 16.5), "9 : reach(0, 26, side)"},
		{"9 : reach(0, 6, 1, 8)", geom.Pt(2.8, 0), "9 : reach(0, 8, 1, 6)"},
		{"9 : rotate(1, 0, 10)", geom.Direction(30).Sub(geom.Direction(10)).Mul(10), "9 : rotate(1, 0, 30)"},
		{"// @lengths in\n0->9 : BUST/10 + 3/4 < 0", geom.Pt(2.54, 0), "// @lengths in\n0->9 : BUST/10 + 1.75 < 0"},
		{"// @units in\n0->9 : BUST/10 < 0", geom.Pt(0.64, 0), "// @units in\n0->9 : BUST/10 + 1/4in < 0"},
	} {
		r := mustEvaluate(t, above+c.line)
		p := lastPoint(r)
		if move, ok := r.PointHandle(p).MoveTo(p.At.Add(c.by), 0.4); !ok || move.Text != above+c.want {
			t.Errorf("%q moved by %v is %q, want %q", c.line, c.by, strings.TrimPrefix(move.Text, above), c.want)
		}
	}
}

func TestACurvesHandlesSteerIt(t *testing.T) {
	const above = "1 : (10, 0)\n2 : (20, 10)\n"
	for _, c := range []struct {
		line   string
		handle int
		to     geom.Point
		want   string
	}{
		{"curve c : 0<0, 1, 2", 0, geom.Pt(10, 10), "curve c : 0<45, 1, 2"},
		{"curve c : 0<0, 1, 2", 1, geom.Pt(20, -10), "curve c : 0<0, 1<-45, 2"},
		{"curve c : 0, 2<angle(0, 1)", 1, geom.Pt(20, 0), "curve c : 0, 2<angle(0, 1) + 90"},
		{"curve c : 0, 1 bow 1", 0, geom.Pt(4, -2), "curve c : 0, 1 bow -2"},
	} {
		handles := mustEvaluate(t, above+c.line).CurveHandles(source.LineAt(above+c.line, len(above)))
		if move, _ := handles[c.handle].MoveTo(c.to, 0.4); move.Text != above+c.want {
			t.Errorf("%q became %q, want %q", c.line, strings.TrimPrefix(move.Text, above), c.want)
		}
	}
}

func TestAFixedPointSaysWhy(t *testing.T) {
	const derived = "0->1 : 5 < 90 | SA^a\n0->2 : 5 < 0\n0->2^b\n3 : mirror(1, b)\n4 : foot(3, a)"
	for text, want := range map[string]string{
		"":             "Point 0 is where every draft starts, and stays put.",
		"use trousers": "comes from Weft's trousers, on line 1.",
		derived:        "Change line 1 (point 1) or line 2 (point 2).",
	} {
		r := mustEvaluate(t, text)
		if h := r.PointHandle(lastPoint(r)); h.IsMovable() || !strings.Contains(h.WhyFixed(), want) {
			t.Errorf("%q: %q", text, h.WhyFixed())
		}
	}
}

// A free point goes to the pointer, and one that slides comes no further from it.
func TestEveryPointOfTheExamplesEndsWhereItIsDropped(t *testing.T) {
	const grain = 0.1
	for name, text := range examples(t) {
		random := rand.New(rand.NewPCG(uint64(len(text)), 1))
		r := mustEvaluate(t, text)
		for _, p := range r.Main.Points {
			h := r.PointHandle(p)
			wish := p.At.Add(geom.Direction(360 * random.Float64()).Mul(1.5))
			move, ok := h.MoveTo(wish, grain)
			if !ok {
				continue
			}
			moved := evaluate(t, move.Text)
			at := pointCalled(t, moved.Main, r.Main.PointName(p.ID))
			op := h.statement.code[len(h.statement.code)-1].op
			isFree := op == coordinatesOp || op == polarOp
			if gap := at.Dist(wish); gap > p.At.Dist(wish)+grain || isFree && gap > directionSlack*grain+grain {
				t.Errorf("%s: %s, dropped at %v, went from %v to %v", name, p.Span.Of(text), wish, p.At, at)
			}
			if edit := source.Difference(text, move.Text); move.Text != text && !p.Span.Touches(edit.Span.Start) {
				t.Errorf("%s: dragging %s changed %q", name, p.Span.Of(text), edit.Span.Of(text))
			}
		}
	}
}
