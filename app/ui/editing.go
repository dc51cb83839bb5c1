package ui

import (
	"slices"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

func (t *tab) goTo(span source.Span) {
	t.showEditor()
	t.editor.Select(span)
}

// goToProblem selects a problem's text. If its cause is in a file that the document uses, it opens that file there.
func (t *tab) goToProblem(d source.Diagnostic) {
	t.goTo(d.Span)
	if d.Cause == nil {
		return
	}
	t.window.workspace.Open([]string{d.Cause.Path}, func() {
		if opened := t.window.currentTab(); opened != nil && opened != t {
			end := len(opened.doc.Text) // it may have edits that are not saved
			opened.goTo(source.Span{Start: min(d.Cause.Span.Start, end), End: min(d.Cause.Span.End, end)})
		}
	})
}

func (t *tab) goToFirstError() {
	if at := slices.IndexFunc(t.latest.problems, isError); at >= 0 {
		t.goTo(t.latest.problems[at].Span)
	}
	t.ShowPanel(problemsTitle)
}

func isError(p problem) bool { return p.Severity == source.Error }

func (t *tab) goToNextProblem() {
	problems, selection := t.latest.problems, t.Selection()
	if len(problems) == 0 {
		t.Notify("There are no problems.")
		return
	}
	next := slices.IndexFunc(problems, func(p problem) bool { return p.Span.Start > selection.Start })
	t.goTo(problems[max(next, 0)].Span)
	t.ShowPanel(problemsTitle)
}

// fixAtCursor applies the fix of a problem on the cursor's line.
func (t *tab) fixAtCursor() {
	line := t.editor.CursorPosition().Line
	for _, p := range t.latest.problems {
		if p.Fix != nil && p.at.Line == line {
			t.applyFix(*p.Fix)
			return
		}
	}
	t.Notify("There is no fix to offer on this line.")
}

func (t *tab) applyFix(fix source.Fix) {
	if t.upToDate() {
		t.SetText(fix.Edit.Apply(t.doc.Text))
		t.window.focusPage()
	}
}

func (t *tab) format() {
	if err := guarded(func() { t.SetText(t.doc.Language.Format(t.doc.Text)) }); err != nil {
		t.Fail(err)
	}
}

// setSetting makes a run of changes to one setting undo as one step.
func (t *tab) setSetting(key, value string) {
	t.editor.SetText(t.doc.Language.Set(t.doc.Text, key, value), buffer.Gesture("setting "+key))
}

func (t *tab) chooseFileFor(spec source.SettingSpec) {
	t.ChooseFile(spec.Label, spec.Files, func(path string) { t.setSetting(spec.Key, t.doc.Input().Reference(path)) })
}
