package language

import (
	"context"
	"image"
	"io"

	"weft/engine/geom"
	"weft/render/ring"
)

func patternizerExports() []Export {
	return []Export{
		patternizerLuaExport(),
		patternizerExport("Animated GIF", ".gif", "", writePatternizerGIF),
		patternizerExport("PNG of the timeline", ".png", "timeline", writePatternizerStrip),
		patternizerExport("PNG of the playfield", ".png", "field", writePatternizerField),
		patternizerExport("CSV of walls", ".csv", "", writePatternizerWalls),
		patternizerPackExport(),
		patternizerZipExport(),
	}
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

func writePatternizerGIF(ctx context.Context, w io.Writer, r PatternizerResult, options ExportOptions) error {
	return ring.WriteGIF(ctx, w, options.canvas(image.Pt(480, 480)), r.Shown(), options.Progress)
}

func writePatternizerStrip(ctx context.Context, w io.Writer, r PatternizerResult, options ExportOptions) error {
	canvas := options.canvas(image.Pt(1400, 360))
	ring.Strip{Run: r.Shown(), Size: geom.Pt(canvas.W, canvas.H), Tightest: r.Shown().Margin(ctx).Tightest}.Draw(canvas)
	return canvas.WritePNG(w)
}

func writePatternizerField(_ context.Context, w io.Writer, r PatternizerResult, options ExportOptions) error {
	canvas := options.canvas(image.Pt(900, 900))
	ring.Field{Run: r.Shown(), Time: r.posterTime()}.Draw(canvas)
	return canvas.WritePNG(w)
}

func writePatternizerWalls(ctx context.Context, w io.Writer, r PatternizerResult, _ ExportOptions) error {
	return r.WriteCSV(ctx, w)
}
