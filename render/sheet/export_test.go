package sheet

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"

	"weft/engine/source"
)

func TestVectorExportsReportProgressAndStopOnCancel(t *testing.T) {
	var script strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&script, "%d->%d : 5 < %d\n", i, i+1, i*i%90)
	}
	pattern := evaluated(t, script.String())
	for name, write := range map[string]func(context.Context, io.Writer, Job, source.Progress) error{"SVG": pattern.WriteSVG, "DXF": pattern.WriteDXF} {
		var whole, part bytes.Buffer
		var shares []float64
		if err := write(t.Context(), &whole, Job{}, func(_ string, done float64) { shares = append(shares, done) }); err != nil {
			t.Fatal(err)
		}
		if len(shares) < 10 || !slices.IsSorted(shares) || slices.Max(shares) < 0.9 || slices.Max(shares) > 1 {
			t.Errorf("%s reports %v", name, shares)
		}

		ctx, cancel := context.WithCancel(t.Context())
		reports := 0
		err := write(ctx, &part, Job{}, func(string, float64) {
			if reports++; reports == 3 {
				cancel()
			}
		})
		if cancel(); !errors.Is(err, context.Canceled) || reports != 3 || part.Len() > whole.Len()/10 {
			t.Errorf("cancelled at its third report, %s made %d, wrote %d of %d bytes, and returned %v", name, reports, part.Len(), whole.Len(), err)
		}
	}
}
