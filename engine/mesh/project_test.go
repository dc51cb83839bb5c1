package mesh

import (
	"fmt"
	"math"
	"math/rand/v2"
	"os"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/internal/threemf"
	"weft/engine/internal/threemf/threemftest"
)

type (
	testObject = threemftest.Object
	testPart   = threemftest.Part
)

var dialects = map[string]func(string, ...testObject) threemftest.Members{
	"Orca":  threemftest.Orca,
	"Prusa": threemftest.Prusa,
}

func solid(triangles []triangle) testPart { return testPart{Triangles: triangles} }

func negative(triangles []triangle) testPart {
	return testPart{Kind: threemf.Negative, Triangles: triangles}
}

func objectOf(parts ...testPart) testObject { return testObject{Name: "A", Parts: parts} }

func liftedBy(z float64, o testObject) testObject {
	o.Items = []string{threemftest.At(100, 100, z)}
	return o
}

var (
	cubePart    = solid(block(0, 0, 10))
	drilledCube = objectOf(cubePart, negative(threemftest.Box(2, 2, -1, 3, 3, 12)))
)

func noProgress(float64) {}

func readProject(t testing.TB, members threemftest.Members) *threemf.File {
	t.Helper()
	path := members.Save(t)
	file, err := threemf.Read(t.Context(), path, noProgress)
	if err == nil {
		err = os.Remove(path) // slicing must not need it
	}
	if err != nil {
		t.Fatal(err)
	}
	return file
}

// The order of the parts, the size and the bed are as PrusaSlicer 2.5 slices such projects.
func TestAnObjectIsWhatItsPartsLeaveAboveTheBed(t *testing.T) {
	cube := Size{10, 10, 10}
	side := negative(threemftest.Box(6, -1, -1, 20, 12, 12))
	around := threemftest.Box(-5, -5, -5, 30, 30, 30)
	top := negative(threemftest.Box(0, 0, 7, 10, 10, 9))
	insideOut := flipped(block(2, 2, 3), every)
	leaving := func(volume float64, warning string) outcome {
		return outcome{size: cube, volume: volume, warning: warning}
	}
	for _, test := range []struct {
		name   string
		object testObject
		want   outcome
	}{
		{"a hole", drilledCube, leaving(910, "")},
		{"a trimmed side", objectOf(cubePart, side), leaving(600, "")},
		{"a trimmed top", objectOf(cubePart, top), leaving(700, "")},
		{"a flush notch", objectOf(cubePart, negative(block(0, 0, 4))), leaving(840, "")},
		{"a negative tube", objectOf(cubePart, negative(tube())), leaving(160, "")},
		{"two that overlap", objectOf(cubePart, side, negative(block(4, 0, 4))), leaving(520, "")},
		{"one inside out", objectOf(cubePart, negative(insideOut)), leaving(910, "")},
		{"a later solid part", objectOf(cubePart, side, solid(block(8, 0, 2))), leaving(640, "")},
		{"a negative first", objectOf(side, cubePart), leaving(1000, "cuts nothing")},
		{"a modifier", objectOf(cubePart, testPart{Kind: threemf.Modifier, Triangles: around}), wholeCube},
		{"a support blocker", objectOf(testPart{Kind: threemf.Support, Triangles: around}, cubePart), wholeCube},
		{"a buried part that is inside out", objectOf(cubePart, solid(insideOut)), wholeCube},
		{"overlapping", objectOf(cubePart, solid(block(5, 5, 10))), outcome{size: Size{15, 15, 10}, volume: 1750}},
		{"sunk", liftedBy(-4, drilledCube), outcome{size: Size{10, 10, 6}, volume: 546}},
		{"floating", liftedBy(3, drilledCube), leaving(910, `"A" floats 3 mm`)},
		{
			"a wider part below the bed",
			objectOf(cubePart, solid(threemftest.Box(0, 0, -3, 10, 17, 2))),
			outcome{size: Size{10, 17, 10}, volume: 1000},
		},
	} {
		for dialect, project := range dialects {
			file := readProject(t, project("", threemftest.Cube("Other", 30), test.object))
			sliced, err := SliceObject(t.Context(), file, 1, defaultLayering, noProgress)
			test.want.check(t, dialect+", "+test.name, sliced, err)
		}
	}
}

