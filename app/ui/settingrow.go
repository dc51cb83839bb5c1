package ui

import (
	"cmp"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/editor"
	"weft/app/ui/internal/control"
	"weft/app/ui/internal/gesture"
	"weft/engine/source"
)

// The widths in a setting's row, in points.
const settingNameWidth, settingNumberWidth, settingUnitWidth = 126, 76, 48

// settingRow is one setting, above a line on what it does. An empty field means that the text has no line for it.
type settingRow struct {
	tab  *tab
	spec source.SettingSpec

	value       string // as the text has it
	isRefused   bool   // the text's value is not one that the setting takes
	hasKeyboard bool   // which keeps a rare row in view while its value is typed afresh

	content *fyne.Container
	control fyne.Focusable
	field   *editor.Field   // nil for a choice
	choice  *widget.Select  // nil for anything else
	slider  *gesture.Slider // nil unless the value is one to explore
	help    *widget.Label
}

// newSettingRow calls left when the row loses the keyboard.
func newSettingRow(t *tab, spec source.SettingSpec, left func()) *settingRow {
	r := &settingRow{tab: t, spec: spec}
	r.help = &widget.Label{Wrapping: fyne.TextWrapWord, SizeName: theme.SizeNameCaptionText}
	name := withWidth(settingNameWidth, widget.NewLabel(cmp.Or(spec.Label, spec.Key)))
	line := container.NewBorder(nil, nil, name, nil, r.newControls(left))
	tucked := container.New(layout.NewCustomPaddedLayout(-5, -1, 0, 0), r.help) // a label has wide margins
	r.content = container.New(layout.NewCustomPaddedVBoxLayout(0), line, tucked)
	r.display()
	return r
}

func withWidth(width float32, object fyne.CanvasObject) fyne.CanvasObject {
	return container.NewGridWrap(fyne.NewSize(width, object.MinSize().Height), object)
}

func (r *settingRow) newControls(left func()) fyne.CanvasObject {
	if r.spec.Kind == source.ChoiceSetting {
		r.choice = &widget.Select{Options: r.spec.Choices, OnChanged: r.choose}
		r.control = r.choice
		return r.choice
	}
	r.field = editor.NewField(r.spec.Default, r.key)
	r.field.EditsDocument = true
	r.field.OnChanged = r.typed
	r.field.OnFocus = func() { r.hasKeyboard = true }
	r.field.OnBlur = func() {
		r.hasKeyboard = false
		r.display()
		left()
	}
	r.control = r.field
	if r.spec.Kind == source.TextSetting {
		return r.newTextControls()
	}
	return r.newNumberControls()
}

func (r *settingRow) newTextControls() fyne.CanvasObject {
	buttons := container.New(layout.NewCustomPaddedHBoxLayout(0))
	if len(r.spec.Choices) > 0 {
		buttons.Add(control.Menu(control.Face{Tip: "Choose a usual value"}, r.suggestions))
	}
	if len(r.spec.Files) > 0 {
		face := control.Face{Icon: theme.FolderOpenIcon(), Tip: "Choose a file"}
		buttons.Add(control.Plain(face, action{Do: func() { r.tab.chooseFileFor(r.spec) }}))
	}
	return container.NewBorder(nil, nil, nil, buttons, r.field)
}

// newNumberControls gives the field a slider, or else buttons that step it.
func (r *settingRow) newNumberControls() fyne.CanvasObject {
	unit := &widget.Label{Text: r.spec.Unit, Importance: widget.LowImportance}
	number := container.New(layout.NewCustomPaddedHBoxLayout(0),
		withWidth(settingNumberWidth, r.field), withWidth(settingUnitWidth, unit))
	if r.spec.SliderMax > r.spec.SliderMin {
		r.slider = gesture.NewSlider(r.tab, func(text string, value float64) string {
			return r.tab.doc.Language.Set(text, r.spec.Key, source.FormatNumber(value, 6))
		})
		return container.NewBorder(nil, nil, number, nil, r.slider)
	}
	stepper := func(icon fyne.Resource, tip string, steps int) fyne.CanvasObject {
		return control.Plain(control.Face{Icon: icon, Tip: tip}, action{Do: func() { r.step(steps) }})
	}
	return container.NewHBox(number,
		stepper(theme.ContentRemoveIcon(), "A step down", -1), stepper(theme.ContentAddIcon(), "A step up", 1))
}

func (r *settingRow) suggestions() []action {
	var actions []action
	for _, choice := range r.spec.Choices {
		actions = append(actions, action{Label: choice, Do: func() { r.field.SetText(choice) }})
	}
	return actions
}

func (r *settingRow) choose(value string) {
	if value != cmp.Or(r.value, r.spec.Default) {
		r.write(value)
	}
}

// typed writes what is in the field, once it is a value that the setting takes.
func (r *settingRow) typed(text string) {
	value := source.TrimSpace(text)
	valid := value == "" || r.spec.Accepts(value)
	if valid && value != r.value {
		r.write(value)
	}
	r.explain(!valid)
}

func (r *settingRow) write(value string) {
	r.value = value
	r.moveSlider()
	r.tab.setSetting(r.spec.Key, value)
}

// explain says what the setting does, or what it takes if its value is refused.
func (r *settingRow) explain(isRefused bool) {
	text, importance := r.spec.Help, widget.LowImportance
	if isRefused {
		text, importance = "This must be "+r.spec.Allowed()+".", widget.DangerImportance
	}
	if text != r.help.Text {
		r.help.Importance = importance
		r.help.SetText(text)
	}
}

func (r *settingRow) key(key fyne.KeyName) bool {
	switch {
	case r.spec.Kind == source.TextSetting:
		return false
	case key == fyne.KeyUp:
		r.step(1)
	case key == fyne.KeyDown:
		r.step(-1)
	default:
		return false
	}
	return true
}

func (r *settingRow) number() (float64, bool) { return r.spec.Number(cmp.Or(r.value, r.spec.Default)) }

func (r *settingRow) step(steps int) {
	value, isNumber := r.number()
	if isNumber {
		value += float64(steps) * cmp.Or(r.spec.Step, 1)
	}
	r.field.SetText(source.FormatNumber(min(max(value, r.spec.Min), r.spec.Max), 6))
}

// follow shows the text's value. A field being typed in keeps its text for as long as the line is the one it wrote.
func (r *settingRow) follow(value string, isRefused bool) {
	if value != r.value || isRefused != r.isRefused {
		r.value = value
		r.isRefused = isRefused
		r.display()
	}
}

func (r *settingRow) display() {
	if r.choice != nil {
		r.choice.Selected = cmp.Or(r.value, r.spec.Default)
		r.choice.Refresh()
	} else {
		r.field.Fill(r.value)
	}
	r.moveSlider()
	r.explain(r.isRefused)
}

func (r *settingRow) moveSlider() {
	if r.slider == nil {
		return
	}
	scale := gesture.Scale{Min: r.spec.SliderMin, Max: r.spec.SliderMax, Step: cmp.Or(r.spec.Step, 1)}
	scale.Value, _ = r.number() // a word leaves the handle at its start
	r.slider.Follow(scale)
}
