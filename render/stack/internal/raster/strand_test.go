package raster

import (
	"image"
	"image/color"
	"math/rand/v2"
	"slices"
	"testing"

	"weft/engine/geom"
	"weft/engine/toolpath"
)

func projectionFrom(azimuth, elevation, scale float64) Projection {
	right, tilt := geom.Direction(azimuth), geom.Direction(elevation)
	return Projection{
		Right:      right,
		Near:       right.Perp().Mul(-1),
		Sin:        tilt.Y,
		Cos:        tilt.X,
		Scale:      scale,
		Origin:     geom.Pt(100, 75),
		DepthScale: 5,
	}
}

// randomWalk returns a path that turns any way, with the longest mitres that there are.
func randomWalk(random *rand.Rand) []Bead {
	var (
		beads []Bead
		at    geom.Point
	)
	for range 100 {
		next := at.Add(geom.Direction(360 * random.Float64()).Mul(3 * random.Float64()))
		bead := toolpath.Bead{Segment: geom.Segment{A: at, B: next}, Role: toolpath.Sparse, Mitre: [2]float32{0.5, 0.5}}
		beads = append(beads, NewBead(&bead))
		at = next
	}
	return beads
}

// In reverse order no bead starts where the one before it ends, so each is culled by its own bounds.
func TestStrandsCullNoBeadThatShows(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for trial := range 60 {
		projection := projectionFrom(360*random.Float64(), 1+89*random.Float64(), 1+20*random.Float64())
		var joined, apart []ProjectedLayer
		for i, colour := range []color.NRGBA{{R: 255}, {G: 255}, {B: 255}} {
			layer := ProjectedLayer{
				Beads:   randomWalk(random),
				Level:   -0.5 * float64(i),
				Width:   1,
				Height:  0.5,
				Colours: RoleColours{Pack(colour)},
			}
			joined = append(joined, layer)
			layer.Beads = slices.Clone(layer.Beads)
			slices.Reverse(layer.Beads)
			apart = append(apart, layer)
		}
		got, want := drawOnBlack(t, joined, projection), drawOnBlack(t, apart, projection)
		if len(joined[0].strands) == 0 || len(joined[0].strands) >= len(apart[0].strands) {
			t.Fatalf("trial %d: %d strands, and %d in reverse", trial, len(joined[0].strands), len(apart[0].strands))
		}
		// Each layer has a channel to itself. Which beads share a shape depends
		// on their order, and that can move an edge past a sample.
		const oneSample = 256 / Samples
		for i := range got.Pix {
			if min(got.Pix[i], want.Pix[i]) == 0 && max(got.Pix[i], want.Pix[i]) > oneSample {
				t.Fatalf("trial %d: layer %d is %d at pixel %d, want %d", trial, i%4, got.Pix[i], i/4, want.Pix[i])
			}
		}
	}
}

func drawOnBlack(t *testing.T, layers []ProjectedLayer, p Projection) *image.RGBA {
	picture := image.NewRGBA(image.Rect(0, 0, 200, 150))
	frame := Frame{Projection: p, Passes: []Pass{{Layers: layers, Opacity: Opaque}}, EnoughSamples: Samples}
	if err := new(Rasteriser).Draw(t.Context(), picture, &frame); err != nil {
		t.Fatal(err)
	}
	return picture
}

func TestBeadsShareAShapeOnlyIfItFitsThem(t *testing.T) {
	var cache shapeCache
	projection, layer := projectionFrom(0, 30, 10), ProjectedLayer{Width: 0.4, Height: 0.2}
	shapeOf := func(angle, length float64) *beadShape {
		return cache.shapeOf(geom.Segment{B: geom.Direction(angle).Mul(length)}, &layer, &projection)
	}
	first := shapeOf(20, 1)
	if shapeOf(200, 50) != first || shapeOf(20.01, 1) != first {
		t.Error("a bead that runs the same way, to within a hair, has a shape of its own")
	}
	if shapeOf(20.01, 100) == first || shapeOf(25, 0.001) == first {
		t.Error("a bead has a shape that would move its corners")
	}
}
