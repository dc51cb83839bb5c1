package mesh

import (
	"context"
	"errors"
	"math"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/internal/threemf/threemftest"
)

func TestSlicingGivesTheRightSolid(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	cracked := tube()
	for i := range cracked {
		for k := range 9 {
			cracked[i][k/3][k%3] += 0.002 * (random.Float32() - 0.5)
		}
	}
	slit := block(0, 0, 10)
	for k := range 6 {
		if v := &slit[k/3][k%3]; v[0] == 10 {
			v[0] = 9.7
		}
	}
	for _, test := range []struct {
		name      string
		triangles []triangle
		area      float64
		outlines  int
		warns     bool
	}{
		{"a block", block(0, 0, 10), 100, 1, false},
		{"a tube", tube(), 84, 2, false},
		{"an island in a hole", append(tube(), block(4, 4, 2)...), 88, 3, false},
		{"two blocks apart", append(block(0, 0, 10), block(20, 0, 10)...), 200, 2, false},
		{"overlapping blocks", append(block(0, 0, 10), block(5, 5, 10)...), 175, 1, false},
		{"blocks that share a face", append(block(0, 0, 10), block(10, 0, 10)...), 200, 1, false},
		{"the same block twice", append(block(0, 0, 10), block(0, 0, 10)...), 100, 1, false},
		{"a block within a block", append(block(0, 0, 10), block(2, 2, 3)...), 100, 1, false},
		{"a cavity", append(block(0, 0, 10), flipped(block(2, 2, 3), every)...), 91, 2, false},
		{"a block across a hole", append(tube(), block(5, 2, 10)...), 152, 2, false},
		{"all inside out", flipped(tube(), every), 84, 2, false},
		{"every other face flipped", flipped(tube(), func(i int) bool { return i%2 == 0 }), 84, 2, false},
		{"the hole's wall flipped", flipped(tube(), func(i int) bool { return i%8 == 2 || i%8 == 3 }), 84, 2, false},
		{
			"one of two overlapping blocks inside out",
			append(block(0, 0, 10), flipped(block(5, 5, 10), every)...), 175, 1, false,
		},
		{"no two faces meeting exactly", cracked, 84, 2, false},
		{"a slit", slit, 100, 1, false},
		{"a side missing", block(0, 0, 10)[2:], 100, 1, true},
	} {
		sliced, err := sliceBytes(".stl", binarySTL("", test.triangles), defaultLayering)
		if err != nil {
			t.Errorf("%s: %v", test.name, err)
			continue
		}
		if warns := len(sliced.Warnings) > 0; warns != test.warns || len(sliced.Layers) != 50 {
			t.Errorf("%s: %d layers, with the warnings %q", test.name, len(sliced.Layers), sliced.Warnings)
		}
		for i, layer := range sliced.Layers {
			rightArea := math.Abs(layer.Area-test.area) <= 0.05 && math.Abs(layer.Outline.Area()-test.area) <= 0.2
			if !rightArea || len(layer.Outline) != test.outlines {
				t.Errorf("%s: layer %d has area %v in %d outlines, want %v in %d",
					test.name, i, layer.Area, len(layer.Outline), test.area, test.outlines)
				break
			}
		}
	}
}

func TestOutlinesThatCannotBeMergedAreAnError(t *testing.T) {
	const far = 1e14 // past the range of the clipper
	overlapping := []geom.Polygon{
		{geom.Pt(0, 0), geom.Pt(far, 0), geom.Pt(0, far)},
		{geom.Pt(0, 0), geom.Pt(far, 0), geom.Pt(far, far)},
	}
	if region, err := new(outliner).solid(overlapping); !errors.Is(err, errNotUnited) {
		t.Errorf("got %v and %v, want an error", region, err)
	}
}

func TestAPlaneThroughVerticesCutsOnce(t *testing.T) {
	steps := append(extruded(square(0, 0, 10), nil, 0, 1.5), extruded(square(2, 2, 4), nil, 1.5, 3)...)
	sliced, err := sliceBytes(".stl", binarySTL("", steps), Layering{1, 1})
	if err != nil || len(sliced.Layers) != 3 || sliced.Layers[0].Area != 100 || sliced.Layers[1].Area != 16 {
		t.Fatalf("got %+v, %v", sliced, err)
	}
}

func TestLayersAddUpToTheVolume(t *testing.T) {
	want := math.Pi / 6 * 1e6
	fromMesh, err := sliceBytes(".stl", binarySTL("", ball(120)), defaultLayering)
	if err != nil {
		t.Fatal(err)
	}
	fromShape, _ := Sphere(100, defaultLayering)
	for _, sliced := range []*Sliced{fromMesh, fromShape} {
		if got := volumeOf(sliced); math.Abs(got/want-1) > 0.001 {
			t.Errorf("volume %v, want %v", got, want)
		}
	}
}

func TestALayerCountsIfItsMiddleIsBelowTheTop(t *testing.T) {
	for _, test := range []struct {
		height   float64
		layering Layering
		want     int
	}{
		{8, defaultLayering, 40},
		{8.1, defaultLayering, 40},
		{8.11, defaultLayering, 41},
		{0.11, defaultLayering, 1},
		{4.92, Layering{0.28, 0.16}, 30},
		{0.6, Layering{1, 0.1}, 1},
		{4000, defaultLayering, 20000},
	} {
		if sliced, err := Box(Size{1, 1, test.height}, test.layering); err != nil || len(sliced.Layers) != test.want {
			t.Errorf("%v mm in %v: want %d layers, got error %v", test.height, test.layering, test.want, err)
		}
	}
}

func TestSlicingReportsProgressAndStops(t *testing.T) {
	path := filepath.Join(t.TempDir(), "ball.STL")
	if err := os.WriteFile(path, binarySTL("", ball(60)), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	_, err := SliceFile(ctx, path, defaultLayering, func(done float64) {
		if done > 0.5 {
			cancel()
		}
	})
	if !errors.Is(err, context.Canceled) || !strings.Contains(err.Error(), "ball.STL") {
		t.Errorf("got %v, want it cancelled, by name", err)
	}
}

func BenchmarkSliceMillionTriangles(b *testing.B) {
	triangles := ball(708)
	for _, kind := range []string{"Binary", "Text", "3MF"} {
		b.Run(kind, func(b *testing.B) {
			path, data := filepath.Join(b.TempDir(), "ball.stl"), binarySTL("", triangles)
			switch kind {
			case "Text":
				data = []byte(textSTL(triangles))
			case "3MF":
				path += ".3mf"
				data = threemftest.Plain(threemftest.MeshObject(1, triangles), `<item objectid="1"/>`).Zip()
			}
			if err := os.WriteFile(path, data, 0o600); err != nil {
				b.Fatal(err)
			}
			b.ReportAllocs()
			for b.Loop() {
				if _, err := SliceFile(b.Context(), path, defaultLayering, func(float64) {}); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
