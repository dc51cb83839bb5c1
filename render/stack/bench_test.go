package stack

import (
	"context"
	"fmt"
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
				var (
					evaluator infill.Evaluator
					renderer  Renderer
				)
				canvas := paint.NewCanvas(1000, 800, 1, paint.Dark())
				for i := 0; b.Loop(); i++ {
					text := "// @model " + scene.model + "\n" + fmt.Sprintf(template.format, 30+i%20)
					design := evaluator.Evaluate(context.Background(), source.Input{Text: text})
					if _, err := renderer.Draw(b.Context(), canvas, NewFrame(design, DefaultView(), Full)); err != nil {
						b.Fatal(err)
					}
				}
			})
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
			for b.Loop() {
				frame.view.Camera = frame.view.Orbited(17, 0)
				if _, err := renderer.Draw(b.Context(), canvas, frame); err != nil {
					b.Fatal(err)
				}
			}
		})
	}
}
