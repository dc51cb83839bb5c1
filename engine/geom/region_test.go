package geom

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	clipper "github.com/ctessum/go.clipper"
)

func squareAt(x, y, side float64) Polygon {
	return Polygon{{x, y}, {x + side, y}, {x + side, y + side}, {x, y + side}}
}

func asHole(p Polygon) Polygon {
	slices.Reverse(p)
	return p
}

func TestInsetAreas(t *testing.T) {
	ell := Polygon{{0, 0}, {10, 0}, {10, 4}, {4, 4}, {4, 10}, {0, 10}}
	dumbbell := Polygon{
		{0, 0}, {6, 0}, {6, 2.5}, {10, 2.5}, {10, 0}, {16, 0},
		{16, 6}, {10, 6}, {10, 3.5}, {6, 3.5}, {6, 6}, {0, 6},
	}
	for _, test := range []struct {
		name     string
		region   Region
		by, area float64
		outlines int
	}{
		{"a square", Region{squareAt(0, 0, 10)}, 1, 64, 1},
		{"a square that vanishes", Region{squareAt(0, 0, 10)}, 6, 0, 0},
		{"an L", Region{ell}, 1, 28, 1},
		{"a hole grows", Region{squareAt(0, 0, 10), asHole(squareAt(4, 4, 2))}, 1, 48, 2},
		{"a hole breaks through", Region{squareAt(0, 0, 10), asHole(squareAt(1, 4, 2))}, 1, 52, 1},
		{"a ring vanishes", Region{squareAt(0, 0, 10), asHole(squareAt(1, 1, 8))}, 2, 0, 0},
		{"a neck parts", Region{dumbbell}, 1, 32, 2},
	} {
		got := test.region.Inset(test.by)
		if math.Abs(got.Area()-test.area) > 1e-3 || len(got) != test.outlines {
			t.Errorf("%s: area %v in %d outlines, want %v in %d",
				test.name, got.Area(), len(got), test.area, test.outlines)
		}
	}
}

func TestTheQuickInsetAgreesWithTheClipper(t *testing.T) {
	random, quick := rand.New(rand.NewPCG(3, 4)), 0
	for range 2000 {
		blob := make(Polygon, 5+random.IntN(40))
		roughness := 6 * random.Float64() * random.Float64()
		for i := range blob {
			angle := 360 * (float64(i) + 0.9*random.Float64()) / float64(len(blob))
			blob[i] = Direction(angle).Mul(8 - roughness*random.Float64())
		}
		distance := 0.1 + 9*random.Float64()*random.Float64()
		got, ok := Region{blob}.insetSides(distance)
		if !ok {
			continue
		}
		quick++
		offset := clipper.NewClipperOffset()
		offset.AddPaths(Region{blob}.onGrid(Direction(0)), clipper.JtMiter, clipper.EtClosedPolygon)
		want := regionFromGrid(offset.Execute(-distance*gridScale), Direction(0)).Area()
		// Where a side is dropped beside a mitre, the two round that corner off differently.
		if math.Abs(got.Area()-want) > 1e-3+0.25*distance*distance {
			t.Errorf("an inset by %v has area %v, want %v", distance, got.Area(), want)
		}
	}
	if quick < 500 {
		t.Errorf("only %d of the shapes took the quick way", quick)
	}
}

func TestUniteCountsAnOverlapOnce(t *testing.T) {
	if got := Unite([]Polygon{squareAt(0, 0, 10), squareAt(5, 5, 10)}); got.Area() != 175 || len(got) != 1 {
		t.Errorf("area %v in %d outlines, want 175 in 1", got.Area(), len(got))
	}
}

func TestSimplifiedKeepsOnlyTheCorners(t *testing.T) {
	got := Region{{{5, 0.001}, {10, 0}, {10, 3}, {10, 10}, {0, 10}, {0, 0}}}.Simplified(0.01)
	if want := squareAt(0, 0, 10); len(got) != 1 || !slices.Equal(got[0], want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestTheIndexMissesNoSegment(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	segment := func(spread float64) Segment {
		a := Pt(random.Float64()*spread, random.Float64()*spread)
		heading := Direction(45 * float64(random.IntN(16)) * random.Float64())
		return Segment{a, a.Add(heading.Mul(30 * random.Float64() * random.Float64()))}
	}
	segments := make([]Segment, 400)
	for i := range segments {
		segments[i] = segment(100)
	}
	var index SegmentIndex
	index.Reset(segments)
	for range 300 {
		query, margin := segment(130), 3*random.Float64()
		found := index.Near(query, margin)
		for i, s := range segments {
			for step := range 21 {
				p := query.A.Lerp(query.B, float64(step)/20)
				if p.Dist(s.Nearest(p)) < margin && !slices.Contains(found, int32(i)) {
					t.Fatalf("%v is within %v of %v, and was not found", s, margin, query)
				}
			}
		}
	}
}
