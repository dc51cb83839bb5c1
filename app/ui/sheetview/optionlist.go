package sheetview

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"weft/engine/draft"
	"weft/engine/source"
)

// optionList is the part of the form, below the measurements, that has the script's options.
type optionList struct {
	form    *form
	content *fyne.Container
	list    *fyne.Container
	rows    []*optionRow
	own     int // how many of the rows are the script's own; those of its blocks follow
}

func newOptionList(f *form) *optionList {
	l := &optionList{form: f, list: container.New(layout.NewCustomPaddedVBoxLayout(3))}
	l.content = container.New(layout.NewCustomPaddedVBoxLayout(0), ruledHeading("Options"), l.list)
	l.content.Hide()
	return l
}

func ruledHeading(title string) fyne.CanvasObject {
	rule := container.New(layout.NewCustomPaddedLayout(4, 0, 0, 0), widget.NewSeparator())
	words := withHeight(20, heading(title, fyne.TextAlignLeading))
	return container.New(layout.NewCustomPaddedVBoxLayout(0), rule, words)
}

// optionsOf returns a script's own options, and those of the blocks that it uses.
func optionsOf(result *draft.Result) (own, ofBlocks []draft.StyleOption) {
	for _, option := range result.Main.Styles {
		if option.IsInherited {
			ofBlocks = append(ofBlocks, option)
		} else {
			own = append(own, option)
		}
	}
	return own, ofBlocks
}

// show runs with every keystroke, so it keeps each row that is still of the right kind.
func (l *optionList) show(result *draft.Result) {
	own, ofBlocks := optionsOf(result)
	options := slices.Concat(own, ofBlocks)
	changed := len(options) != len(l.rows) || len(own) != l.own
	l.own = len(own)
	rows := make([]*optionRow, len(options))
	for i, option := range options {
		if i < len(l.rows) && l.rows[i].option.IsTickBox == option.IsTickBox {
			rows[i] = l.rows[i]
		} else {
			rows[i] = newOptionRow(l.form, option.IsTickBox)
			changed = true
		}
		rows[i].show(option)
	}
	l.rows = rows
	if !changed {
		return
	}
	l.list.Objects = nil
	for i, row := range rows {
		if i > 0 && i == l.own {
			l.list.Objects = append(l.list.Objects, ruledHeading("Options of the block, for the fit"))
		}
		l.list.Objects = append(l.list.Objects, row.content)
	}
	l.content.Hidden = len(rows) == 0
	l.form.content.Refresh()
}

// optionsBelow returns the words of the link to the options, which a long list of measurements pushes out of view.
func optionsBelow(count int) string {
	if count == 0 {
		return ""
	}
	return source.Plural(count, "option") + " below"
}
