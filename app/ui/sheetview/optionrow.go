package sheetview

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"weft/app/editor"
	"weft/app/ui/internal/control"
	"weft/app/ui/internal/gesture"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/measure"
	"weft/engine/source"
)

// optionRow is one option in the form: a tick box, or a slider with its number.
// As with a measurement, the field is empty while the script sets no value.
type optionRow struct {
	form *form
	optionScale

	content             fyne.CanvasObject
	name, comment, unit *cell
	box                 *tickBox        // nil for a number
	slider              *gesture.Slider // nil for a tick box
	field               *editor.Field   // likewise
	reset               *control.Button

	typing bool // the field has what the user typed, and is left alone
}

func newOptionRow(f *form, isTickBox bool) *optionRow {
	r := &optionRow{
		form:    f,
		name:    newCell(boldFont, fyne.TextAlignLeading),
		comment: newCell(smallFont, fyne.TextAlignLeading),
		unit:    newCell(smallFont, fyne.TextAlignLeading),
	}
	attend := func() { f.attendTo(r) }
	face := control.Face{Icon: theme.ContentUndoIcon(), Tip: "Go back to the usual value"}
	r.reset = control.Plain(face, studio.Action{Do: r.backToDefault})
	r.reset.OnFocus = attend
	words := container.NewGridWithRows(2, r.name, r.comment)
	if isTickBox {
		r.box = newTickBox(attend)
		r.box.OnChanged = r.onTicked
		r.content = container.New(formColumns{height: rowHeight, widths: tickBoxWidths}, words, r.box, r.unit, r.reset)
		return r
	}
	r.slider = gesture.NewSlider(f.host, r.slid)
	r.slider.OnFocus = attend
	r.field = editor.NewField("", r.onKey)
	r.field.EditsDocument = true
	r.field.OnChanged = r.onTyped
	r.field.OnFocus = attend
	r.field.OnBlur = func() {
		r.typing = false
		r.refresh()
	}
	columns := formColumns{height: rowHeight, widths: sliderWidths}
	if f.isInMake() {
		columns.widths = makeSliderWidths
	}
	r.content = container.New(columns, words, r.slider, r.field, r.unit, r.reset)
	return r
}

func (r *optionRow) onTicked(ticked bool) {
	value := r.option.Min
	if ticked {
		value = r.option.Max
	}
	r.write(r.option.Format(value, r.shown))
}

func (r *optionRow) control() fyne.Focusable {
	if r.box != nil {
		return r.box
	}
	return r.slider
}

func (r *optionRow) show(option draft.StyleOption) {
	option.Span = source.Span{} // a line that has only moved needs no refresh
	scale := optionScale{option: option, shown: r.form.units}
	if scale == r.optionScale {
		return
	}
	r.optionScale = scale
	r.typing = r.typing && r.fieldAgrees()
	r.refresh()
}

// fieldAgrees reports whether the script has the field's value. After an undo it does not.
func (r *optionRow) fieldAgrees() bool {
	typed, ok := r.parse(source.TrimSpace(r.field.Text))
	return !ok || r.option.IsSet && r.format(typed) == r.format(r.toShown(r.option.Value))
}

func (r *optionRow) refresh() {
	option := r.option
	r.name.set(r.form.label(option.Name), r.form.nameColour(r))
	r.comment.set(option.Comment, theme.ColorNamePlaceHolder)
	r.unit.set(r.symbol(), theme.ColorNamePlaceHolder)
	if r.reset.Visible() != option.IsSet {
		r.reset.Hidden = !option.IsSet
		r.content.Refresh()
	}
	if r.box != nil {
		r.box.Checked = option.Value != 0 // SetChecked would write it back
		r.box.Refresh()
		return
	}
	least, most := r.ends()
	value := r.toShown(option.Value)
	r.slider.Follow(gesture.Scale{Min: least, Max: most, Step: r.step(), Value: value})
	if _, isInRange := r.parse(r.format(value)); !isInRange { // a range may follow the body, and leave it behind
		r.comment.set(r.rangeText(), theme.ColorNameError)
	}
	text := ""
	switch {
	case r.typing:
		text = r.field.Text
	case option.IsSet:
		text = r.format(value)
	}
	fill(r.field, text, r.format(r.toShown(option.Default)))
}

func (r *optionRow) place() fyne.CanvasObject { return r.content }

func (r *optionRow) guidance() guidance {
	if common, isCommon := measure.CommonCalled(r.option.Name); isCommon && r.isLength() {
		return guidance{measurement: common.Name, line: common.How} // a measurement that the script can do without
	}
	usual := "Usually " + r.option.Format(r.option.Default, r.shown) + "."
	if r.box == nil {
		usual = fmt.Sprintf("From %s; usually %s.", r.rangeText(), r.format(r.toShown(r.option.Default)))
	}
	if r.option.Comment == "" {
		return guidance{line: usual}
	}
	return guidance{line: strings.TrimSuffix(r.option.Comment, ".") + ". " + usual}
}

func (r *optionRow) key() string { return strings.ToUpper(r.option.Name) }

func (r *optionRow) write(value string) { r.form.set(setting{key: r.key(), value: value}) }

func (r *optionRow) backToDefault() {
	r.typing = false
	r.form.host.Window().Canvas().Focus(r.control()) // the button is about to go
	r.write("")
}

// slid returns a text with the slider's value.
func (r *optionRow) slid(text string, number float64) string {
	r.typing = false
	return draft.Set(text, r.key(), r.settingValue(number))
}

// onTyped writes the field's text to the script, once it is a number in the range.
func (r *optionRow) onTyped(text string) {
	text = source.TrimSpace(text)
	number, ok := r.parse(text)
	r.typing = true
	r.comment.set(r.option.Comment, theme.ColorNamePlaceHolder)
	switch {
	case text == "":
		r.write("")
	case ok:
		r.write(r.settingValue(number))
	default:
		r.comment.set(r.rangeText(), theme.ColorNameError)
	}
}

func (r *optionRow) onKey(key fyne.KeyName) bool {
	number, ok := r.parse(source.TrimSpace(r.field.Text))
	if !ok {
		number = r.toShown(r.option.Value)
	}
	least, most := r.ends()
	return r.form.stepOrMoveOn(key, func(steps float64) {
		r.field.SetText(r.format(min(max(number+steps*r.step(), least), most)))
	})
}
