package stack

import (
	"image/color"
	"math"
	"testing"

	"weft/engine/geom"
	"weft/render/paint"
)

func TestTheStripMarksWhatTwistsTooFast(t *testing.T) {
	canvas := paint.NewCanvas(800, 240, 1, paint.Light())
	frame := NewFrame(designOf("0#40, +80/20, #40"), DefaultView(), Full)
	strip := Editor{Hovered: -1, Picked: -1}.Draw(canvas, frame)
	for x := 51; x < 780; x += 7 {
		layer, _ := strip.LayerAt(float64(x) + 0.5)
		isMarked := canvas.Pixels.RGBAAt(x, 42) == color.RGBA(canvas.Palette.Warning)
		isOnRule := canvas.Pixels.RGBAAt(x, 42) == color.RGBA(canvas.Palette.Rule)
		if !isOnRule && isMarked != (40 <= layer && layer < 60) {
			t.Errorf("layer %d is marked: %v", layer+1, isMarked)
		}
	}
}

func TestEveryHandleIsOnThePlotWhateverItsAngle(t *testing.T) {
	for _, text := range []string{
		"", "+30", "-30", "+720/100%", "350, 10", "+0.001/100%", "+90#2mm", "+3600/1m",
		"1000000000#50", "+1000000000%1000000000", "+1000000000*, -1000000000/9",
	} {
		frame := NewFrame(designOf(text), DefaultView(), Full)
		strip := Editor{Hovered: 0, Picked: 0}.Draw(paint.NewCanvas(800, 240, 1, paint.Dark()), frame)
		high, low := strip.PlaceAt(geom.Pt(0, 41)).Angle, strip.PlaceAt(geom.Pt(0, 182)).Angle
		for _, h := range frame.Design.Curve().Handles {
			if h.Angle < low || h.Angle > high || math.IsNaN(high-low) {
				t.Errorf("%q has a handle at %g°, on a plot from %g° to %g°", text, h.Angle, low, high)
			}
		}
	}
}

func TestADraftSketchesANewDesignButKeepsAWholeScene(t *testing.T) {
	design, canvas := designOf("// @model box 10 10 200\n+30/100%"), paint.NewCanvas(90, 90, 1, paint.Dark())
	var r Renderer
	for i, quality := range []Quality{Draft, Refined, Draft} {
		if _, err := r.Draw(t.Context(), canvas, NewFrame(design, DefaultView(), quality)); err != nil {
			t.Fatal(err)
		}
		if isWhole := len(r.scene.Layers) == 1000; isWhole != (i > 0) {
			t.Errorf("frame %d has %d layers", i, len(r.scene.Layers))
		}
	}
}
