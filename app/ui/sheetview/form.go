package sheetview

import (
	"context"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/document"
	"weft/app/language"
	"weft/app/ui/internal/control"
	"weft/app/ui/sheetview/internal/wearer"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/measure"
	"weft/engine/source"
	"weft/render/sheet"
)

const (
	formTitle  = "Measurements"
	maxRows    = 100
	topPadding = 4
)

// form lists the script's measurements and options, and edits their setting lines.
type form struct {
	*view
	content    fyne.CanvasObject
	scroll     *container.Scroll
	list       *fyne.Container
	cm, inches *control.Button
	table      *control.Button
	guide      *guide

	parts     *makeParts // nil in the panel, which has the next three in its place
	note      *widget.Label
	headings  fyne.CanvasObject
	toOptions *link

	rows     []*formRow
	options  *optionList
	attended attendable // the row that the guide is about; nil if there is no row

	units     measure.Unit // that lengths are shown and typed in
	lengths   measure.Unit // of a bare number in the script
	tableName string       // what the measurements setting names
	shown     *sheet.Pattern
	// The window does not pass on the result of a script with errors. But a missing
	// value is the very error that this form mends, so it evaluates such a text itself.
	evaluations *studio.Latest[source.Input]
	latestText  string // the text that the form shows, or is evaluating
}

// newForm returns a form with the parts that both layouts have, for them to arrange.
func newForm(v *view, list *fyne.Container) *form {
	f := &form{view: v, list: list, guide: newGuide(v.host), units: measure.Centimetre, lengths: measure.Centimetre}
	f.evaluations = studio.NewLatest(f.evaluate)
	f.cm = f.newUnitButton(measure.Centimetre)
	f.inches = f.newUnitButton(measure.Inch)
	f.cm.Update()
	f.table = control.Menu(
		control.Face{Label: otherTableLabel, Tip: "The size table that gives whatever you have not measured"},
		f.tableActions)
	f.options = newOptionList(f)
	return f
}

// newPanelForm returns the form that stands below the editor.
func newPanelForm(v *view) *form {
	f := newForm(v, container.New(layout.NewCustomPaddedVBoxLayout(3)))
	f.note = &widget.Label{Wrapping: fyne.TextWrapWord, Importance: widget.LowImportance}
	f.toOptions = newLink(f.focusOptions)
	f.headings = newHeadings(f.toOptions)
	f.headings.Hide()
	tools := container.NewHBox(f.unitSwitch(), studio.Spacer(), f.table, f.loadButton(), f.saveButton())
	body := container.New(layout.NewCustomPaddedVBoxLayout(0), tools, f.note, f.headings, f.list, f.options.content)
	f.scroll = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(topPadding, 6, 8, 12), body))
	f.content = f.guide.around(f.scroll)
	return f
}

func (f *form) newUnitButton(unit measure.Unit) *control.Button {
	name, _ := unit.Words()
	return control.Segment(control.Face{Label: unit.Symbol(), Tip: "Show and type lengths in " + name}, studio.Action{
		Shortcut: unitsShortcut,
		Checked:  func() bool { return f.units == unit },
		Do: func() {
			if f.units != unit {
				f.toggleUnits()
			}
		},
	})
}

func (f *form) unitSwitch() fyne.CanvasObject { return control.Switch(f.cm, f.inches) }

func (f *form) loadButton() fyne.CanvasObject {
	face := control.Face{Label: "Load…", Icon: theme.FolderOpenIcon(), Tip: "Take the measurements from a file"}
	return control.Plain(face, studio.Action{Do: f.load})
}

func (f *form) saveButton() fyne.CanvasObject {
	face := control.Face{Label: "Save…", Icon: theme.DocumentSaveIcon(), Tip: "Keep these measurements in a file"}
	return control.Plain(face, studio.Action{Do: f.save})
}

func (f *form) stopEvaluating() {
	f.evaluations.Cancel()
	f.latestText = ""
}

// putAway stops all the work of a form whose layout has gone out of view.
func (f *form) putAway() {
	f.stopEvaluating()
	f.shown = nil
	f.guide.show(f.guide.shown, false)
}

// update shows the view's pattern if that is of the present text, and otherwise has the text evaluated.
func (f *form) update() {
	in := f.host.Input()
	switch {
	case in.Text == f.pattern.Text():
		f.latestText = in.Text
		f.show(f.pattern)
	case in.Text != f.latestText:
		f.latestText = in.Text
		f.evaluations.Submit(in)
	}
}

