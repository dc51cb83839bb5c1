package ui

import (
	"fyne.io/fyne/v2"

	"weft/app/ui/studio"
	"weft/engine/source"
)

// The methods here make a tab a studio.Host.

func (t *tab) Window() fyne.Window         { return t.window.Window }
func (t *tab) NewSurface() *studio.Surface { return t.feed.NewSurface() }
func (t *tab) Input() source.Input         { return t.doc.Input() }
func (t *tab) Selection() source.Span      { return t.editor.Selection().Span() }
func (t *tab) SetText(text string)         { t.editor.SetText(text, "") }
func (t *tab) Notify(message string)       { t.window.Notify(message) }
func (t *tab) Fail(err error)              { t.window.workspace.Fail(err) }

func (t *tab) Select(span source.Span) {
	since := source.Difference(t.latest.shownText, t.doc.Text)
	t.goTo(source.Span{Start: since.Move(span.Start), End: since.Move(span.End)})
}

func (t *tab) Insert(text string) {
	t.editor.Insert(text)
	t.window.focusPage()
}

func (t *tab) ShowPanel(title string) {
	for _, item := range t.panels.Items {
		if item.Text == title {
			t.panels.Select(item)
		}
	}
}

func (t *tab) ActionsChanged() {
	if t.active {
		t.window.updateMenus()
	}
}

func (t *tab) ChooseFile(title string, extensions []string, chosen func(path string)) {
	request := FileRequest{Title: title, Kinds: []FileKind{{Name: title, Extensions: extensions}}}
	t.window.askForFile(t.window.options.Dialogs.Open, request, chosen)
}
