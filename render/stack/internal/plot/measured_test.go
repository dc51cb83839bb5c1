package plot

import (
	"slices"
	"testing"

	"weft/engine/infill"
)

func TestASliceThatDoesNotTurnIsPlottedLevel(t *testing.T) {
	designed := []float64{0, 20, 40, 60, 80}
	straight := infill.MeasuredLayer{Angle: 135, Known: true, Parts: true}
	slice := &infill.Slice{Layers: slices.Repeat([]infill.MeasuredLayer{straight}, len(designed))}
	if got := measuredAngles(slice, designed); slices.Min(got) != slices.Max(got) {
		t.Errorf("it is plotted at %v", got)
	}
}
