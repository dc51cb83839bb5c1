package sheetview

import (
	"cmp"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"weft/app/editor"
	"weft/engine/draft"
	"weft/engine/measure"
	"weft/engine/source"
)

// noValue stands for an empty field, since no length is negative.
const noValue = -1.0

// formRow is one measurement in the form. If the script has no value of its own
// for it, the field is empty, and its placeholder is the value that is used.
type formRow struct {
	form        *form
	measurement draft.Measurement
	caution     draft.Caution
	units       measure.Unit
	size        string

	content                            fyne.CanvasObject
	name, comment, origin, ease, total *cell
	field                              *editor.Field
	// written holds the values that the user's typing has written to the script.
	// While the script has one of them, the field is left as it was typed.
	// Otherwise "34 1/" would be rewritten under the user's fingers.
	written []float64
}

func newFormRow(f *form) *formRow {
	r := &formRow{
		form:    f,
		name:    newCell(boldFont, fyne.TextAlignLeading),
		comment: newCell(smallFont, fyne.TextAlignLeading),
		origin:  newCell(smallFont, fyne.TextAlignTrailing),
		ease:    newCell(plainFont, fyne.TextAlignTrailing),
		total:   newCell(boldFont, fyne.TextAlignTrailing),
	}
	r.field = editor.NewField("", r.onKey)
	r.field.EditsDocument = true
	r.field.OnChanged = r.onTyped
	r.field.OnFocus = func() { f.attendTo(r) }
	r.field.OnBlur = func() {
		r.written = nil
		r.refresh()
	}
	if f.isInMake() {
		r.origin.text.Alignment = fyne.TextAlignLeading
		words := container.NewGridWithRows(2, r.name, r.origin)
		r.content = container.New(formColumns{height: rowHeight, widths: makeWidths}, words, r.field)
		return r
	}
	r.content = container.New(formColumns{height: rowHeight, widths: measurementWidths},
		container.NewGridWithRows(2, r.name, r.comment),
		r.field,
		r.ease,
		container.NewGridWithRows(2, r.total, r.origin),
	)
	return r
}

func heading(title string, align fyne.TextAlign) *cell {
	c := newCell(smallFont, align)
	c.set(title, theme.ColorNamePlaceHolder)
	return c
}

func newHeadings(corner fyne.CanvasObject) fyne.CanvasObject {
	return container.New(formColumns{height: 18, widths: measurementWidths},
		corner,
		heading(" Body", fyne.TextAlignLeading),
		heading("Ease", fyne.TextAlignTrailing),
		heading("Total", fyne.TextAlignTrailing),
	)
}

func (r *formRow) show(m draft.Measurement, caution draft.Caution, size string, units measure.Unit) {
	m.Span = source.Span{} // a line that has only moved needs no refresh
	if m == r.measurement && caution == r.caution && size == r.size && units == r.units {
		return
	}
	inScript := noValue
	if m.Origin == draft.FromSetting {
		inScript = m.Body
	}
	if at := slices.Index(r.written, inScript); at >= 0 && m.Name == r.measurement.Name && units == r.units {
		r.written = r.written[at:] // an earlier value can now come back only by an undo
	} else {
		r.written = nil
	}
	r.measurement = m
	r.caution = caution
	r.size = size
	r.units = units
	r.refresh()
}

func (r *formRow) refresh() {
	m := r.measurement
	common, _ := measure.CommonCalled(m.Name)
	r.name.set(r.form.label(m.Name), r.form.nameColour(r))
	r.comment.set(cmp.Or(m.Comment, common.Help), theme.ColorNamePlaceHolder)
	r.ease.set(easeText(m.Ease, r.units), theme.ColorNamePlaceHolder)
	r.origin.set(r.originText())

	var text, placeholder, total string
	switch m.Origin {
	case draft.FromSetting:
		text = r.units.Number(m.Body)
	case draft.FromFile, draft.FromSample:
		placeholder = r.units.Number(m.Body)
	}
	if m.Origin != draft.Missing {
		total = r.units.Format(m.Body + m.Ease)
	}
	totalColour := theme.ColorNameForeground
	if r.caution.Doubt != "" {
		totalColour = theme.ColorNameWarning
	}
	r.total.set(total, totalColour)
	if r.written != nil {
		text = r.field.Text
	}
	fill(r.field, text, placeholder)
}

