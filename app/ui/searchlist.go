package ui

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/editor"
	"weft/app/ui/internal/control"
	"weft/render/paint"
)

// searchRow is one row of a searchList.
type searchRow struct {
	name, note, group, help string
	isCode                  bool
	do                      func()
}

// searchList is a searchable list over the window: the reference, or the actions.
type searchList struct {
	all, found []searchRow
	chosen     int
	popUp      *widget.PopUp
	list       *widget.List
	detail     *widget.Label
}

func (w *window) showSearchList(title, prompt, verb string, all []searchRow) {
	f := &searchList{all: all, detail: &widget.Label{Wrapping: fyne.TextWrapWord}}
	rowHeight := float32(28)
	if slices.ContainsFunc(all, func(row searchRow) bool { return row.help != "" }) {
		rowHeight = 46
	}
	f.list = widget.NewList(
		func() int { return len(f.found) },
		func() fyne.CanvasObject { return newDrawnWidget(fyne.NewSize(0, rowHeight), func(*paint.Canvas) {}) },
		func(i int, row fyne.CanvasObject) {
			row.(*drawnWidget).draw = f.found[i].draw
			row.Refresh()
		})
	field := editor.NewField(prompt, f.key)
	field.OnChanged = f.search
	f.list.OnSelected = func(i int) {
		f.chosen = i
		f.detail.SetText(f.found[i].help)
		w.Canvas().Focus(field)
	}
	closeButton := control.Plain(control.Face{Icon: theme.CancelIcon()}, action{Do: f.close})
	top := container.NewVBox(container.NewBorder(nil, nil, nil, closeButton, heading(title)), field)
	use := control.Main(control.Face{Label: verb}, action{Do: f.use})
	detailRow := container.NewBorder(nil, nil, nil, container.NewCenter(use), f.detail)
	bottom := container.NewVBox(widget.NewSeparator(), detailRow)
	f.popUp = widget.NewModalPopUp(inset(container.NewBorder(top, bottom, nil, nil, f.list), 8), w.Canvas())
	f.popUp.Resize(fyne.NewSize(760, 560).Min(w.Canvas().Size().SubtractWidthHeight(40, 40)))
	f.popUp.Show()
	f.search("")
	w.Canvas().Focus(field)
}

// search lists the rows that hold every word of the query. Those whose names match come first.
func (f *searchList) search(query string) {
	words := strings.Fields(strings.ToLower(query))
	f.found = slices.DeleteFunc(slices.Clone(f.all), func(row searchRow) bool {
		text := strings.ToLower(strings.Join([]string{row.name, row.note, row.group, row.help}, " "))
		return slices.ContainsFunc(words, func(word string) bool { return !strings.Contains(text, word) })
	})
	query = strings.TrimSpace(query)
	slices.SortStableFunc(f.found, func(a, b searchRow) int { return a.rank(query) - b.rank(query) })
	f.list.UnselectAll()
	f.list.Refresh()
	f.detail.SetText("Nothing matches.")
	f.list.Select(0)
}

func (row searchRow) rank(query string) int {
	switch at := strings.Index(strings.ToLower(row.name), strings.ToLower(query)); {
	case row.name == query:
		return 0
	case at == 0:
		return 1
	case at > 0:
		return 2
	}
	return 3
}

func (f *searchList) key(key fyne.KeyName) bool {
	const page = 8
	move := func(by int) { f.list.Select(max(min(f.chosen+by, len(f.found)-1), 0)) }
	switch key {
	case fyne.KeyUp:
		move(-1)
	case fyne.KeyDown:
		move(1)
	case fyne.KeyPageUp:
		move(-page)
	case fyne.KeyPageDown:
		move(page)
	case fyne.KeyReturn, fyne.KeyEnter:
		f.use()
	case fyne.KeyEscape:
		f.close()
	default:
		return false
	}
	return true
}

func (f *searchList) close() { f.popUp.Hide() }

func (f *searchList) use() {
	if f.chosen < len(f.found) {
		f.close()
		f.found[f.chosen].do()
	}
}

func (row searchRow) draw(c *paint.Canvas) {
	const margin, firstLine, secondLine = 10, 14, 33
	p := c.Palette
	font, small := paint.Font{Size: 13}, paint.Font{Size: 12}
	nameFont, colour := paint.Font{Size: 13.5, Code: row.isCode}, p.Ink
	if row.isCode {
		colour = p.Accent
	}
	c.Text(row.name, margin, firstLine, nameFont, paint.Left, colour)
	c.Text(row.group, c.W-2*margin, firstLine, small, paint.Right, p.Muted)
	x, noteFont := 3*margin+nameFont.Width(row.name), paint.Font{Size: 12, Code: row.isCode}
	note := noteFont.Fit(row.note, c.W-x-small.Width(row.group)-4*margin)
	c.Text(note, x, firstLine, noteFont, paint.Left, p.Muted)
	c.Text(font.Fit(row.help, c.W-3*margin), margin, secondLine, font, paint.Left, p.Ink)
}
