package patternizer

import (
	"context"
	"io"

	"weft/engine/patternizer/internal/export"
	"weft/engine/patternizer/internal/leveldoc"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/source"
)

// LevelSettings returns the table of the settings that a level's script may have.
func LevelSettings() source.SettingSpecs { return leveldoc.Settings() }

// LevelWords returns the reference of the game's functions.
func LevelWords() []source.Word { return stage.Words() }

// CompleteLevel returns the game's functions that fit at offset, and the span that one would replace.
func CompleteLevel(text string, offset int) (source.Span, []source.Word) {
	return leveldoc.Complete(text, offset)
}

// IsPack reports whether a path is the folder of a pack, or its pack.json.
func IsPack(path string) bool { return leveldoc.IsPack(path) }

// InPack reports whether a file is anywhere in a pack's folder.
func InPack(path string) bool { return pack.Around(path) != "" }

// LocateLevel returns the script of a level's JSON, or of a pack's first level, with the value
// that its level setting needs, if any. The script is "" where the path is neither.
func LocateLevel(path string) (script, level string, err error) {
	if !leveldoc.IsPack(path) && !leveldoc.IsLevel(path) {
		return "", "", nil
	}
	target, err := leveldoc.Locate(path)
	return target.Script, target.Level, err
}

// LevelResult is a level, run with a text in place of one of its scripts. It never changes.
type LevelResult struct {
	Run *Run

	inner *leveldoc.Result
}

// NewLevelEvaluator returns a function that runs the level of one document, whose File must be in a pack.
// While a run takes long, it gives early what there is so far, unless early is nil.
func NewLevelEvaluator() func(ctx context.Context, in source.Input, early func(*LevelResult)) *LevelResult {
	var evaluator leveldoc.Evaluator
	return func(ctx context.Context, in source.Input, early func(*LevelResult)) *LevelResult {
		if early == nil {
			return newLevelResult(evaluator.Evaluate(ctx, in, nil))
		}
		return newLevelResult(evaluator.Evaluate(ctx, in, func(r *leveldoc.Result) { early(newLevelResult(r)) }))
	}
}

func newLevelResult(inner *leveldoc.Result) *LevelResult {
	run := &Run{
		Level:     newLevel(inner.Judgement.Level),
		Walls:     newTrack(inner.Judgement.Walls),
		Spawnable: true,
		Course:    inner.Judgement.Course,
		Solution:  inner.Judgement.Solution,
		level:     inner,
		duration:  inner.Film.Seconds,
		failed:    inner.Film.Failure != nil,
	}
	if inner.Job.Level != nil {
		run.Name = inner.Job.Level.Title()
	}
	const longestOvertime = 20 // seconds; a wall may never leave
	run.End = min(max(run.duration, run.Walls.index.End()), run.duration+longestOvertime)
	for _, stretch := range inner.Stretches() {
		run.Plays = append(run.Plays, Play{Pattern: &Pattern{Name: stretch.Name}, Start: stretch.Start})
	}
	for _, time := range inner.Film.Increments {
		run.Marks = append(run.Marks, Mark{Time: time, Until: time, Callee: "increment"})
	}
	return &LevelResult{Run: run, inner: inner}
}

// Diagnostics returns what is wrong with the level, at the lines of the text that lead to it.
func (r *LevelResult) Diagnostics() source.Diagnostics { return r.inner.Problems }

// Files lists the other files that the level is read from.
func (r *LevelResult) Files() []string { return r.inner.Files() }

// Summary is a few words on the run.
func (r *LevelResult) Summary() string { return r.Run.Summary() }

// Explain says what the line at offset has made, or what the game's function there does.
func (r *LevelResult) Explain(offset int) string { return r.inner.Explain(offset) }

// Focus returns the text whose walls a cursor lights up.
func (r *LevelResult) Focus(cursor int) source.Span { return r.inner.Focus(cursor) }

// Report returns the fields of "weft eval".
func (r *LevelResult) Report() any { return export.NewLevelReport(r.inner) }

// WriteCSV writes a row for each wall.
func (r *LevelResult) WriteCSV(ctx context.Context, w io.Writer) error {
	return export.WriteLevelCSV(ctx, w, r.inner)
}

// IsFinished is false for what a slow run has so far.
func (r *LevelResult) IsFinished() bool { return !r.inner.Unfinished }

// Key returns what the level setting calls the level, or "" if there was none to run.
func (r *LevelResult) Key() string {
	if r.inner.Job.Level == nil {
		return ""
	}
	return r.inner.Job.Level.Key()
}

// Difficulty returns the multiplier that the level was run at, and those that its menu offers.
func (r *LevelResult) Difficulty() (run float64, offered []float64) {
	if r.inner.Job.Level == nil {
		return 1, []float64{1}
	}
	return r.inner.Job.Difficulty, r.inner.Job.Level.Difficulties()
}

// PatternAt returns the Patternizer program at offset as a document of its own, with the settings and
// the arguments of its play nearest to a time. It is "" if the level plays no program there.
func (r *LevelResult) PatternAt(offset int, time float64) string {
	play := r.inner.PlayAt(offset, time)
	if play == nil {
		return ""
	}
	return r.inner.Document(play)
}

// IsLevel reports whether the run is of a whole level, and so has a Scene.
func (r *Run) IsLevel() bool { return r.level != nil }

// Scene returns a level's playfield at a time.
func (r *Run) Scene(time float64) *leveldoc.Scene { return r.level.Scene(time) }

// NoVerdict says why a level that runs has no verdict, as in "it reads the player's position"; or is "".
func (r *Run) NoVerdict() string {
	switch {
	case r.level == nil:
		return ""
	case r.level.Film.Withheld != nil:
		return r.level.Film.Withheld.Message
	case r.level.Unfinished:
		return "it is still being run"
	}
	return ""
}
