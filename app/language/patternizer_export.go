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
		patternizerExport("CSV of walls", ".csv", (*patternizer.Result).WriteCSV),
		patternizerPackExport(),
		patternizerZipExport(),
	})
}

type patternizerWriter func(*patternizer.Result, context.Context, io.Writer) error

// patternizerExport returns an export of the pattern at the cursor.
func patternizerExport(name, extension string, write patternizerWriter) Export {
	return Export{
		Name:      name,
		Extension: extension,
		Write: func(ctx context.Context, w io.Writer, result Result, options ExportOptions) error {
			return write(result.(PatternizerResult).Showing(options.Cursor), ctx, w)
		},
	}
}
