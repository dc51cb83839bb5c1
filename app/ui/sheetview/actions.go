package sheetview

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"weft/app/language"
	"weft/app/ui/studio"
	"weft/engine/draft"
	"weft/engine/geom"
	"weft/engine/measure"
	"weft/render/sheet"
)

func (v *view) Actions() []studio.Action {
	separator := []studio.Action{{}}
	return slices.Concat(
		v.viewActions(), separator,
		v.viewportActions(), separator,
		[]studio.Action{{Label: "Tools", Items: v.viewport.tools.actions()}}, separator,
		v.measurementActions(), separator,
		v.printActions(),
	)
}

func (v *view) viewActions() (actions []studio.Action) {
	for i, key := range []fyne.KeyName{fyne.Key1, fyne.Key2, fyne.Key3, fyne.Key4} {
		actions = append(actions, studio.Action{
			Label:    viewNames[i],
			Shortcut: studio.Alt(key),
			Do:       func() { v.viewport.setView(sheet.View(i)) },
			Checked:  func() bool { return v.viewport.picture.View == sheet.View(i) },
		})
	}
	return actions
}

func (v *view) viewportActions() []studio.Action {
	const panStep = 80 // in points
	pan := func(label string, key fyne.KeyName, drag geom.Point) studio.Action {
		return studio.Action{Label: label, Shortcut: studio.Alt(key).Shifted(), Do: func() { v.viewport.pan(drag) }}
	}
	return []studio.Action{
		v.fitAction(),
		v.zoomInAction(),
		v.zoomOutAction(),
		{
			Label: "Pan",
			Items: []studio.Action{
				pan("Pan Left", fyne.KeyH, geom.Pt(panStep, 0)),
				pan("Pan Right", fyne.KeyL, geom.Pt(-panStep, 0)),
				pan("Pan Up", fyne.KeyK, geom.Pt(0, panStep)),
				pan("Pan Down", fyne.KeyJ, geom.Pt(0, -panStep)),
			},
		},
		v.rulerAction(),
		{
			Label: "Replay",
			Items: []studio.Action{
				{Label: "From the Start", Shortcut: studio.Alt(fyne.KeyB), Do: func() { v.footer.goTo(0) }},
				v.footer.nextAction(),
				v.footer.backAction(),
				{Label: "Show It All", Shortcut: studio.Alt(fyne.KeyE).Shifted(), Do: v.footer.stop},
			},
		},
	}
}

func (v *view) fitAction() studio.Action {
	return studio.Action{Label: "Fit", Shortcut: studio.Alt(fyne.Key0), Do: v.viewport.fit}
}

func (v *view) zoomInAction() studio.Action {
	return studio.Action{Label: "Zoom In", Shortcut: studio.Alt(fyne.KeyZ), Do: v.viewport.zoomIn}
}

func (v *view) zoomOutAction() studio.Action {
	return studio.Action{Label: "Zoom Out", Shortcut: studio.Alt(fyne.KeyZ).Shifted(), Do: v.viewport.zoomOut}
}

func (v *view) rulerAction() studio.Action {
	return studio.Action{
		Label:    "Ruler",
		Shortcut: studio.Alt(fyne.KeyR),
		Do:       v.viewport.toggleRuler,
		Checked:  func() bool { return v.viewport.measuring },
	}
}

var unitsShortcut = studio.Alt(fyne.KeyU)

func (v *view) measurementActions() []studio.Action {
	return []studio.Action{
		{Label: "Measurements", Shortcut: studio.Alt(fyne.KeyM), Do: v.form.focus},
		{Label: "Options", Shortcut: studio.Alt(fyne.KeyM).Shifted(), Do: v.form.focusOptions},
		{Label: "Use the Last Measurements", Do: v.lastBody.use},
		{Label: "Load Measurements…", Do: v.form.load},
		{Label: "Save Measurements…", Do: v.form.save},
		{Label: "Show in Inches", Shortcut: unitsShortcut, Do: v.toggleUnits, Checked: v.inInches},
		{Label: "Size Table", Items: v.form.tableActions()},
		{Label: "Size", Items: v.sizeActions()},
	}
}

