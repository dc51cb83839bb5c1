package blackbox

import (
	"bytes"
	"encoding/csv"
	"fmt"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"weft/engine/geom"
	"weft/engine/infill"
	"weft/engine/source"
)

// pentagon has no symmetry. The centre of its bounding box is the origin, and its centroid is not.
var pentagon = geom.Polygon{{X: -26.5, Y: -17}, {X: 20, Y: -18.5}, {X: 26.5, Y: 4}, {X: 3, Y: 18.5}, {X: -22, Y: 11}}

// awayFromWalls leaves out the rim of the pentagon, where a slicer joins and anchors its lines.
var awayFromWalls = geom.Region{pentagon}.Inset(2)[0]

// writePrism returns the path of an STL of the pentagon, raised to a height.
func writePrism(t *testing.T, height float64) string {
	var stl strings.Builder
	vertex := func(corner int, z float64) string {
		p := pentagon[corner%len(pentagon)]
		return fmt.Sprintf("vertex %v %v %v\n", p.X, p.Y, z)
	}
	facet := func(a, b, c string) {
		stl.WriteString("facet normal 0 0 0\nouter loop\n" + a + b + c + "endloop\nendfacet\n")
	}
	for i := range pentagon {
		facet(vertex(i, 0), vertex(i+1, 0), vertex(i+1, height))
		facet(vertex(i, 0), vertex(i+1, height), vertex(i, height))
	}
	for i := 1; i < len(pentagon)-1; i++ {
		facet(vertex(0, height), vertex(i, height), vertex(i+1, height))
		facet(vertex(0, 0), vertex(i+1, 0), vertex(i, 0))
	}
	path := filepath.Join(t.TempDir(), "prism.stl")
	if err := os.WriteFile(path, []byte("solid prism\n"+stl.String()+"endsolid prism\n"), 0o600); err != nil {
		t.Fatal(err)
	}
	return path
}

// runSlicer returns the G-code that a slicer writes, or skips the test if it is not installed.
func runSlicer(t *testing.T, program string, args ...string) string {
	if _, err := exec.LookPath(program); err != nil {
		t.Skipf("%s is not installed", program)
	}
	path := filepath.Join(t.TempDir(), "sliced.gcode")
	command := exec.CommandContext(t.Context(), program, append(args, "-o", path)...)
	if said, err := command.CombinedOutput(); err != nil {
		t.Fatalf("%s: %v\n%s", program, err, said)
	}
	gcode, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(gcode)
}

// designOf evaluates a template. Each setting is a key, a space and a value.
func designOf(t *testing.T, template string, settings ...string) *infill.Design {
	text := "// @" + strings.Join(settings, "\n// @") + "\n" + template
	design := new(infill.Evaluator).Evaluate(t.Context(), source.Input{Text: text})
	if design.Diagnostics().HasErrors() {
		t.Fatal(design.Diagnostics())
	}
	return design
}

// linesOf reads a design's lines from its table of paths, as a user would.
func linesOf(t *testing.T, design *infill.Design) sparseLines {
	var table bytes.Buffer
	if err := design.WritePaths(t.Context(), &table, nil); err != nil {
		t.Fatal(err)
	}
	rows, err := csv.NewReader(&table).ReadAll()
	if err != nil {
		t.Fatal(err)
	}
	number := func(field string) float64 {
		value, err := strconv.ParseFloat(field, 64)
		if err != nil {
			t.Fatal(err)
		}
		return value
	}
	layers := make(sparseLines, len(design.Plan.Layers))
	for _, row := range rows[1:] {
		if row[1] == "infill" {
			i := int(number(row[0])) - 1
			a, b := geom.Pt(number(row[2]), number(row[3])), geom.Pt(number(row[4]), number(row[5]))
			layers[i] = append(layers[i], geom.Segment{A: a, B: b})
		}
	}
	return layers
}

// lengthNear returns the length of the lines inside a window, and how much of it is within 0.1 mm of the others.
func lengthNear(lines, others []geom.Segment, window geom.Polygon) (all, near float64) {
	const tolerance, step = 0.1, 0.1
	var index geom.SegmentIndex
	index.Reset(others)
	for _, line := range lines {
		pieces := math.Ceil(line.Len() / step)
		for piece := 0.5; piece < pieces; piece++ {
			p := line.A.Lerp(line.B, piece/pieces)
			if !window.Contains(p) {
				continue
			}
			all += line.Len() / pieces
			for _, i := range index.Near(geom.Segment{A: p, B: p}, tolerance) {
				if others[i].Nearest(p).Dist(p) <= tolerance {
					near += line.Len() / pieces
					break
				}
			}
		}
	}
	return all, near
}

// expectSameLines checks, inside a window, that on every layer 95% of each one's length
// is within 0.1 mm of the other's, and that their whole lengths agree within 5%.
func expectSameLines(t *testing.T, ours, theirs sparseLines, window geom.Polygon) {
	t.Helper()
	if len(ours) != len(theirs) {
		t.Fatalf("Weft has %d layers, and the slicer %d", len(ours), len(theirs))
	}
	worst := 1.0
	var ourLength, theirLength float64
	for i := range ours {
		ourAll, ourNear := lengthNear(ours[i], theirs[i], window)
		theirAll, theirNear := lengthNear(theirs[i], ours[i], window)
		if ourNear < 0.95*ourAll || theirNear < 0.95*theirAll {
			t.Errorf("layer %d: %.1f of Weft's %.1f mm match, and %.1f of the slicer's %.1f mm",
				i+1, ourNear, ourAll, theirNear, theirAll)
		}
		if ourAll > 0 {
			worst = min(worst, ourNear/ourAll, theirNear/theirAll)
		}
		ourLength += ourAll
		theirLength += theirAll
	}
	if theirLength == 0 || math.Abs(ourLength/theirLength-1) > 0.05 {
		t.Errorf("Weft lays %.1f mm, and the slicer %.1f mm", ourLength, theirLength)
	}
	t.Logf("the worst layer matches for %.1f%%; Weft lays %.1f%% of the length", 100*worst, 100*ourLength/theirLength)
}
