package ui

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/widget"

	"weft/app/ui/internal/control"
	"weft/app/ui/studio"
)

const settingsTitle, problemsTitle = "Settings", "Problems"

var (
	foldShortcut = ctrl(fyne.KeyJ).Shifted()
	foldFace     = control.Face{
		Icon: control.Icon("fold-panels", `<path d="M6 7l6 6 6-6M5 18h14"/>`),
		Tip:  "Fold the panels away, to give the editor their room",
	}
	unfoldFace = control.Face{
		Icon: control.Icon("unfold-panels", `<path d="M6 13l6-6 6 6M5 18h14"/>`),
		Tip:  "Bring the panels back",
	}
)

// panelDeck is the panels below the editor. Folded, it is only their tabs.
type panelDeck struct {
	content fyne.CanvasObject
	body    *fyne.Container
	fold    *control.Button

	panels []studio.Panel
	tabs   []*control.Button
	front  int
	folded bool
}

// newPanelDeck calls show for a click on a tab, and toggle for one on the button that folds it.
func newPanelDeck(panels []studio.Panel, show func(title string), toggle func()) *panelDeck {
	d := &panelDeck{panels: panels, body: container.NewStack()}
	d.fold = control.Plain(foldFace, item("", foldShortcut, toggle))
	row := container.New(layout.NewCustomPaddedHBoxLayout(0))
	for _, panel := range panels {
		tab := control.Tab(control.Face{Label: panel.Title}, action{
			Do:      func() { show(panel.Title) },
			Checked: func() bool { return d.isInView(panel.Title) },
		})
		d.tabs = append(d.tabs, tab)
		row.Add(tab)
	}
	bar := container.NewBorder(nil, nil, nil, d.fold, container.NewHScroll(row))
	d.content = studio.Flush(studio.Flush(nil, bar, widget.NewSeparator()), d.body, nil)
	return d
}

func (d *panelDeck) indexOf(title string) int {
	return slices.IndexFunc(d.panels, func(panel studio.Panel) bool { return panel.Title == title })
}

func (d *panelDeck) isInView(title string) bool { return !d.folded && d.panels[d.front].Title == title }

// update shows the panel in front. The others are hidden as well as left out, which stops their drawing.
func (d *panelDeck) update() {
	d.body.Objects = nil
	for i, panel := range d.panels {
		d.tabs[i].Update()
		if d.isInView(panel.Title) {
			d.body.Objects = []fyne.CanvasObject{panel.Content}
			panel.Content.Show()
		} else {
			panel.Content.Hide()
		}
	}
	if d.folded {
		d.fold.SetFace(unfoldFace)
	} else {
		d.fold.SetFace(foldFace)
	}
	d.body.Refresh()
}

// ShowPanel implements studio.Host.
func (t *tab) ShowPanel(title string) {
	t.setMaking(false)
	t.PreferPanel(title)
	t.setFolded(false)
}

// PreferPanel implements making.Host.
func (t *tab) PreferPanel(title string) {
	if at := t.panels.indexOf(title); at >= 0 && at != t.panels.front {
		t.panels.front = at
		t.updatePanels()
	}
}

func (t *tab) updatePanels() {
	t.panels.update()
	t.problems.setInView(t.panels.isInView(problemsTitle))
}

// showNextPanel unfolds the panels, or else goes on to the next.
func (t *tab) showNextPanel() {
	next := t.panels.front
	if !t.panels.folded && !t.doc.Making {
		next = (next + 1) % len(t.panels.panels)
	}
	t.ShowPanel(t.panels.panels[next].Title)
}

func (t *tab) toggleFolded() {
	t.setFolded(!t.panels.folded)
	control.HideTip(t.panels.fold)
	t.window.focusPage() // the keyboard may have been in a panel
}

// setFolded makes the choice for every tab. The others follow as they come into view.
func (t *tab) setFolded(folded bool) {
	if folded == t.panels.folded {
		return
	}
	t.window.workspace.Preferences.PanelsFolded = folded
	t.window.workspace.KeepSoon()
	t.arrangeColumn()
	t.ActionsChanged()
}

// arrangeColumn stands the editor above the panels, with a divider unless they are folded.
func (t *tab) arrangeColumn() {
	t.panels.folded = t.window.workspace.Preferences.PanelsFolded
	t.updatePanels()
	t.column.Objects = []fyne.CanvasObject{t.rows}
	if t.panels.folded {
		bar := studio.Flush(widget.NewSeparator(), t.panels.content, nil)
		t.column.Objects[0] = studio.Flush(nil, t.rows.Leading, bar)
	}
	t.column.Refresh()
}
