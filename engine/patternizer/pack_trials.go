package patternizer

import (
	"context"

	"weft/engine/patternizer/internal/leveldoc"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/source"
)

// PackRow is the trials of one level at one difficulty.
type PackRow struct {
	Level      string // its name in the game's menu
	Key        string // what the level setting calls it
	Script     string
	Difficulty float64
	Trials     []PackTrial // by seed; there is just one where more could say no more
}

// PackTrial is one run of a level.
type PackTrial struct {
	Seed     int
	Verdict  Verdict          // Excluded where the level can have none
	Settings []source.Setting // they make the row's script play it again, if it can; an empty value removes a line
	// For all but Beatable: when, where in the author's scripts, and why.
	Time   float64
	Path   string
	Line   int
	Reason string
	// Warnings are what else the run said, each once for a level.
	Warnings []string
}

// TryPack runs every level of a pack at each of its difficulties, over four seeds, and passes on each row
// as it is done. The path is the pack's, or that of any file in it. The text of in, if it has a File,
// stands in for that. An override of level, difficulty or seed narrows the trials to that one.
func TryPack(ctx context.Context, path string, in source.Input, done func(PackRow)) error {
	if !IsPack(path) {
		path = pack.Around(path)
	}
	return leveldoc.TryPack(ctx, path, in, func(row leveldoc.Row) {
		public := PackRow{Level: row.Level, Key: row.Key, Script: row.Target.Script, Difficulty: row.Difficulty}
		for _, trial := range row.Trials {
			public.Trials = append(public.Trials, PackTrial{
				Seed:     trial.Seed,
				Verdict:  Verdict(trial.Verdict),
				Settings: row.Settings(trial),
				Time:     trial.Time,
				Path:     trial.Path,
				Line:     trial.Line,
				Reason:   trial.Reason,
				Warnings: trial.Warnings,
			})
		}
		done(public)
	})
}
