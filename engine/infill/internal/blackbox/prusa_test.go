package blackbox

import (
	"fmt"
	"math"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/infill"
)

// job is a prism to slice, in terms that both programs have.
type job struct {
	pattern                        string
	angle, density                 float64
	width, layerHeight, firstLayer float64
	layers, shells                 int
}

func (j job) height() float64 { return j.firstLayer + float64(j.layers-1)*j.layerHeight }

// design gives Weft the job, with the turn from layer to layer that the slicer adds where it has no template.
func (j job) design(t *testing.T) *infill.Design {
	template := "0"
	switch j.pattern {
	case "rectilinear":
		template = "0, 90"
	case "honeycomb":
		template = "0, 60, 120"
	}
	return designOf(t, template,
		"model "+writePrism(t, j.height()),
		"pattern "+j.pattern,
		fmt.Sprint("direction ", j.angle),
		fmt.Sprint("density ", j.density),
		fmt.Sprint("line_width ", j.width),
		fmt.Sprint("layer_height ", j.layerHeight),
		fmt.Sprint("first_layer_height ", j.firstLayer),
		fmt.Sprint("bottom_layers ", j.shells),
		fmt.Sprint("top_layers ", j.shells),
	)
}

func (j job) sliceWithPrusa(t *testing.T, options ...string) (lines sparseLines, filament float64) {
	args := []string{
		"--export-gcode", writePrism(t, j.height()),
		"--center=100,100", "--skirts=0", "--perimeters=2", "--solid-infill-below-area=0",
		"--fill-pattern=" + strings.Replace(j.pattern, "tri-hexagon", "stars", 1),
		fmt.Sprint("--fill-angle=", j.angle),
		fmt.Sprint("--fill-density=", j.density, "%"),
		fmt.Sprint("--layer-height=", j.layerHeight),
		fmt.Sprint("--first-layer-height=", j.firstLayer),
		fmt.Sprint("--bottom-solid-layers=", j.shells),
		fmt.Sprint("--top-solid-layers=", j.shells),
	}
	for _, role := range strings.Fields("first-layer perimeter external-perimeter infill solid-infill top-infill") {
		args = append(args, fmt.Sprint("--", role, "-extrusion-width=", j.width))
	}
	return readGCode(runSlicer(t, "prusa-slicer", append(args, options...)...), geom.Pt(100, 100))
}

func TestLinesMatchPrusaSlicer(t *testing.T) {
	jobs := []job{
		{angle: 45, density: 15, width: 0.45, layerHeight: 0.2, firstLayer: 0.2, layers: 18},
		{angle: 107, density: 40, width: 0.42, layerHeight: 0.12, firstLayer: 0.25, layers: 10},
		{angle: 203.5, density: 8, width: 0.6, layerHeight: 0.3, firstLayer: 0.2, layers: 20},
		{angle: 322, density: 25, width: 0.5, layerHeight: 0.28, firstLayer: 0.3, layers: 8},
	}
	const patterns = "rectilinear alignedrectilinear grid triangles tri-hexagon cubic honeycomb gyroid concentric"
	for _, pattern := range strings.Fields(patterns) {
		for _, j := range jobs {
			j.pattern = pattern
			t.Run(fmt.Sprint(pattern, " at ", j.angle), func(t *testing.T) {
				t.Parallel()
				// Weft's infill does not overlap the walls. That would move nothing here but concentric rings.
				theirs, _ := j.sliceWithPrusa(t, "--infill-overlap=0")
				expectSameLines(t, linesOf(t, j.design(t)), theirs, awayFromWalls)
			})
		}
	}
}

func TestFilamentMatchesPrusaSlicer(t *testing.T) {
	for _, test := range []struct {
		pattern string
		density float64
	}{
		{pattern: "rectilinear", density: 100},
		{pattern: "rectilinear", density: 15},
		{pattern: "grid", density: 40},
		{pattern: "honeycomb", density: 15},
		{pattern: "gyroid", density: 15},
	} {
		t.Run(fmt.Sprint(test.pattern, " at ", test.density), func(t *testing.T) {
			t.Parallel()
			j := job{angle: 45, width: 0.45, layerHeight: 0.2, firstLayer: 0.2, layers: 50, shells: 3}
			j.pattern = test.pattern
			j.density = test.density
			design := j.design(t)
			survey, err := design.Survey(t.Context(), nil)
			if err != nil {
				t.Fatal(err)
			}
			ours := design.Filament(survey.Volume).Millimetres
			expectWithin := func(share float64, options ...string) {
				_, theirs := j.sliceWithPrusa(t, options...)
				t.Logf("with %q Weft's estimate is off by %+.1f%%", options, 100*(ours/theirs-1))
				if math.Abs(ours/theirs-1) > share {
					t.Errorf("Weft estimates %.0f mm, and the slicer takes %.0f mm", ours, theirs)
				}
			}
			expectWithin(0.1)
			// These leave out what Weft does: the joins along the walls, and a thicker bridge over the infill.
			expectWithin(0.01, "--infill-anchor=0", "--infill-anchor-max=0", "--no-thick-bridges")
		})
	}
}
