package ui

import (
	"strings"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// The methods here make a tab a studio.Host, and let the studio of a level open other tabs.

func (t *tab) Window() fyne.Window         { return t.window.Window }
func (t *tab) NewSurface() *studio.Surface { return t.feed.NewSurface() }
func (t *tab) Input() source.Input         { return t.doc.Input() }
func (t *tab) Selection() source.Span      { return t.editor.Selection().Span() }
func (t *tab) SetText(text string)         { t.editor.SetText(text, "") }
func (t *tab) Notify(message string)       { t.window.Notify(message) }
func (t *tab) Fail(err error)              { t.window.workspace.Fail(err) }

func (t *tab) Select(span source.Span) {
	since := source.Difference(t.latest.shownText, t.doc.Text)
	t.editor.Select(source.Span{Start: since.Move(span.Start), End: since.Move(span.End)})
	t.window.focusPage() // a click on a piece lights it up in Make too, but does not leave for the script
}

func (t *tab) Insert(text string) {
	t.showEditor()
	t.editor.Insert(text)
}

func (t *tab) ActionsChanged() {
	if t.active {
		t.window.updateMenus()
	}
}

// OpenPattern opens a Patternizer program in a tab of its own, with the cursor on its first line of code.
func (t *tab) OpenPattern(text string) {
	t.window.workspace.CreateWith(language.Patternizer, text, strings.Index(text, "\n\n")+len("\n\n"))
	t.window.currentTab().ShowPanel("Inspect")
}

// OpenScript shows the tab of a level's script, and returns its studio; or nil if it cannot be read.
func (t *tab) OpenScript(path string) studio.Studio {
	d := t.window.workspace.OpenScript(path)
	if d == nil {
		return nil
	}
	return t.window.tabOf(d).studio
}

func (t *tab) ChooseFile(title string, extensions []string, chosen func(path string)) {
	request := FileRequest{Title: title, Kinds: []FileKind{{Name: title, Extensions: extensions}}}
	t.window.askForFile(t.window.options.Dialogs.Open, request, chosen)
}
