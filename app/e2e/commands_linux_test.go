package e2e

import (
	"os/exec"
	"strings"
	"testing"
	"time"

	"weft/app/language"
)

func (d *desktop) timeToRun(name string, args ...string) time.Duration {
	d.Helper()
	started := time.Now()
	d.run(name, args...)
	return time.Since(started)
}

func BenchmarkBodicePDFProcess(b *testing.B) {
	d := &desktop{TB: b, folder: b.TempDir()}
	for _, example := range language.Draft.Examples() {
		if strings.Contains(example.Name, "bodice") {
			d.write("bodice.draft", example.Text)
			break
		}
	}
	for b.Loop() {
		d.timeToRun(program, "export", "bodice.draft", "-o", "bodice.pdf", "--set", "paper=a4")
	}
}

// BenchmarkBunnyBesidePrusaSlicer runs the commands-only build and the slicer turn about, as whole processes.
func BenchmarkBunnyBesidePrusaSlicer(b *testing.B) {
	const bunny = "/usr/share/PrusaSlicer/shapes/bunny.stl"
	slicer, err := exec.LookPath("prusa-slicer")
	if err != nil || !exists(bunny) {
		b.Skip("Debian's prusa-slicer is not installed")
	}
	d := &desktop{TB: b, folder: b.TempDir()}
	d.env = []string{"HOME=" + d.folder}
	commandsOnly := d.path("weft")
	d.must(build(commandsOnly, "weft", "CGO_ENABLED=0"))
	var ours, theirs time.Duration
	runs := 0.0
	for b.Loop() {
		for range 5 {
			ours += d.timeToRun(commandsOnly, "export", bunny, "-o", "bunny.png",
				"--set", "layer_height=0.2", "--set", "density=15")
			theirs += d.timeToRun(slicer, "--export-gcode", "--layer-height", "0.2", "--fill-density", "15%",
				"-o", "bunny.gcode", bunny)
			runs++
		}
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(milliseconds(ours)/runs, "weft-ms")
	b.ReportMetric(milliseconds(theirs)/runs, "slicer-ms")
	b.ReportMetric(theirs.Seconds()/ours.Seconds(), "times-faster")
}

func TestCommandsPrintOnlyTheirOwnOutput(t *testing.T) {
	skipUnderWine(t, "there the commands are a program of their own")
	d := &desktop{TB: t, folder: t.TempDir()}
	file := d.write("clean.infill", "+30")
	for _, locale := range []string{"LANG=C", "LANG=C.UTF-8", "LC_ALL=xx_YY.UTF-8"} {
		for _, args := range [][]string{{"check", file}, {"fmt", "-w", file}, {"export", file, "-o", "clean.png"}} {
			d.env = []string{locale}
			if output, err := d.command(program, args...).CombinedOutput(); err != nil || len(output) > 0 {
				t.Errorf("%s weft %v: %v\n%s", locale, args, err, output)
			}
		}
	}
}
