package sheet

import (
	"io"
	"testing"

	"weft/render/paint"
	"weft/render/sheet/internal/sheettest"
)

// A frame after a keystroke: the drawing is made anew, as well as drawn.
func BenchmarkFrame(b *testing.B) {
	result := sheettest.Evaluate(b, sheettest.Example(b, "02-bodice"))
	for name, view := range map[string]View{"construction": Construction, "pieces": Pieces, "pages": Pages} {
		b.Run(name, func(b *testing.B) {
			canvas := paint.NewCanvas(900, 700, 1, paint.Light())
			for b.Loop() {
				Picture{Pattern: NewPattern(result), View: view}.Draw(canvas)
			}
		})
	}
}

func BenchmarkBodicePDF(b *testing.B) {
	text := sheettest.Example(b, "02-bodice")
	for b.Loop() {
		if err := patternOf(b, text).WritePDF(b.Context(), io.Discard, Job{Title: "Bodice"}, nil); err != nil {
			b.Fatal(err)
		}
	}
}
