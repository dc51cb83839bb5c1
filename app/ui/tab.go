package ui

import (
	"cmp"
	"context"
	"fmt"
	"sync/atomic"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"weft/app/document"
	"weft/app/editor"
	"weft/app/internal/workspace"
	"weft/app/language"
	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// usualEditorWidth is the editor's share of the window.
const usualEditorWidth = 0.37

// tab is one open document, with its editor, panels and preview.
type tab struct {
	window *window
	page   *page
	doc    *workspace.Document

	editor   *editor.Editor
	studio   studio.Studio // nil until the tab is first in view
	feed     *studio.Feed
	settings *settingsForm
	problems *problemList
	banner   *banner
	panels   *panelDeck
	column   *fyne.Container // the editor and the panels
	columns  *container.Split
	rows     *container.Split

	evaluations *studio.Latest[snapshot]
	task        *task // the evaluation, in the status line
	lookUps     *studio.Latest[func() func()]
	input       atomic.Pointer[source.Input] // as last evaluated, for look-ups on their own goroutine
	fileChanges int                          // counts changes to the files that the text refers to
	latest      evaluation                   // the last to arrive
	gesture     *gesture.Gesture             // the one under way on the picture, or nil
	active      bool
}

func (w *window) addTab(doc *workspace.Document) {
	t := &tab{window: w, doc: doc}
	t.feed = &studio.Feed{OnFault: t.reportFault}
	t.evaluations = studio.NewLatest(newEvaluator(t).run)
	t.task = &task{cancel: t.evaluations.Cancel}
	t.lookUps = studio.NewLatest(lookUp)
	lang := doc.Language
	t.editor = editor.New(doc.Text,
		editor.Syntax{
			Marker:     lang.Marker,
			Tokens:     safeTokens(lang),
			TokensFrom: safeTokensFrom(lang),
			Complete: func(text string, offset int) (source.Span, []source.Word) {
				return t.completions(lang, text, offset)
			},
			Partners:    lang.Partners,
			OpensBlock:  lang.OpensBlock,
			SignMatters: lang.SignMatters,
		},
		editor.Hooks{
			Palette:    studio.Palette,
			Changed:    t.changed,
			Key:        w.functionKey,
			Refused:    t.Notify,
			Background: t.lookUps.Submit,
		})
	t.page = w.addPage(t.title(), container.NewStack(), t)
	t.editor.SetFontSize(w.fontSize())
	t.editor.SetWrap(w.wraps())
	t.editor.Select(source.Span{Start: doc.Cursor, End: doc.Cursor})
}

// layOut builds the widgets, which a restored tab does not need until it is looked at.
func (t *tab) layOut() {
	t.studio = studios[t.doc.Language](t)
	t.settings = newSettingsForm(t)
	t.problems = newProblemList(t.goToProblem, t.applyFix)
	t.banner = newBanner(t.goToFirstError)
	panels := []studio.Panel{
		{Title: settingsTitle, Content: t.settings.content},
		{Title: problemsTitle, Content: t.problems.content},
	}
	t.panels = newPanelDeck(append(panels, t.studio.Panels()...), t.ShowPanel, t.toggleFolded)
	t.rows = container.NewVSplit(t.editor.Pane(), t.panels.content)
	t.column = container.NewStack()
	t.columns = container.NewHSplit(t.column, container.NewStack(t.studio.Preview(), t.banner.content))
	t.doc.Making = t.doc.Making && t.canMake() // it may come from a stored file
	t.arrangeColumn()
	t.arrangePage()
}

func (t *tab) setActive(active bool) {
	preferences := &t.window.workspace.Preferences
	if t.studio == nil {
		t.layOut()
	}
	t.active = active
	if active {
		t.columns.Offset = cmp.Or(preferences.EditorWidth, usualEditorWidth)
		t.rows.Offset = t.editorHeight(preferences)
		if t.panels.folded != preferences.PanelsFolded {
			t.arrangeColumn()
		}
		t.updateStatus()
		t.evaluate()
	} else {
		t.gesture.Abandon()
		t.rememberSplits(preferences)
		t.window.status.endTask(t.task)
	}
	t.feed.SetActive(active)
	t.studio.SetActive(active)
}

func (t *tab) rememberSplits(preferences *document.Preferences) {
	preferences.EditorWidth = t.columns.Offset
	if t.rows.Offset != t.editorHeight(preferences) {
		preferences.EditorHeight = t.rows.Offset
	}
}

// editorHeight returns the editor's share of its column. Until the user drags
// the divider, the languages with the longer texts have the larger shares.
func (t *tab) editorHeight(preferences *document.Preferences) float64 {
	const neverDragged = 0.54 // what the first release stored
	switch chosen := preferences.EditorHeight; {
	case chosen != 0 && chosen != neverDragged:
		return chosen
	case t.doc.Language == language.Infill:
		return 0.54
	case t.doc.Language == language.Draft:
		return 0.66
	}
	return 0.6
}

func (t *tab) end() {
	t.evaluations.Cancel()
	t.lookUps.Cancel()
}

func (t *tab) title() string {
	if t.doc.Modified() {
		return t.doc.Name() + " *"
	}
	return t.doc.Name()
}

func (t *tab) updateTitle() {
	if title := t.title(); title != t.page.item.Text {
		t.page.item.Text = title
		t.window.tabBar.Refresh()
		if t.active {
			t.window.updateTitle()
		}
	}
}

// changed follows every key and click in the editor.
func (t *tab) changed() {
	t.doc.Cursor = t.editor.Selection().Cursor
	if text := t.editor.Text(); text != t.doc.Text {
		t.window.workspace.Edit(t.doc, text)
		t.updateTitle()
		t.feed.Expect()
	}
	t.evaluate()
}

func (t *tab) evaluate() {
	if !t.active {
		return
	}
	input := t.doc.Input()
	t.input.Store(&input)
	next := snapshot{input: input, fileChanges: t.fileChanges, cursor: t.doc.Cursor}
	if t.gesture.Live() {
		t.evaluations.Queue(next) // a drag is quicker than some evaluations, and would cancel every one
	} else {
		t.evaluations.Submit(next)
	}
}

// completions returns the words that fit in a text, which may take some from the files beside the document.
func (t *tab) completions(lang *language.Language, text string, offset int) (source.Span, []source.Word) {
	var in source.Input
	if evaluated := t.input.Load(); evaluated != nil {
		in = *evaluated
	}
	in.Text = text
	return lang.CompletionsIn(in, offset)
}

// present shows an evaluation in the widgets. The pictures are already being redrawn.
func (t *tab) present(e evaluation) {
	t.latest = e
	t.window.workspace.SetReferences(t.doc, e.files)
	if e.shown.Result != nil {
		if err := guarded(func() { t.studio.Show(e.shown) }); err != nil {
			t.reportFault(err)
		}
	}
	if t.upToDate() {
		t.editor.SetDiagnostics(e.Diagnostics)
		t.settings.follow(e.settings, e.Diagnostics)
		t.showProblems(e.problems)
	}
	if t.active {
		t.window.status.endTask(t.task)
		t.updateStatus()
	}
}

// presentEarly lets the studio follow a picture whose evaluation is still going on.
func (t *tab) presentEarly(shown studio.Shown, text string) {
	t.latest.shownText = text
	if err := guarded(func() { t.studio.Show(shown) }); err != nil {
		t.reportFault(err)
	}
}

// upToDate reports whether the latest evaluation's spans fit the editor's text.
func (t *tab) upToDate() bool { return t.latest.text == t.doc.Text }

func (t *tab) showProblems(problems []problem) {
	t.problems.show(problems)
	t.panels.tabs[t.panels.indexOf(problemsTitle)].SetFace(problemsFace(problems))
	t.banner.show(problems, t.latest.stale)
}

// reportFault lists a failure of the preview among the problems, until the next evaluation.
func (t *tab) reportFault(err error) {
	fault := problem{source.Diagnostic{Message: err.Error()}, source.Position{Line: 1, Col: 1}}
	t.showProblems(append([]problem{fault}, t.latest.problems...))
	if t.doc.Making { // which has neither the list nor the banner
		t.Notify(source.Sentence(err.Error()))
	}
}

func (t *tab) updateStatus() {
	if t.doc.Making {
		t.window.status.show(makeStatus())
		return
	}
	at := t.editor.CursorPosition()
	t.window.status.show(status{
		explanation: t.latest.explanation,
		position:    fmt.Sprintf("Ln %d, Col %d", at.Line, at.Col),
		summary:     t.latest.summary,
		took:        t.latest.took,
	})
}

func (t *tab) showProgress(name string, done float64) {
	if t.active {
		t.window.status.showTask(t.task, name, done)
	}
}

func lookUp(_ context.Context, work func() func()) {
	// A fault here costs only a list of completions; the evaluation reports it.
	_ = guarded(func() { fyne.Do(work()) })
}