func TestACurvedNegativePartTakesItsVolumeAway(t *testing.T) {
	moved := ball(120)
	for i := range moved {
		for k := range 3 {
			moved[i][k][0] += 50
		}
	}
	members := threemftest.Orca("", liftedBy(50, objectOf(solid(ball(120)), negative(moved))))
	sliced, err := sliceBytes(".3mf", members.Zip(), Layering{1, 1})
	if err != nil {
		t.Fatal(err)
	}
	// Two balls whose centres are a radius apart share 5/16 of each.
	if got, want := volumeOf(sliced), math.Pi/6*1e6*11/16; math.Abs(got/want-1) > 0.002 {
		t.Errorf("volume %v, want %v", got, want)
	}
}

func TestTrimmingDoesNotMoveTheCentre(t *testing.T) {
	trimmed := objectOf(cubePart, negative(threemftest.Box(6, -1, -1, 20, 12, 12)))
	sliced, err := sliceBytes(".3mf", threemftest.Orca("", liftedBy(0, trimmed)).Zip(), defaultLayering)
	if err != nil {
		t.Fatal(err)
	}
	if got := geom.Bounds(sliced.Layers[0].Outline[0]); got != (geom.Rect{Min: geom.Pt(-5, -5), Max: geom.Pt(1, 5)}) {
		t.Errorf("the outline spans %v", got)
	}
}

func TestAllObjectsAsOneKeepTheirOwnNegativePartsAndBed(t *testing.T) {
	post := liftedBy(0, objectOf(solid(block(2, 2, 2))))
	for dialect, project := range dialects {
		want := outcome{size: Size{10, 10, 10}, volume: 950}
		want.checkArchive(t, dialect+", a post before its hole", project("", post, liftedBy(0, drilledCube)))
		want.warning = "floats"
		want.checkArchive(t, dialect+", one that floats", project("", post, liftedBy(50, drilledCube)))
		want = outcome{size: Size{2, 2, 10}, volume: 40, warning: "wholly below the bed"}
		want.checkArchive(t, dialect+", one below", project("", liftedBy(-50, drilledCube), post))
	}
}

func TestAModelFromCADIsPutOnTheBed(t *testing.T) {
	for _, z := range []float64{-50, -5, 5} {
		wholeCube.checkArchive(t, fmt.Sprint(z), tenCube("<item ", "<item "+threemftest.At(0, 0, z)+" "))
	}
}

func TestTheFirstPrintableInstanceIsSliced(t *testing.T) {
	object := threemftest.Cube("A", 10)
	object.Items = []string{`printable="0"`, `transform="2 0 0 0 1 0 0 0 1 50 0 0"`, threemftest.At(100, 0, 0)}
	for dialect, project := range dialects {
		file := readProject(t, project("", object))
		sliced, err := SliceObject(t.Context(), file, 0, defaultLayering, noProgress)
		outcome{size: Size{20, 10, 10}, volume: 2000}.check(t, dialect, sliced, err)
		sliced, err = SliceObject(t.Context(), file, -1, defaultLayering, noProgress)
		outcome{size: Size{60, 10, 10}, volume: 3000}.check(t, dialect+", all", sliced, err)
	}
}

func TestPrusaSlicersOtherWaysToListVolumes(t *testing.T) {
	members := threemftest.Prusa("", objectOf(cubePart, solid(block(10, 0, 10))))
	const second = `<volume firstid="12" lastid="23"><metadata type="volume" key="%s" value="%s"/></volume>`
	for volume, want := range map[string]outcome{
		fmt.Sprintf(second, "modifier", "1"):        wholeCube,
		fmt.Sprintf(second, "volume_type", "Newer"): {size: Size{20, 10, 10}, volume: 2000, warning: "unknown kind"},
		"": {size: Size{10, 10, 10}, volume: 1000, warning: "none of its parts"},
	} {
		config := `<config><object id="1"><volume firstid="0" lastid="11"/>` + volume + "</object></config>"
		want.checkArchive(t, volume, members.With(threemftest.PrusaConfig, config))
	}
}

func TestComponentsThatShareAMeshKeepTheirOwnKinds(t *testing.T) {
	members := edited(threemftest.Orca("", objectOf(cubePart, negative(nil))),
		`<component objectid="2"/>`, `<component objectid="1" `+threemftest.At(5, 5, 0)+"/>")
	config := strings.Replace(members[threemftest.OrcaConfig], `part id="2"`, `part id="1"`, 1)
	outcome{size: Size{10, 10, 10}, volume: 750}.checkArchive(t, "shared", members.With(threemftest.OrcaConfig, config))
}

