package patternizer

import (
	"context"
	"io"

	"weft/engine/patternizer/internal/eval"
	"weft/engine/patternizer/internal/export"
	"weft/engine/source"
)

// Result is a document, run under its own settings. It never changes.
type Result struct {
	*Document
	evaluated *eval.Result
	runs      []*Run // by pattern
	pool      *Run   // nil unless the show setting names it
	shown     int    // an index into runs
}

// Evaluate compiles a document, and runs each of its patterns.
func Evaluate(ctx context.Context, in source.Input) *Result {
	evaluated := eval.Evaluate(ctx, in)
	r := &Result{Document: newDocument(evaluated.Document), evaluated: evaluated, shown: evaluated.Shown}
	made := map[*eval.Run]*Run{} // the patterns that were skipped share one run
	for _, run := range evaluated.Runs {
		if made[run] == nil {
			made[run] = r.newRun(run)
		}
		r.runs = append(r.runs, made[run])
	}
	if evaluated.Pool != nil {
		r.pool = r.newRun(evaluated.Pool)
	}
	return r
}

// Diagnostics returns what is wrong with the text, and with its runs.
func (r *Result) Diagnostics() source.Diagnostics { return r.evaluated.Problems }

// Files lists the Lua file, if the text names one.
func (r *Result) Files() []string { return r.evaluated.Files }

// Shown returns the run that the show setting names, which is exported.
func (r *Result) Shown() *Run {
	if r.pool != nil {
		return r.pool
	}
	return r.runs[r.shown]
}

// RunAt returns the run to picture: the one that the show setting names, or
// else that of the pattern at the cursor.
func (r *Result) RunAt(cursor int) *Run {
	if r.evaluated.HasShow {
		return r.Shown()
	}
	return r.runs[r.evaluated.PatternAt(cursor).Index]
}

// Showing returns the result with RunAt's run as the shown one.
func (r *Result) Showing(cursor int) *Result {
	result := *r
	result.Document = new(*r.Document)
	if !r.evaluated.HasShow {
		result.shown = r.evaluated.PatternAt(cursor).Index
	}
	return &result
}

// Summary is a few words on the shown run.
func (r *Result) Summary() string {
	if len(r.Patterns) > 1 && !r.evaluated.HasShow {
		return source.Plural(len(r.Patterns), "pattern")
	}
	return r.Shown().Summary()
}

// IsRunnable reports whether a pattern is worth trying on other side counts:
// it compiles, and does not run into a limit as it stands.
func (r *Result) IsRunnable(p *Pattern) bool { return r.evaluated.IsRunnable(&p.inner) }

// Report returns the fields of "weft eval".
func (r *Result) Report() any { return export.NewReport(r.evaluated.Document, r.Shown().inner) }

// WriteCSV writes a row for each wall of the shown run.
func (r *Result) WriteCSV(ctx context.Context, w io.Writer) error {
	return export.WriteCSV(ctx, w, r.evaluated.Document, r.Shown().inner)
}

// WriteLua writes every pattern, and the document's Lua, for a level's script.
func (r *Result) WriteLua(ctx context.Context, w io.Writer) error {
	return export.WriteLua(ctx, w, r.evaluated.Document)
}