// evaluate runs off the UI thread.
func (f *form) evaluate(ctx context.Context, in source.Input) {
	result := language.Draft.NewEvaluator().Evaluate(ctx, in).Result
	if result == nil || ctx.Err() != nil {
		return
	}
	fyne.Do(func() {
		if in.Text == f.latestText {
			f.show(result.(language.DraftResult).Pattern)
		}
	})
}

// show runs with every keystroke, so it touches only what has changed.
func (f *form) show(pattern *sheet.Pattern) {
	if pattern == f.shown {
		return
	}
	f.shown = pattern
	result := pattern.Result
	f.units = result.Options.Units
	f.lengths = result.Options.Lengths
	f.showTable(draft.TableOf(result.Text()))
	f.cm.Update()
	f.inches.Update()
	measurements := result.Main.Measurements
	f.setRowCount(min(len(measurements), maxRows))
	for i, row := range f.rows {
		row.show(measurements[i], result.Caution(measurements[i].Name), result.Main.Size, f.units)
	}
	f.options.show(result)
	f.updateGuide()
	f.lastBody.follow(result)
	if f.isInMake() {
		f.showMakeParts(pattern)
		f.updateMake()
	} else {
		f.toOptions.set(optionsBelow(len(f.options.rows)), theme.ColorNameHyperlink)
		f.setNote(noteFor(result))
	}
}

func (f *form) setRowCount(count int) {
	if count == len(f.rows) {
		return
	}
	for len(f.rows) < count {
		f.rows = append(f.rows, newFormRow(f))
	}
	f.rows = f.rows[:count]
	if f.isInMake() {
		f.list.Layout = makeColumns(count)
	} else {
		setVisible(f.headings, count > 0)
	}
	f.list.Objects = nil
	for _, row := range f.rows {
		f.list.Objects = append(f.list.Objects, row.content)
	}
	f.content.Refresh()
}

func (f *form) setNote(text string, importance widget.Importance) {
	hidden := text == ""
	if text == f.note.Text && hidden == f.note.Hidden {
		return
	}
	f.note.Text = text
	f.note.Importance = importance
	f.note.Hidden = hidden
	f.content.Refresh()
}

// noteFor returns the advice to show above the rows, or "".
func noteFor(result *draft.Result) (string, widget.Importance) {
	measurements := result.Main.Measurements
	isSample := func(m draft.Measurement) bool { return m.Origin == draft.FromSample }
	switch {
	case len(measurements) == 0 && len(result.Main.Styles) == 0:
		return "Declare a measurement on a line of its own, as in BUST:10, and it appears here.", widget.LowImportance
	case len(measurements) > maxRows:
		return "Only the first 100 measurements are listed.", widget.LowImportance
	case len(result.Sizes) > 1:
		note := "These are size " + result.Main.Size + ". A value typed here holds for every nested size."
		return note, widget.LowImportance
	case slices.ContainsFunc(measurements, isSample):
		return "Sample values are nobody's. Type yours before you print.", widget.WarningImportance
	}
	return "", widget.LowImportance
}

func (f *form) bringIntoView() {
	if !f.isInMake() {
		f.host.ShowPanel(formTitle)
	}
}

func (f *form) focus() {
	f.bringIntoView()
	if len(f.rows) == 0 {
		f.focusOptions()
		return
	}
	f.host.Window().Canvas().Focus(f.rows[0].field)
}

// focusOptions brings the options to the top of the form, and gives the first one the keyboard.
func (f *form) focusOptions() {
	f.bringIntoView()
	if len(f.options.rows) == 0 {
		f.host.Notify("This script has no options. Declare one as in: option POCKET = yes")
		return
	}
	f.scrollTo(f.options.content.Position().Y + topPadding)
	f.host.Window().Canvas().Focus(f.options.rows[0].control())
}

func (f *form) save() {
	f.host.Export(exportFor(".csv", ""), nil)
}

func (f *form) load() {
	f.host.ChooseFile(formTitle, measure.Extensions(), func(path string) { go f.useFile(f.host.Input(), path) })
}

// useFile makes the script take its measurements from a file, in place of its own
// values. It runs off the UI thread, and changes nothing if the user has typed meanwhile.
func (f *form) useFile(in source.Input, path string) {
	var text string
	var whole document.Body
	err := language.Guard(func() (err error) {
		_, text, err = draft.UseFile(context.Background(), in, path)
		if err == nil {
			whole = wearer.InFile(context.Background(), path)
		}
		return err
	})
	fyne.Do(func() {
		if err != nil {
			f.host.Fail(err)
		} else if f.host.Input().Text == in.Text {
			f.lastBody.tracker.Know(whole)
			f.host.SetText(text)
		}
	})
}
