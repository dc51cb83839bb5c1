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
	"weft/engine/patternizer/internal/leveldoc"
	"weft/engine/source"
)

// WriteCSV writes a row for each wall of a run.
func WriteCSV(ctx context.Context, w io.Writer, d *document.Document, run *eval.Run) error {
	var lineStarts []int
	for start := range source.Lines(d.Text) {
		lineStarts = append(lineStarts, start)
	}
	headings := []string{"time", "side", "thickness", "pattern", "line"}
	return writeTable(ctx, w, headings, len(run.Walls), func(i int) []string {
		wall := run.Walls[i]
		line, _ := slices.BinarySearch(lineStarts, wall.Span.Start+1)
		name := source.InertCell(display.Name(d.PatternAt(wall.Span.Start).Name))
		return []string{csvNumber(wall.Time), csvNumber(wall.Side), csvNumber(wall.Thickness), name, strconv.Itoa(line)}
	})
}

// WriteLevelCSV writes a row for each wall of a level.
func WriteLevelCSV(ctx context.Context, w io.Writer, r *leveldoc.Result) error {
	headings := []string{"time", "side", "thickness", "sides", "file", "line"}
	return writeTable(ctx, w, headings, len(r.Film.Walls), func(i int) []string {
		wall := r.Film.Walls[i]
		return []string{
			csvNumber(wall.Made),
			strconv.Itoa(wall.Side),
			csvNumber(wall.Thickness),
			strconv.Itoa(wall.Sides),
			source.InertCell(wall.Origin.File),
			strconv.Itoa(wall.Origin.Line),
		}
	})
}

func csvNumber(n float64) string { return source.FormatNumber(n, 9) }

func writeTable(ctx context.Context, w io.Writer, headings []string, rows int, row func(int) []string) error {
	out := csv.NewWriter(w)
	_ = out.Write(headings) // out.Error reports a failure
	for i := range rows {
		if i%1024 == 0 && ctx.Err() != nil {
			return ctx.Err()
		}
		_ = out.Write(row(i))
	}
	out.Flush()
	return out.Error()
}
