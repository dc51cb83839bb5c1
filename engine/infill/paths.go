package infill

import (
	"bufio"
	"context"
	"fmt"
	"io"
	"strconv"

	"weft/engine/source"
	"weft/engine/toolpath"
)

// pathRoles names the roles in the table of paths.
var pathRoles = map[toolpath.Role]string{
	toolpath.Sparse:      "infill",
	toolpath.Solid:       "solid",
	toolpath.BottomShell: "bottom",
	toolpath.TopShell:    "top",
	toolpath.Wall:        "wall",
}

// WritePaths writes a CSV row for each straight stretch of bead, one layer at a time.
// It fails at a layer whose lines cannot be traced at their true size.
func (d *Design) WritePaths(ctx context.Context, w io.Writer, progress source.Progress) error {
	out := bufio.NewWriterSize(w, 1<<16)
	if _, err := out.WriteString("layer,role,x1,y1,x2,y2\n"); err != nil {
		return err
	}
	var tracer toolpath.Tracer
	for i := range d.Plan.Layers {
		if err := ctx.Err(); err != nil {
			return err
		}
		if d.Plan.Recording.Dropped(i) {
			return fmt.Errorf("the G-code has too many lines to hold, and those of layer %d were not kept", i+1)
		}
		traced := tracer.Trace(d.Plan, i, toolpath.Infill|toolpath.Shells|toolpath.Wall)
		if traced.Err != nil {
			return traced.Err
		}
		if traced.Coarseness > 1 {
			return fmt.Errorf("layer %d has too many lines to list at their true size; "+
				"use a smaller model, a lower density or wider lines", i+1)
		}
		for _, bead := range traced.Beads {
			if _, err := out.Write(appendPathRow(out.AvailableBuffer(), i, bead)); err != nil {
				return err
			}
		}
		progress.Report("Writing paths", float64(i+1)/float64(len(d.Plan.Layers)))
	}
	return out.Flush()
}

// appendPathRow adds a bead's row. No field of it ever needs quotes.
func appendPathRow(row []byte, layer int, bead toolpath.Bead) []byte {
	row = strconv.AppendInt(row, int64(layer+1), 10)
	row = append(row, ',')
	row = append(row, pathRoles[bead.Role]...)
	for _, mm := range [...]float64{bead.A.X, bead.A.Y, bead.B.X, bead.B.Y} {
		row = append(row, ',')
		row = append(row, source.FormatNumber(mm, 4)...)
	}
	return append(row, '\n')
}
