package drawing

import (
	"fmt"
	"testing"
)

func TestNestedSizesAllLookDifferent(t *testing.T) {
	dashes, colours := map[string]bool{}, map[string]bool{}
	for size := 1; size <= 32; size++ {
		look := PrintStyle().Pen(CutRole, size)
		dashes[fmt.Sprint(look.Dashes)], colours[fmt.Sprint(look.Colour)] = true, true
	}
	if len(dashes) != 32 || len(colours) != 32 {
		t.Errorf("%d dashes and %d colours", len(dashes), len(colours))
	}
}
