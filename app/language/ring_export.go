package language

import (
	"context"
	"image"
	"io"

	"weft/engine/geom"
	"weft/engine/patternizer"
	"weft/render/paint"
	"weft/render/ring"
)

// ringExports returns the pictures that patterns and levels share. RunOf picks the run to picture.
func ringExports(runOf func(Result, ExportOptions) *patternizer.Run) []Export {
	type writer func(context.Context, io.Writer, *patternizer.Run, ExportOptions) error
	export := func(name, extension, view string, write writer) Export {
		return Export{
			Name:      name,
			Extension: extension,
			View:      view,
			Write: func(ctx context.Context, w io.Writer, result Result, options ExportOptions) error {
				return write(ctx, w, runOf(result, options), options)
			},
		}
	}
	return []Export{
		export("Animated GIF", ".gif", "", writeRingGIF),
		export("PNG of the timeline", ".png", "timeline", writeRingStrip),
		export("PNG of the playfield", ".png", "field", writeRingField),
	}
}

func writeRingGIF(ctx context.Context, w io.Writer, run *patternizer.Run, options ExportOptions) error {
	return ring.WriteGIF(ctx, w, options.canvas(image.Pt(480, 480)), run, options.Progress)
}

func writeRingStrip(ctx context.Context, w io.Writer, run *patternizer.Run, options ExportOptions) error {
	canvas := options.canvas(image.Pt(1400, 360))
	timing := run.Timing(ctx)
	ring.Strip{Run: run, Size: geom.Pt(canvas.W, canvas.H), Tightest: timing.Wall, Timing: &timing}.Draw(canvas)
	return canvas.WritePNG(w)
}

func writeRingField(_ context.Context, w io.Writer, run *patternizer.Run, options ExportOptions) error {
	canvas := options.canvas(image.Pt(900, 900))
	ring.Field{Run: run, Time: posterTime(run)}.Draw(canvas)
	return canvas.WritePNG(w)
}

func drawRingThumbnail(canvas *paint.Canvas, run *patternizer.Run) {
	ring.Field{Run: run, Time: posterTime(run), Plain: true}.Draw(canvas)
}

// posterTime is when the first walls have almost arrived, and so the most are in view.
func posterTime(run *patternizer.Run) float64 {
	if run.IsLevel() && len(run.Walls.All) == 0 { // its custom walls take a while to come
		return run.End / 2
	}
	return ring.Start(run) + 170/run.Level.WallSpeed()
}
