package toolpath

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"

	"weft/engine/geom"
)

// stock is the slicers' usual infill. The figures below are from their G-code, unless a test says otherwise.
var stock = Spec{Width: 0.45, LayerHeight: 0.2, Density: 0.15, Walls: 2}

// beadsAt returns the wanted beads of the layer whose top is z, in a box 40 mm wide.
func beadsAt(z float64, spec Spec, fill Fill, wanted Role) []Bead {
	plan := boxPlan(40, z, spec, func(int) Fill { return fill })
	return new(Tracer).Trace(plan, len(plan.Layers)-1, wanted).Beads
}

// offsetsAlong returns how far to the left of the centre those beads lie that run at an angle, in order.
func offsetsAlong(beads []Bead, angle float64) []float64 {
	along := geom.Direction(angle)
	var offsets []float64
	for _, bead := range beads {
		if math.Abs(along.Cross(bead.B.Sub(bead.A).Unit())) < 1e-6 {
			offsets = append(offsets, math.Round(along.Cross(bead.A)*1e4)/1e4)
		}
	}
	slices.Sort(offsets)
	return slices.Compact(offsets)
}

// hasInARow reports whether offsets has the wanted ones, with no other between them.
func hasInARow(offsets, want []float64) bool {
	same := func(a, b float64) bool { return math.Abs(a-b) < 0.002 }
	first := slices.IndexFunc(offsets, func(offset float64) bool { return same(offset, want[0]) })
	return first >= 0 && slices.EqualFunc(offsets[first:min(first+len(want), len(offsets))], want, same)
}

func TestWhereStraightLinesLie(t *testing.T) {
	for _, test := range []struct {
		pattern      Pattern
		angle, along float64
		want         []float64
	}{
		{pattern: Rectilinear, angle: 107, along: 107, want: []float64{-2.714, 0, 2.714}},
		{pattern: Grid, angle: 107, along: 17, want: []float64{-5.428, 0, 5.428}},
		{pattern: Triangles, angle: 107, along: 47, want: []float64{-8.142, 0, 8.142}},
		{pattern: TriHexagon, angle: 107, along: 167, want: []float64{-8.142, 0, 8.142}},
		{pattern: TriHexagon, angle: 107, along: 47, want: []float64{-4.071, 4.071}},
		{pattern: Cubic, angle: 20, along: 20, want: []float64{-0.424, 7.718}},
		{pattern: Cubic, angle: 20, along: 80, want: []float64{-7.718, 0.424}},
		{pattern: Cubic, angle: 20, along: 140, want: []float64{-0.424, 7.718}},
		{pattern: Cubic, angle: 200, along: 20, want: []float64{-7.718, 0.424}},
		{pattern: Concentric, along: 0, want: []float64{13.533, 16.247, 18.961}},
	} {
		got := offsetsAlong(beadsAt(0.6, stock, Fill{Pattern: test.pattern, Angle: test.angle}, Sparse), test.along)
		if !hasInARow(got, test.want) {
			t.Errorf("%+v: the lines lie at %v", test, got)
		}
	}
}

func TestCrossHatchBandsAlternate(t *testing.T) {
	spec := stock
	spec.Density = 0.25
	for z, along := range map[float64]float64{1.2: 45, 2.6: 135, 3.2: 135, 4.6: 45} {
		got := offsetsAlong(beadsAt(z, spec, Fill{Pattern: CrossHatch, Angle: 45}, Sparse), along)
		if !hasInARow(got, []float64{-1.759, 0, 1.759}) {
			t.Errorf("at z = %v the lines along %v° lie at %v", z, along, got)
		}
	}
}

