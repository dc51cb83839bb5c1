package export

import (
	"context"
	"encoding/csv"
	"io"
	"slices"
	"strconv"

	"weft/engine/patternizer/internal/display"
	"weft/engine/patternizer/internal/document"
	"weft/engine/patternizer/internal/eval"
	"weft/engine/source"
)

// WriteCSV writes a row for each wall of a run.
func WriteCSV(ctx context.Context, w io.Writer, d *document.Document, run *eval.Run) error {
	out := csv.NewWriter(w)
	_ = out.Write([]string{"time", "side", "thickness", "pattern", "line"}) // out.Error reports a failure
	number := func(n float64) string { return source.FormatNumber(n, 9) }
	var lineStarts []int
	for start := range source.Lines(d.Text) {
		lineStarts = append(lineStarts, start)
	}
	for i, wall := range run.Walls {
		if i%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		line, _ := slices.BinarySearch(lineStarts, wall.Span.Start+1)
		name := source.InertCell(display.Name(d.PatternAt(wall.Span.Start).Name))
		_ = out.Write([]string{number(wall.Time), number(wall.Side), number(wall.Thickness), name, strconv.Itoa(line)})
	}
	out.Flush()
	return out.Error()
}
