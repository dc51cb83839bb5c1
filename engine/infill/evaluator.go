package infill

import (
	"cmp"
	"context"
	"errors"
	"path/filepath"

	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// Evaluator evaluates the snapshots of one document, one at a time. It keeps the files that it
// has read and the sliced model, so that only a change of model or of layer heights slices again.
type Evaluator struct {
	project fileReader[*project]
	presets *presetFile
	slicing *slicing
	body    *toolpath.Body
	gcode   gcodeReader
}

// Evaluate returns the design that a text describes, as far as its errors allow.
func (e *Evaluator) Evaluate(ctx context.Context, in source.Input) *Design {
	d := &Design{text: in.Text, object: allObjects}
	d.settings = readSettings(in, &d.diagnostics)
	sparse := compile(in.Text, inPlace, &d.diagnostics)
	solid := d.settings.solidTemplate(&d.diagnostics)
	if e.showGCode(ctx, in, d, sparse) {
		return d
	}

	m, hasModel := e.readModel(ctx, in, d)
	e.readPreset(in, d)
	d.process = cmp.Or(d.projectProcess(), d.presetProcess())
	if d.process.raftLayers() > 0 { // the print's first layer is then the raft's
		d.settings.setFirstLayer(d.settings.layering.Height)
	}
	sliced := &mesh.Sliced{Layering: d.settings.layering}
	if hasModel {
		sliced = e.slice(ctx, in, d, m)
	} else {
		e.dropSlicing()
	}
	if e.body == nil || e.body.Sliced != sliced || e.body.Spec != d.settings.spec {
		e.body = toolpath.NewBody(sliced, d.settings.spec)
	}
	d.buildPlan(e.body, sparse, solid)
	d.check()
	e.checkGCode(ctx, in, d)
	return d
}

// readModel reads the model setting. Of a 3MF it also reads the file, and chooses the object.
func (e *Evaluator) readModel(ctx context.Context, in source.Input, d *Design) (m model, ok bool) {
	m, ok = parseModel(in, d.settings, &d.diagnostics)
	if m.path != "" {
		d.files = append(d.files, m.path)
	}
	if !is3MF(m.path) {
		e.project.drop()
		return m, ok
	}
	var err error
	d.project, err = e.project.read(ctx, m.path, in.Progress, openProject)
	if err != nil {
		d.diagnostics.Errorf(d.settings.at("model"), "%v", err)
		return m, false
	}
	ok = d.chooseObject()
	m.project, m.object = d.project, d.object
	return m, ok
}

// slice returns the model's layers, of which there are none if it has an error.
func (e *Evaluator) slice(ctx context.Context, in source.Input, d *Design, m model) *mesh.Sliced {
	key := newSliceKey(m, d.settings.layering)
	if e.slicing == nil || !e.slicing.key.equal(key) {
		e.dropSlicing()
		e.slicing = startSlicing(key)
	}
	sliced, err := e.slicing.wait(ctx, in.Progress)
	if errors.Is(err, source.ErrStopped) {
		e.dropSlicing()
		err = errCancelled
	}
	at := d.settings.at("model", "layer_height", "first_layer_height")
	if err != nil {
		d.diagnostics.Errorf(at, "%v", err)
		return &mesh.Sliced{Layering: d.settings.layering}
	}
	for _, warning := range sliced.Warnings {
		d.diagnostics.Warnf(at, "%s: %s", filepath.Base(m.path), warning)
	}
	return sliced
}

func (e *Evaluator) dropSlicing() {
	if e.slicing != nil {
		e.slicing.stop()
	}
	e.slicing = nil
}
