package toolpath

import (
	"math"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/mesh"
)

var layering = mesh.Layering{First: 0.2, Height: 0.2}

func planOf(model *mesh.Sliced, spec Spec, fill func(layer int) Fill) *Plan {
	plan := &Plan{Body: NewBody(model, spec), Courses: make([]Course, len(model.Layers))}
	for i := range plan.Courses {
		plan.Courses[i] = Course{Infill: fill(i), Shell: Fill{Pattern: Monotonic, Angle: 45, Solid: true}}
	}
	return plan
}

func boxPlan(side, height float64, spec Spec, fill func(layer int) Fill) *Plan {
	model, _ := mesh.Box(mesh.Size{X: side, Y: side, Z: height}, layering)
	return planOf(model, spec, fill)
}

func turning(pattern Pattern, perLayer float64) func(int) Fill {
	return func(layer int) Fill { return Fill{Pattern: pattern, Angle: perLayer * float64(layer)} }
}

func squareOf(half float64) geom.Polygon {
	return geom.Polygon{{X: -half, Y: -half}, {X: half, Y: -half}, {X: half, Y: half}, {X: -half, Y: half}}
}

// stacked returns a model with ten layers of each outline.
func stacked(outlines ...geom.Region) *mesh.Sliced {
	model := &mesh.Sliced{Layering: layering, Size: mesh.Size{X: 40, Y: 40, Z: 2 * float64(len(outlines))}}
	for i := range 10 * len(outlines) {
		model.Layers = append(model.Layers, mesh.Layer{Outline: outlines[i/10], Area: outlines[i/10].Area(), Reach: 29})
	}
	return model
}

func lengthOf(beads []Bead, roles Role) float64 {
	length := 0.0
	for _, bead := range beads {
		if bead.Role&roles != 0 {
			length += bead.Len()
		}
	}
	return length
}

func near(got, want, share float64) bool { return math.Abs(got-want) <= share*want+1e-9 }

func TestTheLatticeTurnsAboutTheCentre(t *testing.T) {
	plan := boxPlan(20, 1, Spec{Width: 0.45, Density: 0.05}, turning(Rectilinear, 30))
	traced := new(Tracer).Trace(plan, 1, Infill)
	if len(traced.Beads) != 3 || !traced.Parallel {
		t.Fatalf("got %+v, want three parallel lines", traced)
	}
	for i, bead := range traced.Beads {
		for _, end := range []geom.Point{bead.A, bead.B} {
			offset := geom.Direction(30).Cross(end)
			onOutline := near(max(math.Abs(end.X), math.Abs(end.Y)), 10, 1e-9)
			if math.Abs(offset-9*float64(i-1)) > 1e-9 || !onOutline {
				t.Errorf("line %d ends at %v, %v from the centre line", i, end, offset)
			}
		}
	}
}

func TestEveryPatternKeepsItsDensityAndStaysInside(t *testing.T) {
	hole := geom.Polygon{{X: -5, Y: -5}, {X: -5, Y: 5}, {X: 5, Y: 5}, {X: 5, Y: -5}}
	model := stacked(geom.Region{squareOf(20), hole})
	const inner = 38*38 - 12*12
	for pattern := range Pattern(len(patterns)) {
		for _, solid := range []bool{false, true} {
			plan := planOf(model, Spec{Width: 0.5, Density: 0.3, Walls: 2}, func(layer int) Fill {
				return Fill{Pattern: pattern, Angle: 15 * float64(layer), Solid: solid}
			})
			want, length := 0.3, 0.0
			if solid {
				want = 1
			}
			for layer := range model.Layers {
				beads := new(Tracer).Trace(plan, layer, Infill).Beads
				length += lengthOf(beads, Infill) / 10
				for _, bead := range beads {
					for _, p := range []geom.Point{bead.A, bead.B, bead.A.Lerp(bead.B, 0.5)} {
						if out := max(math.Abs(p.X), math.Abs(p.Y)); out > 19.001 || out < 5.7 {
							t.Fatalf("pattern %d reaches %v, which is in a wall", pattern, p)
						}
					}
				}
			}
			tolerance := 0.04
			switch pattern {
			case Honeycomb: // its rows are a pitch apart, and up to a third longer than straight ones
				want *= 1 + (1-want)/3
			case Gyroid: // as in the slicer
				want *= 0.96
			case CrossHatch: // its straight lines are wider apart, and its waves make up for that
				tolerance = 0.08
			}
			if got := length * 0.5 / inner; !near(got, want, tolerance) {
				t.Errorf("pattern %d has density %v, want %v", pattern, got, want)
			}
		}
	}
}

