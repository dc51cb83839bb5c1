package drawing

import (
	"fmt"
	"image/color"
	"testing"
)

func TestNestedSizesAllLookDifferent(t *testing.T) {
	const sizes = 32 // the most that a draft may nest
	dashes := map[string]bool{}
	colours := map[color.NRGBA]bool{}
	for size := 1; size <= sizes; size++ {
		pen := PrintStyle().Pen(CutRole, size)
		dashes[fmt.Sprint(pen.Dashes)] = true
		colours[pen.Colour] = true
	}
	if len(dashes) != sizes || len(colours) != sizes {
		t.Errorf("%d dashes and %d colours", len(dashes), len(colours))
	}
}
