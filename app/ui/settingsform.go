package ui

import (
	"cmp"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"weft/app/editor"
	"weft/app/ui/studio"
	"weft/engine/source"
)

// settingsForm edits the document's setting lines, and follows them.
type settingsForm struct {
	content fyne.CanvasObject
	rows    []*settingRow
}

// settingRow is one setting. An empty field means that the text has no line for it.
type settingRow struct {
	spec    source.SettingSpec
	set     func(key, value string)
	value   string // as the text has it
	control fyne.Focusable
	field   *editor.Field  // nil for a choice
	choice  *widget.Select // nil for anything else
	limits  *widget.Label
}

func newSettingsForm(
	specs source.SettingSpecs, set func(key, value string), browse func(source.SettingSpec),
) *settingsForm {
	form, grid := &settingsForm{}, container.New(layout.NewFormLayout())
	for _, spec := range specs {
		if spec.Repeats {
			continue
		}
		row := &settingRow{spec: spec, set: set}
		form.rows = append(form.rows, row)
		grid.Objects = append(grid.Objects, widget.NewLabel(cmp.Or(spec.Label, spec.Key)), row.layOut(browse))
	}
	form.content = container.NewVScroll(container.New(layout.NewCustomPaddedLayout(4, 4, 4, 12), grid))
	return form
}

func (r *settingRow) layOut(browse func(source.SettingSpec)) fyne.CanvasObject {
	spec := r.spec
	if spec.Kind == source.ChoiceSetting {
		r.choice = &widget.Select{Options: spec.Choices, Selected: spec.Default, OnChanged: r.choose}
		r.control = r.choice
		return r.choice
	}
	r.field = editor.NewField(spec.Default, r.key)
	r.field.OnChanged = r.typed
	r.field.OnBlur = r.display
	r.control = r.field
	extras := container.New(layout.NewCustomPaddedHBoxLayout(0))
	if spec.Kind != source.TextSetting {
		extras.Add(studio.Button("", theme.ContentRemoveIcon(), func() { r.step(-1) }))
		extras.Add(studio.Button("", theme.ContentAddIcon(), func() { r.step(1) }))
		r.limits = &widget.Label{
			Text:       limits(spec),
			Importance: widget.LowImportance,
			Truncation: fyne.TextTruncateEllipsis,
		}
		extras.Add(container.NewGridWrap(fyne.NewSize(130, r.field.MinSize().Height), r.limits))
	} else if len(spec.Choices) > 0 {
		extras.Add(studio.MenuButton("", r.suggestions))
	}
	if len(spec.Files) > 0 {
		extras.Add(studio.Button("", theme.FolderOpenIcon(), func() { browse(spec) }))
	}
	return container.NewBorder(nil, nil, nil, extras, r.field)
}

func limits(spec source.SettingSpec) string {
	low, high := source.FormatNumber(spec.Min, 6), source.FormatNumber(spec.Max, 6)
	return strings.TrimSpace(low + " to " + high + " " + spec.Unit)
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
	r.markLimits(valid)
}

func (r *settingRow) write(value string) {
	r.value = value
	r.set(r.spec.Key, value)
}

func (r *settingRow) markLimits(valid bool) {
	importance := widget.LowImportance
	if !valid {
		importance = widget.DangerImportance
	}
	if r.limits != nil && r.limits.Importance != importance {
		r.limits.Importance = importance
		r.limits.TextStyle.Bold = !valid
		r.limits.Refresh()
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

func (r *settingRow) step(steps int) {
	value, isNumber := r.spec.Number(cmp.Or(r.value, r.spec.Default))
	if isNumber {
		value += float64(steps) * cmp.Or(r.spec.Step, 1)
	}
	r.field.SetText(source.FormatNumber(min(max(value, r.spec.Min), r.spec.Max), 6))
}

// follow shows the text's setting lines. A field being typed in keeps its text
// for as long as the line is the one that it wrote.
func (f *settingsForm) follow(settings []source.Setting) {
	for _, row := range f.rows {
		value := ""
		for _, setting := range settings {
			if setting.Is(row.spec.Key) {
				value = setting.Value
			}
		}
		if value != row.value {
			row.value = value
			row.display()
		}
	}
}

func (r *settingRow) display() {
	if r.choice != nil {
		r.choice.Selected = cmp.Or(r.value, r.spec.Default)
		r.choice.Refresh()
	} else if r.field.Text != r.value {
		r.field.SetText(r.value)
	}
}
