package geom

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

func ampleBudget() *Budget { return new(Budget(1e9)) }

func distanceToEdge(p Polygon, q Point) float64 {
	nearest, _ := p.NearestOnEdge(q)
	return nearest.Dist(q)
}

func TestAllowanceCorners(t *testing.T) {
	square := Polygon{{0, 0}, {10, 0}, {10, 10}, {0, 10}}
	for _, c := range []struct {
		name   string
		seam   Polygon
		widths []float64
		want   Polygon
	}{
		{
			name:   "a change of width keeps its corner",
			seam:   square,
			widths: []float64{1, 3, 1, 0},
			want:   Polygon{{0, -1}, {13, -1}, {13, 11}, {0, 11}},
		},
		{
			name:   "a change along a straight edge is a step",
			seam:   Polygon{{0, 0}, {5, 0}, {10, 0}, {10, 10}, {0, 10}},
			widths: []float64{1, 2, 0, 0, 0},
			want:   Polygon{{0, -1}, {5, -1}, {5, -2}, {10, -2}, {10, 10}, {0, 10}},
		},
		{
			name:   "a wide edge tapers to a narrow one at a blunt corner",
			seam:   Polygon{{0, 0}, {10, 0}, {20, 10}, {0, 10}},
			widths: []float64{2, 0, 0, 0},
			want:   Polygon{{0, -2}, {8, -2}, {20, 10}, {0, 10}},
		},
		{
			name:   "a slot of twice the allowance closes",
			seam:   Polygon{{0, 0}, {4, 0}, {4, 5}, {6, 5}, {6, 0}, {10, 0}, {10, 10}, {0, 10}},
			widths: slices.Repeat([]float64{1}, 8),
			want:   Polygon{{-1, -1}, {11, -1}, {11, 11}, {-1, 11}},
		},
	} {
		got := c.seam.WithAllowances(c.widths, nil, ampleBudget())
		for _, corner := range c.want {
			isCorner := func(p Point) bool { return p.Dist(corner) < 1e-9 }
			if len(got) != len(c.want) || !slices.ContainsFunc(got, isCorner) {
				t.Errorf("%s: got %v, want %v", c.name, got, c.want)
				break
			}
		}
	}
}

func TestSharpMitreIsCutSquareAtThreeWidths(t *testing.T) {
	cut := Polygon{{0, -1}, {40, 0}, {0, 1}}.WithAllowances([]float64{1, 1, 1}, nil, ampleBudget())
	tips := slices.DeleteFunc(slices.Clone(cut), func(p Point) bool { return math.Abs(p.X-43) > 1e-9 })
	if len(tips) != 2 || Bounds(cut).Max.X > 43+1e-9 {
		t.Errorf("got %v, want two corners at x = 43", cut)
	}
}

// randomSeam returns a simple outline: on a grid, where edges line up exactly,
// or round a centre, with sharp corners and tight curves.
func randomSeam(random *rand.Rand) Polygon {
	for {
		var corners, seam Polygon
		count, onGrid := 3+random.IntN(10), random.IntN(2) == 0
		for i := range count {
			p := Direction(360 * (float64(i) + random.Float64()) / float64(count)).Mul(0.5 + 12*random.Float64())
			if onGrid {
				p = Point{math.Round(p.X/2) * 2, math.Round(p.Y/2) * 2}
			}
			corners = append(corners, p)
		}
		for i := range corners {
			switch edge := corners.Edge(i); {
			case edge.Len() == 0:
			case random.IntN(4) == 0:
				path := Arc(edge.A, edge.B, (random.Float64()-0.5)*edge.Len()).Flatten(0.01)
				seam = append(seam, path[:len(path)-1]...)
			default:
				seam = append(seam, edge.A)
			}
		}
		if len(seam) < 3 || seam.Area() < 1 {
			continue
		}
		if _, crosses := seam.SelfCrossing(ampleBudget()); !crosses {
			return seam
		}
	}
}

// The cutting line is a simple polygon around the seam line, and never nearer
// to it than the allowance. Where widths differ, that holds from beyond the reach of the corner.
func TestCuttingLineProperties(t *testing.T) {
	random := rand.New(rand.NewPCG(6, 1))
	for trial := range 2500 {
		seam := randomSeam(random)
		pick := func() float64 { return []float64{0, 0.5, 1, 1, 2, 4, 3 * random.Float64()}[random.IntN(7)] }
		widths := slices.Repeat([]float64{pick()}, len(seam))
		var changes []Point
		for i := 1; i < len(seam); i++ {
			widths[i] = widths[i-1]
			if trial%2 == 1 && random.IntN(len(seam)) < 3 {
				widths[i] = pick()
				changes = append(changes, seam[i], seam[0])
			}
		}
		cut := seam.WithAllowances(widths, nil, ampleBudget())
		if len(cut) < 3 || cut.Area() < seam.Area()-1e-6 {
			t.Fatalf("trial %d: %v with %v gives %v", trial, seam, widths, cut)
		}
		if at, crosses := cut.SelfCrossing(ampleBudget()); crosses {
			t.Fatalf("trial %d: the cutting line crosses itself at %v: %v with %v gives %v",
				trial, at, seam, widths, cut)
		}
		widest := slices.Max(widths)
		for i := range seam {
			for _, share := range []float64{0, 0.3, 0.7} {
				p := seam.Edge(i).A.Lerp(seam.Edge(i).B, share)
				if gap := distanceToEdge(cut, p); gap < slices.Min(widths)-1e-5 || gap > 1e-5 && !cut.Contains(p) {
					t.Fatalf("trial %d: %v is %v from the cutting line: %v with %v", trial, p, gap, seam, widths)
				}
				outer := newAllowanceStrip(seam.Edge(i), widths[i]).outerEdge(p).Origin
				isNear := func(change Point) bool { return change.Dist(p) <= (mitreLimit+1)*widest }
				nearChange := slices.ContainsFunc(changes, isNear)
				if !nearChange && distanceToEdge(cut, outer) > 1e-5 && !cut.Contains(outer) {
					t.Fatalf("trial %d: the allowance at %v is too narrow: %v with %v", trial, p, seam, widths)
				}
			}
		}
		for _, p := range cut {
			if gap := distanceToEdge(seam, p); gap > (mitreLimit+0.2)*widest+1e-6 || gap > 1e-5 && seam.Contains(p) {
				t.Fatalf("trial %d: the cutting line strays to %v: %v with %v", trial, p, seam, widths)
			}
		}
	}
}

func TestSelfCrossing(t *testing.T) {
	for name, c := range map[string]struct {
		outline Polygon
		want    bool
	}{
		"straight corner": {Polygon{{0, 0}, {1, 0}, {2, 0}, {2, 2}}, false},
		"bow tie":         {Polygon{{0, 0}, {2, 2}, {2, 0}, {0, 2}}, true},
		"touch":           {Polygon{{0, 0}, {4, 0}, {4, 2}, {2, 0}, {0, 2}}, true},
		"doubles back":    {Polygon{{0, 0}, {4, 0}, {2, 0}, {2, 2}}, true},
		"flat":            {Polygon{{0, 0}, {1, 0}, {2, 0}}, true},
	} {
		if _, got := c.outline.SelfCrossing(ampleBudget()); got != c.want {
			t.Errorf("%s: got %v", name, got)
		}
	}
}