func TestShellsLieUnderStepsAndOverOverhangs(t *testing.T) {
	narrow, wide := geom.Region{squareOf(10)}, geom.Region{squareOf(20)}
	spec := Spec{Width: 0.5, Density: 0.5, BottomLayers: 2, TopLayers: 3}
	plan := planOf(stacked(narrow, wide, narrow), spec, turning(Grid, 7))
	for layer, want := range map[int][3]float64{ // the areas of bottom shell, infill and top shell
		1: {400, 0, 0}, 2: {0, 400, 0}, 9: {0, 400, 0}, 10: {1200, 400, 0}, 11: {1200, 400, 0}, 12: {0, 1600, 0},
		16: {0, 1600, 0}, 17: {0, 400, 1200}, 19: {0, 400, 1200}, 26: {0, 400, 0}, 27: {0, 0, 400},
	} {
		beads := new(Tracer).Trace(plan, layer, everyRole).Beads
		got := [3]float64{lengthOf(beads, BottomShell) / 2, lengthOf(beads, Sparse), lengthOf(beads, TopShell) / 2}
		for i := range got {
			if !near(got[i], want[i], 0.02) {
				t.Errorf("layer %d has the areas %v, want %v", layer, got, want)
				break
			}
		}
	}
}

func TestUnsupportedRuns(t *testing.T) {
	for turn, want := range map[float64]float64{0: 0, 0.5: 0, 90: 2.5, 30: (3 - 0.5*(1+math.Sqrt(3)/2)) / 0.5} {
		model, _ := mesh.Cylinder(30, 1, layering)
		plan := planOf(model, Spec{Width: 0.5, Density: 1.0 / 6, Walls: 1}, turning(Rectilinear, turn))
		if got := plan.LongestRun(2); !near(got.Length, want, 1e-6) || !near(got.Ends.Len(), want, 1e-6) {
			t.Errorf("at %v° a layer the longest run is %+v, want %v", turn, got, want)
		}
	}
}

func TestARunCarriesOnRoundCorners(t *testing.T) {
	path := []Bead{
		{Segment: geom.Segment{B: geom.Pt(5, 0)}, Role: Sparse},
		{Segment: geom.Segment{A: geom.Pt(5, 0), B: geom.Pt(5, 9)}, Role: Sparse},
	}
	below := []Bead{{Segment: geom.Segment{A: geom.Pt(0, 4.5), B: geom.Pt(9, 4.5)}}}
	longest, total := new(supportFinder).measure(path, below, 1)
	if !near(longest.Length, 9, 1e-9) || !near(total, 13, 1e-9) {
		t.Errorf("the longest is %v of %v, want 9 of 13", longest.Length, total)
	}
}

func TestSurveyFigures(t *testing.T) {
	for _, test := range []struct{ turn, evenness float64 }{{0, 0}, {90, 0.5}, {60, 1}} {
		model, _ := mesh.Cylinder(40, 2.4, layering)
		plan := planOf(model, Spec{Width: 0.4, Density: 1, Walls: 3}, turning(Rectilinear, test.turn))
		survey, err := plan.Survey(t.Context(), func(float64) {})
		if err != nil {
			t.Fatal(err)
		}
		if got := survey.Directions.Evenness(); math.Abs(got-test.evenness) > 0.01 {
			t.Errorf("at %v° a layer the evenness is %v, want %v", test.turn, got, test.evenness)
		}
		whole, inside := math.Pi*20*20*2.4, math.Pi*18.8*18.8*2.4
		if !near(survey.Volume, whole, 0.005) || !near(survey.InfillVolume, inside, 0.005) {
			t.Errorf("a solid cylinder takes %v mm³, %v of it infill; want %v and %v",
				survey.Volume, survey.InfillVolume, whole, inside)
		}
	}
}

func TestALayerThatCannotBeInsetIsReported(t *testing.T) {
	broken := geom.Polygon{geom.Pt(0, 0), geom.Pt(9, 0), geom.Pt(9, 0), geom.Pt(0, 1e14)} // past the clipper's range
	model := stacked(geom.Region{squareOf(10)})
	model.Layers[4].Outline = geom.Region{broken}
	for _, pattern := range []Pattern{Rectilinear, Gyroid, Concentric} {
		plan := planOf(model, Spec{Width: 0.5, Density: 0.2, Walls: 2}, turning(pattern, 0))
		for _, role := range []Role{Wall, Infill} {
			if traced := new(Tracer).Trace(plan, 4, role); traced.Err == nil || len(traced.Beads) > 0 {
				t.Errorf("pattern %d, role %b: got %d beads and %v", pattern, role, len(traced.Beads), traced.Err)
			}
		}
		_, err := plan.Survey(t.Context(), func(float64) {})
		if err == nil || !strings.Contains(err.Error(), "layer 5") {
			t.Errorf("pattern %d: the survey gives %v, want an error about layer 5", pattern, err)
		}
	}
}

func TestAPatternTooFineToLayIsEnlarged(t *testing.T) {
	plan := boxPlan(5000, 0.2, Spec{Width: 0.05, Density: 1}, turning(Gyroid, 0))
	traced := new(Tracer).Trace(plan, 0, Infill)
	density := lengthOf(traced.Beads, Infill) * traced.Coarseness * 0.05 / 25e6
	// A gyroid has its shortest lines at z = 0, where they give 90% of the density.
	if len(traced.Beads) > maxLayerEffort || !near(density, 0.9, 0.02) {
		t.Errorf("%d beads stand for a density of %v", len(traced.Beads), density)
	}
}
