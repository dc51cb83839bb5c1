package infill

import (
	"fmt"
	"strings"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// maxChoices is how many objects or presets the chooser lists. The settings reach any others.
const maxChoices = 1000

// Choice is an object of the design's 3MF, or a preset of its bundle, that the design could be for.
type Choice struct {
	project *project    // for an object
	presets *presetFile // for a preset
	index   int
}

// Choices returns the objects and then the presets, of each only where there are several.
func (d *Design) Choices() []Choice {
	var choices []Choice
	if d.project != nil && len(d.project.Objects) > 1 {
		for i := range min(len(d.project.Objects), maxChoices) {
			choices = append(choices, Choice{project: d.project, index: i})
		}
	}
	if d.presets != nil && len(d.presets.Processes) > 1 {
		for i := range min(len(d.presets.Processes), maxChoices) {
			choices = append(choices, Choice{presets: d.presets, index: i})
		}
	}
	return choices
}

// IsFor reports whether the design is for that object or preset.
func (d *Design) IsFor(c Choice) bool {
	return c == Choice{project: d.project, index: d.object} || c == Choice{presets: d.presets, index: d.preset}
}

// Kind is "object" or "preset", which is also the setting that picks it.
func (c Choice) Kind() string {
	if c.project != nil {
		return "object"
	}
	return "preset"
}

func (c Choice) names() names {
	if c.project != nil {
		return c.project.objectNames
	}
	return c.presets.names
}

// Name returns its name in the slicer.
func (c Choice) Name() string { return c.names().title(c.index, c.Kind()) }

// process returns its settings. An object from CAD has none.
func (c Choice) process() (process slicer.Process, found bool) {
	if c.project != nil {
		return c.project.processOf(c.index), c.project.fromSlicer()
	}
	return c.presets.Processes[c.index], true
}

// Detail returns a few words that tell it from the others: "plate 2, grid, 15%".
func (c Choice) Detail() string {
	var details []string
	if c.project != nil {
		switch object := c.project.Objects[c.index]; {
		case !object.Printable:
			details = append(details, "not printed")
		case object.Plate > 0:
			details = append(details, fmt.Sprintf("plate %d", object.Plate))
		}
	}
	process, _ := c.process()
	if height := process.Config[slicer.LayerHeight]; height != "" && c.presets != nil {
		details = append(details, height+" mm")
	}
	for _, key := range []slicer.Key{slicer.SparsePattern, slicer.SparseDensity} {
		if value := process.Config[key]; value != "" {
			details = append(details, value)
		}
	}
	return strings.Join(details, ", ")
}

// Document returns a document that shows it as the slicer would print it, for a thumbnail.
func (c Choice) Document() source.Input {
	text := "45, 135\n"
	if process, found := c.process(); found {
		text, _ = withProcess("", process)
	}
	in := source.Input{Text: text}
	if c.project != nil {
		in.Overrides = []source.Setting{
			source.Override("model", c.project.path),
			source.Override("object", c.names().value(c.index)),
		}
	}
	return in
}

// Apply returns a document's text made over for this object or preset. What the user has not
// changed follows the new choice. What they have changed is kept, and is named in kept.
func (c Choice) Apply(text string) (chosen string, kept []string) {
	chosen = withSetting(text, c.Kind(), c.names().value(c.index))
	after, found := c.process()
	if !found {
		return chosen, nil
	}
	var ignored source.Diagnostics
	own := readSettings(source.Input{Text: text}, &ignored)
	before, _ := c.presentIn(own).process()
	sparseBefore, solidBefore := templatesOf(before)
	sparseAfter, solidAfter := templatesOf(after)
	switch {
	case !sameInstructions(text, sparseBefore):
		kept = append(kept, "template")
	case sparseAfter != sparseBefore:
		chosen = WithTemplate(chosen, sparseAfter)
	}
	for _, f := range processFields {
		if was, _ := f.in(before); f.of(own) != was {
			kept = append(kept, f.setting)
			continue
		}
		value, _ := f.in(after)
		chosen = withSetting(chosen, f.setting, value)
	}
	if !sameInstructions(own.Text("solid_template"), solidBefore) {
		return chosen, append(kept, "solid_template")
	}
	return withSetting(chosen, "solid_template", solidAfter), kept
}

// presentIn returns the choice from the same file that a document has now.
func (c Choice) presentIn(s *settings) Choice {
	c.index = c.names().find(s.Text(c.Kind()))
	switch {
	case c.index >= 0 && s.has(c.Kind()):
	case c.project != nil:
		c.index = allObjects
	default:
		c.index = 0
	}
	return c
}
