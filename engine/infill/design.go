package infill

import (
	"context"
	"sync/atomic"

	"weft/engine/source"
	"weft/engine/toolpath"
)

// Design is a template run on a model. It never changes, so goroutines can share it.
type Design struct {
	Plan *toolpath.Plan

	text          string
	settings      *settings
	sparse, solid *schedule
	diagnostics   source.Diagnostics
	files         []string
	survey        atomic.Pointer[toolpath.Survey]
	curve         atomic.Pointer[Curve]

	project *project      // nil unless the model is a 3MF
	object  int           // of the project, or allObjects
	presets *presetFile   // nil unless the text names one
	preset  int           // of those
	process *givenProcess // the project's, or else the preset's, or nil
	slice   *Slice        // nil unless the text names G-code
}

// buildPlan runs the two templates on a body, and gives each layer its fills.
func (d *Design) buildPlan(body *toolpath.Body, sparse, solid *template) {
	on := layerStack{
		Layering:     body.Layering,
		layers:       len(body.Layers),
		modelHeight:  body.Size.Z,
		bottomLayers: d.settings.Int("bottom_layers"),
		topLayers:    d.settings.Int("top_layers"),
		direction:    d.settings.Number("direction"),
		plateTurn:    d.plateTurn(),
		raftLayers:   d.process.raftLayers(),
		seed:         d.settings.Int("seed"),
	}
	d.sparse = sparse.run(on)
	on.randomStream++
	d.solid = solid.run(on)
	d.layCourses(body)
}

// variant returns the design with another sparse template. It has a plan, but no text and no diagnostics.
func (d *Design) variant(sparse *template) *Design {
	v := &Design{settings: d.settings, object: allObjects, sparse: sparse.run(d.sparse.layerStack), solid: d.solid}
	v.layCourses(d.Plan.Body)
	return v
}

func (d *Design) layCourses(body *toolpath.Body) {
	d.Plan = &toolpath.Plan{Body: body, Courses: make([]toolpath.Course, len(body.Layers))}
	inserted := d.settings.solidLayers.covered(len(body.Layers))
	for i := range d.Plan.Courses {
		infill := toolpath.Fill{Pattern: d.settings.pattern, Angle: d.sparse.steps[i].angle}
		shell := toolpath.Fill{Pattern: d.settings.solidPattern, Angle: d.solid.steps[i].angle, Solid: true}
		switch sign := d.solidSignOf(i); {
		case sign != nil:
			infill.Pattern = sign.pattern(d.settings)
			infill.Solid = true
		case inserted[i] || body.Density == 1:
			infill = shell
		}
		d.Plan.Courses[i] = toolpath.Course{Infill: infill, Shell: shell}
	}
}

// followsSolidTemplate reports whether a layer is solid by the settings, and not by a sign of the sparse template.
func (d *Design) followsSolidTemplate(layer int) bool {
	return d.Plan.Courses[layer].Infill.Solid && d.solidSignOf(layer) == nil
}

func (d *Design) solidSignOf(layer int) *solidSign {
	if number := d.sparse.steps[layer].instruction; number >= 0 {
		return d.sparse.instructions[number].solid
	}
	return nil
}

// check adds all the warnings and hints that need the finished plan.
func (d *Design) check() {
	d.checkDifferences()
	d.checkPattern()
	d.checkLines()
	d.checkTwist()
	d.checkProject()
	if preset := d.presetProcess(); preset != nil {
		d.checkProcess(preset)
	}
}

// IsOf reports whether the design was made from that text.
func (d *Design) IsOf(text string) bool { return d.text == text }

// Diagnostics returns what there is to say about the text.
func (d *Design) Diagnostics() source.Diagnostics { return d.diagnostics }

// Summary returns a few words for the status line.
func (d *Design) Summary() string { return source.Plural(len(d.Plan.Layers), "layer") }

// Files returns those that the text names, and the presets that they inherit from.
func (d *Design) Files() []string { return d.files }

// Survey measures the beads, which can take a second or two the first time.
func (d *Design) Survey(ctx context.Context, progress source.Progress) (*toolpath.Survey, error) {
	if survey := d.survey.Load(); survey != nil {
		return survey, nil
	}
	survey, err := d.Plan.Survey(ctx, func(done float64) { progress.Report("Measuring layers", done) })
	if err == nil {
		d.survey.Store(survey)
	}
	return survey, err
}
