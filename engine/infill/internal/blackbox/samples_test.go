package blackbox

import (
	"archive/zip"
	"io/fs"
	"os"
	"path/filepath"
	"testing"

	"weft/engine/geom"
)

// readSample returns the lines of a sliced plate. The samples are other people's, and not in the project.
func readSample(t *testing.T, name string, centre geom.Point) sparseLines {
	folder := os.Getenv("WEFT_SLICED_SAMPLES")
	if folder == "" {
		t.Skipf("WEFT_SLICED_SAMPLES does not name a folder with %s", name)
	}
	archive, err := zip.OpenReader(filepath.Join(folder, name))
	if err != nil {
		t.Fatal(err)
	}
	defer archive.Close()
	gcode, err := fs.ReadFile(archive, "Metadata/plate_1.gcode")
	if err != nil {
		t.Fatal(err)
	}
	lines, _ := readGCode(string(gcode), centre)
	return lines
}

func square(half float64) geom.Polygon {
	return geom.Polygon{{X: -half, Y: -half}, {X: half, Y: -half}, {X: half, Y: half}, {X: -half, Y: half}}
}

func TestCrossHatchMatchesOrcaSlicer(t *testing.T) {
	theirs := readSample(t, "test-cube-petgcf.gcode.3mf", geom.Pt(128, 126))
	design := designOf(t, "45", "model cube 10", "pattern crosshatch", "density 25", "top_layers 5")
	expectSameLines(t, linesOf(t, design), theirs, square(3.5))
}

// The plate has two objects. Of the nearer one, only the floor is a plain block.
func TestGridMatchesBambuStudio(t *testing.T) {
	const floorLayers = 7
	theirs := readSample(t, "decoy_base.gcode.3mf", geom.Pt(128, 112.325))
	design := designOf(t, "45", "model box 33.7 26.35 10", "pattern grid")
	expectSameLines(t, linesOf(t, design)[:floorLayers], theirs[:floorLayers], square(6))
}
