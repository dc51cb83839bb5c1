package geom

import (
	"errors"
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	clipper "github.com/ctessum/go.clipper"
)

// probe returns how often the outlines wind around p, and how far p is from the nearest of them.
func probe(outlines []Polygon, p Point) (winding int, distance float64) {
	distance = math.Inf(1)
	for _, edge := range Region(outlines).AppendEdges(nil) {
		distance = min(distance, edge.Nearest(p).Dist(p))
		onLeft := edge.B.Sub(edge.A).Cross(p.Sub(edge.A)) > 0
		switch {
		case edge.A.Y <= p.Y && p.Y < edge.B.Y && onLeft:
			winding++
		case edge.B.Y <= p.Y && p.Y < edge.A.Y && !onLeft:
			winding--
		}
	}
	return winding, distance
}

// checkUnion compares a union with its input at random points of a square of side 10.
func checkUnion(t *testing.T, random *rand.Rand, outlines []Polygon, points int) Region {
	t.Helper()
	united, err := TryUnite(outlines)
	if err != nil {
		t.Fatalf("%v: %v", outlines, err)
	}
	for range points {
		p := Pt(10*random.Float64(), 10*random.Float64())
		winding, distance := probe(outlines, p)
		want := min(winding*winding, 1)
		if got, _ := probe(united, p); got != want && distance > 1e-3 {
			t.Fatalf("the union of %v winds %d times around %v, want %d", outlines, got, p, want)
		}
	}
	return united
}

// The library reports success for these, with a part of the result inside out.
func TestUnionsThatTheLibraryGetsWrong(t *testing.T) {
	for _, outlines := range [][]Polygon{
		{
			{{1, 0}, {1, 3}, {3, 2}, {1, 1}, {2, 0}},
			{{3, 2}, {0, 0}, {2, 0}},
		},
		{
			{{9, 1}, {9, 2}, {7, 9}, {6, 2}},
			{{5, 7}, {4, 7}, {0, 2}, {9, 8}, {9, 1}},
			{{6, 3}, {7, 6}, {9, 8}, {1, 2}},
		},
	} {
		checkUnion(t, rand.New(rand.NewPCG(1, 2)), outlines, 5000)
	}
}

// Corners on a coarse grid give many edges that touch or overlap, which is where the library fails.
func TestRandomTanglesUniteAndInset(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 8))
	for range 1000 {
		outlines := make([]Polygon, 1+random.IntN(3))
		for i := range outlines {
			for range 3 + random.IntN(7) {
				outlines[i] = append(outlines[i], Pt(float64(random.IntN(10)), float64(random.IntN(10))))
			}
		}
		united := checkUnion(t, random, outlines, 30)
		if inner, err := united.TryInset(0.4); err != nil || inner.Area() > united.Area() {
			t.Fatalf("the inset of %v is %v, %v", united, inner, err)
		}
	}
}

func TestAFailedOperationIsTriedAgainAndThenReported(t *testing.T) {
	oblong := Region{{{1, 2}, {7, 2}, {7, 3}, {1, 3}}}
	for name, fail := range map[string]clipOperation{
		"a false flag": func(clipper.Paths) (clipper.Paths, bool) { return nil, false },
		"a panic":      func(clipper.Paths) (clipper.Paths, bool) { panic("in the library") },
	} {
		for failures := range 5 {
			calls := 0
			got, err := clip(oblong, func(paths clipper.Paths) (clipper.Paths, bool) {
				calls++
				if calls <= failures {
					return fail(paths)
				}
				return paths, true
			})
			if len(got) != 1 || !slices.Equal(got[0], oblong[0]) || errors.Is(err, errTangled) != (failures == 4) {
				t.Errorf("%s, %d times: got %v, %v", name, failures, got, err)
			}
		}
	}
}

func TestCoordinatesOutOfRangeAreAnError(t *testing.T) {
	for _, bad := range []float64{1e14, -1e300, math.Inf(1), math.NaN()} {
		region := Region{{{0, 0}, {9, 0}, {9, 9}, {0, bad}}}
		if got, err := TryUnite(region); !errors.Is(err, errOutOfRange) || got.Corners() != 4 {
			t.Errorf("a union with %v gives %v, %v", bad, got, err)
		}
		if got, err := region.TryInset(1); !errors.Is(err, errOutOfRange) || got.Corners() != 4 {
			t.Errorf("an inset with %v gives %v, %v", bad, got, err)
		}
		if _, err := (Region{squareAt(0, 0, 9)}).TryInset(bad); !errors.Is(err, errOutOfRange) {
			t.Errorf("an inset by %v gives %v", bad, err)
		}
	}
}

func TestAnEmptyResultIsNoFailure(t *testing.T) {
	for _, flat := range []Region{nil, {{}}, {{{0, 0}, {1, 1}, {2, 2}}}} {
		if got, err := TryUnite(flat); len(got) != 0 || err != nil {
			t.Errorf("the union of %v is %v, %v", flat, got, err)
		}
		if got, err := flat.TryInset(1); len(got) != 0 || err != nil {
			t.Errorf("the inset of %v is %v, %v", flat, got, err)
		}
	}
	if got, err := (Region{squareAt(0, 0, 10)}).TryInset(6); len(got) != 0 || err != nil {
		t.Errorf("a square that is too thin leaves %v, %v", got, err)
	}
}

func TestARepeatedCornerDoesNotSpoilAnInset(t *testing.T) {
	ell := Polygon{{0, 0}, {10, 0}, {10, 4}, {4, 4}, {4, 4}, {4, 10}, {0, 10}, {0, 0}}
	if got := (Region{ell}).Inset(1); math.Abs(got.Area()-28) > 1e-3 || len(got) != 1 {
		t.Errorf("got %v, want an L of area 28", got)
	}
}

func TestAnOutlineThatTouchesItselfLeavesNothingInsideOut(t *testing.T) {
	bowTie := Region{{{4, 3}, {8, 3}, {7, 6}, {4, 3}, {2, 3}, {2, 1}}}
	if winding, _ := probe(bowTie.Inset(0.5), Pt(3.76, 3.39)); winding != 0 {
		t.Errorf("the inset winds %d times around a point outside the region", winding)
	}
}
