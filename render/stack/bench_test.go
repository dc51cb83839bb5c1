package stack

import (
	"bytes"
	"context"
	"fmt"
	"image/png"
	"io"
	"testing"

	"weft/engine/infill"
	"weft/engine/source"
	"weft/render/paint"
)

var benchModels = []struct{ name, model string }{
	{"Cube", "cube 20"}, {"Cylinder100", "cylinder 100 100"}, {"Cylinder200", "cylinder 200 200"},
}

var benchTemplates = []struct{ name, format string }{{"Twist", "+%d/100%%"}, {"Weave", "+%d"}}

// BenchmarkKeystroke goes from changed text to the finished picture.
func BenchmarkKeystroke(b *testing.B) {
	for _, scene := range benchModels {
		for _, template := range benchTemplates {
			b.Run(scene.name+template.name, func(b *testing.B) {
				benchmarkTyping(b, "// @model "+scene.model+"\n"+template.format)
			})
		}
	}
}

// BenchmarkPattern is a keystroke in a twist of each kind of pattern. The first case is the one to compare with.
func BenchmarkPattern(b *testing.B) {
	patterns := []struct{ name, settings string }{
		{name: "Rectilinear", settings: "rectilinear"},
		{name: "Multiline", settings: "rectilinear\n// @multiline 3"},
		{name: "Grid", settings: "grid"},
		{name: "TriHexagon", settings: "tri-hexagon"},
		{name: "Cubic", settings: "cubic"},
		{name: "CrossHatch", settings: "crosshatch"},
		{name: "Honeycomb", settings: "honeycomb"},
		{name: "Gyroid", settings: "gyroid"},
	}
	for _, scene := range benchModels {
		for _, pattern := range patterns {
			b.Run(scene.name+pattern.name, func(b *testing.B) {
				benchmarkTyping(b, "// @model "+scene.model+"\n// @pattern "+pattern.settings+"\n+%d/100%%")
			})
		}
	}
}

// benchmarkTyping draws a document again and again, with another angle in its format each time.
func benchmarkTyping(b *testing.B, format string) {
	var (
		evaluator infill.Evaluator
		renderer  Renderer
	)
	canvas := paint.NewCanvas(1000, 800, 1, paint.Dark())
	for i := 0; b.Loop(); i++ {
		design := evaluator.Evaluate(context.Background(), source.Input{Text: fmt.Sprintf(format, 30+i%20)})
		if _, err := renderer.Draw(b.Context(), canvas, NewFrame(design, DefaultView(), Full)); err != nil {
			b.Fatal(err)
		}
	}
}

// BenchmarkOrbit is one frame while the largest model is dragged round.
func BenchmarkOrbit(b *testing.B) { benchmarkFrames(b, Draft) }

// BenchmarkRefine is the frame that follows once it is at rest.
func BenchmarkRefine(b *testing.B) { benchmarkFrames(b, Refined) }

func benchmarkFrames(b *testing.B, quality Quality) {
	for _, template := range benchTemplates {
		b.Run("Cylinder200"+template.name, func(b *testing.B) {
			text := "// @model cylinder 200 200\n" + fmt.Sprintf(template.format, 30)
			frame := NewFrame(designOf(text), DefaultView(), quality)
			var renderer Renderer
			canvas := paint.NewCanvas(1000, 800, 1, paint.Dark())
			// The window has drawn the scene whole before it is orbited.
			if _, err := renderer.Draw(b.Context(), canvas, NewFrame(frame.Design, frame.view, Full)); err != nil {
				b.Fatal(err)
			}
			for b.Loop() {
				frame.view.Camera = frame.view.Orbited(17, 0)
				if _, err := renderer.Draw(b.Context(), canvas, frame); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}

// BenchmarkPNG writes an exported picture with Weft's own writer, and with image/png at two of its levels.
func BenchmarkPNG(b *testing.B) {
	canvas := paint.NewCanvas(1000, 800, 1, paint.Light())
	frame := NewFrame(designOf("// @model sphere 100\n+30/100%"), DefaultView(), Full)
	if _, err := new(Renderer).Draw(b.Context(), canvas, frame); err != nil {
		b.Fatal(err)
	}
	run := func(name string, write func(io.Writer) error) {
		b.Run(name, func(b *testing.B) {
			var file bytes.Buffer
			for b.Loop() {
				file.Reset()
				if err := write(&file); err != nil {
					b.Fatal(err)
				}
			}
			b.ReportMetric(float64(file.Len())/1000, "kB")
		})
	}
	fastest := png.Encoder{CompressionLevel: png.BestSpeed}
	run("Weft", canvas.WritePNG)
	run("StandardFastest", func(w io.Writer) error { return fastest.Encode(w, canvas.Pixels) })
	run("Standard", func(w io.Writer) error { return png.Encode(w, canvas.Pixels) })
}
