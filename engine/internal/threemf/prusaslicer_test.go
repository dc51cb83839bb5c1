package threemf_test

import (
	"os/exec"
	"path/filepath"
	"regexp"
	"strconv"
	"testing"

	"weft/engine/internal/threemf"
	"weft/engine/internal/threemf/threemftest"
	"weft/engine/source"
)

var filamentUsed = regexp.MustCompile(`filament used \[mm\] = (\S+)`)

// filamentFor has PrusaSlicer slice a project, and returns the length of filament that it uses.
func filamentFor(t *testing.T, archive []byte) float64 {
	t.Helper()
	gcode := filepath.Join(t.TempDir(), "sliced.gcode")
	project := threemftest.Save(t, archive)
	slicer := exec.CommandContext(t.Context(), "prusa-slicer", "--export-gcode", "-o", gcode, project)
	if output, err := slicer.CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
	text, _, err := source.ReadText(gcode, 64<<20)
	match := filamentUsed.FindStringSubmatch(text)
	if match == nil {
		t.Fatalf("the G-code does not say how much filament it uses: %v", err)
	}
	length, _ := strconv.ParseFloat(match[1], 64)
	return length
}

func TestPrusaSlicerPrintsWhatACopySays(t *testing.T) {
	if _, err := exec.LookPath("prusa-slicer"); err != nil {
		t.Skip("prusa-slicer is not installed")
	}
	const sparse, dense = "; generated\n\n; fill_density = 10%\n", "; generated\n\n; fill_density = 50%\n"
	cube := threemftest.Cube("A", 15)
	project := threemftest.Prusa(sparse, cube)
	want := filamentFor(t, threemftest.Prusa(dense, cube).Zip())
	if unchanged := filamentFor(t, project.Zip()); unchanged > 0.9*want {
		t.Fatalf("the density makes little difference: %v against %v", unchanged, want)
	}
	overridden := threemftest.Cube("A", 15)
	overridden.Parts[0].Overrides = []setting{{Key: "fill_density", Value: "20%"}}
	override := threemf.Change{Overrides: []setting{{Key: "fill_density", Value: "50%"}}}
	for name, written := range map[string][]byte{
		"the settings":         copyOf(t, project.Zip(), threemf.Change{Settings: []byte(dense)}),
		"an override":          copyOf(t, project.Zip(), override),
		"a part's override":    copyOf(t, threemftest.Prusa(sparse, overridden).Zip(), override),
		"an unlisted object's": copyOf(t, project.With(threemftest.PrusaConfig, "<config/>").Zip(), override),
	} {
		if got := filamentFor(t, written); got < 0.99*want || got > 1.01*want {
			t.Errorf("%s: %v mm of filament, want %v", name, got, want)
		}
	}
	// It reads the mesh of an OrcaSlicer project, though not its settings.
	orca := threemftest.Orca("{}", cube).Zip()
	if got, want := filamentFor(t, copyOf(t, orca, override)), filamentFor(t, orca); got != want {
		t.Errorf("a copy of an OrcaSlicer project takes %v mm of filament, want %v", got, want)
	}
}
