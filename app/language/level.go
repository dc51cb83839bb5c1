package language

import (
	"context"
	"io"
	"strings"

	"weft/engine/patternizer"
	"weft/engine/source"
	"weft/render/paint"
)

// Level is the language of a level's Lua script. It is not in All: such a script means something only
// in its pack, so it has no examples of its own, and none starts untitled.
var Level = &Language{
	ID:        "level",
	Name:      "Open Hexagon level",
	Extension: ".lua",
	Marker:    patternizer.Marker,

	Settings:      patternizer.LevelSettings(),
	words:         patternizer.LevelWords(),
	hideOtherKeys: hideLuaTags,
	Tokens:        patternizer.LuaTokens,
	TokensFrom:    patternizer.LuaTokensFrom,
	complete:      patternizer.CompleteLevel,
	Partners:      patternizer.LuaPartners,
	OpensBlock:    patternizer.LuaOpensBlock,
	Format:        func(text string) string { return text }, // the author's Lua keeps its own style

	NewEvaluator: func() Evaluator {
		evaluate := patternizer.NewLevelEvaluator()
		return func(ctx context.Context, in source.Input) Result {
			var early func(*patternizer.LevelResult)
			if show, wanted := ctx.Value(earlyKey{}).(func(Result)); wanted {
				early = func(r *patternizer.LevelResult) { show(LevelResult{r}) }
			}
			return LevelResult{evaluate(ctx, in, early)}
		}
	},

	Exports: append(ringExports(levelRun), Export{
		Name:      "CSV of walls",
		Extension: ".csv",
		Write: func(ctx context.Context, w io.Writer, result Result, _ ExportOptions) error {
			return result.(LevelResult).WriteCSV(ctx, w)
		},
	}),
}

// LevelResult is the Result of a level's script.
type LevelResult struct{ *patternizer.LevelResult }

// Thumbnail implements Result.
func (r LevelResult) Thumbnail(canvas *paint.Canvas) { drawRingThumbnail(canvas, r.Run) }

func levelRun(result Result, _ ExportOptions) *patternizer.Run { return result.(LevelResult).Run }

// hideLuaTags blanks the "@" of comments such as "-- @param", which are not Weft's.
func hideLuaTags(text string) string {
	hidden, specs := []byte(text), patternizer.LevelSettings()
	for _, setting := range patternizer.Marker.Settings(text) {
		if _, known := specs.Find(setting.Key); !known {
			hidden[setting.Line.Start+strings.IndexByte(setting.Line.Of(text), '@')] = ' '
		}
	}
	return string(hidden)
}

type earlyKey struct{}

// WithEarlyResults asks a slow evaluation under the context to pass show what it has so far.
// Show is called on the evaluation's own goroutine.
func WithEarlyResults(ctx context.Context, show func(Result)) context.Context {
	return context.WithValue(ctx, earlyKey{}, show)
}
