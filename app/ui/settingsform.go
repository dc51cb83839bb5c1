package ui

import (
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/engine/source"
)

// settingsForm edits the document's setting lines, and follows them.
type settingsForm struct {
	content *container.Scroll
	groups  []*settingGroup
}

// settingGroup is the settings under one heading. The rare ones come last, behind More.
type settingGroup struct {
	title    string
	content  *fyne.Container
	more     *control.Button
	rows     []*settingRow
	showsAll bool
}

func newSettingsForm(t *tab) *settingsForm {
	f := &settingsForm{}
	for _, rare := range []bool{false, true} {
		for _, spec := range t.doc.Language.Settings {
			if !spec.Repeats && spec.Rare == rare {
				f.group(spec.Group).add(t, spec)
			}
		}
	}
	list := container.New(layout.NewCustomPaddedVBoxLayout(4))
	for i, group := range f.groups {
		if i > 0 {
			list.Add(widget.NewSeparator())
		}
		group.update()
		list.Add(group.content)
	}
	f.content = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(2, 6, 2, 12), list))
	return f
}

// group returns the group with a title, adding it if it is new.
func (f *settingsForm) group(title string) *settingGroup {
	if at := slices.IndexFunc(f.groups, func(g *settingGroup) bool { return g.title == title }); at >= 0 {
		return f.groups[at]
	}
	g := &settingGroup{title: title}
	g.more = control.Plain(control.Face{}, action{Do: g.toggleRare})
	heading := &widget.Label{Text: title, TextStyle: fyne.TextStyle{Bold: true}}
	g.content = container.New(layout.NewCustomPaddedVBoxLayout(0), container.NewBorder(nil, nil, nil, g.more, heading))
	f.groups = append(f.groups, g)
	return g
}

func (g *settingGroup) add(t *tab, spec source.SettingSpec) {
	row := newSettingRow(t, spec, g.update)
	g.rows = append(g.rows, row)
	g.content.Add(row.content)
}

func (g *settingGroup) toggleRare() {
	g.showsAll = !g.showsAll
	g.update()
}

// update shows the rows that should be in view. It runs with every keystroke, so it touches only what has changed.
func (g *settingGroup) update() {
	behindMore := 0
	changed := false
	for _, row := range g.rows {
		isBehindMore := row.spec.Rare && row.value == "" && !row.hasKeyboard
		if isBehindMore {
			behindMore++
		}
		changed = setHidden(&row.content.Hidden, isBehindMore && !g.showsAll) || changed
	}
	face := control.Face{Label: "Less", Icon: theme.MenuDropUpIcon(), Tip: "Hide the rarer settings"}
	if !g.showsAll {
		label := fmt.Sprintf("More (%d)", behindMore)
		face = control.Face{Label: label, Icon: theme.MenuDropDownIcon(), Tip: "Show the rarer settings"}
	}
	g.more.SetFace(face)
	if setHidden(&g.more.Hidden, behindMore == 0) || changed {
		g.content.Refresh()
	}
}

func setHidden(hidden *bool, wanted bool) (changed bool) {
	changed = *hidden != wanted
	*hidden = wanted
	return changed
}

// follow shows the text's setting lines, and which of their values are refused.
func (f *settingsForm) follow(settings []source.Setting, found source.Diagnostics) {
	for _, group := range f.groups {
		for _, row := range group.rows {
			var given source.Setting
			for _, setting := range settings {
				if setting.Is(row.spec.Key) {
					given = setting
				}
			}
			// The engine has the last word, since it takes some values that the table does not list.
			isBlamed := slices.ContainsFunc(found, func(d source.Diagnostic) bool {
				return d.Severity == source.Error && d.Span == given.At()
			})
			row.follow(given.Value, given.Key != "" && isBlamed && !row.spec.Accepts(given.Value))
		}
		group.update()
	}
}