// fill changes what a field shows, without that counting as typing.
func fill(field *editor.Field, text, placeholder string) {
	if field.PlaceHolder != placeholder {
		field.SetPlaceHolder(placeholder)
	}
	field.Fill(text)
}

func (r *formRow) place() fyne.CanvasObject { return r.content }

func (r *formRow) guidance() guidance {
	m := r.measurement
	if common, isCommon := measure.CommonCalled(m.Name); isCommon {
		return guidance{measurement: common.Name, line: common.How}
	}
	if r.form.isInMake() {
		return guidance{} // its row has the comment
	}
	return guidance{line: cmp.Or(m.Comment, "A comment after "+m.Name+" in the script would say here how to take it.")}
}

func easeText(ease float64, units measure.Unit) string {
	switch {
	case ease > 0:
		return "+" + units.Number(ease)
	case ease < 0:
		return units.Number(ease)
	}
	return ""
}

// originText says what is doubtful about the value, or else where it comes from, unless it is the script's own.
func (r *formRow) originText() (string, fyne.ThemeColorName) {
	if r.caution.Doubt != "" {
		return r.caution.Doubt, theme.ColorNameWarning
	}
	if r.caution.Estimated {
		return "estimated", theme.ColorNameWarning
	}
	switch r.measurement.Origin {
	case draft.FromFile:
		if r.size != "" {
			return "size " + r.size, theme.ColorNamePlaceHolder
		}
		return "from the file", theme.ColorNamePlaceHolder
	case draft.FromSample:
		return "SAMPLE", theme.ColorNameWarning
	case draft.Missing:
		return "no value", theme.ColorNameError
	}
	return r.remarkInMake(), theme.ColorNamePlaceHolder
}

// remarkInMake gives the total, which has no column in the Make layout, or says what an uncommon measurement is.
func (r *formRow) remarkInMake() string {
	m := r.measurement
	_, isCommon := measure.CommonCalled(m.Name)
	switch {
	case !r.form.isInMake():
		return ""
	case !isCommon && m.Comment != "":
		return m.Comment
	case m.Ease != 0:
		return r.units.Format(m.Body+m.Ease) + " with ease"
	}
	return r.units.Format(m.Body)
}

// onTyped writes the field's text to the script, once it is a length. A bare number is in the form's unit.
func (r *formRow) onTyped(text string) {
	value := source.TrimSpace(text)
	cm, stated, ok := measure.ParseLength(value, r.units)
	switch {
	case value == "":
		cm = noValue
	case !ok || cm < 0 || cm > measure.Longest:
		r.origin.set("not a length", theme.ColorNameError)
		return
	case !stated && r.units != r.form.lengths:
		value += " " + r.units.Symbol()
	}
	r.written = append(r.written, cm)
	r.refresh()
	r.form.set(setting{key: strings.ToUpper(r.measurement.Name), value: value})
}

func (r *formRow) onKey(key fyne.KeyName) bool { return r.form.stepOrMoveOn(key, r.stepBy) }

// stepOrMoveOn steps a field with Up and Down, and leaves it with Return. It reports whether it used the key.
func (f *form) stepOrMoveOn(key fyne.KeyName, stepBy func(steps float64)) bool {
	switch key {
	case fyne.KeyReturn, fyne.KeyEnter:
		f.host.Window().Canvas().FocusNext()
	case fyne.KeyUp:
		stepBy(1)
	case fyne.KeyDown:
		stepBy(-1)
	default:
		return false
	}
	return true
}

// stepBy changes the value by steps of half a centimetre, or of a quarter of an inch.
func (r *formRow) stepBy(steps float64) {
	step := 0.5
	if r.units == measure.Inch {
		step = float64(measure.Inch) / 4
	}
	cm, _, ok := measure.ParseLength(r.field.Text, r.units)
	if !ok {
		cm = r.measurement.Body
	}
	r.field.SetText(r.units.Number(max(cm+steps*step, 0)))
}
