package infill

import (
	"context"
	"errors"
	"path/filepath"

	"weft/engine/mesh"
	"weft/engine/source"
	"weft/engine/toolpath"
)

// Evaluator evaluates the snapshots of one document, one at a time. It keeps the
// sliced model, so that only a change of model or of layer heights slices again.
type Evaluator struct {
	slicing *slicing
	body    *toolpath.Body
}

// Evaluate returns the design that a text describes, as far as its errors allow.
func (e *Evaluator) Evaluate(ctx context.Context, in source.Input) *Design {
	d := &Design{text: in.Text}
	d.settings = readSettings(in, &d.diagnostics)
	sparse := compile(in.Text, inPlace, &d.diagnostics)
	solid := d.settings.solidTemplate(&d.diagnostics)

	sliced := e.slice(ctx, in, d)
	if e.body == nil || e.body.Sliced != sliced || e.body.Spec != d.settings.spec {
		e.body = toolpath.NewBody(sliced, d.settings.spec)
	}
	d.buildPlan(e.body, sparse, solid)
	d.checkDifferences()
	d.checkLines()
	d.checkTwist()
	return d
}

// slice returns the model's layers, of which there are none if it has an error.
func (e *Evaluator) slice(ctx context.Context, in source.Input, d *Design) *mesh.Sliced {
	nothing := &mesh.Sliced{Layering: d.settings.layering}
	m, ok := readModel(in, d.settings, &d.diagnostics)
	if !ok {
		e.dropSlicing()
		return nothing
	}
	d.modelPath = m.path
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
		return nothing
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
