package leveldoc

import (
	"context"
	"errors"
	"path/filepath"
	"slices"
	"strconv"

	"weft/engine/patternizer/internal/judge"
	"weft/engine/patternizer/internal/pack"
	"weft/engine/patternizer/internal/stage"
	"weft/engine/source"
)

// Row is the trials of one level at one difficulty.
type Row struct {
	Level      string // as the game's menu has it
	Key        string // as the level setting has it
	Target     Target // what to open to play it
	Difficulty float64
	Trials     []Trial // by seed; only one where more seeds could say no more

	unreadable bool
}

// Trial is one run of a level.
type Trial struct {
	Seed    int
	Verdict judge.Verdict // Excluded where the level can have none
	// For all but Beatable: when, where in the author's scripts, and why.
	Time   float64
	Path   string
	Line   int
	Reason string
	// Warnings are the others that the run gave, each once for a level.
	Warnings []string
}

// TryPack runs every level of the pack in a folder at each of its difficulties, over several seeds.
// It passes on each row as it is done. The edited script, if in has one, stands in for its file, and
// its settings for the seconds and the packs hold for all; an override of level, difficulty or seed
// narrows the trials to that one.
func TryPack(ctx context.Context, path string, in source.Input, done func(Row)) error {
	own, err := pack.Open(packFolder(path))
	if err != nil {
		return err
	}
	levels := own.Levels()
	chosen := levels
	if name := overridden(in, "level"); name != "" {
		level, err := namedLevel(levels, name)
		if level == nil {
			return err
		}
		chosen = []*pack.Level{level}
	}
	for i, level := range chosen {
		in.Progress.Report("Trying the levels", float64(i)/float64(len(chosen)))
		target := targetOf(level, levels)
		tryLevel(ctx, level, in, func(row Row) {
			row.Level = level.Title()
			row.Key = level.Key()
			row.Target = target
			if ctx.Err() == nil {
				done(row)
			}
		})
	}
	return ctx.Err()
}

func overridden(in source.Input, key string) (value string) {
	for _, setting := range in.Overrides {
		if setting.Is(key) {
			value = setting.Value
		}
	}
	return value
}

func tryLevel(ctx context.Context, level *pack.Level, in source.Input, done func(Row)) {
	job, err := jobFor(ctx, level, in)
	if err != nil {
		failure := Trial{Seed: 1, Verdict: judge.Faulty, Path: level.Path, Line: 1, Reason: err.Error()}
		done(Row{Difficulty: 1, Trials: []Trial{failure}, unreadable: true})
		return
	}
	difficulties, seeds := level.Difficulties(), []int{1, 2, 3, 4}
	if overridden(in, "difficulty") != "" {
		difficulties = []float64{job.Difficulty}
	}
	if overridden(in, "seed") != "" {
		seeds = []int{job.Seed}
	}
	warned := map[string]bool{}
	for _, difficulty := range difficulties {
		job.Difficulty = difficulty
		row := Row{Difficulty: difficulty}
		for _, seed := range seeds {
			job.Seed = seed
			trial, more := try(ctx, job, warned)
			row.Trials = append(row.Trials, trial)
			if !more || ctx.Err() != nil {
				break
			}
		}
		done(row)
	}
}

// jobFor returns the job of a level as its own script's settings have it.
func jobFor(ctx context.Context, level *pack.Level, in source.Input) (job stage.Job, err error) {
	if level.Err != nil {
		return job, level.Err
	}
	own := source.Input{Text: in.Text, File: level.Script, Dir: filepath.Dir(level.Script)}
	edited := stage.Edited{Text: in.Text}
	if in.File != "" {
		edited.Path = pack.RealPath(in.File)
	}
	if edited.Path != level.Script {
		text, _, err := source.ReadText(level.Script, source.MaxDocumentBytes)
		if err != nil {
			return job, err
		}
		own.Text = text
	}
	for _, setting := range Given(in.Text) {
		if setting.Is("seconds") {
			own.Overrides = append(own.Overrides, source.Override(setting.Key, setting.Value))
		}
		if setting.Is("packs") {
			own.Overrides = append(own.Overrides, source.Override(setting.Key, pack.RealPath(in.Path(setting.Value))))
		}
	}
	own.Overrides = append(slices.Concat(own.Overrides, in.Overrides), source.Override("level", level.Key()))
	var problems source.Diagnostics
	job, _ = newJob(ctx, own, &problems)
	if i := slices.IndexFunc(problems, func(d source.Diagnostic) bool { return d.Severity == source.Error }); i >= 0 {
		return job, errors.New(problems[i].Message)
	}
	if edited.Path != "" {
		job.Edited = edited
	}
	return job, nil
}

// try also reports whether another seed could give another verdict.
func try(ctx context.Context, job stage.Job, warned map[string]bool) (trial Trial, more bool) {
	r := newResult(job, job.Play(ctx))
	r.judge(ctx)
	trial = Trial{Seed: job.Seed, Verdict: judge.Beatable}
	remark := r.DeadEnd()
	switch film := r.Film; {
	case film.Failure != nil:
		trial.Verdict, remark = judge.Faulty, film.Failure
	case film.Withheld != nil:
		trial.Verdict, remark = judge.Excluded, film.Withheld
	case remark != nil:
		trial.Verdict = judge.Unbeatable
	}
	if remark != nil {
		trial.Time, trial.Reason = remark.Time, remark.Message
		trial.Path, trial.Line = remark.Origin.Path, max(remark.Origin.Line, 1)
	}
	r.Problems = r.Film.Diagnostics
	r.warnOfMissingPacks()
	r.warnOfUnplayableDifficulties()
	for _, d := range r.Problems {
		if d.Severity == source.Warning && r.HasVerdict() && !warned[d.Message] {
			warned[d.Message] = true
			trial.Warnings = append(trial.Warnings, d.Message)
		}
	}
	return trial, r.Film.Withheld == nil && (r.Film.Failure == nil || r.Film.Failure.Time > 0)
}

// Settings returns what makes a script play a trial again. An empty value removes a line.
func (row Row) Settings(trial Trial) []source.Setting {
	if row.unreadable {
		return nil
	}
	settings := []source.Setting{
		source.Override("difficulty", strconv.FormatFloat(row.Difficulty, 'g', -1, 64)),
		source.Override("seed", strconv.Itoa(trial.Seed)),
		source.Override("level", row.Target.Level),
	}
	for i, setting := range settings {
		if spec, _ := settingSpecs.Find(setting.Key); setting.Value == spec.Default {
			settings[i].Value = ""
		}
	}
	return settings
}
