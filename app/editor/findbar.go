package editor

import (
	"fmt"
	"slices"
	"sort"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/editor/buffer"
	"weft/engine/source"
)

// findBar holds the rows above the text: find, replace and go to line.
type findBar struct {
	editor                       *Editor
	query, replacement, line     *Field
	matchCase                    *widget.Check
	count                        *widget.Label
	findRow, replaceRow, lineRow fyne.CanvasObject
	rows, pane                   *fyne.Container
}

func newFindBar(e *Editor) *findBar {
	f := &findBar{editor: e, count: widget.NewLabel("")}
	f.count.Importance = widget.LowImportance
	f.query = f.newField("Find", func() { e.FindNext(heldModifiers()&fyne.KeyModifierShift == 0) })
	f.query.OnChanged = func(string) { f.searchFromSelection() }
	f.replacement = f.newField("Replace with", f.replace)
	f.line = f.newField("Go to line, or line:column", f.goToLine)
	f.matchCase = widget.NewCheck("Case", func(bool) { f.searchFromSelection() })
	icon := func(resource fyne.Resource, do func()) *widget.Button {
		return &widget.Button{Icon: resource, Importance: widget.LowImportance, OnTapped: do}
	}
	// The field comes first among the objects, so that Tab reaches it first.
	row := func(field *Field, buttons ...fyne.CanvasObject) fyne.CanvasObject {
		return container.NewBorder(nil, nil, nil, container.NewHBox(buttons...), field)
	}
	f.findRow = row(f.query, f.count, f.matchCase,
		icon(theme.MoveUpIcon(), func() { e.FindNext(false) }),
		icon(theme.MoveDownIcon(), func() { e.FindNext(true) }),
		icon(theme.CancelIcon(), f.close))
	f.replaceRow = row(f.replacement,
		widget.NewButton("Replace", f.replace),
		widget.NewButton("Replace All", f.replaceAll))
	f.lineRow = row(f.line, widget.NewButton("Go", f.goToLine), icon(theme.CancelIcon(), f.close))
	f.rows = container.NewPadded(container.NewVBox(f.findRow, f.replaceRow, f.lineRow))
	f.rows.Hide()
	return f
}

func (f *findBar) newField(placeholder string, submit func()) *Field {
	return NewField(placeholder, func(key fyne.KeyName) bool {
		switch key {
		case fyne.KeyEscape:
			f.close()
		case fyne.KeyReturn, fyne.KeyEnter:
			submit()
		case fyne.KeyF3:
			f.editor.FindNext(heldModifiers()&fyne.KeyModifierShift == 0)
		default:
			return false
		}
		return true
	})
}

// Pane returns the editor with the place for its find bar, to put in a window.
func (e *Editor) Pane() fyne.CanvasObject {
	if e.find.pane == nil {
		e.find.pane = container.NewBorder(e.find.rows, nil, nil, nil, e)
	}
	return e.find.pane
}

// ShowFind opens the find bar, on the selected text if there is some.
func (e *Editor) ShowFind() { e.find.openQuery(e.find.findRow) }

// ShowReplace opens the find bar with its row for replacing.
func (e *Editor) ShowReplace() { e.find.openQuery(e.find.findRow, e.find.replaceRow) }

// ShowGoToLine asks for a line to go to.
func (e *Editor) ShowGoToLine() { e.find.open(e.find.line, e.find.lineRow) }

func (f *findBar) openQuery(rows ...fyne.CanvasObject) {
	if selected := f.editor.text.Selected(); selected != "" && !strings.Contains(selected, "\n") {
		f.query.SetText(selected)
	}
	f.open(f.query, rows...)
}

func (f *findBar) open(field *Field, rows ...fyne.CanvasObject) {
	for _, row := range []fyne.CanvasObject{f.findRow, f.replaceRow, f.lineRow} {
		row.Hide()
		if slices.Contains(rows, row) {
			row.Show()
		}
	}
	f.rows.Show()
	f.editor.Pane().Refresh()
	f.search()
	focus(f.editor, field)
	field.TypedShortcut(&fyne.ShortcutSelectAll{})
}

func (f *findBar) close() {
	if f.rows.Visible() {
		f.rows.Hide()
		f.search()
		f.editor.Pane().Refresh()
		f.editor.focus()
	}
}

func (f *findBar) matches() []source.Span {
	return f.editor.text.Find(buffer.Query{Text: f.query.Text, MatchCase: f.matchCase.Checked})
}

// search marks the matches, while the bar is open.
func (f *findBar) search() {
	e := f.editor
	e.matches = nil
	if !f.rows.Visible() || !f.findRow.Visible() {
		return
	}
	e.matches = f.matches()
	switch at := slices.Index(e.matches, e.Selection().Span()); {
	case f.query.Text == "":
		f.count.SetText("")
	case at < 0:
		f.count.SetText(fmt.Sprintf("%d found", len(e.matches)))
	default:
		f.count.SetText(fmt.Sprintf("%d of %d", at+1, len(e.matches)))
	}
	e.Refresh()
}

func (f *findBar) searchFromSelection() { f.selectMatch(f.editor.Selection().Span().Start, 0) }

// FindNext selects the next match, or the one before, going round at the ends.
func (e *Editor) FindNext(forwards bool) {
	span := e.Selection().Span()
	if forwards {
		e.find.selectMatch(span.End, 0)
	} else {
		e.find.selectMatch(span.Start, -1)
	}
}

// selectMatch selects the first match that starts at or after offset, or the one a step away from it.
func (f *findBar) selectMatch(offset, step int) {
	if matches := f.matches(); len(matches) > 0 {
		next := sort.Search(len(matches), func(i int) bool { return matches[i].Start >= offset })
		f.editor.Select(matches[(next+step+len(matches))%len(matches)])
	}
	f.search()
}

func (f *findBar) replace() {
	if slices.Contains(f.matches(), f.editor.Selection().Span()) {
		f.editor.Insert(f.replacement.Text)
	}
	f.editor.FindNext(true)
}

func (f *findBar) replaceAll() {
	e, matches := f.editor, f.matches()
	if e.fits(len(e.Text()) + len(matches)*(len(f.replacement.Text)-len(f.query.Text))) {
		e.SetText(e.text.Replaced(matches, cleaned(f.replacement.Text)), "")
		f.count.SetText(fmt.Sprintf("%d replaced", len(matches)))
	}
}

func (f *findBar) goToLine() {
	first, second, _ := strings.Cut(strings.TrimSpace(f.line.Text), ":")
	line, err := strconv.Atoi(first)
	if err != nil {
		return
	}
	column, _ := strconv.Atoi(second) // without one, the start of the line
	f.close()
	f.editor.Select(buffer.At(f.editor.text.OffsetAt(line-1, float64(column-1))).Span())
}