func TestWallsAndSolidLinesAreASpacingApart(t *testing.T) {
	if got := offsetsAlong(beadsAt(1, stock, Fill{}, Wall), 0); !hasInARow(got, []float64{19.368, 19.775}) {
		t.Errorf("the walls lie at %v", got)
	}
	spec := stock
	spec.Multiline = 2 // which is only for sparse lines
	solid := beadsAt(1, spec, Fill{Solid: true}, Solid)
	if got := offsetsAlong(solid, 0); !hasInARow(got, []float64{-0.407, 0, 0.407}) {
		t.Errorf("the solid lines lie at %v", got)
	}
	if got := (Spec{Width: 0.4, LayerHeight: 10}).Spacing(); !near(got, 0.1*math.Pi, 1e-9) {
		t.Errorf("a bead that is higher than it is wide has a spacing of %v", got)
	}
}

// These figures follow from the setting's description. No G-code has confirmed them.
func TestMultilineLaysBeadsSideBySide(t *testing.T) {
	for _, test := range []struct {
		pattern Pattern
		beads   int
		want    []float64
	}{
		{pattern: Rectilinear, beads: 2, want: []float64{-5.224, -0.2035, 0.2035, 5.224, 5.631}},
		{pattern: Grid, beads: 3, want: []float64{-15.876, -0.407, 0, 0.407, 15.876}},
		{pattern: Honeycomb, beads: 2, want: []float64{0.229, 0.636, 1.043, 1.450, 5.657}},
		{pattern: Concentric, beads: 2, want: []float64{13.126, 13.533, 18.554, 18.961}},
	} {
		spec := stock
		spec.Multiline = test.beads
		if got := offsetsAlong(beadsAt(1, spec, Fill{Pattern: test.pattern}, Sparse), 0); !hasInARow(got, test.want) {
			t.Errorf("%+v: the beads lie at %v", test, got)
		}
	}
}

func distanceTo(beads []Bead, p geom.Point) float64 {
	least := math.Inf(1)
	for _, bead := range beads {
		least = min(least, bead.Nearest(p).Dist(p))
	}
	return least
}

func TestWavesPassThroughTheSlicersCorners(t *testing.T) {
	for _, test := range []struct {
		fill       Fill
		z, density float64
		corners    []geom.Point
	}{
		{
			fill:    Fill{Pattern: Honeycomb, Angle: 10},
			z:       0.2,
			density: 0.15,
			corners: []geom.Point{{X: 0.548, Y: 0.553}, {X: 3.866, Y: -0.032}, {X: -0.323, Y: -4.391}},
		},
		{
			fill:    Fill{Pattern: Gyroid, Angle: 107},
			z:       0.4,
			density: 0.15,
			corners: []geom.Point{{X: 0.998, Y: 0.015}, {X: -0.759, Y: -0.498}, {X: -1.617, Y: -0.25}},
		},
		{
			fill:    Fill{Pattern: Gyroid, Angle: 107},
			z:       1.4,
			density: 0.15,
			corners: []geom.Point{{X: 1.078, Y: -0.079}, {X: 0.324, Y: -1.162}, {X: 0.134, Y: 2.897}},
		},
		{
			fill:    Fill{Pattern: CrossHatch, Angle: 45},
			z:       2,
			density: 0.25,
			corners: []geom.Point{{X: 0.289, Y: 0.622}, {X: -0.622, Y: 1.533}, {X: -0.622, Y: -0.955}},
		},
		{
			fill:    Fill{Pattern: CrossHatch, Angle: 45},
			z:       4.2,
			density: 0.25,
			corners: []geom.Point{{X: -0.11, Y: 0.622}, {X: -0.622, Y: 1.133}, {X: 1.865, Y: -1.354}},
		},
	} {
		spec := stock
		spec.Density = test.density
		beads := beadsAt(test.z, spec, test.fill, Sparse)
		for _, corner := range test.corners {
			if off := distanceTo(beads, corner); off > 0.03 {
				t.Errorf("%+v at z = %v misses %v by %.3f mm", test.fill, test.z, corner, off)
			}
		}
	}
}

