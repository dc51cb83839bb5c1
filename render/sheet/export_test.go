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

// vectorWriter is WriteSVG or WriteDXF.
type vectorWriter func(context.Context, io.Writer, Job, source.Progress) error

func TestVectorExportsReportProgressAndStopOnCancel(t *testing.T) {
	var script strings.Builder
	for i := range 2000 {
		fmt.Fprintf(&script, "%d->%d : 5 < %d\n", i, i+1, i*i%90)
	}
	pattern := patternOf(t, script.String())
	for name, write := range map[string]vectorWriter{"SVG": pattern.WriteSVG, "DXF": pattern.WriteDXF} {
		var whole bytes.Buffer
		var reported []float64
		record := func(_ string, done float64) { reported = append(reported, done) }
		if err := write(t.Context(), &whole, Job{}, record); err != nil {
			t.Fatal(err)
		}
		if len(reported) < 10 || !slices.IsSorted(reported) || slices.Max(reported) < 0.9 || slices.Max(reported) > 1 {
			t.Errorf("%s reports %v", name, reported)
		}

		var part bytes.Buffer
		ctx, cancel := context.WithCancel(t.Context())
		reports := 0
		err := write(ctx, &part, Job{}, func(string, float64) {
			reports++
			if reports == 3 {
				cancel()
			}
		})
		cancel()
		if !errors.Is(err, context.Canceled) || reports != 3 || part.Len() > whole.Len()/10 {
			t.Errorf("cancelled at its third report, %s made %d, wrote %d of %d bytes, and returned %v",
				name, reports, part.Len(), whole.Len(), err)
		}
	}
}
