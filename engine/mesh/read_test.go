package mesh

import (
	"bytes"
	"encoding/binary"
	"math"
	"strings"
	"testing"

	"weft/engine/source"
)

// ellOBJ is an L of area 3 and height 1, standing on edge, so that its concave faces are sliced.
const ellOBJ = `# an L
v 0 0 0
v 2 0 0
v 2 0 1
v 1 0 1
v 1 0 2
v 0 0 2
v 0 1 0
v 2 1 0
v 2 1 1
v 1 1 1
v 1 1 2
v 0 1 \
  2 1.0
vn 0 0 1
f 3 4 5 6 1 2
f -1 -2 -3 -4 -5 -6
f 1/1/1 7/1/1 8/1/1 2/1/1
f 2//1 8//1 9//1 3//1 # a side
f 3 9 10 4
f 4 10 11 5
f 5 11 12 6
f 6 12 7 1
`

func TestEveryKindOfFileReads(t *testing.T) {
	cube, text := Size{10, 10, 10}, textSTL(tube())
	uncounted := binarySTL("", tube())
	clear(uncounted[80:84])
	severalPieces := strings.ReplaceAll(text, "endloop", "endloop"+strings.Repeat(" ", 3000)) +
		strings.Repeat(textSTL([]triangle{{}}), 40000)
	for _, test := range []struct {
		name   string
		data   []byte
		size   Size
		volume float64
	}{
		{"binary.stl", binarySTL("", tube()), cube, 840},
		{"solid header.stl", binarySTL("solid tube\nfacet normal", tube()), cube, 840},
		{"padded.stl", append(binarySTL("solid", tube()), 0, 0, 0), cube, 840},
		{"uncounted.stl", uncounted, cube, 840},
		{"text.stl", []byte(text), cube, 840},
		{"capitals and CRLF.stl", []byte(strings.ToUpper(strings.ReplaceAll(text, "\n", "\r\n"))), cube, 840},
		{"CR and commas.stl", []byte(strings.NewReplacer("\n", "\r", ".", ",").Replace(text)), cube, 840},
		{"no endsolid.stl", []byte(strings.TrimSuffix(text, "endsolid\n")), cube, 840},
		{"BOM.stl", source.Form{Encoding: source.UTF8BOM}.Encode(text), cube, 840},
		{"UTF-16.stl", source.Form{Encoding: source.UTF16BE}.Encode(text), cube, 840},
		{"two solids.stl", []byte(text + textSTL(block(20, 0, 10))), Size{30, 10, 10}, 1840},
		{"in pieces.stl", []byte(severalPieces), cube, 840},
		{"ell.obj", []byte(ellOBJ), Size{2, 1, 2}, 3},
		{"UTF-16.obj", source.Form{Encoding: source.UTF16LE, LineEnd: "\r\n"}.Encode(ellOBJ), Size{2, 1, 2}, 3},
	} {
		sliced, err := sliceBytes(test.name[len(test.name)-4:], test.data, defaultLayering)
		if err != nil {
			t.Errorf("%s: %v", test.name, err)
			continue
		}
		if sliced.Size != test.size || math.Abs(volumeOf(sliced)/test.volume-1) > 1e-4 || len(sliced.Warnings) > 0 {
			t.Errorf("%s: %v of volume %v with warnings %q, want %v of %v",
				test.name, sliced.Size, volumeOf(sliced), sliced.Warnings, test.size, test.volume)
		}
	}
}

func TestABadMeshIsRefusedWithItsCause(t *testing.T) {
	good, text := binarySTL("solid", tube()), textSTL(tube())
	boastful := bytes.Clone(good)
	binary.LittleEndian.PutUint32(boastful[80:], math.MaxUint32)
	with := func(v vertex) []byte { return binarySTL("", append(tube(), triangle{v, {}, {1, 1, 1}})) }
	for _, test := range []struct {
		extension string
		data      []byte
		want      string
	}{
		{".stl", nil, "empty"},
		{".stl", good[:40], "truncated"},
		{".stl", good[:500], "truncated: its header claims 32 triangles, but the file holds only 8"},
		{".stl", boastful, "limit of 10 million"},
		{".stl", binarySTL("", nil), "no triangles"},
		{".stl", []byte(text[:len(text)/2]), "truncated"},
		{".stl", []byte(text[:strings.LastIndex(text, "facet normal")]), "truncated"},
		{".stl", []byte(strings.Replace(text, "1.0", "one", 1)), `line 5: "one`},
		{".stl", []byte(strings.Repeat("<html>Not found</html>\n", 9)), "not an STL"},
		{".stl", with(vertex{float32(math.NaN())}), "triangle 33 has a coordinate that is not a finite number"},
		{".stl", with(vertex{0, 0, 1e30}), "limit of 20,000 layers"},
		{".stl", with(vertex{1e9}), "limit of 10 m"},
		{".stl", binarySTL("", extruded(square(0, 0, 1), nil, 0, 0.02)), "check its units"},
		{".stl", binarySTL("", tube()[:2]), "encloses no volume"},
		{".obj", []byte("v 0 0 0\nf 1 2 3"), "uses vertex 2, but there are only 1"},
		{".obj", []byte("v 0 0 0\nf 1 -2 1"), `line 2: "-2"`},
		{".obj", []byte("v 0 0 0\nv 1 1"), "line 2: a vertex needs three numbers"},
		{".obj", []byte("v 0 0 0"), "no triangles"},
	} {
		_, err := sliceBytes(test.extension, test.data, defaultLayering)
		if err == nil || !strings.Contains(err.Error(), test.want) {
			t.Errorf("got %v, want %q", err, test.want)
		}
	}
}

// fuzzReader checks that whatever slices has finite layers of the right sign.
func fuzzReader(f *testing.F, extension string, wrap func([]byte) []byte, seeds ...[]byte) {
	for _, seed := range seeds {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		sliced, err := sliceBytes(extension, wrap(data), Layering{1, 50})
		if err != nil {
			return
		}
		for i, layer := range sliced.Layers {
			if !(layer.Area >= 0 && layer.Area <= sliced.Size.X*sliced.Size.Y*1.001+1) {
				t.Fatalf("layer %d of a model of %v has area %v", i, sliced.Size, layer.Area)
			}
			layer.Outline.Inset(0.9)
		}
	})
}

func asItIs(data []byte) []byte { return data }

func FuzzSTL(f *testing.F) {
	fuzzReader(f, ".stl", asItIs, binarySTL("", tube()), []byte(textSTL(block(0, 0, 10))))
}

func FuzzOBJ(f *testing.F) { fuzzReader(f, ".obj", asItIs, []byte(ellOBJ)) }