func TestTheGyroidLiesOnItsSurface(t *testing.T) {
	for z := 0.0; z < 10; z += 0.37 {
		w := gyroid(lattice{angle: 45, pitch: math.Pi, z: z})
		for _, corner := range slices.Concat(w.curves...) {
			p := corner.Turn(geom.Direction(w.angle))
			off := math.Sin(p.X)*math.Cos(z) + math.Sin(p.Y)*math.Cos(p.X) + math.Sin(z)*math.Cos(p.Y)
			if math.Abs(off) > 1e-9 {
				t.Fatalf("%v is off the surface by %v", p, off)
			}
		}
	}
}

func TestSymmetryIsTheLeastTurnThatChangesNothing(t *testing.T) {
	for pattern := range Pattern(len(patterns)) {
		unturned := beadsAt(1, stock, Fill{Pattern: pattern, Angle: 7}, Sparse)
		for turn := 30.0; turn <= pattern.Symmetry(); turn += 30 {
			// A honeycomb's double walls move, but its cells stay.
			moved := slices.ContainsFunc(beadsAt(1, stock, Fill{Pattern: pattern, Angle: 7 + turn}, Sparse),
				func(bead Bead) bool {
					p := bead.Nearest(geom.Pt(3, 5))
					return p.Len() < 15 && distanceTo(unturned, p) > stock.Width*0.6
				})
			if moved != (turn < pattern.Symmetry()) {
				t.Errorf("pattern %d turned by %v°: moved is %v", pattern, turn, moved)
			}
		}
	}
}

func randomStar(random *rand.Rand) geom.Region {
	star := make(geom.Polygon, 5+random.IntN(20))
	for i := range star {
		star[i] = geom.Direction(360 * float64(i) / float64(len(star))).Mul(6 + 14*random.Float64())
	}
	return geom.Region{star}
}

// layPath tests every bead against the boundary, so it checks the short cuts of layWave by other means.
func TestWavesAreClippedAsPathsAre(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	waves := []Pattern{Honeycomb, Gyroid, CrossHatch}
	for range 60 {
		spec := Spec{Width: 0.5, Density: 0.05 + 0.4*random.Float64(), Walls: 1, BottomLayers: 2, TopLayers: 12}
		fill := Fill{Pattern: waves[random.IntN(len(waves))], Angle: 7.5 * float64(random.IntN(48))}
		model := stacked(randomStar(random), randomStar(random), randomStar(random))
		plan := planOf(model, spec, func(int) Fill { return fill })
		layer := 8 + random.IntN(6)
		var tracer Tracer
		got := lengthOf(tracer.Trace(plan, layer, Sparse).Beads, Sparse)

		w := patterns[fill.Pattern].wave(spec.lattice(fill, plan.Top(layer), 1))
		if len(w.curves) == 0 {
			continue
		}
		tracer.beads = nil
		tracer.index.Reset(tracer.edges)
		for _, curve := range w.curves {
			for row := -12.0; row <= 12; row++ {
				var path []geom.Point
				for i := range 24 * len(curve) {
					shift := geom.Pt(float64(i/len(curve)-12)*w.repeat.X, row*w.repeat.Y)
					path = append(path, curve[i%len(curve)].Add(shift).Turn(geom.Direction(w.angle)).Add(w.origin))
				}
				tracer.layPath(path)
			}
		}
		if want := lengthOf(tracer.beads, Sparse); want == 0 || !near(got, want, 1e-6) {
			t.Errorf("%+v at a density of %v lays %v mm, want %v", fill, spec.Density, got, want)
		}
	}
}

func TestEffortFollowsTheCountOfBeads(t *testing.T) {
	for pattern := range Pattern(len(patterns)) {
		for _, multiline := range []int{1, 3} {
			spec := stock
			spec.Multiline = multiline
			plan := boxPlan(200, 4, spec, turning(pattern, 10))
			for layer := range plan.Layers {
				beads := float64(len(new(Tracer).Trace(plan, layer, Sparse).Beads))
				if effort := plan.Effort(layer, Sparse); effort < beads/3 || effort > beads*3 {
					t.Errorf("pattern %d, layer %d: an effort of %v for %v beads", pattern, layer, effort, beads)
				}
			}
		}
	}
}