func (v *view) printActions() []studio.Action {
	return []studio.Action{
		{Label: "Paper", Items: v.paperActions()},
		{Label: "Cloth Width", Items: v.clothWidthActions()},
		v.printAction(),
		{
			Label:    "Print the Construction…",
			Shortcut: studio.Alt(fyne.KeyP).Shifted(),
			Do:       func() { v.host.OpenExport(exportFor(".pdf", "construction")) },
		},
	}
}

// exportFor returns one of the language's exports, which must exist.
func exportFor(extension, view string) language.Export {
	found, _ := language.Draft.ExportFor(extension, view)
	return found
}

func (v *view) printAction() studio.Action {
	return studio.Action{
		Label:    "Print…",
		Shortcut: studio.Shortcut{Key: fyne.KeyP, Modifier: fyne.KeyModifierShortcutDefault},
		Do:       func() { v.host.OpenExport(exportFor(".pdf", "")) },
	}
}

func (v *view) savePDF() { v.host.Export(exportFor(".pdf", ""), nil) }

func (v *view) inInches() bool { return v.form.units == measure.Inch }

func (v *view) toggleUnits() {
	wanted := measure.Inch
	if v.inInches() {
		wanted = measure.Centimetre
	}
	units := wanted.Symbol()
	if wanted == v.form.lengths {
		units = "" // the script's own unit is the default
	}
	v.set(setting{key: draft.UnitsKey, value: units})
}

func paperLabel(choice string) string { return strings.ToUpper(choice[:1]) + choice[1:] }

func (v *view) paperActions() (actions []studio.Action) {
	spec, _ := draft.Settings().Find(draft.PaperKey)
	for _, choice := range spec.Choices {
		actions = append(actions, studio.Action{
			Label:   paperLabel(choice),
			Do:      func() { v.set(setting{key: draft.PaperKey, value: choice}) },
			Checked: func() bool { return v.pattern != nil && v.pattern.Options.Paper == choice },
		})
	}
	return actions
}

func (v *view) draftedSizes() (names []string) {
	for _, size := range v.pattern.Sizes {
		names = append(names, size.Size)
	}
	return names
}

// sizeActions offers each size of the table on its own. A submenu adds sizes to the nest, or takes them out.
func (v *view) sizeActions() []studio.Action {
	const maxListed = 40
	if v.pattern == nil || v.pattern.TableSizes == nil {
		return nil
	}
	all, drafted := v.pattern.TableSizes, v.draftedSizes()
	var alone, nested []studio.Action
	for _, size := range all[:min(len(all), maxListed)] {
		isDrafted := func() bool { return slices.Contains(drafted, size) }
		choose := func() { v.setSizes([]string{size}) }
		toggle := func() { v.setSizes(withToggled(all, drafted, size)) }
		alone = append(alone, studio.Action{Label: size, Do: choose, Checked: isDrafted})
		nested = append(nested, studio.Action{Label: size, Do: toggle, Checked: isDrafted})
	}
	return append([]studio.Action{{Label: "Nest", Items: nested}, {}}, alone...)
}

// withToggled returns the drafted sizes with one added or removed, in the order of all.
func withToggled(all, drafted []string, toggled string) (sizes []string) {
	for _, size := range all {
		wanted := slices.Contains(drafted, size)
		if size == toggled {
			wanted = !wanted
		}
		if wanted {
			sizes = append(sizes, size)
		}
	}
	return sizes
}

// setSizes writes the setting for one size or for several, and removes the other. It ignores an empty list.
func (v *view) setSizes(sizes []string) {
	switch {
	case len(sizes) == 1:
		v.set(setting{key: draft.SizeKey, value: sizes[0]}, setting{key: draft.SizesKey})
	case len(sizes) > 1:
		v.set(setting{key: draft.SizesKey, value: strings.Join(sizes, ", ")}, setting{key: draft.SizeKey})
	}
}
