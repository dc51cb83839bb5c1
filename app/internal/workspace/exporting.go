package workspace

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"weft/app/document"
	"weft/app/language"
	"weft/engine/source"
)

// Export asks where to write an export, and writes it. Done, which may be nil, follows success.
func (w *Workspace) Export(d *Document, export language.Export, options language.ExportOptions, done func(string)) {
	write := func(path string) {
		w.ExportTo(path, d, export, options, func(err error) {
			if err != nil {
				w.ReportJob(err)
				return
			}
			w.user.Notify("Exported " + path)
			if done != nil {
				done(path)
			}
		})
	}
	file := NewFile{Action: "Export", Name: exportName(d, export), Kind: export.Name}
	if export.Folder != nil {
		// There is no extension to add, and nothing that the export could replace.
		w.user.ChooseWhereToSave(file, write)
		return
	}
	file.Extensions = []string{export.Extension}
	w.choosePath(file, func(path string, _ Stamp) { write(path) })
}

// exportName adds the view to the document's title, unless it is the extension's usual one.
// It never suggests the name of a file that the document reads, such as the project that it came from.
func exportName(d *Document, export language.Export) string {
	exports := d.Language.Exports
	usual := slices.IndexFunc(exports, func(other language.Export) bool { return other.Extension == export.Extension })
	if export.View != "" && (usual < 0 || exports[usual].View != export.View) {
		return d.Title() + "-" + export.View + export.Extension
	}
	name := d.Title() + export.Extension
	if slices.ContainsFunc(d.references, func(path string) bool { return filepath.Base(path) == name }) {
		return d.Title() + "-weft" + export.Extension
	}
	return name
}

// ExportTo writes an export to path. It evaluates the text afresh, since the
// preview may not have heard yet of a change to a file that the text refers to.
func (w *Workspace) ExportTo(
	path string, d *Document, export language.Export, options language.ExportOptions, done func(error),
) {
	w.checkFile(d)
	doc := *d.Document // a copy, which typing does not change
	options.Cursor = d.Cursor
	var notes source.Diagnostics
	write := func(ctx context.Context, progress source.Progress) error {
		result, err := evaluate(ctx, &doc, progress)
		if err != nil {
			return err
		}
		if export.Notes != nil {
			notes = export.Notes(ctx, result)
		}
		options.Progress = progress
		return doc.Export(ctx, path, export, result, options)
	}
	w.scheduler.Job(write, func(err error) {
		done(err)
		if err == nil && len(notes) > 0 {
			w.user.Ask(Notice("Exported, with differences", describeNotes(doc.Text, notes)))
		}
	})
}

// describeNotes gives a paragraph to each of the first few notes, the gravest first.
func describeNotes(text string, notes source.Diagnostics) string {
	const maxShown = 6
	notes = notes.Sorted()
	slices.SortStableFunc(notes, func(a, b source.Diagnostic) int { return int(a.Severity - b.Severity) })
	index := source.NewIndex(text)
	var paragraphs []string
	for _, note := range notes[:min(len(notes), maxShown)] {
		paragraphs = append(paragraphs, fmt.Sprintf("Line %d: %s.", index.Position(note.Span.Start).Line, note.Message))
	}
	if len(notes) > maxShown {
		paragraphs = append(paragraphs, fmt.Sprintf("The command weft export lists all %d.", len(notes)))
	}
	return strings.Join(paragraphs, "\n\n")
}

// evaluate returns a result with no errors.
func evaluate(ctx context.Context, doc *document.Document, progress source.Progress) (language.Result, error) {
	input := doc.Input()
	input.Progress = progress
	outcome := doc.Language.NewEvaluator().Evaluate(ctx, input)
	for _, problem := range outcome.Diagnostics {
		if problem.Severity == source.Error {
			line := source.NewIndex(doc.Text).Position(problem.Span.Start).Line
			return nil, fmt.Errorf("nothing was exported, since line %d has an error: %s", line, problem.Message)
		}
	}
	return outcome.Result, ctx.Err()
}

// ReportJob tells the user why an import or an export did not finish.
func (w *Workspace) ReportJob(err error) {
	if errors.Is(err, context.Canceled) {
		w.user.Notify("Cancelled.")
		return
	}
	w.Fail(err)
}
