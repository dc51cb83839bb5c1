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
	modelPath     string
	survey        atomic.Pointer[toolpath.Survey]
}

// buildPlan runs the two templates on a body, and gives each layer its fills.
func (d *Design) buildPlan(body *toolpath.Body, sparse, solid *template) {
	on := layerStack{
		Layering:     body.Layering,
		layers:       len(body.Layers),
		modelHeight:  body.Size.Z,
		bottomLayers: body.BottomLayers,
		topLayers:    body.TopLayers,
		direction:    d.settings.Number("direction"),
		seed:         d.settings.Int("seed"),
	}
	d.sparse = sparse.run(on)
	on.randomStream++
	d.solid = solid.run(on)

	d.Plan = &toolpath.Plan{Body: body, Courses: make([]toolpath.Course, on.layers)}
	for i := range d.Plan.Courses {
		infill := toolpath.Fill{Pattern: d.settings.pattern, Angle: d.sparse.steps[i].angle}
		if sign := d.solidSignOf(i); sign != nil {
			infill.Pattern = sign.pattern(d.settings)
			infill.Solid = true
		}
		shell := toolpath.Fill{Pattern: d.settings.solidPattern, Angle: d.solid.steps[i].angle, Solid: true}
		d.Plan.Courses[i] = toolpath.Course{Infill: infill, Shell: shell}
	}
}

func (d *Design) solidSignOf(layer int) *solidSign {
	if number := d.sparse.steps[layer].instruction; number >= 0 {
		return d.sparse.instructions[number].solid
	}
	return nil
}

// IsOf reports whether the design was made from that text.
func (d *Design) IsOf(text string) bool { return d.text == text }

// Diagnostics returns what there is to say about the text.
func (d *Design) Diagnostics() source.Diagnostics { return d.diagnostics }

// Summary returns a few words for the status line.
func (d *Design) Summary() string { return source.Plural(len(d.Plan.Layers), "layer") }

// Files returns the model's file, if it is one.
func (d *Design) Files() []string {
	if d.modelPath == "" {
		return nil
	}
	return []string{d.modelPath}
}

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
