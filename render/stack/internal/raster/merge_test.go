package raster

import (
	"image/color"
	"slices"
	"testing"

	"weft/engine/toolpath"
)

func TestOnlyThinLayersThatLookAlikeAreMerged(t *testing.T) {
	const scale = 4 // so a layer is 0.69 pixels high, and half a pixel is 0.125 mm
	red := Pack(color.NRGBA{R: 200})
	for _, c := range []struct {
		name    string
		change  func(second *ProjectedLayer)
		heights []float64
	}{
		{"the same", func(*ProjectedLayer) {}, []float64{0.4, 0.2}},
		{"a little aside", func(l *ProjectedLayer) { l.Beads[9].b.y = 0.12 }, []float64{0.4, 0.2}},
		{"an unused colour", func(l *ProjectedLayer) { l.Colours[2] = red }, []float64{0.4, 0.2}},
		{"too far aside", func(l *ProjectedLayer) { l.Beads[9].b.y = 0.13 }, []float64{0.2, 0.2, 0.2}},
		{"another colour", func(l *ProjectedLayer) { l.Colours[0] = red }, []float64{0.2, 0.2, 0.2}},
		{"another role", func(l *ProjectedLayer) { l.Beads[9].role = toolpath.Wall }, []float64{0.2, 0.2, 0.2}},
		{"partly printed", func(l *ProjectedLayer) { l.Beads = l.Beads[:9] }, []float64{0.2, 0.2, 0.2}},
		{"too tall", func(l *ProjectedLayer) { l.Height = 0.4 }, []float64{0.2, 0.4, 0.2}},
	} {
		layers := equalLayers(manyBeads)
		c.change(&layers[1])
		projection := projectionFrom(0, 30, scale)
		var heights []float64
		for _, layer := range MergeAlike(layers, &projection) {
			heights = append(heights, layer.Height)
		}
		if !slices.Equal(heights, c.heights) {
			t.Errorf("%s: the layers are %v high, want %v", c.name, heights, c.heights)
		}
	}
}

func TestFewBeadsAreNotMerged(t *testing.T) {
	projection := projectionFrom(0, 30, 1)
	if kept := MergeAlike(equalLayers(100), &projection); len(kept) != 3 {
		t.Errorf("%d of 3 layers are kept", len(kept))
	}
}

// equalLayers returns three layers, each of so many beads.
func equalLayers(beads int) []ProjectedLayer {
	layers := make([]ProjectedLayer, 3)
	for i := range layers {
		layers[i].Beads = slices.Repeat([]Bead{{b: smallPoint{x: 1}, role: toolpath.Sparse}}, beads)
		layers[i].Height = 0.2
	}
	return layers
}
