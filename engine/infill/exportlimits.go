package infill

import (
	"cmp"
	"math"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// exportLimits warns where the design's project cannot hold it, or its slicer cannot print it.
func (d *Design) exportLimits() source.Diagnostics {
	if d.CanWriteProject() != nil || len(d.Plan.Layers) == 0 {
		return nil
	}
	var report source.Diagnostics
	p, process := d.project, d.process
	changes := d.changesTo(process.Process)
	if _, changed := changes[slicer.FirstLayerHeight]; changed {
		at := d.settings.at("first_layer_height", "layer_height", "model")
		switch {
		case p.Settings == nil:
			report.Warnf(at, "%s has no settings to hold the first layer's height; set it in the slicer",
				p.fileName())
		case len(p.Objects) > 1:
			report.Warnf(at, "a project has one height for the first layer, "+
				"so an export changes it for all %d objects", len(p.Objects))
		}
	}
	if process.Program != slicer.OrcaSlicer {
		d.checkWithoutTemplates(process.With(changes), &report)
	}
	for _, f := range processFields {
		value, changed := changes[f.key]
		if changed && !process.Program.Has(f.key, value) {
			report.Warnf(d.settings.at(f.setting, "model"),
				"%s has no %s %.40s, so an exported project leaves that out", process.Program, f.setting, value)
		}
	}
	return report
}

// checkWithoutTemplates warns where the angles need a template, in a slicer that has none.
func (d *Design) checkWithoutTemplates(exported slicer.Process, report *source.Diagnostics) {
	advice := "slice the exported project in OrcaSlicer"
	if exported.Program == slicer.PrusaSlicer {
		advice = "open the project in OrcaSlicer, save it there, and choose that file as the model"
	}
	withoutTemplates := exported.With(slicer.Config{slicer.SparseTemplate: "", slicer.SolidTemplate: ""})
	hasSparse := d.Plan.Density > 0 && d.Plan.Density < 1
	if _, isOwnTurn := d.sparse.ownDirection(d.settings.patternName); hasSparse && !isOwnTurn {
		report.Warnf(cmp.Or(d.sparse.span(), d.process.at),
			"%s has no rotation templates, and would print as if this one were %s; %s",
			exported.Program, withoutTemplates.SparseAngles(), advice)
		return
	}
	direction := exported.Direction(slicer.SparseDirection)
	solidDirection, isOwnTurn := d.solid.ownDirection(d.settings.Text("solid_pattern"))
	hasAngles := d.settings.solidPattern.Symmetry() > 0
	if hasAngles && (!isOwnTurn || math.Abs(math.Remainder(solidDirection-direction, 180)) > 1e-6) {
		solid := withoutTemplates.SolidAngles()
		report.Warnf(cmp.Or(d.settings.at("solid_template"), d.sparse.span(), d.process.at),
			"%s has one direction for sparse and solid infill, and would print the shells at %s",
			exported.Program, solid)
		report.Offer("Preview them so", Marker.Set(d.text, "solid_template", solid))
	}
}
