package geom

import (
	"math"
	"testing"
)

func TestHobbyHandles(t *testing.T) {
	spline := Hobby([]Knot{{At: Pt(0, 0)}, {At: Pt(60, 40)}, {At: Pt(40, 90)}, {At: Pt(10, 70)}, {At: Pt(30, 50)}})
	// The first span is kept as four quarters, whose handles are a quarter as long as its own.
	first, last := spline.cubics[0], spline.cubics[3]
	out, in := first[0].Lerp(first[1], 4), last[3].Lerp(last[2], 4)
	if out.Dist(Pt(26.76463, -1.84543)) > 1e-3 || in.Dist(Pt(51.4094, 14.58441)) > 1e-3 {
		t.Errorf("got the handles %v and %v", out, in)
	}
}

func TestArcIsCircular(t *testing.T) {
	for _, bow := range []float64{0.01, 2, 4, -7} {
		arc := Arc(Pt(0, 0), Pt(8, 0), bow)
		radius := (16 + bow*bow) / (2 * bow)
		if want := math.Abs(radius * 4 * math.Atan(bow/4)); math.Abs(arc.Length()-want) > 1e-5 {
			t.Errorf("bow %v: length %v, want %v", bow, arc.Length(), want)
		}
		for _, p := range arc.Flatten(0.001) {
			if off := p.Dist(Pt(4, bow-radius)) - math.Abs(radius); math.Abs(off) > 1e-5 {
				t.Fatalf("bow %v: %v is %v off the circle", bow, p, off)
			}
		}
		if middle := arc.At(arc.Length() / 2); middle.Dist(Pt(4, bow)) > 1e-6 {
			t.Errorf("bow %v: the middle is %v", bow, middle)
		}
	}
}