func TestAnObjectThatPrintsNothingSaysWhy(t *testing.T) {
	for want, object := range map[string]testObject{
		"wholly below the bed":        liftedBy(-10, drilledCube),
		"0.05 mm of it is above":      liftedBy(-9.95, drilledCube),
		"negative parts cut all":      objectOf(cubePart, negative(block(0, 0, 10))),
		"no solid part":               objectOf(testPart{Kind: threemf.Modifier, Triangles: tube()}),
		"than the limit of 10 m":      objectOf(cubePart, negative(block(5, 5, 1e9))),
		"that is not a finite number": objectOf(cubePart, negative(block(5, 5, float32(math.Inf(1))))),
	} {
		file := readProject(t, threemftest.Orca("", object))
		_, err := SliceObject(t.Context(), file, 0, defaultLayering, noProgress)
		if err == nil || !strings.Contains(err.Error(), want) || !strings.Contains(err.Error(), file.Path) {
			t.Errorf("got %v, want %q and the file's name", err, want)
		}
	}
	file := readProject(t, threemftest.Orca("", drilledCube))
	if _, err := SliceObject(t.Context(), file, 1, defaultLayering, noProgress); err == nil {
		t.Error("an object past the end was sliced")
	}
}

// cells is which squares of a grid hold material.
type cells [8][8]bool

// randomParts returns boxes on the grid, many of whose faces are flush, and what they leave.
func randomParts(random *rand.Rand) (parts []testPart, left cells) {
	for i := range 2 + random.IntN(5) {
		x, y := random.IntN(7), random.IntN(7)
		width, depth := 1+random.IntN(8-x), 1+random.IntN(8-y)
		part := solid(threemftest.Box(float32(x), float32(y), 0, float32(width), float32(depth), 1))
		if i > 0 && random.IntN(2) == 0 {
			part.Kind = threemf.Negative
		}
		parts = append(parts, part)
		for k := range width * depth {
			left[x+k%width][y+k/width] = part.Kind == threemf.Solid
		}
	}
	return parts, left
}

func (c *cells) measure() (area, perimeter float64) {
	for x := range c {
		for y := range c[x] {
			if !c[x][y] {
				continue
			}
			area++
			perimeter += 4
			if x > 0 && c[x-1][y] {
				perimeter -= 2
			}
			if y > 0 && c[x][y-1] {
				perimeter -= 2
			}
		}
	}
	return area, perimeter
}

// Once an object is turned, rounding parts the faces that were flush. A seam or a skin
// left between them would get walls, and would show in the outline's length.
func TestFlushPartsLeaveNoSeamAtAnyAngle(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for round := range 300 {
		parts, left := randomParts(random)
		wantArea, wantLength := left.measure()
		if wantArea == 0 {
			continue
		}
		object := objectOf(parts...)
		turn := geom.Direction(float64(round%4) * 120 * random.Float64())
		const turned = `transform="%v %v 0 %v %v 0 0 0 1 435.2 -179.2 0"`
		object.Items = []string{fmt.Sprintf(turned, turn.X, turn.Y, -turn.Y, turn.X)}
		sliced, err := sliceBytes(".3mf", threemftest.Orca("", object).Zip(), Layering{1, 1})
		if err != nil {
			t.Fatalf("round %d: %v", round, err)
		}
		layer := sliced.Layers[0]
		length := 0.0
		for _, edge := range layer.Outline.AppendEdges(nil) {
			length += edge.Len()
		}
		if math.Abs(layer.Area-wantArea) > 0.01 || math.Abs(length-wantLength) > 0.1 {
			t.Errorf("round %d: an area of %v in an outline %v long, want %v in %v",
				round, layer.Area, length, wantArea, wantLength)
		}
	}
}

// BenchmarkSliceAnotherObject chooses a part of 20,000 triangles in a project that also has one of a million.
func BenchmarkSliceAnotherObject(b *testing.B) {
	large, small := objectOf(solid(ball(708))), objectOf(solid(ball(100)))
	drilled := objectOf(solid(ball(100)), negative(threemftest.Box(0, 0, -60, 20, 20, 120)))
	file := readProject(b, threemftest.Orca("", liftedBy(50, large), liftedBy(50, small), liftedBy(50, drilled)))
	for i, name := range []string{"Solid", "WithNegativePart"} {
		b.Run(name, func(b *testing.B) {
			b.ReportAllocs()
			for b.Loop() {
				if _, err := SliceObject(b.Context(), file, i+1, defaultLayering, noProgress); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
