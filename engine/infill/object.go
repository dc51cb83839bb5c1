package infill

import (
	"cmp"
	"fmt"
	"maps"
	"slices"
	"strings"

	"weft/engine/internal/slicer"
	"weft/engine/internal/threemf"
	"weft/engine/source"
)

// allObjects stands for the index of an object, where all those of a 3MF count as one model.
const allObjects = threemf.AllObjects

// chooseObject sets the design's object from the setting of that name, and reports whether there is one to slice.
func (d *Design) chooseObject() bool {
	p := d.project
	setting, given := d.settings.Given("object")
	switch {
	case len(p.Objects) == 0: // slicing says why there are none
		return true
	case given && setting.Value != "":
		object, found := p.objectNames.choose(setting, "object", p.fileName(), &d.diagnostics)
		if found {
			d.object = object
		}
		return found
	case len(p.Objects) == 1 && p.Objects[0].Copies <= 1:
		d.object = 0
		return true
	}
	count := 0
	for _, object := range p.Objects {
		count += max(object.Copies, 1)
	}
	d.diagnostics.Warnf(d.settings.at("model"), "the %d objects of %s count as one model here, "+
		"but the slicer gives each its own centre and settings; set object to choose one", count, p.fileName())
	first := p.firstObject()
	edit := Marker.Set(d.text, "object", p.objectNames.value(first))
	d.diagnostics.Offer("Show "+p.objectNames.title(first, "object"), edit)
	return true
}

// checkProject says what the preview leaves out of the design's 3MF, and what an export leaves out of the design.
func (d *Design) checkProject() {
	p := d.project
	if p == nil {
		setting, given := d.settings.Given("object")
		if given && !d.settings.has("gcode") && !slices.ContainsFunc(d.files, is3MF) {
			d.diagnostics.Warnf(setting.KeySpan, "object does nothing here, since the model is not a 3MF")
		}
		return
	}
	d.checkObject()
	switch {
	case p.processErr != nil:
		d.diagnostics.Warnf(d.settings.at("model"), "the slicer's settings in %s are not used: %v",
			p.fileName(), p.processErr)
	case p.fromSlicer():
		d.checkProcess(d.process)
		d.diagnostics = append(d.diagnostics, d.exportLimits()...)
	}
	if turn := d.plateTurn(); turn != 0 {
		d.diagnostics.Hintf(d.settings.at("object", "model"), "the project aligns the infill to the model, "+
			"so every angle has the object's turn on the plate added to it, which is %s", degrees(turn))
	}
}

// checkObject says what the preview leaves out of the object that it shows.
func (d *Design) checkObject() {
	p, at := d.project, d.settings.at("object", "model")
	if d.object == allObjects {
		for object := 0; object < len(p.Objects) && len(d.diagnostics) < maxDiagnostics; object++ {
			d.checkParts(object)
		}
		return
	}
	object, name := &p.Objects[d.object], p.objectNames.title(d.object, "object")
	if len(p.Objects) > 1 {
		d.diagnostics.Hintf(at, "only %s is shown, of the %d objects in %s; set object to choose another",
			name, len(p.Objects), p.fileName())
	}
	if !object.Printable {
		d.diagnostics.Warnf(at, "%s is switched off in the project, and will not be printed", name)
	}
	if object.CopiesDiffer {
		d.diagnostics.Warnf(at, "%s has %d copies that are turned, scaled or sunk differently, "+
			"and only the first is shown", name, object.Copies)
	}
	d.checkParts(d.object)
}

// checkParts warns of whatever gives a part of an object settings of its own.
func (d *Design) checkParts(index int) {
	p, at := d.project, d.settings.at("object", "model")
	object, name := &p.Objects[index], p.objectNames.title(index, "object")
	if object.VariableLayers {
		d.diagnostics.Warnf(at, "%s has variable layer heights, and the preview has even ones; "+
			"the slicer will have other layers, and so other angles at each height", name)
	}
	if object.HeightRanges {
		d.diagnostics.Warnf(at, "%s has height range modifiers, with variable layer heights or infill of their own, "+
			"which the preview does not show", name)
	}
	if modifiers := partsOfKind(object, threemf.Modifier); len(modifiers) > 0 {
		d.diagnostics.Warnf(at, "%s has %s, which the preview does not show; the infill there may differ%s",
			name, source.Plural(len(modifiers), "modifier"), inBrackets(p.infillOverrides(modifiers, nil)))
	}
	agreed := p.overridesOf(index)
	if own := p.infillOverrides(partsOfKind(object, threemf.Solid), agreed); len(own) > 0 {
		d.diagnostics.Warnf(at, "parts of %s have infill settings of their own, which the preview does not show%s",
			name, inBrackets(own))
	}
	if p.hasSeveralFilaments(object) {
		d.diagnostics.Warnf(at, "the parts of %s have different filaments, so the slicer puts walls between them; "+
			"the preview fills them as one", name)
	}
}

// hasSeveralFilaments reports whether an object's solid parts are for more than one extruder.
func (p *project) hasSeveralFilaments(object *threemf.Object) bool {
	extruderOf := func(overrides []threemf.Setting) int {
		number, _ := p.config(overrides).Number("extruder") // 0 leaves it to the object, or to the first
		return int(number)
	}
	usual := cmp.Or(extruderOf(object.Overrides), 1)
	used := map[int]bool{}
	for _, part := range partsOfKind(object, threemf.Solid) {
		used[cmp.Or(extruderOf(part.Overrides), usual)] = true
	}
	return len(used) > 1
}

// infillOverrides lists, as "key value", the settings of some parts that bear on infill and are not among those shown.
func (p *project) infillOverrides(parts []threemf.Part, shown slicer.Config) []string {
	found := map[string]bool{}
	for _, part := range parts {
		for key, value := range p.config(part.Overrides) {
			if bearsOnInfill(key) && shown[key] != value {
				found[fmt.Sprintf("%s %.40s", p.process.Program.NameOf(key), value)] = true
			}
		}
	}
	return slices.Sorted(maps.Keys(found))
}

// inBrackets returns the first few items as an aside to a message, or "" for none.
func inBrackets(items []string) string {
	const most = 4
	if len(items) == 0 {
		return ""
	}
	if len(items) > most {
		items = append(items[:most:most], "…")
	}
	return " (" + strings.Join(items, ", ") + ")"
}
