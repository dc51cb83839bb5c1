package draft

import (
	"context"

	"weft/engine/measure"
	"weft/engine/source"
)

// Result is a script, evaluated for each of its sizes. It never changes.
type Result struct {
	Main        *Draft   // the size that is numbered, explained and reported
	Sizes       []*Draft // all the nested sizes, Main among them
	TableSizes  []string // the sizes that the size table offers
	Options     Options
	Diagnostics source.Diagnostics
	Files       []string // the other files that it depends on

	main *machine // the finished run of the main size
}

// Evaluate compiles a script once, and runs it for each size. After a line with
// an error, only the lines that depend on it are left out.
func Evaluate(ctx context.Context, in source.Input) *Result {
	program := compile(ctx, in)
	r := &Result{Diagnostics: program.diagnostics}
	choices, given := program.takeChoices(in.Settings(Marker), &r.Diagnostics)
	settings, ownValues := program.splitSettings(given, &r.Diagnostics)
	r.Options = newOptions(settings, program.files[0])
	doubtFabricWidth(in.Text, settings, r.Options, &r.Diagnostics)
	resolver := bodyResolver{program: program, settings: ownValues, options: r.Options, diagnostics: &r.Diagnostics}
	if setting, given := settings.Given(measurementsKey); given {
		r.Files = resolver.load(in, setting)
	}
	r.Files = append(r.Files, program.watched...)
	inherited := program.inheritedSettings()
	resolver.inherit(inherited)
	program.inheritChoices(choices, inherited)
	if resolver.table != nil && resolver.table.Sizes[0] != "" {
		r.TableSizes = resolver.table.Sizes
	}
	sizes, main := resolver.chooseSizes(settings)
	job := &job{program: program, options: r.Options, choices: choices, budget: new(maxWork)}
	var bySize []sizeDiagnostics
	for i, size := range sizes {
		// The main size always runs, so that a Result always has one.
		if i != main && (ctx.Err() != nil || job.budget.Overspent()) {
			continue
		}
		found := sizeDiagnostics{size: sizeName(resolver.table, size)}
		resolver.diagnostics = &found.diagnostics
		m := job.run(ctx, found.size, resolver.bodies(size))
		m.draft.Altered = resolver.alters(size, m.bodies)
		found.diagnostics = append(found.diagnostics, m.diagnostics...)
		bySize = append(bySize, found)
		r.Sizes = append(r.Sizes, m.draft)
		if i == main {
			r.Main, r.main = m.draft, m
		}
	}
	r.Diagnostics = append(r.Diagnostics, mergeDiagnostics(bySize)...)
	program.relocate(r.Diagnostics)
	return r
}

func sizeName(table *measure.Table, size int) string {
	if table == nil {
		return ""
	}
	return table.Sizes[size]
}

// Text returns the script.
func (r *Result) Text() string { return r.main.files[0].text }

type sizeDiagnostics struct {
	size        string
	diagnostics source.Diagnostics
}

// mergeDiagnostics lists once a diagnostic that every size has, and adds the size's name to each of the others.
func mergeDiagnostics(bySize []sizeDiagnostics) (merged source.Diagnostics) {
	if len(bySize) == 1 {
		return bySize[0].diagnostics
	}
	type key struct {
		span    source.Span
		message string
	}
	sizesWith := map[key]map[int]bool{}
	for i, size := range bySize {
		for _, d := range size.diagnostics {
			k := key{span: d.Span, message: d.Message}
			if sizesWith[k] == nil {
				sizesWith[k] = map[int]bool{}
			}
			sizesWith[k][i] = true
		}
	}
	for i, size := range bySize {
		for _, d := range size.diagnostics {
			inEverySize := len(sizesWith[key{span: d.Span, message: d.Message}]) == len(bySize)
			if !inEverySize {
				d.Message = "in size " + size.size + ", " + d.Message
			}
			if !inEverySize || i == 0 {
				merged = append(merged, d)
			}
		}
	}
	return merged
}
