package infill

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"

	"weft/engine/mesh"
)

var errCancelled = errors.New("slicing was cancelled; edit the text to start it again")

// sliceKey is everything that the slices of a model depend on.
type sliceKey struct {
	model
	layering mesh.Layering
	file     fileStamp // where the model is an STL or an OBJ; a project is one version of its file
}

func newSliceKey(m model, layering mesh.Layering) sliceKey {
	key := sliceKey{model: m, layering: layering}
	if m.isMeshFile() {
		key.file = stampOf(m.path)
	}
	return key
}

func (k sliceKey) equal(other sliceKey) bool {
	return k.model == other.model && k.layering == other.layering && (!k.isMeshFile() || k.file.equal(other.file))
}

// slicing is a model that is being sliced, or has been.
type slicing struct {
	key sliceKey
	*task[*mesh.Sliced]
}

func startSlicing(key sliceKey) *slicing {
	if key.shape != nil {
		return &slicing{key: key, task: finishedTask(sliceShape(key))}
	}
	slice := func(ctx context.Context, report func(float64)) (*mesh.Sliced, error) {
		if key.project != nil {
			return mesh.SliceObject(ctx, key.project.File, key.object, key.layering, report)
		}
		return mesh.SliceFile(ctx, key.path, key.layering, report)
	}
	return &slicing{key: key, task: startTask("Slicing "+filepath.Base(key.path), slice)}
}

func sliceShape(key sliceKey) (*mesh.Sliced, error) {
	sliced, err := key.shape.slice(key.sizes, key.layering)
	if err != nil {
		return nil, fmt.Errorf("cannot slice the %s: %w", key.shape.name, err)
	}
	return sliced, nil
}
