package language

import (
	"context"

	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

// Patternizer is the language of .ptz files.
var Patternizer = &Language{
	ID:        "patternizer",
	Name:      "Patternizer program",
	Extension: ".ptz",
	Marker:    patternizer.Marker,
	Starter:   "-- @sides 6\n\n4 for\n    r 40 p:_|.\n    2 rmv\n    spath 1 i + thsleep\nend\n",

	Settings:   patternizer.Settings(),
	words:      patternizer.Words(),
	Tokens:     patternizer.Tokens,
	complete:   patternizer.Complete,
	Partners:   patternizer.Partners,
	OpensBlock: patternizer.OpensBlock,
	Format:     patternizer.Format,
	resembles:  patternizer.Resembles,

	NewEvaluator: func() Evaluator {
		return func(ctx context.Context, in source.Input) Result {
			return PatternizerResult{patternizer.Evaluate(ctx, in)}
		}
	},

	Exports: patternizerExports(),
	Imports: patternizerImports(),
}

// PatternizerResult is the Result of a Patternizer document.
type PatternizerResult struct{ *patternizer.Result }

// Thumbnail implements Result.
func (r PatternizerResult) Thumbnail(canvas *paint.Canvas) { drawRingThumbnail(canvas, r.Shown()) }
