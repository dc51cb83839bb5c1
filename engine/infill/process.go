package infill

import (
	"fmt"
	"math"

	"weft/engine/internal/slicer"
	"weft/engine/source"
)

// givenProcess is the slicer's settings that a design is laid over: those of its project's object, or of its preset.
// The text decides what Weft models. The rest stays in the slicer's file, and goes back to the slicer from there.
type givenProcess struct {
	slicer.Process
	title string      // for messages
	at    source.Span // the setting that names it
}

// projectProcess returns the settings of the design's object, or nil where the model is no slicer's project.
func (d *Design) projectProcess() *givenProcess {
	if !d.project.fromSlicer() {
		return nil
	}
	return &givenProcess{
		Process: d.project.processOf(d.object),
		title:   d.project.fileName(),
		at:      d.settings.at("model"),
	}
}

// presetProcess returns the settings of the design's preset, or nil.
func (d *Design) presetProcess() *givenProcess {
	if d.presets == nil {
		return nil
	}
	return &givenProcess{
		Process: d.presets.Processes[d.preset],
		title:   d.presets.names.title(d.preset, "preset"),
		at:      d.settings.at("preset", "preset_file"),
	}
}

// raftLayers returns how many layers of raft the process puts under the model.
func (p *givenProcess) raftLayers() int {
	const most = 1000
	if p == nil {
		return 0
	}
	layers, _ := p.Config.Number(slicer.RaftLayers)
	return int(min(max(layers, 0), most))
}

// plateTurn returns what the slicer adds to every angle for the way that the object is turned on the plate.
func (d *Design) plateTurn() float64 {
	if d.process == nil || d.object == allObjects || !d.process.Config.IsOn(slicer.AlignToModel) {
		return 0
	}
	return d.project.Objects[d.object].Turn
}

// checkProcess says what the preview guesses, or leaves out, of a project's or a preset's settings.
func (d *Design) checkProcess(p *givenProcess) {
	d.checkGuesses(p)
	d.checkDefaults(p)
	d.checkRaft(p)
	for _, f := range processFields {
		if _, status := f.in(p.Process); status == refused && !d.settings.has(f.setting) {
			d.diagnostics.Warnf(p.at, "%s has %s %.40q, which Weft cannot show; the preview has the default %s, "+
				"and an export keeps the slicer's", p.title, p.Program.NameOf(f.key), p.Config[f.key], f.setting)
		}
	}
	for _, setting := range unmodelledSettings {
		if value := p.Config[setting.key]; setting.applies(value) {
			d.diagnostics.Warnf(p.at, "%s has %s %.20s, which the preview does not show and an export keeps: %s",
				p.title, p.Program.NameOf(setting.key), value, setting.effect)
		}
	}
}

// checkGuesses lists what neither the process nor the text says.
func (d *Design) checkGuesses(p *givenProcess) {
	var guesses []string
	hasAngles := p.Config[slicer.SparseTemplate] != "" || p.Config[slicer.SparseDirection] != ""
	if !hasAngles && d.sparse.isWrittenAs(p.SparseAngles()) {
		guesses = append(guesses, "the angles")
	}
	for _, f := range processFields {
		if _, status := f.in(p.Process); status == unknown && !d.settings.has(f.setting) {
			guesses = append(guesses, f.setting)
		}
	}
	width, _ := p.LineWidth()
	if width.GuessedNozzle && math.Abs(width.Millimetres-d.settings.spec.Width) < 1e-4 {
		guesses = append(guesses, fmt.Sprintf("the %v mm nozzle that line_width follows", slicer.UsualNozzle))
	}
	missing := fmt.Sprintf("the preset inherits from %s, which is not with it or in an installed slicer", p.Missing)
	guessed := "so Weft guesses " + joinWithAnd(guesses) + "; an export leaves them alone unless you set them"
	switch {
	case p.Missing != "" && len(guesses) > 0:
		d.diagnostics.Warnf(p.at, "%s, %s", missing, guessed)
	case p.Missing != "":
		d.diagnostics.Hintf(p.at, "%s; Weft takes that to have no raft, combined infill or the like", missing)
	case len(guesses) > 0:
		d.diagnostics.Hintf(p.at, "%s leaves some settings out, %s", p.title, guessed)
	}
}

// checkDefaults points out where the text is silent, so that the preview has Weft's default and not the slicer's value.
func (d *Design) checkDefaults(p *givenProcess) {
	var differing []string
	text := d.text
	for _, f := range processFields {
		value, status := f.in(p.Process)
		if status == taken && value != f.shownIn(d.settings) && !d.settings.has(f.setting) {
			differing = append(differing, f.setting+" "+value)
			text = withSetting(text, f.setting, value)
		}
	}
	_, solid := templatesOf(p.Process)
	if !d.settings.has("solid_template") && !sameInstructions(solid, d.settings.Text("solid_template")) {
		differing = append(differing, fmt.Sprintf("solid_template %.30s", solid))
		text = withSetting(text, "solid_template", solid)
	}
	if len(differing) > 0 {
		d.diagnostics.Hintf(p.at, "%s has %s, but the preview and an export have Weft's defaults",
			p.title, joinWithAnd(differing))
		d.diagnostics.Offer("Use the slicer's", source.Difference(d.text, text))
	}
}

func (d *Design) checkRaft(p *givenProcess) {
	layers := p.raftLayers()
	if layers == 0 {
		return
	}
	raft := fmt.Sprintf("%s has a raft of %s, which is not drawn", p.title, source.Plural(layers, "layer"))
	if d.sparse.readsAsPlainList() {
		d.diagnostics.Warnf(p.at, "%s; the slicer counts it in a plain list of angles, "+
			"so the model's first layer has entry %d, as in the preview",
			raft, layers%max(len(d.sparse.instructions), 1)+1)
		return
	}
	d.diagnostics.Warnf(p.at, "%s; a template that is more than a plain list may crash OrcaSlicer on a raft, "+
		"or start from another layer, so check the slice", raft)
}
