package toolpath

import (
	"math/rand/v2"
	"slices"
	"testing"

	"weft/engine/geom"
)

func TestAShellIsSkippedOnlyWhereItWouldLayNothing(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	// A square, which may have a hole in it and an island beside it.
	outline := func() geom.Region {
		region := geom.Region{squareOf(9 + float64(random.IntN(5))/2)}
		if random.IntN(3) == 0 {
			region = append(region, squareOf(1+float64(random.IntN(5))/2))
			slices.Reverse(region[1])
		}
		if random.IntN(4) == 0 {
			region = append(region, geom.Polygon{{X: 13, Y: 0}, {X: 19, Y: 0}, {X: 19, Y: 3 + 9*random.Float64()}})
		}
		return region
	}
	skipped := 0
	for range 200 {
		model := stacked(outline(), outline(), outline())
		spec := Spec{Width: 0.5, Density: 0.2, Walls: random.IntN(3), BottomLayers: 2, TopLayers: 12}
		plan, unskipped := planOf(model, spec, turning(Grid, 0)), planOf(model, spec, turning(Grid, 0))
		for layer := range model.Layers {
			unskipped.exposures[layer].below.get(func() bool { return true })
			unskipped.exposures[layer].above.get(func() bool { return true })
			for _, wanted := range []Role{BottomShell, TopShell, Shells} {
				got, want := new(Tracer).Trace(plan, layer, wanted), new(Tracer).Trace(unskipped, layer, wanted)
				if !slices.Equal(got.Beads, want.Beads) {
					t.Fatalf("layer %d has %d beads of the roles %b, want %d",
						layer, len(got.Beads), wanted, len(want.Beads))
				}
			}
		}
		if !plan.SameOutline(10, 9) && !plan.exposures[10].below.value {
			skipped++
		}
	}
	if skipped < 20 {
		t.Errorf("only %d shells were skipped", skipped)
	}
}
