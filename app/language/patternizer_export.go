package language

import (
	"context"
	"io"
	"slices"

	"weft/engine/patternizer"
)

func patternizerExports() []Export {
	atCursor := func(result Result, options ExportOptions) *patternizer.Run {
		return result.(PatternizerResult).RunAt(options.Cursor)
	}
	return slices.Concat([]Export{patternizerLuaExport()}, ringExports(atCursor), []Export{
		patternizerExport("CSV of walls", ".csv", "", writePatternizerWalls),
		patternizerPackExport(),
		patternizerZipExport(),
	})
}

type patternizerWriter func(context.Context, io.Writer, PatternizerResult, ExportOptions) error

// patternizerExport returns an export of the pattern at the cursor.
func patternizerExport(name, extension, view string, write patternizerWriter) Export {
	return Export{
		Name:      name,
		Extension: extension,
		View:      view,
		Write: func(ctx context.Context, w io.Writer, result Result, options ExportOptions) error {
			return write(ctx, w, PatternizerResult{result.(PatternizerResult).Showing(options.Cursor)}, options)
		},
	}
}

func writePatternizerLua(ctx context.Context, w io.Writer, r PatternizerResult, _ ExportOptions) error {
	return r.WriteLua(ctx, w)
}

func writePatternizerWalls(ctx context.Context, w io.Writer, r PatternizerResult, _ ExportOptions) error {
	return r.WriteCSV(ctx, w)
}
